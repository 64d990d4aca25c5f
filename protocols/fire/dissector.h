#pragma once

#include "protocols/core/dissection.h"
#include "protocols/fire/installation.h"

namespace fieldwatch::fire {

Dissection dissectFrame(const Frame& frame, const Installation& site);

} // namespace fieldwatch::fire
