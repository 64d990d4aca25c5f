#pragma once

#include "protocols/core/settings.h"
#include "protocols/lon/envelope.h"
#include "protocols/lon/interface.h"

#include <memory>

namespace fieldwatch::lon {

enum class LinkKind : std::uint8_t { U50, U61 };

using Interfaces = std::vector<std::shared_ptr<const Interface>>;

/// A link's settings, read.
struct LinkOptions {
    LinkKind link = LinkKind::U50;
    CaptureCrc captureCrc = CaptureCrc::Detect;
    Domain domain;
    /// This PC's own address on the channel.
    NodeAddress tool;
    Duration replyTimeout{};
    int retries = 0;
    /// Bytes per memory read.
    std::size_t readSize = 0;
    bool survey = true;
    /// Zero: no polling.
    Duration pollInterval{};
    int missedHeartbeats = 1;
    /// Zero: a quiet channel is no alarm.
    Duration silence{};
    /// From XIF files, matched to devices by program ID.
    Interfaces library;
    Interfaces simulated;
    /// The simulated channel's share of lost frames.
    double loss = 0;
    unsigned seed = 0;

    static std::vector<SettingSpec> specs();
    /// `settings` is validated. Throws an Error.
    static LinkOptions from(const Settings& settings);
};

} // namespace fieldwatch::lon
