#pragma once

#include "protocols/core/alarm.h"
#include "protocols/core/monitor.h"

namespace fieldwatch {

/// Clears those of a link's alarms from before a restart that its monitor has shown to be gone. Returns when
/// to look again, which is never once all are settled.
Time settleAlarms(const std::vector<Alarm>& unconfirmed, const Monitor& monitor, Time now,
                  ConditionSink& conditions);

} // namespace fieldwatch
