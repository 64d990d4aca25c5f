#pragma once

#include "protocols/core/protocol.h"
#include "protocols/mvb/wire.h"

namespace fieldwatch::mvb {

/// Something done to the simulated bus.
struct Fault {
    enum class Kind : std::uint8_t {
        KillMaster,
        KillDevice,
        CutLine,
        SilenceSource,
        GarbleSource,
        HandOver,
        Repair
    };

    Kind kind = Kind::Repair;
    Address device = 0;
    Line line = Line::A;
};

std::vector<CommandSpec> faultSpecs();
std::vector<NamedScenario> faultScenarios();
/// Throws a UsageError if the verb is unknown or an argument is wrong.
Fault parseFault(const Command& command);
CommandInfo describe(const Fault& fault);

} // namespace fieldwatch::mvb
