#pragma once

#include "protocols/core/time.h"

namespace fieldwatch {

/// UTC that never steps: a monotonic clock, set by the system's clock once. Copies agree with each other.
class Clock {
public:
    Clock();

    Time now() const;
    /// How far the system's clock has been moved against this one.
    Duration systemOffset() const;

private:
    Duration m_offset;
};

} // namespace fieldwatch
