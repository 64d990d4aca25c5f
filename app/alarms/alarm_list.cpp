#include "app/alarms/alarm_list.h"

#include <algorithm>

namespace fieldwatch {

Event eventOf(const AlarmStep& step)
{
    const Alarm& alarm = step.alarm;
    const bool byField = step.kind == EventKind::Raised || step.kind == EventKind::Cleared;
    return {0,
            step.time,
            alarm.link,
            byField ? alarm.key.category : Category::Operator,
            alarm.key.source,
            step.kind,
            alarm.priority,
            alarm.text + (step.kind == EventKind::Shelved ? " (" + describeState(alarm) + ')' : QString())};
}

Condition disproved(const Alarm& alarm, Time now)
{
    return {.time = now,
            .key = alarm.key,
            .change = Change::Cleared,
            .latching = alarm.key.category == Category::Fire};
}

void AlarmList::apply(const QString& link, const Condition& condition, const AlarmObserver& observe)
{
    expire(condition.time, observe);
    switch (condition.change) {
    case Change::Noted: break;
    case Change::Raised: raise(link, condition, observe); break;
    case Change::Cleared:
        if (const auto entry = m_alarms.find({link, condition.key});
            entry != m_alarms.end() && entry->second.present) {
            entry->second.present = entry->second.unconfirmed = false;
            entry->second.latched = condition.latching;
            settle(entry, EventKind::Cleared, condition.time, observe);
        }
        break;
    case Change::Reset:
        for (auto entry = m_alarms.begin(); entry != m_alarms.end();) {
            const bool released = entry->second.link == link && std::exchange(entry->second.latched, false);
            entry = released ? settle(entry, EventKind::Reset, condition.time, observe) : std::next(entry);
        }
        break;
    }
}

void AlarmList::raise(const QString& link, const Condition& condition, const AlarmObserver& observe)
{
    const auto [entry, added] = m_alarms.try_emplace({link, condition.key});
    Alarm& alarm = entry->second;
    if (!added && alarm.present && !alarm.unconfirmed)
        return;
    // A latched or restored alarm never went away, so it keeps its place, its time and its acknowledgement.
    const bool anew = added || !alarm.inAlarm();
    if (anew)
        alarm = {.id = ++m_lastId,
                 .link = link,
                 .key = condition.key,
                 .raisedAt = condition.time,
                 .shelvedUntil = alarm.shelvedUntil};
    alarm.priority = condition.priority;
    alarm.text = condition.text;
    alarm.frame = condition.frame;
    alarm.present = true;
    alarm.latched = alarm.unconfirmed = false;
    settle(entry, EventKind::Raised, condition.time, observe, anew && alarm.wantsAttention());
}

AlarmList::Alarms::iterator AlarmList::settle(Alarms::iterator entry, EventKind kind, Time time,
                                              const AlarmObserver& observe, bool sounds)
{
    const Alarm& alarm = entry->second;
    const bool listed = alarm.inAlarm() || !alarm.acknowledged || alarm.shelvedUntil;
    if (observe)
        observe({alarm, kind, time, listed, sounds});
    return listed ? std::next(entry) : m_alarms.erase(entry);
}

bool AlarmList::acknowledge(const QString& link, const ConditionKey& key, Time now,
                            const AlarmObserver& observe)
{
    const auto entry = m_alarms.find({link, key});
    if (entry == m_alarms.end() || std::exchange(entry->second.acknowledged, true))
        return false;
    settle(entry, EventKind::Acknowledged, now, observe);
    return true;
}

bool AlarmList::shelve(const QString& link, const ConditionKey& key, Time now, Time until,
                       const AlarmObserver& observe)
{
    const auto entry = m_alarms.find({link, key});
    if (entry == m_alarms.end() || key.category == Category::Fire)
        return false;
    entry->second.shelvedUntil = until;
    m_nextExpiry = std::min(m_nextExpiry, until);
    settle(entry, EventKind::Shelved, now, observe);
    return true;
}

bool AlarmList::unshelve(const QString& link, const ConditionKey& key, Time now, const AlarmObserver& observe)
{
    const auto entry = m_alarms.find({link, key});
    if (entry == m_alarms.end() || !entry->second.shelvedUntil)
        return false;
    endShelving(entry, now, observe);
    return true;
}

AlarmList::Alarms::iterator AlarmList::endShelving(Alarms::iterator entry, Time time,
                                                   const AlarmObserver& observe)
{
    Alarm& alarm = entry->second;
    alarm.shelvedUntil.reset();
    alarm.acknowledged = !alarm.inAlarm();
    return settle(entry, EventKind::Unshelved, time, observe, alarm.inAlarm());
}

void AlarmList::expire(Time now, const AlarmObserver& observe)
{
    if (now < m_nextExpiry)
        return;
    m_nextExpiry = never;
    for (auto entry = m_alarms.begin(); entry != m_alarms.end();) {
        const Time until = entry->second.shelvedUntil.value_or(never);
        if (until > now)
            m_nextExpiry = std::min(m_nextExpiry, until);
        entry = until <= now ? endShelving(entry, until, observe) : std::next(entry);
    }
}

void AlarmList::mirror(const Alarm& remote, const AlarmObserver& observe)
{
    const auto [entry, added] = m_alarms.try_emplace({remote.link, remote.key});
    Alarm& alarm = entry->second;
    const bool anew = added || alarm.raisedAt != remote.raisedAt || (remote.inAlarm() && !alarm.inAlarm());
    Alarm next = remote;
    next.id = anew ? ++m_lastId : alarm.id;
    next.acknowledged = !anew && alarm.acknowledged;
    next.shelvedUntil = alarm.shelvedUntil;
    if (std::exchange(alarm, next) != next)
        settle(entry, next.present ? EventKind::Raised : EventKind::Cleared, next.raisedAt, observe,
               anew && next.wantsAttention());
}

void AlarmList::restore(Alarm alarm)
{
    alarm.id = ++m_lastId;
    alarm.frame = 0;
    alarm.unconfirmed = alarm.present;
    m_nextExpiry = std::min(m_nextExpiry, alarm.shelvedUntil.value_or(never));
    m_alarms.try_emplace({alarm.link, alarm.key}, alarm);
}

std::vector<Alarm> AlarmList::remove(const QString& link)
{
    std::vector<Alarm> removed = all();
    std::erase_if(removed, [&](const Alarm& alarm) { return alarm.link != link; });
    std::erase_if(m_alarms, [&](const auto& entry) { return entry.second.link == link; });
    return removed;
}

const Alarm* AlarmList::find(const QString& link, const ConditionKey& key) const
{
    const auto entry = m_alarms.find({link, key});
    return entry == m_alarms.end() ? nullptr : &entry->second;
}

std::vector<Alarm> AlarmList::unconfirmed(const QString& link) const
{
    std::vector<Alarm> found;
    for (const auto& [place, alarm] : m_alarms) {
        if (alarm.unconfirmed && alarm.link == link)
            found.push_back(alarm);
    }
    std::ranges::sort(found, {}, &Alarm::id);
    return found;
}

std::vector<Alarm> AlarmList::all() const
{
    std::vector<const Alarm*> order;
    order.reserve(m_alarms.size());
    for (const auto& entry : m_alarms)
        order.push_back(&entry.second);
    std::ranges::sort(order, {}, &Alarm::id);
    std::vector<Alarm> alarms;
    alarms.reserve(order.size());
    for (const Alarm* alarm : order)
        alarms.push_back(*alarm);
    return alarms;
}

} // namespace fieldwatch
