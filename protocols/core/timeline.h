#pragma once

#include "protocols/core/time.h"

#include <vector>

namespace fieldwatch {

/// A recording at a glance, in equal slots of time.
struct Timeline {
    struct Slot {
        float frames = 0;
        bool errors = false;
        bool fire = false;
        bool alarm = false;
        bool action = false;
        /// A link was down, or nothing was being recorded.
        bool gap = false;
    };

    Time start{};
    Time end{};
    /// False: the input has no times, and its frames were merely spaced evenly.
    bool timed = true;
    std::vector<Slot> parts;
};

} // namespace fieldwatch
