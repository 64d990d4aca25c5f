#pragma once

#include "protocols/core/link_setup.h"

namespace fieldwatch {

/// Above the 16 ms for which an FTDI adapter holds bytes back.
inline constexpr Duration adapterDelay = std::chrono::milliseconds(25);

/// The silence that counts as Flush::Pause, both live and when a recording is decoded again.
inline Duration pauseOf(const LineSettings& line)
{
    return adapterDelay + line.wireTime(4);
}

} // namespace fieldwatch
