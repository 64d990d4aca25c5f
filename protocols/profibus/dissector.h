#pragma once

#include "protocols/core/dissection.h"
#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

/// Names a frame's FDL fields and its DP service. `earlier` tells whom a short acknowledgement belongs to.
Dissection dissectTelegram(const Frame& frame, History earlier, const GsdLibrary& library);

} // namespace fieldwatch::profibus
