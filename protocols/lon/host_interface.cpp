#include "protocols/lon/host_interface.h"

namespace fieldwatch::lon {

namespace {

/// A quiet interface is asked for its status this often, which shows that it is still there.
constexpr std::chrono::seconds interfaceCheckPeriod{2};
constexpr std::chrono::seconds leastRestartPause{1};
constexpr std::uint8_t layer2Mode = 1;

} // namespace

void HostInterface::start(Time now, TalkerOutput& output)
{
    m_startedAt = now;
    m_checkDue = now + interfaceCheckPeriod;
    m_link.resynchronise(now, output);
    // A U61 interface confirms nothing.
    m_ready = m_kind == LinkKind::U61;
    if (m_ready) {
        m_checkDue = never;
        m_link.send({InterfaceCommand::SetLayer, {layer2Mode}}, now, output);
    } else {
        m_link.send({InterfaceCommand::Layer2}, now, output);
        m_link.send({InterfaceCommand::Status}, now, output);
    }
}

void HostInterface::send(const Bytes& frame, Time now, TalkerOutput& output)
{
    if (m_ready)
        m_link.send({InterfaceCommand::Send, frame}, now, output);
}

std::optional<Bytes> HostInterface::onFrame(const Frame& frame, TalkerOutput& output)
{
    auto message = m_link.onFrame(frame, output);
    if (!message)
        return std::nullopt;
    Bytes& payload = message->payload;
    if (message->command == InterfaceCommand::Received) {
        if (m_ready && m_kind == LinkKind::U50)
            m_checkDue = frame.time + interfaceCheckPeriod;
        payload.resize(payload.size() - 2);
        return std::move(payload);
    }
    if (message->command == InterfaceCommand::Status && m_kind == LinkKind::U50) {
        m_ready = payload.size() >= 4 && payload[2] == layer2Mode && payload[3] == 0;
    } else if (message->command == InterfaceCommand::Reset && m_kind == LinkKind::U50) {
        // Choosing a mode may itself reset the interface, so it is asked before it is set again.
        m_link.send({InterfaceCommand::Status}, frame.time, output);
    } else if (message->command == InterfaceCommand::Reset && (payload.empty() || payload[0] != layer2Mode)) {
        m_ready = false;
        m_checkDue = std::max(frame.time, m_startedAt + leastRestartPause);
    }
    return std::nullopt;
}

void HostInterface::advance(Time now, TalkerOutput& output)
{
    m_link.advance(now, output);
    if (m_link.isAbandoned() || (now >= m_checkDue && !m_ready)) {
        start(now, output);
    } else if (now >= m_checkDue) {
        m_checkDue = now + interfaceCheckPeriod;
        m_link.send({InterfaceCommand::Status}, now, output);
    }
}

} // namespace fieldwatch::lon
