#pragma once

#include "protocols/mvb/config.h"

namespace fieldwatch::mvb {

Dissection dissectTelegram(const Frame& frame, const Config& config);

} // namespace fieldwatch::mvb
