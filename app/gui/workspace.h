#pragma once

#include "app/gui/navigation.h"

class QBoxLayout;
class QDockWidget;
class QFrame;
class QMainWindow;
class QStackedWidget;

namespace fieldwatch {

class AlarmBanner;
class LinkPage;
class TrafficView;
class TransportBar;

/// The window's furniture: banner, navigation, the page on show, the traffic dock and the replay's frame.
/// The live site and the replay each put their pages into it.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);

    AlarmBanner& banner() const { return *m_banner; }
    Navigation& navigation() const { return *m_navigation; }
    TrafficView& traffic() const { return *m_traffic; }
    TransportBar& transport() const { return *m_transport; }
    /// Checked while link pages have the traffic table under them.
    QAction& trafficAction() const { return *m_trafficAction; }

    /// It is in view on every page, and in full screen.
    void addBelowNavigation(QWidget* widget);
    /// The workspace owns the page from here on.
    void addPage(QWidget* page, const NavigationEntry& entry, std::optional<int> position = {});
    void removePage(QWidget* page);
    void showPage(const QWidget* page) { m_navigation->select(page); }
    QWidget* currentPage() const { return m_navigation->currentPage(); }
    /// Opens the page and the traffic table, at that frame. False if the page's store does not hold it.
    bool showFrame(const LinkPage& page, FrameNumber frame);

    QByteArray saveLayout() const;
    void restoreLayout(const QByteArray& layout);

signals:
    void pageChanged(QWidget* page);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void onPageChanged();

    AlarmBanner* m_banner;
    Navigation* m_navigation;
    QBoxLayout* m_sidebar = nullptr;
    QFrame* m_stage;
    TransportBar* m_transport;
    QMainWindow* m_docks;
    QStackedWidget* m_pages;
    QDockWidget* m_trafficDock;
    TrafficView* m_traffic;
    QAction* m_trafficAction;
    bool m_dockSized = false;
};

} // namespace fieldwatch
