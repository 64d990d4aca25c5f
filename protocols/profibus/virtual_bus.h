#pragma once

#include "protocols/profibus/fdl_station.h"

namespace fieldwatch::profibus {

/// An RS-485 segment on a clock of its own. Stations that send at the same time garble each other.
class VirtualBus {
public:
    /// A station's connection, and what can be wrong with it.
    struct Tap {
        FdlStation* station = nullptr;
        bool deaf = false;
        bool mute = false;
        /// It does not hear the next token that is meant for it.
        bool missesToken = false;
    };

    /// What was on the line from one idle time to the next.
    struct Burst {
        Time start{};
        Time end{};
        Bytes bytes;
        bool collided = false;
        /// It is no frame: noise, or what a collision left.
        bool garbled = false;
        std::vector<const FdlStation*> senders;
    };

    explicit VirtualBus(const BusParameters& bus) : m_bus(bus) {}

    /// The station must stay where it is until it is detached.
    void attach(FdlStation& station) { m_taps.push_back({&station}); }
    void detach(const FdlStation& station);
    Tap& tapOf(const FdlStation& station);
    const std::vector<Tap>& taps() const { return m_taps; }

    Time now() const { return m_now; }
    /// When a station will next act.
    Time nextEvent() const;
    /// Runs the next event. If that starts a burst, runs on to its end, and returns it once all have heard
    /// it.
    std::optional<Burst> step();
    /// Bytes from no attached station, starting now.
    Burst transmit(const Bytes& bytes, bool garbled);
    /// Lets time pass in which no station acts.
    void idleUntil(Time time) { m_now = std::max(m_now, std::min(time, nextEvent())); }

private:
    void runDueStations(std::optional<Burst>& burst);
    void add(std::optional<Burst>& burst, const Bytes& bytes, const FdlStation* sender) const;
    Burst finish(Burst burst);

    BusParameters m_bus;
    std::vector<Tap> m_taps;
    Time m_now{};
};

} // namespace fieldwatch::profibus
