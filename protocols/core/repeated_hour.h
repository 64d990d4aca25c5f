#pragma once

#include "protocols/core/time.h"

namespace fieldwatch {

/// " +02:00" if the local clock shows this time twice, as it does when summer time ends, or else nothing.
QString offsetIfRepeated(Time time);

} // namespace fieldwatch
