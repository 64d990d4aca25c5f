#pragma once

#include "protocols/lon/lon_monitor.h"

namespace fieldwatch::lon {

struct VariableRef {
    const Device* device = nullptr;
    std::size_t variable = 0;

    QString name() const;
};

/// A bound output, and the inputs that are known to receive it. It points into the monitor.
struct Connection {
    VariableRef sender;
    VariableConfig config;
    std::optional<AddressEntry> entry;
    std::vector<VariableRef> receivers;
};

std::vector<Connection> connectionsOf(const LonMonitor& monitor);

struct Advice {
    enum class Kind : std::uint8_t { ReceiveTime, Throttle, LargeGroup };

    Kind kind = Kind::ReceiveTime;
    DeviceId device = 0;
    /// Values are being lost, or will be. Otherwise it is a matter of doing better.
    bool serious = false;
    QString finding;
    QString remedy;
    /// Nothing where the property cannot be changed from here.
    std::optional<Command> fix;
};

inline constexpr int heartbeatsPerReceiveTime = 4;

/// The rules of Yoon, Kim, Shim and Park, applied to what has been read.
std::vector<Advice> adviceFor(const LonMonitor& monitor);

} // namespace fieldwatch::lon
