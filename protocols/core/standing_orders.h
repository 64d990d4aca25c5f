#pragma once

#include "protocols/core/engine.h"

namespace fieldwatch {

/// Something that an operator has set, and that no traffic can tell: a blocked group of outputs, say. A new
/// monitor takes it up again through Monitor::onCommand(), before it sees anything else.
struct StandingOrder {
    Command command;
    /// The time to give the monitor, where a time limit runs from it. Otherwise the present is given.
    std::optional<Time> since;
    /// For the journal. Empty for a detail of the order before it.
    QString text;

    bool operator==(const StandingOrder&) const = default;
};

/// Implemented by an engine whose monitor holds such orders.
class StandingOrderSource {
public:
    virtual ~StandingOrderSource() = default;

    /// In the order in which to give them again. `monitor` came from this engine.
    virtual std::vector<StandingOrder> standingOrders(const Monitor& monitor) const = 0;
};

inline std::vector<StandingOrder> standingOrdersOf(const Engine& engine, const Monitor& monitor)
{
    const auto* source = dynamic_cast<const StandingOrderSource*>(&engine);
    return source ? source->standingOrders(monitor) : std::vector<StandingOrder>();
}

} // namespace fieldwatch
