#pragma once

#include "protocols/core/command.h"
#include "protocols/fire/installation.h"

namespace fieldwatch::fire {

/// The inputs that a walk test takes out of service.
struct WalkScope {
    enum class Kind : std::uint8_t { All, Panel, Floor, Zone };

    Kind kind = Kind::All;
    /// The panel's number, the floor's key or the zone's name.
    QString name;

    bool covers(PointId input, const PointList& points) const;
    /// "all", "panel/1", "floor/B1" or "zone/East".
    QString key() const;
    QString label() const;
};

enum class Verb : std::uint8_t {
    Reset,
    AutoReset,
    SilenceBells,
    Block,
    WalkTest,
    Inhibit,
    Test,
    StopAll,
    StartAll,
    Accumulation,
    PanelInfo,
    TransponderInfo,
    Scan,
    // The simulator's faults.
    Fire,
    Open,
    Silent,
    Dead,
    Noise,
    LoopNoise,
    Storm,
    Clear,
};

/// An operator's command or an injected fault. Each verb uses only some members.
struct Order {
    Verb verb = Verb::Reset;
    bool on = true;
    /// Also holds a lone transponder or panel.
    PointId point;
    OutputGroup group = OutputGroup::Sounders;
    WalkScope scope;
    /// Seconds of accumulation, or per cent of noise.
    int amount = 0;
};

/// Throws a UsageError that says what is allowed.
Order readOrder(const Command& command, const Installation& site);
Command toCommand(const Order& order);
CommandInfo describeOrder(const Order& order, const Installation& site);

std::vector<CommandSpec> commandSpecs(Tier tier);
std::vector<CommandSpec> faultSpecs(Tier tier);

} // namespace fieldwatch::fire
