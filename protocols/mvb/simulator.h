#pragma once

#include "protocols/core/talker.h"
#include "protocols/mvb/simulated_bus.h"

namespace fieldwatch::mvb {

/// A probe on the simulated bus, sending what it hears in the link's input form. Where the serial line is
/// too slow for that, the bus runs in slow motion; its own clock, and so all that is measured, stays right.
class Simulator final : public Talker {
public:
    explicit Simulator(std::shared_ptr<const Config> config);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& /*frame*/, TalkerOutput& /*output*/) override {}
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override { return m_due; }
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;

private:
    void encode(const Telegram& telegram);

    std::shared_ptr<const Config> m_config;
    SimulatedBus m_bus;
    SampleWriter m_samples;
    /// A gateway passes on the ports that it was set up for.
    std::vector<Address> m_gatewayPorts;
    Bytes m_batch;
    Time m_last{};
    Time m_due = never;
    /// How far the bus should have come.
    Duration m_target{};
};

} // namespace fieldwatch::mvb
