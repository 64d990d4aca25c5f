#include "protocols/eis/train_describer.h"

#include <algorithm>

namespace fieldwatch::eis {

namespace {

bool isOccupied(const StationImage& image, ElementNumber track)
{
    return image.current({Kind::Track, track}).value_or(Meanings()).has(Meaning::Occupied);
}

/// A switch that is not detected rules nothing out.
bool isOpen(const Joint& joint, const StationImage& image)
{
    return std::ranges::all_of(joint.lies, [&image](const Lie& lie) {
        return detectedPosition(image.current({Kind::Switch, lie.number}).value_or(Meanings()))
                   .value_or(lie.position) == lie.position;
    });
}

bool isRouted(ElementNumber from, ElementNumber to, const StationImage& image, const TrackPlan& plan)
{
    for (const auto& [route, path] : plan.paths()) {
        if (routeState(image.current({Kind::Route, route}).value_or(Meanings())) == RouteState::Idle)
            continue;
        const auto found = std::ranges::find(path.tracks, to);
        if (found != path.tracks.end() &&
            (found == path.tracks.begin() ? path.approach == from : *(found - 1) == from))
            return true;
    }
    return false;
}

} // namespace

void TrainDescriber::enter(const TrainNumber& train)
{
    // A number names one train, so sending it for another track moves it.
    std::erase_if(m_numbers, [&train](const auto& entry) {
        return entry.first == train.track || entry.second == train.text;
    });
    if (!train.text.isEmpty() && m_numbers.size() < Station::mostElements)
        m_numbers[train.track] = train.text;
}

void TrainDescriber::step(const Movements& movements, const StationImage& image, const TrackPlan& plan)
{
    // A message may show a train entering several tracks, and need not list them in the order of travel.
    std::vector<ElementNumber> waiting = movements.entered;
    for (auto track = waiting.begin(); track != waiting.end();) {
        const auto from = origin(*track, movements, image, plan);
        if (!from) {
            ++track;
            continue;
        }
        m_numbers[*track] = m_numbers[*from];
        m_numbers.erase(*from);
        waiting.erase(track);
        track = waiting.begin();
    }
    for (const ElementNumber track : movements.left) {
        if (plan.entryOn(track) && !isOccupied(image, track))
            m_numbers.erase(track);
    }
}

// Where two trains could have made the move, only a route tells which. A wrong number is worse than none.
std::optional<ElementNumber> TrainDescriber::origin(ElementNumber track, const Movements& movements,
                                                    const StationImage& image, const TrackPlan& plan) const
{
    std::set<ElementNumber> candidates;
    for (const Joint& joint : plan.joints()) {
        if (joint.to != track || !m_numbers.contains(joint.from) || !isOpen(joint, image))
            continue;
        const bool heldTrain =
            isOccupied(image, joint.from) || std::ranges::count(movements.left, joint.from) > 0;
        // What appears behind a train on its route is another train.
        const bool followed =
            isRouted(track, joint.from, image, plan) && !isRouted(joint.from, track, image, plan);
        if (heldTrain && !followed)
            candidates.insert(joint.from);
    }
    if (candidates.size() > 1)
        std::erase_if(candidates, [&](ElementNumber from) { return !isRouted(from, track, image, plan); });
    return candidates.size() == 1 ? std::optional(*candidates.begin()) : std::nullopt;
}

} // namespace fieldwatch::eis
