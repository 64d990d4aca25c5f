#pragma once

#include "protocols/core/condition.h"

namespace fieldwatch::fire {

/// The journal keeps no condition's kind, and its texts are in the language of their day. So the priority is
/// what tells a passed walk test from the other notes on an input.
inline constexpr Priority walkTestPassPriority = Priority::Medium;

} // namespace fieldwatch::fire
