#include "protocols/mvb/simulator.h"

#include "protocols/mvb/serial_forms.h"

namespace fieldwatch::mvb {

namespace {

/// Basic periods go out in batches, which spares the PC a thousand wake-ups a second.
constexpr Duration batchInterval = 25ms;
/// A PC that was later than this does not catch up; the bus clock slips instead.
constexpr Duration longestBatch = 250ms;
constexpr Duration shortestGatewayPeriod = 16ms;

} // namespace

Simulator::Simulator(std::shared_ptr<const Config> config)
    : m_config(std::move(config)), m_bus(m_config),
      m_samples(m_config->capture.sampleRate > 0 ? m_config->capture.sampleRate : soundSampleRate)
{
    for (const PlannedPort& port : simulatedPorts(*m_config)) {
        if (port.period >= shortestGatewayPeriod)
            m_gatewayPorts.push_back(port.address);
    }
}

void Simulator::start(Time now, TalkerOutput& /*output*/)
{
    m_last = now;
    m_due = now + batchInterval;
}

void Simulator::advance(Time now, TalkerOutput& output)
{
    const Duration elapsed = std::min(now - m_last, longestBatch);
    // On a slow line the time since the last batch was spent sending it, and earns no larger one.
    const Duration allowance = std::min(batchInterval + (now - m_due), longestBatch);
    const auto lineTime = [this] { return m_config->line.wireTime(m_batch.size()); };
    m_last = now;
    m_target += elapsed;
    m_batch.clear();
    while (m_bus.now() < m_target && lineTime() < allowance) {
        for (const Telegram& telegram : m_bus.step())
            encode(telegram);
        if (m_config->input == Form::Samples)
            m_samples.idleUntil(m_batch, m_bus.now());
    }
    m_target = std::min(m_target, m_bus.now() + longestBatch);
    m_due = now + std::max(batchInterval, lineTime());
    if (!m_batch.empty())
        output.send(m_batch);
}

void Simulator::encode(const Telegram& telegram)
{
    switch (m_config->input.value_or(Form::Text)) {
    case Form::Text: appendTextLine(m_batch, telegram); break;
    case Form::Samples: m_samples.write(m_batch, telegram); break;
    case Form::Gateway:
        if (telegram.carriesProcessData() && telegram.reply == Reply::Good &&
            std::ranges::binary_search(m_gatewayPorts, telegram.address()))
            appendGatewayFrame(m_batch, telegram);
        break;
    }
}

void Simulator::submit(CommandId id, const Command& command, Time /*now*/, TalkerOutput& output)
{
    m_bus.inject(parseFault(command));
    output.report({id, Stage::Done});
}

} // namespace fieldwatch::mvb
