#pragma once

#include <QToolButton>

#include <functional>

namespace fieldwatch {

/// A flat button with a themed icon, and a caption if one is given.
QToolButton* makeToolButton(const QString& name, const QString& icon, const QString& toolTip,
                            const QString& caption = {});
/// Its menu is filled anew each time that it opens.
QToolButton* makeMenuButton(const QString& name, const QString& icon, const QString& toolTip,
                            const std::function<void(QMenu&)>& fill);

} // namespace fieldwatch
