#pragma once

#include "protocols/core/talker.h"
#include "protocols/fire/simulated_panel.h"

namespace fieldwatch::fire {

/// The equipment of either tier: loop panels with their loops, or one loop's transponders.
class Simulator final : public Talker {
public:
    explicit Simulator(SharedInstallation site);

    void start(Time now, TalkerOutput& output) override { advance(now, output); }
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override { return m_deadline; }
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;

private:
    std::optional<Message> answer(const Message& request, Time now);

    SharedInstallation m_site;
    std::vector<SimulatedPanel> m_panels;
    std::optional<SimulatedLoop> m_loop;
    LineNoise m_noise{1};
    Time m_deadline = never;
};

} // namespace fieldwatch::fire
