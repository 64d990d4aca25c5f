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
      m_attention(attention), m_user(systemUser())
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

void Station::start()
{
    m_desk = std::make_unique<AlarmDesk>(m_dataFolder, [clock = m_clock] { return clock.now(); });
    m_recorder = std::make_unique<Recorder>(
        m_dataFolder + "/recordings", m_site.name, m_site.recording, [this](const QString& problem) {
            m_desk->reportSystem("recording", problem.isEmpty()
                                                  ? problem
                                                  : tr("Traffic is not being recorded. %1").arg(problem));
        });
    emit started();
    for (PreparedLink& prepared : std::exchange(m_waiting, {}))
        launch(std::move(prepared), m_links.size());
    m_housekeeping.start(1s);
}

void Station::stop()
{
    m_housekeeping.stop();
    m_links.clear();
    if (!m_desk)
        return;
    m_recorder->flush();
    m_desk->flush();
}

void Station::save(const QString& path)
{
    saveSite(m_site, path, m_protocols);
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
    m_desk->openLink(prepared.config.setup.name);
    auto added = std::make_unique<Link>(std::move(prepared),
                                        LinkServices{m_clock, m_desk.get(), m_recorder.get(), m_attention});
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
    Link& added = launch(prepare(config, {}), m_links.size());
    noteAction(added.name(), tr("Link added"));
    onEdited();
    return added;
}

Link& Station::replaceLink(const QString& name, const LinkConfig& config)
{
    PreparedLink prepared = prepare(config, name);
    Link& replaced = launch(std::move(prepared), retire(name));
    noteAction(replaced.name(), tr("Link settings changed"));
    onEdited();
    return replaced;
}

void Station::changeSettings(const QString& name, const Settings& changes)
{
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
        onEdited();
    }
}

void Station::removeLink(const QString& name)
{
    noteAction(name, tr("Link removed"));
    retire(name);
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

void Station::acknowledge(const std::vector<Alarm>& alarms)
{
    const Actor actor{m_user, now()};
    markAlarms(m_desk->acknowledge(alarms, actor), Marker::Kind::Acknowledge, actor.time);
}

void Station::shelve(const std::vector<Alarm>& alarms, Duration duration)
{
    const Actor actor{m_user, now()};
    markAlarms(m_desk->shelve(alarms, duration, actor), Marker::Kind::Shelve, actor.time,
               {toIsoText(actor.time + duration)});
}

void Station::unshelve(const std::vector<Alarm>& alarms)
{
    const Actor actor{m_user, now()};
    markAlarms(m_desk->unshelve(alarms, actor), Marker::Kind::Unshelve, actor.time);
}

void Station::silence()
{
    m_desk->silence({m_user, now()});
}

void Station::noteAction(const QString& link, const QString& text)
{
    m_desk->note({0, now(), link, Category::Operator, "link", EventKind::Done, Priority::Low, text, m_user});
}

void Station::keepHouse()
{
    m_desk->expireShelving();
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
