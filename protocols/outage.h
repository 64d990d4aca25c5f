#pragma once

#include "protocols/core/alarm.h"

namespace fieldwatch {

/// A whole line or loop panel is not heard, or detects nothing, although its port is open.
bool hidesTheField(const Alarm& alarm);

} // namespace fieldwatch
