#include "app/station/station.h"

#include "protocols/core/error.h"

#include <QStandardPaths>

namespace fieldwatch {

using namespace std::chrono_literals;

QString defaultDataFolder(bool demo)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fieldwatch" +
           (demo ? "/demo" : "");
}

QString systemUser()
{
    return qEnvironmentVariable("USER", qEnvironmentVariable("LOGNAME", "operator"));
}

Station::Station(const ProtocolRegistry& protocols, Site site, QString dataFolder, Attention attention)
    : m_protocols(protocols), m_site(std::move(site)), m_dataFolder(std::move(dataFolder)),
      m_attention(attention), m_access(m_site.accounts, systemUser(), accessServices())
{
    for (const LinkConfig& link : m_site.links) {
        try {
            m_waiting.emplace_back(link, m_protocols, m_site.folder);
        } catch (const Error& error) {
            if (m_site.path.isEmpty())
                throw;
            throw Error(QString("%1: links[%2]: %3")
                            .arg(m_site.path, QString::number(m_waiting.size()), error.message()));
        }
    }
    connect(&m_housekeeping, &QTimer::timeout, this, &Station::keepHouse);
}

Station::~Station()
{
    stop();
}

Access::Services Station::accessServices()
{
    const auto journal = [this](const Event& event) {
        if (m_desk)
            m_desk->note(event);
    };
    const auto store = [this](const Accounts& accounts) {
        if (m_site.path.isEmpty())
            m_modified = true;
        else
            saveAccounts(m_site.path, accounts);
        m_site.accounts = accounts;
        emit siteChanged();
    };
    return {[this] { return now(); }, journal, store};
}

LinkStore& Station::reserve(const QString& name)
{
    if (!m_stores.contains(name))
        m_stores.emplace(name, std::make_shared<LinkStore>(m_dataFolder, name));
    return *m_stores.at(name);
}

void Station::reserveLinks(const Station* predecessor)
{
    const bool sameFolder = predecessor && QDir(predecessor->m_dataFolder) == QDir(m_dataFolder);
    for (const PreparedLink& waiting : m_waiting) {
        const QString& name = waiting.config.setup.name;
        if (sameFolder && predecessor->m_stores.contains(name))
            m_stores[name] = predecessor->m_stores.at(name);
        reserve(name);
    }
}

void Station::reportStores()
{
    QStringList problems;
    for (const auto& [name, store] : m_stores) {
        if (const QString problem = store->problem(); !problem.isEmpty())
            problems << name + ": " + problem;
    }
    m_desk->reportSystem("standing-orders", problems.join(' '));
}

void Station::start()
{
    reserveLinks();
    m_desk = std::make_unique<AlarmDesk>(
        m_dataFolder, [clock = m_clock] { return clock.now(); }, JournalStart::Later);
    m_recorder = std::make_unique<Recorder>(
        m_dataFolder + "/recordings", m_site.name, m_site.recording, [this](const QString& problem) {
            m_desk->reportSystem("recording", problem.isEmpty()
                                                  ? problem
                                                  : tr("Traffic is not being recorded. %1").arg(problem));
        });
    emit started();
    m_desk->startJournal();
    for (PreparedLink& prepared : std::exchange(m_waiting, {}))
        launch(std::move(prepared), m_links.size());
    m_housekeeping.start(1s);
}

void Station::stop()
{
    m_housekeeping.stop();
    m_links.clear();
    if (m_desk) {
        for (const auto& [name, store] : m_stores)
            store->flush();
        reportStores();
        m_recorder->flush();
        m_desk->flush();
    }
    m_stores.clear();
}

void Station::save(const QString& path)
{
    m_access.require({.text = tr("Save the site")});
    saveSite(m_site, path, m_protocols);
    if (m_desk)
        noteAction({}, tr("Site saved as %1").arg(m_site.path));
    for (std::size_t index = 0; index < m_links.size(); ++index)
        m_links[index]->adopt(m_site.links[index]);
    m_modified = false;
    emit siteChanged();
}

Link* Station::link(const QString& name) const
{
    const auto found = std::ranges::find(m_links, name, &Link::name);
    return found == m_links.end() ? nullptr : found->get();
}

PreparedLink Station::prepare(const LinkConfig& config, const QString& replaced) const
{
    if (config.setup.name.trimmed().isEmpty())
        throw Error(tr("A link needs a name."));
    if (config.setup.name != replaced && link(config.setup.name))
        throw Error(tr("Another link is named \"%1\" already.").arg(config.setup.name));
    return {config, m_protocols, m_site.folder};
}

Link& Station::launch(PreparedLink prepared, std::size_t position)
{
    LinkStore& store = reserve(prepared.config.setup.name);
    reportStores();
    m_desk->openLink(prepared.config.setup.name);
    auto added =
        std::make_unique<Link>(std::move(prepared), LinkServices{m_clock, m_desk.get(), m_recorder.get(),
                                                                 m_attention, &m_access, &store});
    Link& running = **m_links.insert(m_links.begin() + std::ptrdiff_t(position), std::move(added));
    emit linkAdded(&running);
    return running;
}

std::size_t Station::retire(const QString& name)
{
    const auto found = std::ranges::find(m_links, name, &Link::name);
    if (found == m_links.end())
        throw Error(tr("There is no link named \"%1\".").arg(name));
    const auto position = std::size_t(found - m_links.begin());
    const QString retired = (*found)->name();
    emit linkRemoving(found->get());
    m_links.erase(found);
    m_desk->closeLink(retired);
    return position;
}

