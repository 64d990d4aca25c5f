#pragma once

#include "protocols/core/engine.h"
#include "protocols/core/link_setup.h"

namespace fieldwatch::eis {

/// Each takes validated settings, and throws an Error if they or their files do not fit together.
std::shared_ptr<const Engine> makeEisEngine(const LinkSetup& setup);
std::shared_ptr<const Engine> makeTypeAEngine(const LinkSetup& setup);
std::shared_ptr<const Engine> makeTypeBEngine(const LinkSetup& setup);

} // namespace fieldwatch::eis
