#pragma once

#include "protocols/core/frame.h"

#include <algorithm>

namespace fieldwatch {

/// Endless noise imitates a weakly checked frame every few minutes, and each would invent a station or end an
/// alarm. So after a long run of noise, frames count again only from the third in a row.
struct BabbleGuard {
    static constexpr std::size_t longRun = 1024;
    static constexpr int framesToRecover = 3;

    /// Is given every frame and rejected run. True for a good frame that is taken for more noise.
    bool doubts(const Frame& frame)
    {
        if (frame.ok() && noise == 0)
            return false;
        if (!frame.ok()) {
            inARow = 0;
            if (frame.timed && frame.rejection == Rejection::Noise)
                noise = std::min(noise + frame.bytes.size(), longRun);
            return false;
        }
        // What this PC sent is no noise, and proves nothing of the line.
        if (frame.direction == Direction::Outbound)
            return false;
        if (noise == longRun && ++inARow < framesToRecover)
            return true;
        *this = {};
        return false;
    }

    /// Bytes since the last frame that counted, up to longRun.
    std::size_t noise = 0;
    int inARow = 0;
};

} // namespace fieldwatch
