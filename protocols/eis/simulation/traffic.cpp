#include "protocols/eis/simulation/traffic.h"

#include <algorithm>

namespace fieldwatch::eis {

namespace {

constexpr std::size_t trainLength = 3;
/// In steps: a stop at a platform, or the driver changing ends at a buffer.
constexpr int dwellSteps = 8;
constexpr int startingSteps = 3;

/// The rail that the switches lead to. Null at the end of the line, and in front of blades that lie wrong.
const Rail* railAfter(const Rail& rail, Heading heading, const TrackPlan& plan,
                      const Interlocking& interlocking)
{
    for (const Rail* next : plan.onward(rail, heading)) {
        if (!next->lie || interlocking.blades(next->lie->number) == next->lie->position)
            return next;
    }
    return nullptr;
}

} // namespace

void Traffic::start(Time now)
{
    if (m_profile->simulation.trainInterval > Duration::zero())
        m_nextTrain = now;
}

// The line is free up to the first signal.
bool Traffic::isFree(const Rail& rail, Heading heading, const Interlocking& interlocking) const
{
    for (const Rail* at = &rail; at; at = railAfter(*at, heading, m_profile->plan, interlocking)) {
        if (at->track && interlocking.indication({Kind::Track, *at->track}) != Meanings())
            return false;
        if (m_profile->plan.signalAt(at->end(heading), heading))
            break;
    }
    return true;
}

bool Traffic::admit(Heading heading, Interlocking& interlocking, Time now)
{
    const std::vector<LineEntry>& entries = m_profile->plan.entries();
    const auto entry = std::ranges::find_if(entries, [&](const LineEntry& each) {
        return each.heading == heading && isFree(*each.rail, heading, interlocking);
    });
    if (entry == entries.end() || m_trains.size() >= mostTrains)
        return false;
    enter(m_trains.emplace_back(Train{heading}), *entry->rail);
    m_nextStep = std::min(m_nextStep, now + m_profile->simulation.trainStep);
    reportOccupancy(interlocking, now);
    return true;
}

void Traffic::describe(const TrainNumber& number)
{
    m_announced.erase(number.track);
    for (Train& train : m_trains) {
        if (std::ranges::any_of(train.rails,
                                [&number](const Rail* rail) { return rail->track == number.track; })) {
            train.number = number.text;
            return;
        }
    }
    if (!number.text.isEmpty() && m_profile->station.find({Kind::Track, number.track}))
        m_announced[number.track] = number.text;
}

void Traffic::advance(Interlocking& interlocking, Time now)
{
    if (m_nextStep <= now) {
        for (Train& train : m_trains) {
            move(train, interlocking);
            reportOccupancy(interlocking, now);
            if (interlocking.mode() == Mode::Automatic && !train.rails.empty())
                setRouteAhead(train, interlocking, now);
        }
        std::erase_if(m_trains, [](const Train& train) { return train.rails.empty(); });
        m_nextStep = m_trains.empty() ? never : now + m_profile->simulation.trainStep;
    }
    if (m_nextTrain <= now) {
        // The day starts with a train from each side, so that they cross in the station.
        if (!std::exchange(m_started, true))
            admit(opposite(m_nextHeading), interlocking, now);
        const bool admitted = admit(m_nextHeading, interlocking, now);
        m_nextHeading = opposite(m_nextHeading);
        m_nextTrain = now + m_profile->simulation.trainInterval / (admitted ? 1 : 4);
    }
}

void Traffic::move(Train& train, const Interlocking& interlocking)
{
    const TrackPlan& plan = m_profile->plan;
    const Rail& head = *train.rails.front();
    const GridPoint ahead = head.end(train.heading);
    train.waited = std::min(train.waited + 1, dwellSteps);
    if (const auto signal = plan.signalAt(ahead, train.heading)) {
        const bool atStop = aspect(interlocking.indication({Kind::Signal, *signal})) == Aspect::Stop;
        train.startsIn = atStop ? startingSteps : std::max(train.startsIn - 1, 0);
        if (train.startsIn > 0)
            return;
        train.hasEntered = true;
    }
    if (plan.hasBuffer(ahead)) {
        if (train.waited == dwellSteps) {
            train.heading = opposite(train.heading);
            std::ranges::reverse(train.rails);
        }
        return;
    }
    if (plan.onward(head, train.heading).empty()) {
        train.rails.pop_back();
        return;
    }
    const Rail* next = railAfter(head, train.heading, plan, interlocking);
    if (next && std::ranges::none_of(m_trains, [next](const Train& other) {
            return std::ranges::count(other.rails, next) > 0;
        }))
        enter(train, *next);
}

void Traffic::enter(Train& train, const Rail& rail)
{
    train.waited = 0;
    train.rails.push_front(&rail);
    if (train.rails.size() > trainLength)
        train.rails.pop_back();
    if (const auto announced =
            rail.track ? m_announced.extract(*rail.track) : decltype(m_announced)::node_type())
        train.number = announced.mapped();
}

void Traffic::setRouteAhead(const Train& train, Interlocking& interlocking, Time now)
{
    const TrackPlan& plan = m_profile->plan;
    if (train.hasEntered && train.waited < dwellSteps)
        return;
    std::optional<ElementNumber> signal;
    for (const Rail* at = train.rails.front(); at && !signal;
         at = railAfter(*at, train.heading, plan, interlocking))
        signal = plan.signalAt(at->end(train.heading), train.heading);
    if (!signal || interlocking.hasRouteFrom(*signal) ||
        interlocking.indication({Kind::Signal, *signal}).has(Meaning::Held))
        return;
    const std::vector<const Element*> routes = m_profile->station.routesFrom({Kind::Signal, *signal});
    for (std::size_t tried = 0; tried < routes.size(); ++tried) {
        const ElementNumber route = routes[m_turns[*signal]++ % routes.size()]->id.number;
        const RoutePath* path = plan.path(route);
        if (path && !path->endsAtBuffer && interlocking.setRoute(route, now))
            return;
    }
}

void Traffic::reportOccupancy(Interlocking& interlocking, Time now) const
{
    std::set<ElementNumber> tracks;
    for (const Train& train : m_trains) {
        for (const Rail* rail : train.rails) {
            if (rail->track)
                tracks.insert(*rail->track);
        }
    }
    interlocking.occupy(std::move(tracks), now);
}

} // namespace fieldwatch::eis
