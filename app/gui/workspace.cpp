#include "app/gui/workspace.h"

#include "app/gui/link_page.h"
#include "widgets/alarms/alarm_banner.h"
#include "widgets/common/card.h"
#include "widgets/common/icons.h"
#include "widgets/traffic/transport_bar.h"

#include <QAction>
#include <QDockWidget>
#include <QEvent>
#include <QMainWindow>
#include <QStackedWidget>
#include <QStyle>

namespace fieldwatch {

Workspace::Workspace(QWidget* parent)
    : QWidget(parent), m_banner(new AlarmBanner), m_navigation(new Navigation), m_stage(new QFrame),
      m_transport(new TransportBar), m_docks(new QMainWindow), m_pages(new QStackedWidget),
      m_trafficDock(new QDockWidget(tr("Traffic"))), m_traffic(new TrafficView),
      m_trafficAction(new QAction(themedIcon("traffic"), tr("Traffic"), this))
{
    const int unit = em(this);
    auto* trafficCard = new Card;
    trafficCard->layout()->setContentsMargins(unit / 2, unit * 3 / 8, unit / 2, unit / 4);
    trafficCard->body()->addWidget(m_traffic);
    m_trafficDock->setObjectName("traffic-dock");
    m_trafficDock->setWidget(trafficCard);
    m_trafficDock->setAllowedAreas(Qt::BottomDockWidgetArea | Qt::TopDockWidgetArea |
                                   Qt::RightDockWidgetArea);
    m_trafficDock->installEventFilter(this);
    m_trafficAction->setCheckable(true);
    m_trafficAction->setShortcut(Qt::CTRL | Qt::Key_T);
    m_trafficAction->setToolTip(tr("Show the link's frames (Ctrl+T)"));
    m_docks->setWindowFlags(Qt::Widget);
    m_docks->setContextMenuPolicy(Qt::PreventContextMenu);
    m_docks->setCentralWidget(m_pages);
    m_docks->addDockWidget(Qt::BottomDockWidgetArea, m_trafficDock);
    m_docks->setContentsMargins(unit * 5 / 8, unit * 3 / 8, unit * 5 / 8, unit / 2);

    m_stage->setObjectName("stage");
    auto* stage = new QVBoxLayout(m_stage);
    stage->setContentsMargins({});
    stage->setSpacing(0);
    stage->addWidget(m_transport);
    stage->addWidget(m_docks, 1);
    auto* body = new QHBoxLayout;
    m_sidebar = new QVBoxLayout;
    m_sidebar->addWidget(m_navigation, 1);
    body->addLayout(m_sidebar);
    body->addWidget(m_stage, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_banner);
    layout->addLayout(body, 1);

    connect(m_navigation, &QListWidget::currentItemChanged, this, &Workspace::onPageChanged);
    connect(m_trafficAction, &QAction::toggled, this, &Workspace::onPageChanged);
    onPageChanged();
}

void Workspace::addBelowNavigation(QWidget* widget)
{
    widget->setFixedWidth(m_navigation->maximumWidth());
    m_sidebar->addWidget(widget);
}

void Workspace::addPage(QWidget* page, const NavigationEntry& entry, std::optional<int> position)
{
    m_pages->addWidget(page);
    m_navigation->add(page, entry, position);
}

void Workspace::removePage(QWidget* page)
{
    if (page == currentPage())
        m_navigation->setCurrentRow(m_navigation->currentRow() == 0 ? -1 : 0);
    m_navigation->remove(page);
    m_pages->removeWidget(page);
    if (auto* link = qobject_cast<LinkPage*>(page))
        link->attach();
    // It may be in the middle of the very signal that led here.
    page->deleteLater();
}

bool Workspace::showFrame(const LinkPage& page, FrameNumber frame)
{
    showPage(&page);
    m_trafficAction->setChecked(true);
    return m_traffic->showFrame(frame);
}

void Workspace::onPageChanged()
{
    QWidget* page = currentPage();
    const auto* link = qobject_cast<LinkPage*>(page);
    const bool replay = m_navigation->currentSection() >= Section::ReplayLinks;
    m_transport->setVisible(replay);
    if (m_stage->property("replay").toBool() != replay) {
        m_stage->setProperty("replay", replay);
        m_stage->style()->unpolish(m_stage);
        m_stage->style()->polish(m_stage);
        QEvent restyled(QEvent::StyleChange);
        QCoreApplication::sendEvent(m_stage, &restyled);
    }
    if (page)
        m_pages->setCurrentWidget(page);
    m_traffic->setSource(link ? link->trafficSource() : TrafficSource());
    const bool traffic = link && m_trafficAction->isChecked();
    m_trafficDock->setVisible(traffic);
    if (traffic && !std::exchange(m_dockSized, true))
        m_docks->resizeDocks({m_trafficDock}, {em(this) * 15}, Qt::Vertical);
    emit pageChanged(page);
}

bool Workspace::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // Only the dock's own close button says that the user wants it gone; it also hides with every change of
    // page.
    if (event->type() == QEvent::Close)
        m_trafficAction->setChecked(false);
    return false;
}

QByteArray Workspace::saveLayout() const
{
    return m_dockSized ? m_docks->saveState() : QByteArray();
}

void Workspace::restoreLayout(const QByteArray& layout)
{
    m_dockSized = m_docks->restoreState(layout);
    onPageChanged();
}

} // namespace fieldwatch
