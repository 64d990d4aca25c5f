#pragma once

#include "tests/protocols/fire/fire_rig.h"

namespace fieldwatch::testing {

/// On simulated line time, from a detector's trip on the last panel until the receiver raises it.
/// `dead` transponders of the same loop die at that very moment, so that all their retries come first.
/// The trip comes `phase` after the start.
inline Duration fireDelay(int panels, int transponders, int dead, Duration phase)
{
    FireRig rig({{"panels", QString::number(panels)}, {"transponders", QString::number(transponders)}});
    rig.master.keepsEntries = rig.field.keepsEntries = false;
    rig.line.run(phase);
    for (int count = 0; count < dead; ++count)
        rig.inject(QString("silent %1/%2").arg(panels).arg(transponders - count), 0s);
    const Time tripped = rig.line.now();
    rig.inject(QString("fire %1/%2/4").arg(panels).arg(transponders - dead), 0s);
    rig.line.runUntil([&] { return rig.monitor().field().latchedCount() > 0; }, 20s);
    return rig.line.now() - tripped;
}

/// A simulated panel's scan starts with the link, and one exchange takes 10 characters and 1 ms.
inline Duration justAfterPollOf(int transponder, int transponders, int scan)
{
    const Duration frame = LineSettings{.baud = 19200}.wireTime(5);
    return (2 * frame + 1ms) * (scan * transponders + transponder - 1) + 1us;
}

} // namespace fieldwatch::testing
