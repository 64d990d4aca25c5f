#include "protocols/lon/capture_decoder.h"

namespace fieldwatch::lon {

namespace {

enum LinkType : std::uint16_t {
    BsdLoopback = 0,
    Ethernet = 1,
    RawIp = 101,
    OpenBsdLoopback = 108,
    LinuxCooked = 113,
    RawIpv4 = 228,
    RawIpv6 = 229,
    LinuxCooked2 = 276,
};

constexpr std::uint8_t udpProtocol = 17;
constexpr std::size_t udpHeaderLength = 8;

/// What follows the EtherType at `typeOffset` and any VLAN tags, if it is IP.
ByteView afterEtherType(ByteView packet, std::size_t typeOffset, std::size_t payloadOffset)
{
    while (packet.size() >= payloadOffset) {
        const std::uint16_t type = bigEndian16(packet, typeOffset);
        if (type == 0x0800 || type == 0x86DD)
            return packet.subspan(payloadOffset);
        if (type != 0x8100 && type != 0x88A8)
            break;
        typeOffset = payloadOffset + 2;
        payloadOffset += 4;
    }
    return {};
}

ByteView ipPacketOf(ByteView packet, int linkType)
{
    switch (linkType) {
    case Ethernet: return afterEtherType(packet, 12, 14);
    case LinuxCooked: return afterEtherType(packet, 14, 16);
    case LinuxCooked2: return afterEtherType(packet, 0, 20);
    case BsdLoopback:
    case OpenBsdLoopback: return packet.subspan(std::min<std::size_t>(4, packet.size()));
    default: return packet;
    }
}

ByteView udpDatagramOf(ByteView ip)
{
    if (ip.size() >= 40 && ip[0] >> 4 == 6)
        return ip[6] == udpProtocol ? ip.subspan(40) : ByteView();
    if (ip.size() < 20 || ip[0] >> 4 != 4 || ip[9] != udpProtocol)
        return {};
    const std::size_t headerLength = std::size_t(4) * (ip[0] & 0x0F);
    const bool laterFragment = (bigEndian16(ip, 6) & 0x1FFF) != 0;
    return laterFragment || headerLength < 20 || headerLength > ip.size() ? ByteView()
                                                                          : ip.subspan(headerLength);
}

bool isIp852Port(std::uint16_t port)
{
    return port == 1628 || port == 1629;
}

} // namespace

bool CaptureDecoder::reads(int linkType)
{
    constexpr std::array known{BsdLoopback, Ethernet, RawIp,   OpenBsdLoopback,
                               LinuxCooked, RawIpv4,  RawIpv6, LinuxCooked2};
    return std::ranges::any_of(known, [linkType](LinkType type) { return type == linkType; });
}

void CaptureDecoder::feed(ByteView bytes, Stamp arrival, FrameSink& sink)
{
    const ByteView udp = udpDatagramOf(ipPacketOf(bytes, m_linkType));
    if (udp.size() <= udpHeaderLength || bigEndian16(udp, 4) <= udpHeaderLength)
        return;
    ByteView rest =
        udp.first(std::min<std::size_t>(udp.size(), bigEndian16(udp, 4))).subspan(udpHeaderLength);
    const bool usualPort = isIp852Port(bigEndian16(udp, 0)) || isIp852Port(bigEndian16(udp, 2));
    if (!usualPort && ip852Length(rest) != rest.size())
        return;

    Frame frame{.time = arrival.value_or(Time{}), .timed = arrival.has_value()};
    // A router may bunch several packets into one datagram.
    while (const std::size_t length = ip852Length(rest)) {
        frame.bytes = rest.first(length);
        const Envelope envelope(frame.bytes, m_crc);
        frame.rejection = envelope.contentFault();
        m_blanker.pass(frame, envelope, sink);
        const bool digestFollows = (rest[5] & 0x20) != 0;
        rest = rest.subspan(std::min(rest.size(), length + (digestFollows ? 16 : 0)));
    }
    if (rest.empty())
        return;
    // Only the header is kept: a message that was cut short could end in part of a key.
    frame.bytes = rest.first(std::min(rest.size(), ip852HeaderLength));
    frame.rejection =
        rest.size() >= 2 && bigEndian16(rest, 0) > rest.size() ? Rejection::Truncated : Rejection::BadLength;
    sink.onFrame(frame);
}

} // namespace fieldwatch::lon
