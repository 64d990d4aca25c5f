#include "protocols/lon/key_blanker.h"

namespace fieldwatch::lon {

namespace {

/// Where the APDU starts in a message between a host and its own interface.
constexpr std::size_t localApduOffset = 14;
constexpr std::uint8_t reportKeyCommand = 0x09;
constexpr std::uint8_t updateKeyCommand = 0x0A;

ByteView tailFrom(ByteView bytes, std::size_t offset)
{
    return bytes.subspan(std::min(offset, bytes.size()));
}

/// The domain table follows the configuration block. Where that lies varies a little with the firmware.
bool touchesDomainTable(ByteView apdu)
{
    const auto access = MemoryAccess::parse(apdu.subspan(1));
    if (!access || access->mode == MemoryMode::Statistics)
        return false;
    const bool relative = access->mode == MemoryMode::Configuration;
    const int first = relative                               ? int(block::configurationLength)
                      : access->mode == MemoryMode::ReadOnly ? 0x3D
                                                             : 0xF03D;
    const int end = first + 2 * int(DomainEntry::length) + (relative ? 0 : 16);
    return access->offset < end && access->offset + access->count > first;
}

} // namespace

ByteView KeyBlanker::secretOf(ByteView apdu, bool response, std::uint16_t transaction)
{
    if (apdu.size() < 2)
        return {};
    const auto bit = std::uint16_t(1U << (transaction & 0x0F));
    if (response) {
        if (apdu[0] == successOf(Code::QueryDomain) && apdu.size() <= 1 + DomainEntry::length)
            return tailFrom(apdu, 1 + DomainEntry::keyOffset);
        if (apdu[0] == successOf(Code::Expanded) && apdu[1] == reportKeyCommand)
            return tailFrom(apdu, 2);
        return apdu[0] == successOf(Code::ReadMemory) && (m_tableReads & bit) != 0 ? apdu.subspan(1)
                                                                                   : ByteView();
    }
    switch (Code(apdu[0])) {
    case Code::UpdateDomain: return tailFrom(apdu, 2 + DomainEntry::keyOffset);
    case Code::UpdateKey: return tailFrom(apdu, 2);
    case Code::Expanded: return apdu[1] == updateKeyCommand ? tailFrom(apdu, 2) : ByteView();
    case Code::WriteMemory: return touchesDomainTable(apdu) ? tailFrom(apdu, 6) : ByteView();
    case Code::ReadMemory:
        m_tableReads = std::uint16_t(touchesDomainTable(apdu) ? m_tableReads | bit : m_tableReads & ~bit);
        return {};
    default: return {};
    }
}

ByteView KeyBlanker::secretOf(const Packet& packet)
{
    return secretOf(packet.apdu, packet.pdu == Pdu::Response, packet.transaction);
}

void KeyBlanker::pass(const Frame& frame, FrameSink& sink)
{
    pass(frame, Envelope(frame.bytes, m_crc), sink);
}

void KeyBlanker::pass(const Frame& frame, const Envelope& envelope, FrameSink& sink)
{
    const InterfaceCommand command = envelope.command();
    ByteView secret;
    // Serial noise passes for a bare frame too, but is never rejected for that frame's own fault.
    if (envelope.carriesLonTalk() &&
        (frame.ok() || (!envelope.isSerial() && frame.rejection == envelope.contentFault())))
        secret = secretOf(parsePacket(envelope.lonTalk()));
    else if (frame.ok() &&
             (command == InterfaceCommand::LocalManagement || command == InterfaceCommand::LocalResponse ||
              command == InterfaceCommand::LocalIncoming))
        secret = secretOf(tailFrom(envelope.payload(), localApduOffset),
                          command == InterfaceCommand::LocalResponse, 0);

    Bytes blanked;
    if (std::ranges::any_of(secret, [](std::uint8_t byte) { return byte != 0; })) {
        Bytes payload = toBytes(envelope.payload());
        std::fill_n(payload.begin() + (secret.data() - envelope.payload().data()), secret.size(), 0);
        blanked = envelope.rewrapped(std::move(payload));
    } else if (!frame.ok()) {
        blanked = toBytes(frame.bytes);
        if (!blankDamaged(blanked))
            blanked.clear();
    }
    Frame passed = frame;
    if (!blanked.empty())
        passed.bytes = blanked;
    sink.onFrame(passed);
}

// A damaged serial message still shows its length and command, and the LonTalk header after them. Asking
// that the length suit a key message leaves plain noise as it came.
bool KeyBlanker::blankDamaged(Bytes& run)
{
    for (std::size_t at = 1; at + 1 < run.size(); ++at) {
        const auto command = InterfaceCommand(run[at]);
        const bool received = command == InterfaceCommand::Received;
        if (!received && command != InterfaceCommand::Send && command != InterfaceCommand::SendPriority)
            continue;
        Bytes frame;
        std::vector<std::size_t> places;
        const int announced = run[at - 1] - (received ? 3 : 1);
        for (std::size_t index = at + 1; index < run.size() && int(frame.size()) < announced; ++index) {
            frame.push_back(run[index]);
            places.push_back(index);
            if (run[index] == syncByte && index + 1 < run.size() && run[index + 1] == syncByte)
                ++index;
        }
        const Packet packet = parsePacket(frame);
        const ByteView secret =
            packet.version == 0 && packet.hasTransaction() ? secretOf(packet) : ByteView();
        if (secret.empty())
            continue;
        const auto start = std::size_t(secret.data() - frame.data());
        if (packet.apdu[0] != successOf(Code::ReadMemory) && announced - int(start) > 13)
            continue;
        // The CRC and checksum go too: they would give away part of the key.
        std::fill(run.begin() + std::ptrdiff_t(places[start]), run.end(), 0);
        return true;
    }
    return false;
}

} // namespace fieldwatch::lon
