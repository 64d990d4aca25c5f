#pragma once

#include "protocols/core/length_framing.h"
#include "protocols/core/protocol.h"

namespace fieldwatch {

/// For Protocol::detect(): tries every CRC variant, span, byte order and length meaning on frames with the
/// start and end bytes of `usual`. Nothing is found where too few frames agree to rule out chance.
std::optional<Detection> detectFraming(const LengthFraming& usual, const std::vector<Bytes>& streams);

} // namespace fieldwatch
