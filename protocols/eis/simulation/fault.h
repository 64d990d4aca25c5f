#pragma once

#include "protocols/core/protocol.h"
#include "protocols/eis/station/station.h"

#include <variant>

namespace fieldwatch::eis {

enum class Defect : std::uint8_t {
    /// It starts to move and never arrives.
    Jammed,
    NoDetection,
    BothDetected,
    SwitchFailed,
    LampFailed,
    TrackFailed,
    Channel1,
    Channel2,
    Power,
    Crossing,
    /// The station's operator takes control and does not give it back.
    LocalControl,
};

struct EquipmentFault {
    Defect defect = Defect::Jammed;
    /// Zero for the station's own defects.
    ElementNumber number = 0;
    bool present = true;
};

struct RunTrain {
    Heading heading = Heading::Right;
};

struct LineFault {
    enum class Type : std::uint8_t { DropReplies, CorruptReplies, Nak, Silence, Restart };

    Type type = Type::Restart;
    /// How many messages, or seconds of silence.
    int amount = 0;
};

using Fault = std::variant<EquipmentFault, RunTrain, LineFault>;

std::vector<CommandSpec> faultSpecs();
std::vector<NamedScenario> faultScenarios();
/// Nothing if the verb is no fault's. Throws an Error on a wrong argument.
std::optional<Fault> parseFault(const Command& command);
/// Describes a fault or a control.
CommandInfo describeCommand(const Command& command, const Station& station);

/// The faults that a simulator's end of the line has yet to show.
class LineFaults {
public:
    void inject(const LineFault& fault, Time now);
    bool isSilent(Time now) const { return now < m_silentUntil; }
    /// Each of these uses one up.
    bool takeNak() { return take(m_naks); }
    bool takeDrop() { return take(m_drops); }
    bool takeCorruption() { return take(m_corruptions); }

private:
    static bool take(int& count) { return std::exchange(count, std::max(count - 1, 0)) > 0; }

    Time m_silentUntil{};
    int m_naks = 0;
    int m_drops = 0;
    int m_corruptions = 0;
};

} // namespace fieldwatch::eis
