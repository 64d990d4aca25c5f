#pragma once

#include "protocols/core/alarm.h"
#include "protocols/core/event.h"

#include <functional>
#include <map>

namespace fieldwatch {

/// One change of an alarm, with the alarm as it is afterwards.
struct AlarmStep {
    const Alarm& alarm;
    EventKind kind;
    Time time;
    /// False once it has left the list.
    bool listed;
    /// It newly calls for attention.
    bool sounds = false;
};

using AlarmObserver = std::function<void(const AlarmStep&)>;

/// Its line in the journal. Under an alarm's own category stand only its coming and going, so scripts can
/// count those; what operators do to it stands under theirs.
Event eventOf(const AlarmStep& step);
/// Ends an alarm from before a restart that the field has shown to be gone. A fire still waits for its reset.
Condition disproved(const Alarm& alarm, Time now);

/// The life of alarms: acknowledge, return to normal, latch and shelve. A plain value, so a replay can copy
/// it.
class AlarmList {
public:
    /// A Raised or Cleared that changes nothing is dropped; Noted is no alarm and is ignored.
    void apply(const QString& link, const Condition& condition, const AlarmObserver& observe = {});
    /// These return false if there is no such alarm or nothing to do.
    bool acknowledge(const QString& link, const ConditionKey& key, Time now,
                     const AlarmObserver& observe = {});
    /// A fire is never shelved.
    bool shelve(const QString& link, const ConditionKey& key, Time now, Time until,
                const AlarmObserver& observe = {});
    bool unshelve(const QString& link, const ConditionKey& key, Time now, const AlarmObserver& observe = {});
    /// Unshelves those whose time is up.
    void expire(Time now, const AlarmObserver& observe = {});

    /// Takes over what a remote station says of its alarm. Acknowledging and shelving stay this list's own.
    void mirror(const Alarm& remote, const AlarmObserver& observe = {});

    /// From the journal. It stays unconfirmed until the field is heard on it.
    void restore(Alarm alarm);
    /// Takes a link's alarms off the list, and returns them.
    std::vector<Alarm> remove(const QString& link);

    const Alarm* find(const QString& link, const ConditionKey& key) const;
    /// Oldest first.
    std::vector<Alarm> all() const;
    /// Those of a link that are from before a restart, and that the field has not been heard on.
    std::vector<Alarm> unconfirmed(const QString& link) const;
    std::size_t size() const { return m_alarms.size(); }

private:
    using Alarms = std::map<std::pair<QString, ConditionKey>, Alarm>;

    void raise(const QString& link, const Condition& condition, const AlarmObserver& observe);
    Alarms::iterator settle(Alarms::iterator entry, EventKind kind, Time time, const AlarmObserver& observe,
                            bool sounds = false);
    Alarms::iterator endShelving(Alarms::iterator entry, Time time, const AlarmObserver& observe);

    Alarms m_alarms;
    std::uint64_t m_lastId = 0;
    Time m_nextExpiry = never;
};

} // namespace fieldwatch
