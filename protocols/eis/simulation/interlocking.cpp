#include "protocols/eis/simulation/interlocking.h"

#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

#include <algorithm>

namespace fieldwatch::eis {

namespace {

/// Of a route that the diagram does not show, only the signal is known.
const RoutePath undrawnPath;

Kind kindWith(Defect defect)
{
    switch (defect) {
    case Defect::Jammed:
    case Defect::NoDetection:
    case Defect::BothDetected:
    case Defect::SwitchFailed: return Kind::Switch;
    case Defect::LampFailed: return Kind::Signal;
    case Defect::TrackFailed: return Kind::Track;
    default: return Kind::Station;
    }
}

} // namespace

bool Interlocking::Route::holdsTrack(ElementNumber track) const
{
    return std::find(path->tracks.begin() + std::ptrdiff_t(firstHeld), path->tracks.end(), track) !=
           path->tracks.end();
}

bool Interlocking::Route::holdsSwitch(ElementNumber number) const
{
    return std::ranges::any_of(path->rails, [&](const Rail* rail) {
        return rail->lie && rail->lie->number == number && (!rail->track || holdsTrack(*rail->track));
    });
}

Interlocking::Interlocking(SharedProfile profile)
    : m_profile(std::move(profile)), m_mode(m_profile->simulation.startMode)
{
    for (const Element& element : m_profile->station.elements) {
        if (element.id.kind == Kind::Switch)
            m_switches[element.id.number] = {};
    }
    for (const Rail& rail : m_profile->plan.rails()) {
        if (rail.lie && rail.track)
            m_switches[rail.lie->number].tracks.push_back(*rail.track);
    }
}

void Interlocking::operate(const Operation& operation, Time now)
{
    const ElementNumber number = operation.id.number;
    if (operation.id.kind == Kind::Station) {
        changeMode(operation.action);
        return;
    }
    if (m_mode == Mode::Local || !m_profile->station.find(operation.id))
        return;
    switch (operation.action) {
    case Meaning::ToNormal: throwSwitch({number, Position::Normal}, now); break;
    case Meaning::ToReverse: throwSwitch({number, Position::Reverse}, now); break;
    case Meaning::Hold: m_heldSignals.insert(number); break;
    case Meaning::Release: m_heldSignals.erase(number); break;
    case Meaning::SetRoute: setRoute(number, now); break;
    case Meaning::CancelRoute: cancelRoute(number, now); break;
    default: break;
    }
}

void Interlocking::changeMode(Meaning action)
{
    if (action == Meaning::Emergency)
        m_defects.erase({Defect::LocalControl, 0});
    if (has(Defect::LocalControl))
        return;
    if (action == Meaning::AskLocal)
        m_mode = Mode::Local;
    else if (action != Meaning::AskAutomatic)
        m_mode = Mode::Ctc;
    else if (m_mode == Mode::Ctc)
        m_mode = Mode::Automatic;
}

bool Interlocking::canLie(const Lie& lie) const
{
    const Switch& machine = m_switches.at(lie.number);
    if (has(Defect::SwitchFailed, lie.number))
        return false;
    return machine.position == lie.position ||
           (!isSwitchLocked(lie.number) &&
            std::ranges::none_of(machine.tracks, [this](ElementNumber track) { return isOccupied(track); }));
}

void Interlocking::throwSwitch(const Lie& lie, Time now)
{
    Switch& machine = m_switches.at(lie.number);
    if (machine.position == lie.position || !canLie(lie))
        return;
    machine.position = lie.position;
    machine.moving = true;
    machine.arrivesAt = has(Defect::Jammed, lie.number) ? never : now + m_profile->simulation.switchTime;
}

bool Interlocking::setRoute(ElementNumber number, Time now)
{
    const Element* element = m_profile->station.find({Kind::Route, number});
    const RoutePath* drawn = m_profile->plan.path(number);
    const RoutePath& path = drawn ? *drawn : undrawnPath;
    const auto isTaken = [this](ElementNumber track) { return isOccupied(track) || isTrackLocked(track); };
    if (!element || m_routes.contains(number) || (element->entry && hasRouteFrom(element->entry->number)) ||
        std::ranges::any_of(path.tracks, isTaken) ||
        !std::ranges::all_of(path.lies, [this](const Lie& lie) { return canLie(lie); }))
        return false;
    for (const Lie& lie : path.lies)
        throwSwitch(lie, now);
    m_routes[number] = {element, &path};
    return true;
}

void Interlocking::cancelRoute(ElementNumber number, Time now)
{
    const auto found = m_routes.find(number);
    if (found == m_routes.end() || found->second.releasesAt != never)
        return;
    Route& route = found->second;
    const bool underTrain =
        std::ranges::any_of(m_occupied, [&route](ElementNumber track) { return route.holdsTrack(track); });
    if (route.entered && underTrain)
        return;
    if (!isApproached(route)) {
        m_routes.erase(found);
        return;
    }
    route.state = RouteState::Releasing;
    route.releasesAt = now + m_profile->simulation.approachTime;
}

void Interlocking::inject(const EquipmentFault& fault, Time now)
{
    const ElementId id{kindWith(fault.defect), fault.number};
    if (id.kind != Kind::Station && !m_profile->station.find(id))
        throw Error(EisText::tr("The simulated station has no %1.").arg(keyOf(id)));
    if (fault.present)
        m_defects.insert({fault.defect, fault.number});
    else
        m_defects.erase({fault.defect, fault.number});
    if (fault.defect == Defect::LocalControl && fault.present)
        m_mode = Mode::Local;
    if (fault.defect == Defect::Jammed && m_switches.at(fault.number).moving)
        m_switches.at(fault.number).arrivesAt =
            fault.present ? never : now + m_profile->simulation.switchTime;
}

void Interlocking::occupy(std::set<ElementNumber> tracks, Time now)
{
    m_occupied = std::move(tracks);
    advance(now);
}

void Interlocking::advance(Time now)
{
    for (auto& [number, machine] : m_switches) {
        if (machine.arrivesAt <= now) {
            machine.moving = false;
            machine.arrivesAt = never;
        }
    }
    for (auto entry = m_routes.begin(); entry != m_routes.end();) {
        Route& route = entry->second;
        if (route.state == RouteState::Requested &&
            std::ranges::all_of(route.path->lies, [this](const Lie& lie) { return isProved(lie); }))
            route.state = RouteState::Set;
        const bool held = followTrain(route) && route.releasesAt > now;
        entry = held ? std::next(entry) : m_routes.erase(entry);
    }
}

// Each track is released once the train has gone on to the next, and the last once the train is wholly in it.
bool Interlocking::followTrain(Route& route) const
{
    const std::vector<ElementNumber>& tracks = route.path->tracks;
    while (route.reached < tracks.size() && m_occupied.contains(tracks[route.reached]))
        ++route.reached;
    if (route.reached == 0)
        return true;
    route.entered = true;
    route.state = RouteState::Releasing;
    route.releasesAt = never;
    while (route.firstHeld + 1 < route.reached && !isOccupied(tracks[route.firstHeld]))
        ++route.firstHeld;
    return route.firstHeld + 1 < tracks.size();
}

Time Interlocking::deadline() const
{
    Time first = never;
    for (const auto& entry : m_switches)
        first = std::min(first, entry.second.arrivesAt);
    for (const auto& entry : m_routes)
        first = std::min(first, entry.second.releasesAt);
    return first;
}

std::optional<Position> Interlocking::blades(ElementNumber number) const
{
    const Switch& machine = m_switches.at(number);
    return machine.moving ? std::nullopt : std::optional(machine.position);
}

bool Interlocking::isTrackLocked(ElementNumber track) const
{
    return std::ranges::any_of(m_routes,
                               [track](const auto& entry) { return entry.second.holdsTrack(track); });
}

bool Interlocking::isSwitchLocked(ElementNumber number) const
{
    return std::ranges::any_of(m_routes,
                               [number](const auto& entry) { return entry.second.holdsSwitch(number); });
}

bool Interlocking::isProved(const Lie& lie) const
{
    return blades(lie.number) == lie.position && !has(Defect::NoDetection, lie.number) &&
           !has(Defect::BothDetected, lie.number) && !has(Defect::SwitchFailed, lie.number);
}

bool Interlocking::isApproached(const Route& route) const
{
    return route.state == RouteState::Set && route.path->approach && isOccupied(*route.path->approach);
}

const Interlocking::Route* Interlocking::routeFrom(ElementNumber signal) const
{
    for (const auto& [number, route] : m_routes) {
        if (route.element->entry == ElementId{Kind::Signal, signal} && route.firstHeld == 0)
            return &route;
    }
    return nullptr;
}

bool Interlocking::isClear(ElementNumber signal) const
{
    const Route* route = routeFrom(signal);
    return route && route->state == RouteState::Set && !m_heldSignals.contains(signal) &&
           !has(Defect::LampFailed, signal) &&
           std::ranges::none_of(route->path->tracks,
                                [this](ElementNumber track) { return isOccupied(track); }) &&
           std::ranges::all_of(route->path->lies, [this](const Lie& lie) { return isProved(lie); });
}

Meanings Interlocking::switchBits(ElementNumber number) const
{
    const Switch& machine = m_switches.at(number);
    const bool normal = machine.position == Position::Normal;
    const bool both = has(Defect::BothDetected, number);
    const bool detected = !machine.moving && !has(Defect::NoDetection, number);
    const bool underTrain =
        std::ranges::any_of(machine.tracks, [this](ElementNumber track) { return isOccupied(track); });
    return Meanings()
        .set(Meaning::Normal, both || (detected && normal))
        .set(Meaning::Reverse, both || (detected && !normal))
        .set(Meaning::Locked, !machine.moving && (underTrain || isSwitchLocked(number)))
        .set(Meaning::Failed, has(Defect::SwitchFailed, number))
        .set(Meaning::MovingToNormal, machine.moving && normal)
        .set(Meaning::MovingToReverse, machine.moving && !normal);
}

Meanings Interlocking::signalBits(ElementNumber number) const
{
    Meanings bits = Meanings()
                        .set(Meaning::LampFault, has(Defect::LampFailed, number))
                        .set(Meaning::Held, m_heldSignals.contains(number));
    const Route* route = routeFrom(number);
    if (!route)
        return bits;
    const auto exit = route->element->exit;
    const bool stopsAhead =
        route->path->endsAtBuffer || (exit && exit->kind == Kind::Signal && !isClear(exit->number));
    return bits.set(stopsAhead ? Meaning::Caution : Meaning::Proceed, isClear(number))
        .set(Meaning::ApproachLocked, isApproached(*route) || route->releasesAt != never);
}

Meanings Interlocking::indication(ElementId id) const
{
    using enum Meaning;
    switch (id.kind) {
    case Kind::Switch: return switchBits(id.number);
    case Kind::Signal: return signalBits(id.number);
    case Kind::Track:
        return Meanings()
            .set(Occupied, isOccupied(id.number))
            .set(RouteLocked, isTrackLocked(id.number))
            .set(TrackFault, has(Defect::TrackFailed, id.number));
    case Kind::Route: {
        const auto found = m_routes.find(id.number);
        const RouteState state = found == m_routes.end() ? RouteState::Idle : found->second.state;
        return Meanings()
            .set(Requested, state == RouteState::Requested)
            .set(Set, state == RouteState::Set)
            .set(Releasing, state == RouteState::Releasing);
    }
    case Kind::Station:
        return Meanings()
            .set(Channel1Good, !has(Defect::Channel1))
            .set(Channel2Good, !has(Defect::Channel2))
            .set(PowerGood, !has(Defect::Power))
            .set(CrossingFault, has(Defect::Crossing));
    default: return {};
    }
}

} // namespace fieldwatch::eis
