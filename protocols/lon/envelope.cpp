#include "protocols/lon/envelope.h"

#include <numeric>

namespace fieldwatch::lon {

namespace {

constexpr std::uint8_t ip852DataType = 0x01;

std::uint8_t sumOf(ByteView bytes)
{
    return std::uint8_t(std::accumulate(bytes.begin(), bytes.end(), 0U));
}

void appendDoubled(Bytes& to, ByteView bytes)
{
    for (const std::uint8_t byte : bytes) {
        to.push_back(byte);
        if (byte == syncByte)
            to.push_back(byte);
    }
}

} // namespace

Bytes CodePacket::bytes() const
{
    Bytes packet{syncByte, std::uint8_t(sequence << 5 | acknowledge << 4 | int(kind)), parameter};
    packet.push_back(std::uint8_t(-sumOf(packet)));
    return packet;
}

Envelope::Envelope(ByteView frame, CaptureCrc crc) : m_frame(frame)
{
    if (frame.size() >= codePacketLength && frame[0] == syncByte && (isCodePacket(frame) || frame[1] == 0))
        readSerial();
    else
        readCaptured(crc);
}

void Envelope::readSerial()
{
    const bool u50 = isCodePacket(m_frame);
    m_carrier = Carrier::U61;
    if (u50) {
        m_code = {CodeKind(m_frame[1] & 0x0F), std::uint8_t(m_frame[1] >> 5), (m_frame[1] & 0x10) != 0,
                  m_frame[2]};
        m_carrier = m_code.kind == CodeKind::Message ? Carrier::U50Message : Carrier::U50Code;
    }
    if (m_carrier == Carrier::U50Code) {
        m_intact = m_frame.size() == codePacketLength;
        m_command = InterfaceCommand(m_code.kind == CodeKind::Command ? m_code.parameter : 0);
        return;
    }
    m_undoubled.reserve(m_frame.size());
    for (std::size_t index = u50 ? codePacketLength : 2; index < m_frame.size(); ++index) {
        m_undoubled.push_back(m_frame[index]);
        if (m_frame[index] == syncByte && index + 1 < m_frame.size() && m_frame[index + 1] == syncByte)
            ++index;
        if (m_undoubled.size() == 2)
            m_payloadOffset = index + 1;
    }
    const std::size_t overhead = u50 ? 2 : 1;
    if (m_undoubled.size() <= overhead || m_undoubled.size() != m_undoubled[0] + overhead)
        return;
    m_intact = !u50 || sumOf(m_undoubled) == 0;
    m_command = InterfaceCommand(m_undoubled[1]);
    m_payload = ByteView(m_undoubled).subspan(2, m_undoubled[0] - 1U);
    m_hasCrc = m_command == InterfaceCommand::Received && m_payload.size() >= 2;
    m_carriesLonTalk = m_command == InterfaceCommand::Received || m_command == InterfaceCommand::Send ||
                       m_command == InterfaceCommand::SendPriority;
}

void Envelope::readCaptured(CaptureCrc crc)
{
    m_intact = true;
    m_carriesLonTalk = true;
    if (!m_frame.empty() && ip852Length(m_frame) == m_frame.size()) {
        m_carrier = Carrier::Ip852;
        m_payloadOffset = ip852HeaderLength + std::size_t(4) * m_frame[4];
        m_carriesLonTalk = m_frame[3] == ip852DataType && (m_frame[5] & 0x1F) == 0;
    }
    m_payload = m_frame.subspan(m_payloadOffset);
    m_hasCrc =
        m_carriesLonTalk && (crc == CaptureCrc::Detect ? endsInCrc(m_payload)
                                                       : crc == CaptureCrc::Present && m_payload.size() >= 2);
}

bool Envelope::reportsChannelError() const
{
    return m_command >= InterfaceCommand::FirstError && m_command <= InterfaceCommand::LastError;
}

Rejection Envelope::contentFault() const
{
    if (!m_carriesLonTalk)
        return Rejection::None;
    if (m_hasCrc && !endsInCrc(m_payload))
        return Rejection::BadCheck;
    return parsePacket(lonTalk()).extent == Extent::Whole ? Rejection::None : Rejection::BadContent;
}

ByteRange Envelope::rangeOf(std::size_t offset, std::size_t length) const
{
    const auto place = [this](std::size_t index) {
        const ByteView before = m_payload.first(std::min(index, m_payload.size()));
        const auto doubled = isSerial() ? std::size_t(std::ranges::count(before, syncByte)) : 0;
        return std::min(m_frame.size(), m_payloadOffset + before.size() + doubled);
    };
    return {place(offset), place(offset + length) - place(offset)};
}

Bytes Envelope::rewrapped(Bytes payload) const
{
    if (m_hasCrc) {
        payload.resize(payload.size() - 2);
        payload = withCrc(std::move(payload));
    }
    if (m_carrier == Carrier::U50Message)
        return u50Message(m_code, m_command, payload);
    if (m_carrier == Carrier::U61)
        return u61Message(m_command, payload);
    Bytes frame = toBytes(m_frame.first(m_payloadOffset));
    append(frame, payload);
    return frame;
}

bool isCodePacket(ByteView bytes)
{
    return bytes.size() >= codePacketLength && bytes[0] == syncByte && (bytes[1] & 0x08) == 0 &&
           sumOf(bytes.first(codePacketLength)) == 0;
}

// A bare LonTalk frame that begins alike has a node's selector bit in byte 3 or byte 5.
std::size_t ip852Length(ByteView bytes)
{
    if (bytes.size() < ip852HeaderLength || (bytes[2] & 0x7F) != 1 || ((bytes[3] | bytes[5]) & 0x80) != 0)
        return 0;
    const std::size_t length = bigEndian16(bytes, 0);
    return length >= ip852HeaderLength + std::size_t(4) * bytes[4] && length <= bytes.size() ? length : 0;
}

Bytes u50Message(CodePacket code, InterfaceCommand command, ByteView payload)
{
    code.kind = CodeKind::Message;
    code.parameter = 1;
    Bytes message{std::uint8_t(payload.size() + 1), std::uint8_t(command)};
    append(message, payload);
    message.push_back(std::uint8_t(-sumOf(message)));
    Bytes frame = code.bytes();
    appendDoubled(frame, message);
    return frame;
}

Bytes u61Message(InterfaceCommand command, ByteView payload)
{
    Bytes frame{syncByte, 0, std::uint8_t(payload.size() + 1), std::uint8_t(command)};
    appendDoubled(frame, payload);
    return frame;
}

} // namespace fieldwatch::lon
