#pragma once

#include "protocols/core/link_setup.h"
#include "protocols/eis/station/bit_table.h"
#include "protocols/eis/station/track_plan.h"

#include <QTimeZone>

#include <memory>

namespace fieldwatch::eis {

struct SimulationSettings {
    Mode startMode = Mode::Ctc;
    Duration switchTime{};
    /// How long a route stays locked when it is cancelled in front of a train.
    Duration approachTime{};
    /// The time a train takes for one grid step.
    Duration trainStep{};
    /// Zero for no timetable.
    Duration trainInterval{};
};

/// What `eis` and `eis-a` have in common: the station, and how it is supervised and simulated.
struct Profile {
    /// Reads the attached files. Throws an Error.
    explicit Profile(const LinkSetup& setup);

    static std::vector<SettingSpec> stationSpecs();
    static std::vector<SettingSpec> supervisionSpecs();
    static std::vector<SettingSpec> simulationSpecs();

    Role role;
    LineSettings line;
    Station station;
    TrackPlan plan;
    BitTable bits;
    std::uint8_t stationNumber;
    QTimeZone timeZone;
    Duration pollPeriod;
    Duration controlTimeout;
    Duration undetectedTime;
    /// Zero where the operator gives every number.
    int firstTrainNumber;
    SimulationSettings simulation;
};

using SharedProfile = std::shared_ptr<const Profile>;

/// The station that a link's settings describe, with everything listed that it refers to.
Station stationOf(const Settings& settings);

} // namespace fieldwatch::eis
