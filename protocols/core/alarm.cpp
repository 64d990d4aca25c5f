#include "protocols/core/alarm.h"

#include "protocols/core/core_text.h"

namespace fieldwatch {

bool moreUrgent(const Alarm& left, const Alarm& right)
{
    const auto rank = [](const Alarm& alarm) {
        return std::tuple(alarm.shelvedUntil.has_value(), alarm.key.category != Category::Fire,
                          alarm.acknowledged, !alarm.inAlarm(), -int(alarm.priority), alarm.id);
    };
    return rank(left) < rank(right);
}

QString describeState(const Alarm& alarm)
{
    if (alarm.shelvedUntil)
        return CoreText::tr("Shelved until %1").arg(toClockText(*alarm.shelvedUntil));
    if (alarm.unconfirmed)
        return alarm.acknowledged ? CoreText::tr("From before the restart")
                                  : CoreText::tr("From before the restart, unacknowledged");
    if (alarm.present)
        return alarm.acknowledged ? CoreText::tr("Acknowledged") : CoreText::tr("Unacknowledged");
    if (alarm.latched)
        return alarm.acknowledged ? CoreText::tr("Latched") : CoreText::tr("Latched, unacknowledged");
    return CoreText::tr("Returned, unacknowledged");
}

} // namespace fieldwatch
