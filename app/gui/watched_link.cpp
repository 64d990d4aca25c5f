#include "app/gui/watched_link.h"

#include "app/gui/live_export.h"
#include "app/gui/live_frames.h"
#include "app/gui/workspace.h"
#include "widgets/common/buttons.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>

namespace fieldwatch {

namespace {

constexpr std::chrono::minutes gapShownFor(5);

} // namespace

Health remoteHealthOf(const remote::StationView& station, const remote::LinkSummary* link,
                      const std::vector<Alarm>& alarms)
{
    if (station.liveness == remote::Liveness::Online && station.alarmsInStep)
        return healthOf(!link || !link->connected ? Contact::Down
                        : link->heard             ? Contact::Heard
                                                  : Contact::NothingHeard,
                        alarms);
    const Health health = healthOf(Contact::NothingHeard, alarms);
    return health.tone == Tone::Alarm ? health : Health{Tone::Unknown, WatchedLink::tr("Unknown")};
}

QString absenceOf(const remote::StationView& station)
{
    switch (station.liveness) {
    case remote::Liveness::Awaited: return WatchedLink::tr("The station has not been heard yet.");
    case remote::Liveness::Offline: return WatchedLink::tr("The station is offline.");
    case remote::Liveness::Quiet: return WatchedLink::tr("The station has gone quiet.");
    case remote::Liveness::Online: break;
    }
    return {};
}

WatchedLink::WatchedLink(QString stationName, QString linkName, remote::ControlRoom& room, Station& own,
                         Workspace& workspace)
    : m_stationName(std::move(stationName)), m_linkName(std::move(linkName)), m_room(room), m_own(own),
      m_workspace(workspace), m_link(m_linkName, own.protocols()), m_page(makeWaitingPage())
{
    workspace.addPage(m_page, {Section::Links, label()});
    connect(&room, &remote::ControlRoom::linkMessage, this, &WatchedLink::onMessage);
    connect(&room, &remote::ControlRoom::stationsChanged, this, &WatchedLink::present);
    connect(&workspace.traffic(), &TrafficView::exportRequested, this, [this] {
        if (m_workspace.currentPage() == m_linkPage && m_link.setup())
            exportLiveFrames(*m_frames, {m_link.setup()->setup, m_link.setup()->engine}, m_workspace);
    });
    setWatching(true);
}

WatchedLink::~WatchedLink()
{
    m_page->disconnect(this);
    m_room.watch(m_stationName, m_linkName, false);
    m_workspace.removePage(m_page);
}

QWidget* WatchedLink::makeCloseButton()
{
    QToolButton* close =
        makeToolButton("close-remote", "close", tr("Close this page. Its alarms go on."), tr("Close"));
    connect(close, &QToolButton::clicked, this, &WatchedLink::closeRequested);
    return close;
}

QWidget* WatchedLink::makeWaitingPage()
{
    auto* page = new QWidget;
    page->setObjectName("remote-waiting");
    m_waiting = makeNote({}, Tone::Info);
    auto* header = new QHBoxLayout;
    header->addWidget(new ElidedLabel(label(), TextStyle::Heading), 1);
    header->addWidget(makeCloseButton());
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addLayout(header);
    layout->addWidget(m_waiting);
    layout->addStretch();
    return page;
}

void WatchedLink::makeLinkPage()
{
    const remote::RemoteSetup& remote = *m_link.setup();
    LinkSetup setup = remote.setup;
    setup.name = label();
    const QStringList about{m_own.protocols().get(setup.protocol).title(), describe(setup.line),
                            tr("Remote, view only")};
    m_frames = std::make_shared<LiveFrames>();
    m_linkPage = new LinkPage({setup, remote.engine, LinkOrigin::Remote}, about.join("  ·  "),
                              {label(), m_frames, remote.engine, true}, m_workspace.trafficAction());
    auto* detach = new QToolButton;
    detach->setObjectName("detach-remote");
    detach->setDefaultAction(m_linkPage->detachAction());
    detach->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_linkPage->addTool(detach);
    m_linkPage->addTool(makeCloseButton());
    connect(m_linkPage, &LinkPage::onShowChanged, this, &WatchedLink::setWatching);
    connect(m_linkPage, &LinkPage::panelMade, this, [this](const Panel* panel) {
        connect(panel, &Panel::frameRequested, this,
                [this](FrameNumber frame) { m_workspace.showFrame(*m_linkPage, frame); });
        connect(panel, &Panel::acknowledgeRequested, this, [this] { m_own.acknowledge(*m_alarms); });
        connect(panel, &Panel::silenceRequested, this, [this] { m_own.silence(); });
        connect(panel, &Panel::trendRequested, this,
                [this] { showError(m_page, tr("A remote link's trends are shown at its station.")); });
    });

    QWidget* old = std::exchange(m_page, m_linkPage);
    old->disconnect(this);
    m_waiting = nullptr;
    m_workspace.addPage(m_page, {Section::Links, label()});
    if (m_workspace.currentPage() == old)
        show();
    m_workspace.removePage(old);
    setWatching(m_linkPage->isOnShow());
}

void WatchedLink::show()
{
    m_workspace.showPage(m_page);
}

void WatchedLink::setWatching(bool on)
{
    if (std::exchange(m_watching, on) != on) {
        m_room.watch(m_stationName, m_linkName, on);
        m_link.pause();
    }
    present();
}

void WatchedLink::setAlarms(std::vector<Alarm> alarms, bool silenced)
{
    if (alarms == *m_alarms && silenced == m_silenced)
        return;
    if (alarms != *m_alarms)
        m_alarms = std::make_shared<const std::vector<Alarm>>(std::move(alarms));
    m_silenced = silenced;
    present();
}

void WatchedLink::onMessage(const remote::Topic& topic, const QByteArray& payload)
{
    if (!m_watching || topic.station != m_stationName || topic.link != m_linkName)
        return;
    if (topic.channel == remote::Channel::Setup) {
        if (m_link.onSetup(payload, m_own.now()))
            makeLinkPage();
    } else {
        for (const StoredFrame& frame : m_link.onBatch(payload, m_own.now()))
            m_frames->add(frame);
        if (m_workspace.currentPage() == m_linkPage)
            m_workspace.traffic().refresh();
    }
    present();
}

QString WatchedLink::outage(const remote::StationView& station, Time now) const
{
    if (!m_room.isConnected())
        return m_room.state();
    if (QString absence = absenceOf(station); !absence.isEmpty())
        return absence;
    if (std::ranges::find(station.links, m_linkName, &remote::LinkSummary::name) == station.links.end())
        return tr("The station has no such link now.");
    if (!m_link.refusal().isEmpty())
        return tr("The station's last message about this link was refused. %1").arg(m_link.refusal());
    if (!m_link.isCurrent(now))
        return tr("Waiting for the link's state. On a slow network, frames give way to alarms and events.");
    return m_link.isPortOpen() ? QString()
                               : tr("The port is not open at the station. %1").arg(m_link.portProblem());
}

QString WatchedLink::warning(Time now) const
{
    QStringList warnings = m_link.setup()->warnings.mid(0, 3);
    if (m_link.framesMissed() > 0 && now - m_link.lastGap() < gapShownFor)
        warnings
            << tr("%1 frames did not arrive, the last of them before %2. They are in the station's recording.")
                   .arg(QString::number(m_link.framesMissed()), toClockText(m_link.lastGap()));
    return warnings.join(' ');
}

void WatchedLink::present()
{
    const Time now = m_own.now();
    const auto& stations = *m_room.stations();
    const auto found = std::ranges::find(stations, m_stationName, &remote::StationView::name);
    const remote::StationView station = found == stations.end() ? remote::StationView() : *found;
    const auto summary = std::ranges::find(station.links, m_linkName, &remote::LinkSummary::name);
    const Health health =
        remoteHealthOf(station, summary == station.links.end() ? nullptr : &*summary, *m_alarms);
    m_workspace.navigation().setHealth(m_page, health);
    if (!m_watching)
        return;
    if (station.liveness == remote::Liveness::Online) {
        if (const auto request = m_link.takeRequest(now))
            m_room.request(m_stationName, *request);
    }
    QString problem = outage(station, now);
    if (!m_linkPage)
        return m_waiting->setText(problem);
    if (const auto updated = m_link.updated(); updated && !problem.isEmpty() && m_link.isPortOpen())
        problem += ' ' + tr("What is shown is %1 old.")
                             .arg(toDurationText(std::chrono::ceil<std::chrono::seconds>(now - *updated)));
    m_linkPage->present({.monitor = m_link.monitor(),
                         .now = m_link.stationTime(now),
                         .connected = problem.isEmpty(),
                         .alarms = m_alarms,
                         .silenced = m_silenced},
                        {health, problem, warning(now)});
}

} // namespace fieldwatch
