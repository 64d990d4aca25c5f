#pragma once

#include "protocols/registry.h"

namespace fieldwatch {

/// The protocols in whose frames at least half of `sample` lies, best first.
std::vector<const Protocol*> suggestProtocols(ByteView sample, const ProtocolRegistry& protocols);
/// The share of `sample` that lies in good frames of more than three bytes, which noise hardly imitates.
double framedShare(ByteView sample, const Engine& engine);

} // namespace fieldwatch
