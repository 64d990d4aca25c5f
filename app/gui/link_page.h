#pragma once

#include "app/gui/link_health.h"
#include "widgets/common/panel.h"
#include "widgets/traffic/traffic_view.h"

class QBoxLayout;
class QScrollArea;

namespace fieldwatch {

class Lamp;

/// What stands above a panel.
struct LinkHeader {
    Health health;
    /// Why the panel's data is old. Empty while it is not.
    QString outage;
    QString warning;
};

/// One link's page, live or replayed: its header, and its protocol's panel. It can be detached to a window of
/// its own.
class LinkPage : public QWidget {
    Q_OBJECT

public:
    LinkPage(PanelContext context, const QString& subtitle, TrafficSource traffic, QAction& trafficAction);

    const QString& linkName() const { return m_context.setup.name; }
    const TrafficSource& trafficSource() const { return m_traffic; }
    /// Goes before the traffic button.
    void addTool(QWidget* tool);

    /// In the window or detached.
    bool isOnShow() const { return m_content->isVisible(); }
    void present(const LinkView& view, const LinkHeader& header);
    void showCommand(const CommandRecord& record);
    void revertTo(const Settings& settings);
    /// Detaches the panel or brings it back, and says which.
    QAction* detachAction() const { return m_detach; }
    void detach();
    void attach();
    /// Of its own window, as QWidget::saveGeometry() gives it. Nothing while it is attached.
    std::optional<QByteArray> detachedGeometry() const;
    void detachTo(const QByteArray& geometry);

signals:
    /// The panel is made when it is first wanted, which keeps the start quick.
    void panelMade(fieldwatch::Panel* panel);
    void onShowChanged(bool onShow);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makePanelOnce();
    /// Leaves the window hidden, for the caller to place.
    void makeWindow();

    PanelContext m_context;
    TrafficSource m_traffic;
    QWidget* m_content;
    QWidget* m_placeholder;
    QBoxLayout* m_tools;
    QToolButton* m_trafficButton;
    QAction* m_detach;
    Lamp* m_health;
    Lamp* m_command;
    QTimer* m_commandTimer;
    QLabel* m_notice;
    QScrollArea* m_scroll;
    Panel* m_panel = nullptr;
};

} // namespace fieldwatch
