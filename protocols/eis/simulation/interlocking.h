#pragma once

#include "protocols/eis/control.h"
#include "protocols/eis/profile.h"
#include "protocols/eis/simulation/fault.h"

namespace fieldwatch::eis {

/// The vital logic of a simulated station: switches, routes, signals and the operating mode. A control that
/// it must not obey is dropped without a word, since the link has no message for a refusal.
class Interlocking {
public:
    explicit Interlocking(SharedProfile profile);

    /// A control from the office.
    void operate(const Operation& operation, Time now);
    /// Whether the route could be locked.
    bool setRoute(ElementNumber number, Time now);
    /// Throws an Error if the station has no such element.
    void inject(const EquipmentFault& fault, Time now);
    void occupy(std::set<ElementNumber> tracks, Time now);
    void advance(Time now);
    Time deadline() const;

    Mode mode() const { return m_mode; }
    Meanings indication(ElementId id) const;
    /// Where the blades lie, whatever the detection says. Nothing while they move.
    std::optional<Position> blades(ElementNumber number) const;
    bool hasRouteFrom(ElementNumber signal) const { return routeFrom(signal) != nullptr; }

private:
    struct Switch {
        Position position = Position::Normal;
        bool moving = false;
        Time arrivesAt = never;
        std::vector<ElementNumber> tracks;
    };

    struct Route {
        const Element* element = nullptr;
        const RoutePath* path = nullptr;
        RouteState state = RouteState::Requested;
        /// The tracks before this one are released.
        std::size_t firstHeld = 0;
        /// The tracks before this one have been occupied since the train came in.
        std::size_t reached = 0;
        bool entered = false;
        Time releasesAt = never;

        bool holdsTrack(ElementNumber track) const;
        bool holdsSwitch(ElementNumber number) const;
    };

    bool has(Defect defect, ElementNumber number = 0) const { return m_defects.contains({defect, number}); }
    bool isOccupied(ElementNumber track) const
    {
        return m_occupied.contains(track) || has(Defect::TrackFailed, track);
    }
    bool isTrackLocked(ElementNumber track) const;
    bool isSwitchLocked(ElementNumber number) const;
    bool isProved(const Lie& lie) const;
    bool canLie(const Lie& lie) const;
    bool isApproached(const Route& route) const;
    const Route* routeFrom(ElementNumber signal) const;
    bool isClear(ElementNumber signal) const;
    Meanings switchBits(ElementNumber number) const;
    Meanings signalBits(ElementNumber number) const;

    void changeMode(Meaning action);
    void throwSwitch(const Lie& lie, Time now);
    void cancelRoute(ElementNumber number, Time now);
    /// False once the route is wholly released.
    bool followTrain(Route& route) const;

    SharedProfile m_profile;
    Mode m_mode;
    std::map<ElementNumber, Switch> m_switches;
    /// Only those that are not idle.
    std::map<ElementNumber, Route> m_routes;
    std::set<ElementNumber> m_heldSignals;
    std::set<ElementNumber> m_occupied;
    std::set<std::pair<Defect, ElementNumber>> m_defects;
};

} // namespace fieldwatch::eis
