#pragma once

#include "app/site/rts_use.h"
#include "protocols/registry.h"

namespace fieldwatch {

/// What listening to a port found out.
struct ProbeResult {
    /// For the user: what was heard, and what to do about it.
    QString text;
    bool understood = false;
    /// Where another protocol, rate or setting suits the traffic better.
    std::optional<LinkSetup> suggestion;
};

/// Opens the port with these settings for that long, sends nothing, and returns what came.
using Listener = std::function<Bytes(const LineSettings&, Duration)>;

/// Throws an Error if the port cannot be opened. `progress` is called often, and may throw to stop.
Bytes listenTo(const QString& port, const LineSettings& line, Duration duration,
               const std::function<void()>& progress, RtsUse rts = RtsUse::Unused);

/// Tries `setup` first, then the other protocols, then (if `sweep`) the protocol's other baud rates.
ProbeResult probe(const LinkSetup& setup, const ProtocolRegistry& protocols, const Listener& listen,
                  bool sweep);
/// The same on a real port. A device server's rate is its own, so there is no sweep.
ProbeResult probePort(const QString& port, const LinkSetup& setup, const ProtocolRegistry& protocols,
                      const std::function<void()>& progress, RtsUse rts = RtsUse::Unused);

} // namespace fieldwatch
