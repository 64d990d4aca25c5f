#pragma once

#include "protocols/fire/loop_status.h"
#include "protocols/fire/report_queue.h"
#include "protocols/fire/simulated_loop.h"

namespace fieldwatch::fire {

/// A loop panel. It knows its transponders only by the frames that it exchanges with them, each of which
/// takes its time on a 19200 baud loop.
class SimulatedPanel {
public:
    SimulatedPanel(const Installation& site, int panel);

    /// Carries the scan of the loop forward to `now`.
    void run(Time now);
    /// The reply to a well-formed request of the receiver, unless the panel is dead.
    std::optional<Message> answer(const Request& request);
    void inject(const Order& fault, Time now);

private:
    /// What a transponder can be told.
    struct Setup {
        Mask inhibited = 0;
        Mask inputTest = 0;
        Mask outputs = 0;
        std::uint8_t accumulation = 0;
        bool stopped = false;

        bool operator==(const Setup&) const = default;
    };

    struct Member {
        int number = 0;
        LoopStatus status;
        Setup wanted;
        /// What it has acknowledged.
        Setup held;
        Mask driven = 0;
        Mask outputTest = 0;
        Mask inhibitedOutputs = 0;
        bool silent = false;
    };

    /// One request and its reply, or its timeout.
    struct Exchange {
        std::size_t member = 0;
        Message request;
        std::optional<Message> reply;
    };

    void begin();
    void finish(const Exchange& exchange);
    void tell(Member& member, const Request& request);
    Message nextRequest(const Member& member) const;
    std::optional<Message> carry(const Message& message);
    TransponderReading reading(int number) const;

    int m_panel;
    bool m_dead = false;
    Wire m_wire{.tier = Tier::Loop};
    SimulatedLoop m_loop;
    LineNoise m_noise;
    ReportQueue m_reports;
    std::vector<Member> m_members;
    /// The members to visit before the scan goes on. The first is being visited.
    std::deque<std::size_t> m_visits;
    std::size_t m_scanned = 0;
    int m_misses = 0;
    std::optional<Exchange> m_exchange;
    /// When the exchange under way ends.
    std::optional<Time> m_clock;
};

} // namespace fieldwatch::fire
