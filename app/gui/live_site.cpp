#include "app/gui/live_site.h"

#include "app/gui/dialogs.h"
#include "app/gui/live_broker.h"
#include "app/gui/workspace.h"
#include "protocols/outage.h"
#include "widgets/alarms/alarm_page.h"

#include <QApplication>

namespace fieldwatch {

using namespace std::chrono_literals;

LiveSite::LiveSite(std::unique_ptr<Station> station, Workspace& workspace)
    : m_station(std::move(station)), m_workspace(workspace), m_overview(new OverviewPage),
      m_alarmPage(new AlarmPage(AlarmPage::Mode::Live)), m_journalPage(new JournalPage),
      m_trendPage(new TrendPage), m_journal(*m_journalPage, m_station->dataFolder()),
      m_trends(*m_trendPage, *m_station), m_broker(std::make_unique<LiveBroker>(*m_station, workspace))
{
    m_alarmPage->setObjectName("alarms");
    m_journalPage->setObjectName("journal");
    m_journalPage->now = [clock = m_station->clock()] { return clock.now(); };
    m_trendPage->setObjectName("trends");
    workspace.addPage(m_overview, {Section::Home, tr("Overview"), "overview"});
    workspace.addPage(m_alarmPage, {Section::Station, tr("Alarms"), "bell"});
    workspace.addPage(m_journalPage, {Section::Station, tr("Journal"), "journal"});
    workspace.addPage(m_trendPage, {Section::Station, tr("Trends"), "trend"});

    Station* running = m_station.get();
    const auto replayEvent = [this](const Event& event) {
        if (const remote::StationView* remote = m_broker->stationOf(event.link))
            return showError(&m_workspace,
                             tr("The recording of this is at station \"%1\".").arg(remote->name));
        emit replayRequested(event.time, event.link);
    };
    connect(m_overview, &OverviewPage::shown, this, &LiveSite::presentOverview);
    connect(m_overview, &OverviewPage::addLinkRequested, this, &LiveSite::addLinkRequested);
    connect(m_overview, &OverviewPage::linkChosen, this, &LiveSite::showLink);
    connect(m_overview, &OverviewPage::eventChosen, this, replayEvent);
    connect(m_journalPage, &JournalPage::replayRequested, this, replayEvent);
    connect(m_alarmPage, &AlarmPage::acknowledgeRequested, running, &Station::acknowledge);
    connect(m_alarmPage, &AlarmPage::shelveRequested, running, &Station::shelve);
    connect(m_alarmPage, &AlarmPage::unshelveRequested, running, &Station::unshelve);
    connect(m_alarmPage, &AlarmPage::alarmChosen, this, &LiveSite::showAlarm);
    const AlarmBanner* banner = &workspace.banner();
    connect(banner, &AlarmBanner::acknowledgeRequested, running, &Station::acknowledge);
    connect(banner, &AlarmBanner::silenceRequested, running, &Station::silence);
    connect(banner, &AlarmBanner::alarmChosen, this, [this](const Alarm& alarm) { showLink(alarm.link); });
    connect(banner, &AlarmBanner::categoryChosen, this, [this](Category category) {
        m_alarmPage->showCategory(category);
        m_workspace.showPage(m_alarmPage);
    });
    connect(&workspace, &Workspace::pageChanged, this, [this](const QWidget* page) {
        if (page != m_alarmPage)
            m_alarmPage->showCategory({});
    });
    connect(&workspace.traffic(), &TrafficView::exportRequested, this, [this] {
        for (const auto& link : m_links) {
            if (&link->page() == m_workspace.currentPage())
                link->exportFrames();
        }
    });

    connect(running, &Station::started, this, &LiveSite::onStarted);
    connect(running, &Station::linkAdded, this, &LiveSite::onLinkAdded);
    connect(running, &Station::siteChanged, this, &LiveSite::presentOverview);
    connect(running, &Station::linkRemoving, this, [this](const Link* link) {
        const LinkPage& page = find(link->name())->page();
        m_restarting = {m_workspace.currentPage() == &page, page.detachedGeometry()};
        // It leaves the list before it dies: taking its page away shows the overview, which reads the list.
        const auto found = std::ranges::find(m_links, find(link->name()), &std::unique_ptr<LiveLink>::get);
        const std::unique_ptr<LiveLink> leaving = std::move(*found);
        m_links.erase(found);
    });
    connect(m_broker.get(), &LiveBroker::reachChanged, this, &LiveSite::onAlarmsChanged);
    connect(m_broker.get(), &LiveBroker::labelsChanged, this, &LiveSite::listLinks);
    connect(m_broker.get(), &LiveBroker::settingsRequested, this, &LiveSite::brokerSettingsRequested);
    m_alarmPause.setSingleShot(true);
    connect(&m_alarmPause, &QTimer::timeout, this, [this] {
        if (std::exchange(m_alarmsWaiting, false))
            onAlarmsChanged();
    });
    connect(&m_tick, &QTimer::timeout, this, &LiveSite::onTick);
    m_station->start();
    m_tick.start(1s);
    workspace.showPage(m_overview);
    m_broker->start();
}

LiveSite::~LiveSite()
{
    std::exchange(m_links, {}).clear();
    // The links stop first, so that the broker is given their last events.
    m_station->stop();
    m_broker->stop();
    m_trendPage->pointsOf = nullptr;
    for (QWidget* page : std::initializer_list<QWidget*>{m_trendPage, m_journalPage, m_alarmPage, m_overview})
        m_workspace.removePage(page);
    m_workspace.banner().present(std::make_shared<const std::vector<Alarm>>(), false, Coverage::None);
}

QString LiveSite::title() const
{
    return m_station->site().name.isEmpty() ? tr("Unsaved site") : m_station->site().name;
}

void LiveSite::onStarted()
{
    const auto onEvents = [this](const std::vector<Event>& events) { m_overview->addEvents(events); };
    connect(&m_station->desk(), &AlarmDesk::changed, this, &LiveSite::onAlarmsChanged);
    connect(&m_station->desk(), &AlarmDesk::stored, this, onEvents);
    connect(&m_station->desk(), &AlarmDesk::stored, m_journalPage, &JournalPage::invalidate);
}

void LiveSite::onLinkAdded(Link* link)
{
    const auto& all = m_station->links();
    const auto position = std::ranges::find(all, link, &std::unique_ptr<Link>::get) - all.begin();
    LiveLink* shown = m_links
                          .insert(m_links.begin() + position,
                                  std::make_unique<LiveLink>(*m_station, *link, m_workspace, int(position)))
                          ->get();
    const QString name = link->name();
    connect(shown, &LiveLink::trendRequested, this, [this, name](const QString& point) {
        m_workspace.showPage(m_trendPage);
        m_trendPage->add({name, point});
    });
    connect(shown, &LiveLink::replayRequested, this,
            [this, name](Time time) { emit replayRequested(time, name); });
    connect(
        shown, &LiveLink::settingsChangeRequested, this,
        [this, name](const Settings& changes) { changeSettings(name, changes); }, Qt::QueuedConnection);
    connect(
        shown, &LiveLink::removalRequested, this,
        [this, name] {
            guarded(&m_workspace, [&] { m_station->removeLink(name); });
            m_restarting = {};
        },
        Qt::QueuedConnection);
    connect(link, &Link::updated, this,
            [this, contact = std::pair(false, false)](const LinkUpdate& update) mutable {
                const std::pair now(update.status.connected, update.status.isHeard());
                if (std::exchange(contact, now) != now)
                    onAlarmsChanged();
            });
    listLinks();
    const PagePlace before = std::exchange(m_restarting, {});
    if (before.current)
        m_workspace.showPage(&shown->page());
    if (before.window)
        shown->page().detachTo(*before.window);
}

void LiveSite::listLinks()
{
    QStringList names;
    for (const auto& each : m_station->links())
        names << each->name();
    m_journalPage->setLinks(names + m_broker->labels());
}

void LiveSite::changeSettings(const QString& link, const Settings& changes)
{
    const bool done = guarded(&m_workspace, [&] {
        m_station->changeSettings(link, changes);
        if (!m_station->site().path.isEmpty())
            m_station->save(QString(m_station->site().path));
    });
    if (const LiveLink* shown = done ? nullptr : find(link))
        shown->page().revertTo(shown->link().config().setup.settings);
}

LiveLink* LiveSite::find(const QString& name) const
{
    const auto found =
        std::ranges::find_if(m_links, [&](const auto& shown) { return shown->link().name() == name; });
    return found == m_links.end() ? nullptr : found->get();
}

// The first change shows at once. In a storm, the rest follow at a pace that leaves the window time to
// breathe.
void LiveSite::onAlarmsChanged()
{
    m_alarmsWaiting = m_alarmPause.isActive();
    if (m_alarmsWaiting)
        return;
    const Time began = m_station->now();
    presentAlarms();
    m_alarmPause.start(std::chrono::ceil<std::chrono::milliseconds>(
        std::max<Duration>(10ms, 2 * (m_station->now() - began))));
}

void LiveSite::presentAlarms()
{
    const AlarmSnapshot alarms = m_station->desk().alarms();
    const bool silenced = m_station->desk().isSilenced();
    const LiveBroker::Reach remote = m_broker->reach();
    const auto connected = remote.connected + std::ranges::count_if(m_station->links(), [](const auto& link) {
                               return link->status().connected;
                           });
    const auto isHeard = [](const auto& link) { return link->status().isHeard(); };
    const bool partly = remote.heard < remote.links || !std::ranges::all_of(m_station->links(), isHeard) ||
                        std::ranges::any_of(*alarms, hidesTheField);
    m_workspace.banner().present(alarms, silenced,
                                 connected == 0 ? Coverage::None
                                 : partly       ? Coverage::Some
                                                : Coverage::All);
    const Sound sound = soundFor(*alarms, silenced);
    if (sound > m_sounder.playing())
        QApplication::alert(m_workspace.window());
    m_sounder.play(sound);

    std::map<QString, std::vector<Alarm>> byLink;
    for (const Alarm& alarm : *alarms)
        byLink[alarm.link].push_back(alarm);
    for (const auto& shown : m_links)
        shown->setAlarms(std::move(byLink[shown->link().name()]),
                         silenced && soundFor(*alarms, false) != Sound::None);
    m_broker->setAlarms(alarms, silenced);
    m_alarmPage->present(alarms);
    m_workspace.navigation().setBadge(m_alarmPage,
                                      alarms->empty() ? QString() : QString::number(alarms->size()));
    presentOverview();
}

void LiveSite::presentOverview()
{
    if (!m_overview->isVisible())
        return;
    std::vector<LinkOverview> links;
    links.reserve(m_links.size());
    for (const auto& shown : m_links)
        links.push_back(shown->overview());
    const Recorder::Statistics recorded = m_station->recorder().statistics();
    QStringList facts;
    if (!links.empty())
        facts << tr("Recorded since the start: %1")
                     .arg(QLocale().formattedDataSize(qint64(recorded.bytesWritten), 1));
    if (recorded.packetsLost > 0)
        facts << tr("%1 packets could not be recorded").arg(recorded.packetsLost);
    if (const QString broker = m_broker->state(); !broker.isEmpty())
        facts << broker;
    const std::optional<BrokerConfig>& config = m_station->site().broker;
    m_overview->setControlRoom(config && config->role == BrokerRole::ControlRoom);
    m_overview->present(title(), facts.join("  ·  "), links);
}

void LiveSite::onTick()
{
    for (const auto& shown : m_links)
        shown->tick();
    m_trends.tick();
    presentOverview();
}

void LiveSite::showAlarm(const Alarm& alarm)
{
    if (LiveLink* shown = find(alarm.link))
        shown->showFrame(alarm.frame);
    else if (!m_broker->show(alarm.link))
        m_workspace.showPage(m_alarmPage);
}

} // namespace fieldwatch
