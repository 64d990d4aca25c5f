#pragma once

#include "protocols/lon/envelope.h"

namespace fieldwatch::lon {

Dissection dissectFrame(const Frame& frame, History earlier, CaptureCrc crc);

} // namespace fieldwatch::lon
