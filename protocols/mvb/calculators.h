#pragma once

#include "protocols/core/protocol.h"

namespace fieldwatch::mvb {

/// `mvb-plan` and `mvb-equations`.
std::vector<Calculator> plannerCalculators();

} // namespace fieldwatch::mvb
