#pragma once

#include <QPushButton>
#include <QToolButton>

#include <functional>

namespace fieldwatch {

/// A button with a caption, and a themed icon if one is named.
QPushButton* makeButton(const QString& name, const QString& caption, const QString& icon = {});
/// A flat button with a themed icon, and a caption if one is given.
QToolButton* makeToolButton(const QString& name, const QString& icon, const QString& toolTip,
                            const QString& caption = {});
/// Its menu is filled anew each time that it opens.
QToolButton* makeMenuButton(const QString& name, const QString& icon, const QString& toolTip,
                            const std::function<void(QMenu&)>& fill);

} // namespace fieldwatch
