#pragma once

#include "protocols/fire/point_list.h"

#include <set>

namespace fieldwatch::fire {

enum class Trigger : std::uint8_t {
    AnyFire,
    Zone,
    /// Every one of several zones, or two inputs of one zone.
    CrossZone,
    SameFloor,
    /// The Korean staged alarm: the fire floor and the four above it.
    Staged,
    /// Its earlier form: the fire floor and the next.
    StagedEarlier,
};

/// Where fires stand, in the terms that rules ask about.
struct FireSpread {
    FireSpread(const std::vector<PointId>& fires, const PointList& points);

    bool any = false;
    /// A fire on no numbered floor could be anywhere.
    bool anyWithoutLevel = false;
    std::set<int> levels;
    std::set<QString> floors;
    std::map<QString, int> inputsByZone;
};

/// One line of cause and effect.
struct Rule {
    QString name;
    Trigger trigger = Trigger::AnyFire;
    /// Empty: each zone acts on its own outputs.
    QStringList zones;
    /// All that it can drive.
    std::vector<ListedPoint> outputs;

    std::vector<PointId> drives(const FireSpread& spread) const;
    QString causeText() const;
    /// "Bell × 14, Strobe × 14"
    QString effectText() const;
};

/// Whether a staged alarm for a fire on one level rings on another. Basements are negative.
bool stagedAlarmRings(int fireLevel, int level, int floorsAbove);

/// Throws an Error that names the row.
std::vector<Rule> readRules(const Attachment& file, const PointList& points);

} // namespace fieldwatch::fire