Link& Station::addLink(const LinkConfig& config)
{
    m_access.require({.text = tr("Add a link"), .link = config.setup.name});
    Link& added = launch(prepare(config, {}), m_links.size());
    noteAction(added.name(), tr("Link added"));
    onEdited();
    return added;
}

Link& Station::replaceLink(const QString& name, const LinkConfig& config)
{
    m_access.require({.text = tr("Change the link's settings"), .link = name});
    PreparedLink prepared = prepare(config, name);
    // It is looked up first, since `name` may be the link's own and go with it.
    const auto before = m_stores.find(name);
    LinkStore& store = reserve(config.setup.name);
    const std::size_t position = retire(name);
    if (before->second.get() != &store) {
        const QString& protocol = prepared.config.setup.protocol;
        store.keep(protocol, before->second->orders(protocol));
        m_stores.erase(before);
    }
    Link& replaced = launch(std::move(prepared), position);
    noteAction(replaced.name(), tr("Link settings changed"));
    onEdited();
    return replaced;
}

void Station::changeSettings(const QString& name, const Settings& changes)
{
    m_access.require({.text = tr("Change the link's settings"), .link = name});
    Link* changed = link(name);
    if (!changed)
        throw Error(tr("There is no link named \"%1\".").arg(name));
    LinkConfig config = changed->config();
    bool restart = false;
    for (const SettingSpec& spec : changed->protocol().settings()) {
        const bool attached = changes.attachments().contains(spec.key);
        if (!attached && !changes.values().contains(spec.key))
            continue;
        restart = restart || spec.use != SettingUse::Display;
        if (attached) {
            // The old paths stay until the site is saved: they say which files may be overwritten.
            config.setup.settings.attach(spec.key, changes.files(spec.key));
            config.unsavedFiles.insert(spec.key);
        } else {
            config.setup.settings.set(spec.key, changes.text(spec.key));
            config.setup.settings.detach(spec.key);
            config.unsavedFiles.erase(spec.key);
        }
    }
    if (restart) {
        replaceLink(name, config);
    } else {
        changed->adopt(prepare(config, name).config);
        noteAction(name, tr("Link settings changed"));
        onEdited();
    }
}

void Station::removeLink(const QString& name)
{
    m_access.require({.text = tr("Remove the link"), .link = name});
    noteAction(name, tr("Link removed"));
    const auto store = m_stores.find(name);
    retire(name);
    m_stores.erase(store);
    onEdited();
}

void Station::setBroker(const std::optional<BrokerConfig>& broker)
{
    m_access.require({.text = tr("Change the broker's settings")});
    if (std::exchange(m_site.broker, broker) == broker)
        return;
    noteAction({}, broker ? tr("Broker set to %1").arg(broker->address()) : tr("Broker removed"));
    onEdited();
}

void Station::onEdited()
{
    m_site.links.clear();
    for (const auto& running : m_links)
        m_site.links.push_back(running->config());
    m_modified = true;
    emit siteChanged();
}

void Station::markAlarms(const std::vector<Alarm>& alarms, Marker::Kind kind, Time time,
                         const QStringList& more)
{
    for (const Alarm& alarm : alarms) {
        Marker marker = Marker::alarmAction(kind, alarm.key, time);
        marker.arguments << more;
        if (Link* owner = link(alarm.link))
            owner->mark(marker);
    }
}

bool Station::mayHandle(const QString& what, const std::vector<Alarm>& alarms)
{
    if (alarms.size() != 1)
        return m_access.permits({UserRole::Operator, what, {}, "alarms"});
    return m_access.permits({UserRole::Operator, what, alarms.front().link, alarms.front().key.source});
}

void Station::acknowledge(const std::vector<Alarm>& alarms)
{
    if (!mayHandle(tr("Acknowledge"), alarms))
        return;
    const Actor actor{user(), now()};
    markAlarms(m_desk->acknowledge(alarms, actor), Marker::Kind::Acknowledge, actor.time);
}

void Station::shelve(const std::vector<Alarm>& alarms, Duration duration)
{
    if (!mayHandle(tr("Shelve"), alarms))
        return;
    const Actor actor{user(), now()};
    markAlarms(m_desk->shelve(alarms, duration, actor), Marker::Kind::Shelve, actor.time,
               {toIsoText(actor.time + duration)});
}

void Station::unshelve(const std::vector<Alarm>& alarms)
{
    if (!mayHandle(tr("Unshelve"), alarms))
        return;
    const Actor actor{user(), now()};
    markAlarms(m_desk->unshelve(alarms, actor), Marker::Kind::Unshelve, actor.time);
}

void Station::silence()
{
    if (m_access.permits({UserRole::Operator, tr("Silence"), {}, "sounder"}))
        m_desk->silence({user(), now()});
}

void Station::noteAction(const QString& link, const QString& text)
{
    m_desk->note({0, now(), link, Category::Operator, "link", EventKind::Done, Priority::Low, text, user()});
}

void Station::keepHouse()
{
    m_desk->expireShelving();
    m_access.expire();
    for (const auto& [name, store] : m_stores)
        store->retry();
    reportStores();
    const Duration offset = m_clock.systemOffset();
    if (std::chrono::abs(offset - m_notedClockOffset) < 2s)
        return;
    m_notedClockOffset = offset;
    m_desk->note(
        {.time = now(),
         .source = "clock",
         .text =
             tr("The system clock was set, and now differs by %1. Times stay on the old clock until the next start.")
                 .arg(toDurationText(offset))});
}

} // namespace fieldwatch
