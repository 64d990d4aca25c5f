#include "app/gui/link_health.h"

#include "app/app_text.h"

namespace fieldwatch {

Health healthOf(Contact contact, const std::vector<Alarm>& alarms)
{
    int fires = 0;
    int others = 0;
    bool flashing = false;
    for (const Alarm& alarm : alarms) {
        if (!alarm.shelvedUntil)
            ++(alarm.key.category == Category::Fire ? fires : others);
        flashing = flashing || alarm.wantsAttention();
    }
    if (fires > 0)
        return {Tone::Alarm, AppText::tr("Fire: %1").arg(fires), flashing};
    if (contact == Contact::Down)
        return {Tone::Warning, AppText::tr("Not connected"), flashing};
    if (others > 0)
        return {Tone::Warning, AppText::tr("Alarms: %1").arg(others), flashing};
    if (contact == Contact::Heard)
        return {Tone::Good, AppText::tr("Normal")};
    return {Tone::Unknown,
            contact == Contact::Opening ? AppText::tr("Connecting") : AppText::tr("Nothing heard")};
}

} // namespace fieldwatch
