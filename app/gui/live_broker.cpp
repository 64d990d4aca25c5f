#include "app/gui/live_broker.h"

#include "app/gui/broker_dialog.h"
#include "app/gui/workspace.h"
#include "app/remote/password.h"

namespace fieldwatch {

LiveBroker::LiveBroker(Station& station, Workspace& workspace) : m_station(station), m_workspace(workspace) {}

LiveBroker::~LiveBroker()
{
    stop();
}

void LiveBroker::stop()
{
    if (m_question)
        m_question->close();
    std::exchange(m_links, {}).clear();
    if (m_page) {
        m_page->disconnect(this);
        m_workspace.removePage(std::exchange(m_page, nullptr));
    }
    m_room = nullptr;
    m_session.reset();
}

void LiveBroker::start(const std::optional<QString>& password)
{
    stop();
    m_station.desk().reportSystem(remote::brokerAlarm.toString(), {});
    onStationsChanged();
    const std::optional<BrokerConfig>& broker = m_station.site().broker;
    if (!broker)
        return;
    if (password)
        m_password = password;
    if (!broker->user.isEmpty() && !m_password) {
        try {
            m_password = remote::passwordFromEnvironment();
        } catch (const Error& error) {
            return askForPassword(error.message());
        }
        if (!m_password)
            return askForPassword({});
    }
    m_session = remote::BrokerSession::open(m_station, m_password.value_or(QString()));
    m_room = qobject_cast<remote::ControlRoom*>(m_session.get());
    if (m_room)
        openControlRoom();
}

void LiveBroker::askForPassword(const QString& problem)
{
    const BrokerConfig broker = m_station.site().broker.value_or(BrokerConfig());
    m_station.desk().reportSystem(
        remote::brokerAlarm.toString(),
        tr("The broker %1 needs a password. Give it under File > Broker and control room.")
            .arg(broker.address()));
    m_question = askForBrokerPassword(&m_workspace, broker, problem, [this](const QString& password) {
        m_question.clear();
        start(password);
    });
}

void LiveBroker::configure(const std::optional<BrokerConfig>& broker, const std::optional<QString>& password)
{
    const BrokerConfig before = m_station.site().broker.value_or(BrokerConfig());
    m_station.setBroker(broker);
    if (!broker || broker->address() != before.address() || broker->user != before.user ||
        broker->tls != before.tls)
        m_password.reset();
    start(password);
}

void LiveBroker::openControlRoom()
{
    m_page = new StationsPage;
    m_workspace.addPage(m_page, {Section::Home, tr("Stations"), "site"});
    connect(m_room, &remote::ControlRoom::stationsChanged, this, &LiveBroker::onStationsChanged);
    connect(m_page, &StationsPage::shown, this, &LiveBroker::presentStations);
    connect(m_page, &StationsPage::linkChosen, this, &LiveBroker::openLink);
    connect(m_page, &StationsPage::forgetRequested, this, &LiveBroker::forget);
    connect(m_page, &StationsPage::settingsRequested, this, &LiveBroker::settingsRequested);
    m_workspace.showPage(m_page);
}

QString LiveBroker::state() const
{
    return m_session ? m_session->state() : QString();
}

void LiveBroker::onStationsChanged()
{
    Reach reach;
    QStringList labels;
    const auto stations =
        m_room ? m_room->stations() : std::make_shared<const std::vector<remote::StationView>>();
    for (const remote::StationView& station : *stations) {
        const bool online = station.liveness == remote::Liveness::Online;
        // A station that is not heard may have links that it has never told of.
        reach.links += online ? std::ssize(station.links) : 1;
        labels << remote::labelOf(station.name);
        for (const remote::LinkSummary& link : station.links) {
            const bool connected = online && station.alarmsInStep && link.connected;
            reach.connected += connected ? 1 : 0;
            reach.heard += connected && link.heard ? 1 : 0;
            labels << remote::labelOf(station.name, link.name);
        }
    }
    if (m_room && !m_room->isConnected())
        ++reach.links;
    if (std::exchange(m_reach, reach) != reach)
        emit reachChanged();
    if (std::exchange(m_labels, labels) != labels)
        emit labelsChanged();
    presentStations();
}

void LiveBroker::presentStations()
{
    if (!m_page || !m_page->isVisible())
        return;
    std::map<QString, std::vector<Alarm>> byLabel;
    for (const Alarm& alarm : *m_alarms)
        byLabel[alarm.link].push_back(alarm);
    std::vector<StationOverview> stations;
    for (const remote::StationView& station : *m_room->stations())
        stations.push_back(overviewOf(station, byLabel));
    m_page->present(m_room->isConnected(), m_room->state(), std::move(stations));
}

StationOverview LiveBroker::overviewOf(const remote::StationView& station,
                                       const std::map<QString, std::vector<Alarm>>& byLabel) const
{
    const bool online = station.liveness == remote::Liveness::Online;
    StationOverview overview{.name = station.name,
                             .online = online,
                             .mayBeForgotten = station.liveness > remote::Liveness::Online};
    const auto& protocols = m_station.protocols().all();
    const std::vector<Alarm> none;
    for (const remote::LinkSummary& link : station.links) {
        const auto alarms = byLabel.find(remote::labelOf(station.name, link.name));
        const auto protocol = std::ranges::find(protocols, link.protocol, &Protocol::id);
        overview.links.push_back(
            {link.name, protocol == protocols.end() ? link.protocol : (*protocol)->title(),
             remoteHealthOf(station, &link, alarms == byLabel.end() ? none : alarms->second),
             online ? link.headline : absenceOf(station)});
    }

    std::vector<Alarm> alarms;
    for (auto entry = byLabel.lower_bound(remote::labelOf(station.name));
         entry != byLabel.end() && remote::isLabelOf(station.name, entry->first); ++entry)
        alarms.insert(alarms.end(), entry->second.begin(), entry->second.end());
    const remote::LinkSummary whole{
        .connected = std::ranges::all_of(station.links, &remote::LinkSummary::connected),
        .heard = !station.links.empty() && std::ranges::all_of(station.links, &remote::LinkSummary::heard)};
    overview.health = remoteHealthOf(station, &whole, alarms);
    if (overview.mayBeForgotten && overview.health.tone != Tone::Alarm)
        overview.health = {Tone::Warning,
                           station.liveness == remote::Liveness::Offline ? tr("Offline") : tr("Quiet"),
                           std::ranges::any_of(alarms, &Alarm::wantsAttention)};

    QStringList details;
    if (!online)
        details << (station.lastHeard ? tr("Last heard at %1").arg(toClockText(*station.lastHeard))
                                      : tr("Not heard"));
    if (station.eventsOutstanding > 0)
        details << tr("Events missing: %1").arg(station.eventsOutstanding);
    if (station.messagesRefused > 0)
        details << tr("Messages refused: %1").arg(station.messagesRefused);
    if (online)
        details << tr("Links: %1").arg(station.links.size());
    if (!station.site.isEmpty())
        details << station.site;
    overview.detail = details.join("  ·  ");
    return overview;
}

const remote::StationView* LiveBroker::stationOf(const QString& label) const
{
    if (!m_room)
        return nullptr;
    const auto& stations = *m_room->stations();
    const auto found = std::ranges::find_if(stations, [&label](const remote::StationView& station) {
        return remote::isLabelOf(station.name, label);
    });
    return found == stations.end() ? nullptr : &*found;
}

bool LiveBroker::show(const QString& label)
{
    const remote::StationView* station = stationOf(label);
    if (!station)
        return false;
    if (const QString link = label.mid(remote::labelOf(station->name).size() + 1); !link.isEmpty()) {
        openLink(station->name, link);
    } else {
        m_workspace.showPage(m_page);
        m_page->choose(station->name);
    }
    return true;
}

void LiveBroker::openLink(const QString& station, const QString& link)
{
    const QString label = remote::labelOf(station, link);
    if (const auto open = std::ranges::find(m_links, label, &WatchedLink::label); open != m_links.end())
        return (*open)->show();
    WatchedLink& added =
        *m_links.emplace_back(std::make_unique<WatchedLink>(station, link, *m_room, m_station, m_workspace));
    connect(
        &added, &WatchedLink::closeRequested, this,
        [this, label] {
            if (m_page)
                m_workspace.showPage(m_page);
            std::erase_if(m_links, [&label](const auto& each) { return each->label() == label; });
        },
        Qt::QueuedConnection);
    passAlarms(added);
    added.show();
}

void LiveBroker::setAlarms(const AlarmSnapshot& alarms, bool silenced)
{
    m_alarms = alarms;
    m_silenced = silenced;
    for (const auto& link : m_links)
        passAlarms(*link);
}

void LiveBroker::passAlarms(WatchedLink& link) const
{
    std::vector<Alarm> own;
    std::ranges::copy_if(*m_alarms, std::back_inserter(own),
                         [label = link.label()](const Alarm& alarm) { return alarm.link == label; });
    link.setAlarms(std::move(own), m_silenced);
}

void LiveBroker::forget(const QString& station)
{
    const auto permitted = [this, station] {
        return m_station.access().permits(
            {.text = tr("Forget the station"), .link = remote::labelOf(station)});
    };
    if (!permitted())
        return;
    m_question = askToConfirm(
        m_page, tr("Forget the station"), tr("Take \"%1\" off the overview?").arg(station),
        tr("Its alarms end, and its silence raises no other. It comes back when it is heard again."),
        tr("Forget"), [this, station, permitted] {
            if (!permitted())
                return;
            m_station.noteAction(remote::labelOf(station), tr("Station forgotten"));
            m_room->forget(station);
        });
}

} // namespace fieldwatch
