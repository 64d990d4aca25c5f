#include "protocols/fire/simulator.h"

namespace fieldwatch::fire {

Simulator::Simulator(SharedInstallation site) : m_site(std::move(site))
{
    if (m_site->isLoop())
        m_loop.emplace(*m_site, m_site->firstPanel);
    for (int panel = 1; !m_loop && panel <= m_site->lastPanel; ++panel)
        m_panels.emplace_back(*m_site, panel);
}

void Simulator::onFrame(const Frame& frame, TalkerOutput& output)
{
    const auto request = m_site->wire.read(frame);
    if (!request || isReply(request->opcode) || m_noise.strikes())
        return;
    if (const auto reply = answer(*request, frame.time))
        output.send(m_noise.pass(m_site->wire.build(*reply)));
}

std::optional<Message> Simulator::answer(const Message& request, Time now)
{
    if (m_loop)
        return m_loop->answer(request, now);
    if (!m_site->hasPanel(request.station))
        return std::nullopt;
    SimulatedPanel& panel = m_panels.at(request.station - 1);
    panel.run(now);
    return panel.answer(m_site->wire.toRequest(request, 0));
}

void Simulator::advance(Time now, TalkerOutput& /*output*/)
{
    // Nobody can see a loop between two polls, so the scans catch up in batches.
    for (SimulatedPanel& panel : m_panels)
        panel.run(now);
    m_deadline = m_panels.empty() ? never : now + std::chrono::seconds(1);
}

void Simulator::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    const Order fault = readOrder(command, *m_site);
    if (fault.verb == Verb::Noise || fault.verb == Verb::Clear)
        m_noise.setPercent(fault.amount);
    if (m_loop)
        m_loop->inject(fault, now);
    for (SimulatedPanel& panel : m_panels)
        panel.inject(fault, now);
    output.report({id, Stage::Done});
}

} // namespace fieldwatch::fire
