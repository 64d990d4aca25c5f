#include "app/alarms/settling.h"

#include "app/alarms/alarm_list.h"

namespace fieldwatch {

Time settleAlarms(const std::vector<Alarm>& unconfirmed, const Monitor& monitor, Time now,
                  ConditionSink& conditions)
{
    Time next = never;
    for (const Alarm& alarm : unconfirmed) {
        if (monitor.presence(alarm.key) == Presence::Absent)
            conditions.onCondition(disproved(alarm, now));
        else
            next = now + std::chrono::milliseconds(500);
    }
    return next;
}

} // namespace fieldwatch
