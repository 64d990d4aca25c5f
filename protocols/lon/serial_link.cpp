#include "protocols/lon/serial_link.h"

namespace fieldwatch::lon {

namespace {

constexpr std::chrono::milliseconds acknowledgeTimeout{500};
constexpr std::chrono::milliseconds pauseAfterRejection{20};
constexpr std::chrono::seconds longestRejection{10};
constexpr int linkTries = 4;
constexpr std::size_t longestLinkQueue = 256;

} // namespace

void SerialLink::resynchronise(Time now, TalkerOutput& output)
{
    *this = SerialLink(m_kind);
    if (m_kind == LinkKind::U61)
        return;
    m_queue.push_back({CodeKind::Resynchronise});
    transmit(now, output);
}

bool SerialLink::send(LinkMessage message, Time now, TalkerOutput& output)
{
    if (m_kind == LinkKind::U61) {
        output.send(u61Message(message.command, message.payload));
    } else if (m_abandoned) {
        stepSequence();
        output.send(u50Message({.sequence = m_sequence}, message.command, message.payload));
    } else if (m_queue.size() < longestLinkQueue) {
        m_queue.push_back(
            {message.payload.empty() ? CodeKind::Command : CodeKind::Message, std::move(message)});
        if (m_queue.size() == 1)
            transmit(now, output);
    } else {
        return false;
    }
    return true;
}

// As in the vendor's drivers, only messages are numbered.
void SerialLink::transmit(Time now, TalkerOutput& output)
{
    const Queued& next = m_queue.front();
    ++m_tries;
    m_due = now + acknowledgeTimeout;
    if (next.kind == CodeKind::Message)
        output.send(u50Message({.sequence = m_sequence}, next.message.command, next.message.payload));
    else
        output.send(CodePacket{.kind = next.kind, .parameter = std::uint8_t(next.message.command)}.bytes());
}

void SerialLink::onCode(const CodePacket& code, Time now, TalkerOutput& output)
{
    if (m_queue.empty())
        return;
    if (code.kind == CodeKind::Rejected) {
        m_rejectedSince = std::min(m_rejectedSince, now);
        m_tries = now - m_rejectedSince < longestRejection ? 0 : linkTries;
        m_due = now + pauseAfterRejection;
    } else if (code.kind == CodeKind::ChecksumFailure) {
        m_due = now;
    } else if (code.acknowledge) {
        if (m_queue.front().kind != CodeKind::Command)
            stepSequence();
        m_queue.pop_front();
        m_tries = 0;
        m_due = m_rejectedSince = never;
        if (!m_queue.empty())
            transmit(now, output);
    }
}

std::optional<LinkMessage> SerialLink::onFrame(const Frame& frame, TalkerOutput& output)
{
    const Envelope envelope(frame.bytes);
    if (!envelope.isSerial() || (envelope.carrier() == Carrier::U61) != (m_kind == LinkKind::U61))
        return std::nullopt;
    const LinkMessage message{envelope.command(), toBytes(envelope.payload())};
    if (m_kind == LinkKind::U61)
        return frame.ok() ? std::optional(message) : std::nullopt;
    if (!envelope.isIntact()) {
        output.send(CodePacket{.kind = CodeKind::ChecksumFailure}.bytes());
        return std::nullopt;
    }

    const CodePacket& code = envelope.code();
    m_abandoned = false;
    if (code.kind == CodeKind::Resynchronise)
        *this = SerialLink(m_kind);
    const bool carries = code.kind == CodeKind::Message || code.kind == CodeKind::Command;
    if (carries || code.kind == CodeKind::Resynchronise)
        output.send(CodePacket{.acknowledge = true}.bytes());
    else if (code.kind == CodeKind::AskToSend)
        output.send(CodePacket{.kind = CodeKind::Permit, .sequence = m_sequence}.bytes());
    onCode(code, frame.time, output);
    if (!carries)
        return std::nullopt;
    const bool repeat = code.sequence != 0 && m_lastReceived == code.sequence;
    if (code.sequence != 0 || code.kind == CodeKind::Message)
        m_lastReceived = code.sequence;
    return frame.ok() && !repeat ? std::optional(message) : std::nullopt;
}

void SerialLink::advance(Time now, TalkerOutput& output)
{
    if (now < m_due)
        return;
    if (m_tries < linkTries)
        transmit(now, output);
    else
        abandon();
}

void SerialLink::abandon()
{
    m_queue.clear();
    m_tries = 0;
    m_due = m_rejectedSince = never;
    m_abandoned = true;
}

} // namespace fieldwatch::lon
