#pragma once

#include "protocols/eis/simulation/interlocking.h"

#include <deque>

namespace fieldwatch::eis {

struct Train {
    Heading heading = Heading::Right;
    /// From the head back.
    std::deque<const Rail*> rails;
    QString number;
    /// Steps for which it has stood still.
    int waited = 0;
    /// Steps until it moves off, once the signal that stopped it has cleared.
    int startsIn = 0;
    bool hasEntered = false;
};

/// Simulated trains, which obey signals and go where the switches lead. In automatic mode it also sets their
/// routes.
class Traffic {
public:
    static constexpr std::size_t mostTrains = 3;

    explicit Traffic(SharedProfile profile) : m_profile(std::move(profile)) {}

    void start(Time now);
    /// Whether there was room for it.
    bool admit(Heading heading, Interlocking& interlocking, Time now);
    /// The number goes to the train on that track, or else to the next one whose head comes there.
    void describe(const TrainNumber& number);
    void advance(Interlocking& interlocking, Time now);
    Time deadline() const { return std::min(m_nextStep, m_nextTrain); }
    const std::vector<Train>& trains() const { return m_trains; }

private:
    bool isFree(const Rail& rail, Heading heading, const Interlocking& interlocking) const;
    void move(Train& train, const Interlocking& interlocking);
    void enter(Train& train, const Rail& rail);
    void setRouteAhead(const Train& train, Interlocking& interlocking, Time now);
    void reportOccupancy(Interlocking& interlocking, Time now) const;

    SharedProfile m_profile;
    std::vector<Train> m_trains;
    std::map<ElementNumber, QString> m_announced;
    /// How often each signal was routed, so that trains take turns at the platforms.
    std::map<ElementNumber, std::size_t> m_turns;
    Heading m_nextHeading = Heading::Right;
    Time m_nextStep = never;
    Time m_nextTrain = never;
    bool m_started = false;
};

} // namespace fieldwatch::eis
