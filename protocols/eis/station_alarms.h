#pragma once

#include "protocols/core/monitor.h"
#include "protocols/eis/profile.h"
#include "protocols/eis/station_image.h"

namespace fieldwatch::eis {

enum class Trouble : std::uint8_t {
    Invalid,
    SwitchFault,
    Undetected,
    LampFault,
    TrackFault,
    Channel1,
    Channel2,
    Power,
    Crossing
};

/// Raises and clears the conditions that indications show.
class StationAlarms {
public:
    explicit StationAlarms(SharedProfile profile) : m_profile(std::move(profile)) {}

    void review(const Indication& indication, const Frame& frame, ConditionSink& conditions);
    void advance(Time now, const StationImage& image, ConditionSink& conditions);
    Time deadline() const;
    /// Nothing is known of a switch while the link is lost, so it cannot become overdue.
    void stopTimers() { m_detectionDue.clear(); }

    bool stands(ElementId id, Trouble trouble) const { return m_standing.contains({id, trouble}); }
    Presence presence(const ConditionKey& key, const StationImage& image) const;

private:
    friend struct Snapshot;

    void set(ElementId id, Trouble trouble, bool present, Time time, FrameNumber frame,
             ConditionSink& conditions);

    SharedProfile m_profile;
    std::set<std::pair<ElementId, Trouble>> m_standing;
    std::map<ElementId, Time> m_detectionDue;
};

} // namespace fieldwatch::eis
