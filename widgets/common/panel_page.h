#pragma once

#include "widgets/common/panel.h"

class QTabWidget;

namespace fieldwatch {

/// A tab of a panel, or a part of one. What it asks for is passed up to the panel, whose signals these are.
class PanelPage : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Makes this a tab of `panel`.
    void addTo(Panel& panel, QTabWidget& tabs, const QString& name, const QString& title);

signals:
    void commandRequested(const fieldwatch::Command& command);
    void frameRequested(fieldwatch::FrameNumber frame);
    void trendRequested(const QString& point);
    void settingsChangeRequested(const fieldwatch::Settings& changes);

protected:
    /// Passes on all that `part` asks for.
    void relay(PanelPage* part);
};

} // namespace fieldwatch
