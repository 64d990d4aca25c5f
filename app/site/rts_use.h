#pragma once

#include "protocols/core/enum_keys.h"

namespace fieldwatch {

/// How a two-wire RS-485 converter is told to send.
enum class RtsUse : std::uint8_t {
    /// The adapter switches by itself, or the line is not half-duplex.
    Unused,
    OnToSend,
    OffToSend,
};

inline constexpr EnumKeys<RtsUse, 3> rtsUseKeys{{"unused", "on-to-send", "off-to-send"}};

} // namespace fieldwatch
