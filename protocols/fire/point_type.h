#pragma once

#include "protocols/core/enum_keys.h"
#include "protocols/core/table.h"
#include "protocols/fire/address.h"

namespace fieldwatch::fire {

/// Inputs come first.
enum class PointType : std::uint8_t {
    Smoke,
    Heat,
    Flame,
    Detector,
    CallPoint,
    WaterFlow,
    Feedback,
    Tamper,
    Bell,
    Siren,
    Strobe,
    Broadcast,
    Shutter,
    Door,
    SmokeControl,
    Pump,
    Release,
    ExitLight,
    Relay,
};

/// Outputs are blocked by these.
enum class OutputGroup : std::uint8_t { Sounders, Broadcast, Shutters, SmokeControl, Pumps, Release, Other };

inline constexpr std::size_t outputGroupCount = 7;
inline constexpr EnumKeys<OutputGroup, outputGroupCount> outputGroupKeys{
    {"sounders", "broadcast", "shutters", "smoke-control", "pumps", "release", "other"}};

constexpr Side sideOf(PointType type)
{
    return type < PointType::Bell ? Side::Input : Side::Output;
}

/// Its signal is about equipment, and is no fire.
constexpr bool isSupervisory(PointType type)
{
    return type == PointType::Feedback || type == PointType::Tamper;
}

/// The key for the zone bells stops it. Strobes go on flashing.
constexpr bool isZoneBell(PointType type)
{
    return type == PointType::Bell || type == PointType::Siren;
}

OutputGroup groupOf(PointType type);
QString keyOf(PointType type);
QString labelOf(PointType type);
QString labelOf(OutputGroup group);
/// Every type with the words that tables may use for it.
const std::vector<TableChoice<PointType>>& pointTypeChoices();

} // namespace fieldwatch::fire
