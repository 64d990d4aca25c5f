#pragma once

#include "protocols/fire/orders.h"

#include <random>

namespace fieldwatch::fire {

/// Damages a share of the frames that pass. It is seeded, so a scenario runs the same each time.
class LineNoise {
public:
    explicit LineNoise(unsigned seed) : m_random(seed) {}

    void setPercent(int percent) { m_percent = percent; }
    bool strikes() { return m_percent > 0 && int(m_random() % 100) < m_percent; }
    /// Flips one bit of a frame that it strikes.
    Bytes pass(Bytes frame);

private:
    std::minstd_rand m_random;
    int m_percent = 0;
};

/// The transponders of one loop, with the detectors and wiring behind them.
class SimulatedLoop {
public:
    SimulatedLoop(const Installation& site, int panel);

    /// The reply to a message on the loop, if it is a request for a transponder that is alive.
    std::optional<Message> answer(const Message& request, Time now);
    /// Takes the faults that concern this loop's transponders.
    void inject(const Order& fault, Time now);

private:
    struct Transponder {
        bool fitted = false;
        bool silent = false;
        bool stopped = false;
        Mask tripped = 0;
        std::array<Time, channelCount> trippedAt{};
        /// Inputs that are no detectors, and so do not accumulate.
        Mask immediate = 0;
        /// Alarms that came and went between two polls. They are still reported once.
        Mask unsent = 0;
        Mask sent = 0;
        std::uint8_t open = 0;
        Mask inhibited = 0;
        Mask underTest = 0;
        Duration accumulation{};
        Opcode lastStatus = Opcode::Acknowledge;

        Mask detected(Time now) const;
        void trip(Mask inputs, bool on, Time now);
        Message status(int number, Time now);
    };

    int m_panel;
    /// By address.
    std::vector<Transponder> m_transponders;
};

} // namespace fieldwatch::fire
