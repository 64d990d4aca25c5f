#include "app/alarms/alarm_desk.h"

#include "protocols/core/error.h"

#include <QFileInfo>

namespace fieldwatch {

AlarmDesk::AlarmDesk(const QString& dataFolder, std::function<Time()> now, JournalStart start)
    : m_now(std::move(now))
{
    constexpr std::chrono::seconds clockTolerance(60);
    const std::lock_guard lock(m_mutex);
    Duration setBack{};
    try {
        if (QFileInfo::exists(Journal::pathIn(dataFolder))) {
            const Journal journal(dataFolder, Journal::Access::Read);
            journal.find({}, Journal::Order::NewestFirst, 0, [&](const Event& last) {
                setBack = last.time - m_now();
                return false;
            });
            for (Alarm alarm : journal.alarms()) {
                // On a clock that was set back, it would stay out of sight for that much longer.
                if (alarm.shelvedUntil && setBack > clockTolerance)
                    alarm.shelvedUntil = m_now();
                m_dormant[alarm.link].push_back(alarm);
            }
        }
    } catch (const Error&) {
        // The writer meets the same fault in a moment, and raises the alarm for it.
    }
    const auto onHealth = [this](const QString& problem, std::uint64_t dropped) {
        reportSystem("journal", problem.isEmpty()
                                    ? problem
                                    : problem + ' ' + tr("Supervision goes on, and events wait in memory."));
        if (dropped > 0)
            note({.time = m_now(),
                  .source = "journal",
                  .priority = Priority::High,
                  .text = tr("%1 events were lost while the journal could not keep up.").arg(dropped)});
    };
    m_writer = std::make_unique<JournalWriter>(
        dataFolder, JournalWriter::Listener{[this](const auto& events) { emit stored(events); },
                                            [this](const auto& events) { emit delayed(events); }, onHealth});
    if (setBack > clockTolerance)
        note(
            {.time = m_now(),
             .source = "clock",
             .text =
                 tr("The clock is %1 behind the journal's last entry. Entries keep their order, and shelving ends.")
                     .arg(toDurationText(setBack))});
    // The station's own faults belong to the run that had them. Any that lasts is raised again.
    openLink({});
    for (const Alarm& alarm : unconfirmed({}))
        reportSystem(alarm.key.source, {});
    if (start == JournalStart::AtOnce)
        startJournal();
}

void AlarmDesk::startJournal()
{
    m_writer->start();
}

AlarmDesk::~AlarmDesk()
{
    m_writer->stop();
}

void AlarmDesk::openLink(const QString& link)
{
    const std::lock_guard lock(m_mutex);
    for (const Alarm& alarm : std::exchange(m_dormant[link], {}))
        m_list.restore(alarm);
    announce();
}

void AlarmDesk::closeLink(const QString& link)
{
    const std::lock_guard lock(m_mutex);
    m_dormant[link] = m_list.remove(link);
    announce();
}

void AlarmDesk::report(const QString& link, const Condition& condition)
{
    const std::lock_guard lock(m_mutex);
    if (condition.change == Change::Noted)
        note({.time = condition.time,
              .link = link,
              .category = condition.key.category,
              .source = condition.key.source,
              .priority = condition.priority,
              .text = condition.text});
    else
        m_list.apply(link, condition, [this](const AlarmStep& step) { journalStep(step, {}); });
}

void AlarmDesk::reportSystem(const QString& source, const QString& problem)
{
    report({}, {.time = m_now(),
                .key = {Category::System, source, {}},
                .change = problem.isEmpty() ? Change::Cleared : Change::Raised,
                .priority = Priority::High,
                .text = problem});
}

void AlarmDesk::note(const Event& event)
{
    m_writer->add({event});
}

void AlarmDesk::mirror(const Alarm& remote)
{
    const std::lock_guard lock(m_mutex);
    m_list.mirror(remote, [this](const AlarmStep& step) {
        m_writer->add(
            {.event = eventOf(step), .alarm = step.alarm, .alarmListed = step.listed, .hasLine = false});
        m_silenced = m_silenced && !step.sounds;
        announce();
    });
}

void AlarmDesk::copy(const std::optional<Event>& event, const CopyPosition& position)
{
    m_writer->add({.event = event.value_or(Event()), .position = position, .hasLine = event.has_value()});
}

void AlarmDesk::journalStep(const AlarmStep& step, const QString& user)
{
    Event event = eventOf(step);
    event.user = user;
    m_writer->add({event, step.alarm, step.listed});
    m_silenced = m_silenced && !step.sounds;
    announce();
}

void AlarmDesk::announce()
{
    m_snapshot.reset();
    if (!std::exchange(m_announced, true))
        QMetaObject::invokeMethod(this, &AlarmDesk::changed, Qt::QueuedConnection);
}

std::vector<Alarm> AlarmDesk::act(const std::vector<Alarm>& alarms, const Actor& actor, const Action& action)
{
    const AlarmObserver observe = [&](const AlarmStep& step) { journalStep(step, actor.user); };
    std::vector<Alarm> affected;
    for (const Alarm& alarm : alarms) {
        const std::lock_guard lock(m_mutex);
        // One that went and came again since the operator looked is a new alarm, which nobody has seen.
        const Alarm* current = m_list.find(alarm.link, alarm.key);
        if (current && current->id == alarm.id && action(alarm, observe))
            affected.push_back(alarm);
    }
    return affected;
}

std::vector<Alarm> AlarmDesk::acknowledge(const std::vector<Alarm>& alarms, const Actor& actor)
{
    return act(alarms, actor, [&](const Alarm& alarm, const AlarmObserver& observe) {
        return m_list.acknowledge(alarm.link, alarm.key, actor.time, observe);
    });
}

std::vector<Alarm> AlarmDesk::shelve(const std::vector<Alarm>& alarms, Duration duration, const Actor& actor)
{
    return act(alarms, actor, [&](const Alarm& alarm, const AlarmObserver& observe) {
        return m_list.shelve(alarm.link, alarm.key, actor.time, actor.time + duration, observe);
    });
}

std::vector<Alarm> AlarmDesk::unshelve(const std::vector<Alarm>& alarms, const Actor& actor)
{
    return act(alarms, actor, [&](const Alarm& alarm, const AlarmObserver& observe) {
        return m_list.unshelve(alarm.link, alarm.key, actor.time, observe);
    });
}

void AlarmDesk::silence(const Actor& actor)
{
    const std::lock_guard lock(m_mutex);
    if (std::exchange(m_silenced, true))
        return;
    note({.time = actor.time,
          .category = Category::Operator,
          .source = "sounder",
          .kind = EventKind::Silenced,
          .text = tr("Sounder silenced"),
          .user = actor.user});
    announce();
}

void AlarmDesk::expireShelving()
{
    const std::lock_guard lock(m_mutex);
    m_list.expire(m_now(), [this](const AlarmStep& step) { journalStep(step, {}); });
}

AlarmDesk::Alarms AlarmDesk::alarms() const
{
    const std::lock_guard lock(m_mutex);
    m_announced = false;
    if (!m_snapshot)
        m_snapshot = std::make_shared<const std::vector<Alarm>>(m_list.all());
    return m_snapshot;
}

std::vector<Alarm> AlarmDesk::unconfirmed(const QString& link) const
{
    const std::lock_guard lock(m_mutex);
    return m_list.unconfirmed(link);
}

bool AlarmDesk::isSilenced() const
{
    const std::lock_guard lock(m_mutex);
    return m_silenced;
}

} // namespace fieldwatch
