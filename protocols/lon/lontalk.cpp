#include "protocols/lon/lontalk.h"

#include "protocols/core/crc16.h"
#include "protocols/core/enum_keys.h"
#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

constexpr std::array<std::uint8_t, 4> domainLengths{0, 1, 3, 6};
constexpr std::size_t challengeLength = 8;
constexpr std::uint8_t enhancedVersion = 2;
constexpr EnumKeys<Service, 4> serviceKeys{{"acknowledged", "repeated", "unacknowledged", "request"}};
constexpr EnumKeys<Pdu, 11> pduKeys{{"acknowledged", "repeated", "unacknowledged", "request", "ack",
                                     "response", "reminder", "reminder-message", "challenge", "reply",
                                     "other"}};

/// Returns where the domain starts, or 0 if the frame ends within the addresses.
std::size_t readAddresses(ByteView frame, Packet& packet)
{
    Destination& to = packet.destination;
    to.format = AddressFormat(frame[1] >> 2 & 3);
    const bool fromMember = to.format == AddressFormat::Node && (frame[3] & 0x80) == 0;
    const std::size_t end = to.format == AddressFormat::Neuron ? 11
                            : fromMember                       ? 8
                            : to.format == AddressFormat::Node ? 6
                                                               : 5;
    if (frame.size() < end)
        return 0;
    packet.source = {frame[2], std::uint8_t(frame[3] & 0x7F)};
    (to.format == AddressFormat::Group ? to.number : to.subnet) = frame[4];
    if (to.format == AddressFormat::Node)
        to.number = frame[5] & 0x7F;
    if (to.format == AddressFormat::Neuron)
        to.neuron = idFrom<NeuronId>(frame.subspan(5));
    if (fromMember)
        packet.member = {frame[6], frame[7]};
    return end;
}

Pdu pduOfHeader(Layer layer, std::uint8_t header)
{
    if (layer == Layer::Authentication)
        return (header & 0x20) != 0 ? Pdu::Reply : Pdu::Challenge;
    const bool session = layer == Layer::Session;
    switch (header >> 4 & 7) {
    case 0: return session ? Pdu::Request : Pdu::Acknowledged;
    case 1: return session ? Pdu::Other : Pdu::Repeated;
    case 2: return session ? Pdu::Response : Pdu::Ack;
    case 4: return Pdu::Reminder;
    case 5: return Pdu::ReminderMessage;
    default: return Pdu::Other;
    }
}

/// False if `rest` is too short for what its header announces.
bool readEnclosed(ByteView rest, Packet& packet)
{
    if (packet.layer != Layer::Application) {
        const std::size_t headerLength = packet.version == enhancedVersion ? 2 : 1;
        if (rest.size() < headerLength)
            return false;
        packet.pdu = pduOfHeader(packet.layer, rest[0]);
        packet.authenticate = packet.layer != Layer::Authentication && (rest[0] & 0x80) != 0;
        packet.transaction = headerLength == 2 ? bigEndian16(rest, 0) & 0x0FFF : rest[0] & 0x0F;
        rest = rest.subspan(headerLength);
    }
    if (packet.layer == Layer::Authentication) {
        packet.detail = rest;
        return rest.size() >= challengeLength;
    }
    if (packet.pdu == Pdu::Reminder || packet.pdu == Pdu::ReminderMessage) {
        if (rest.empty() || rest.size() <= rest[0])
            return false;
        packet.detail = rest.subspan(1, rest[0]);
        rest = rest.subspan(1 + packet.detail.size());
    }
    if (packet.pdu == Pdu::Ack || packet.pdu == Pdu::Reminder || packet.pdu == Pdu::Other)
        return true;
    packet.apdu = rest;
    return !rest.empty() && (rest[0] < 0x80 || rest.size() >= 2);
}

std::pair<Layer, std::uint8_t> headerOf(const Packet& packet)
{
    switch (packet.pdu) {
    case Pdu::Acknowledged: return {Layer::Transport, 0x00};
    case Pdu::Repeated: return {Layer::Transport, 0x10};
    case Pdu::Ack: return {Layer::Transport, 0x20};
    case Pdu::Request: return {Layer::Session, 0x00};
    case Pdu::Response: return {Layer::Session, 0x20};
    case Pdu::Reminder: return {packet.layer, 0x40};
    case Pdu::ReminderMessage: return {packet.layer, 0x50};
    case Pdu::Challenge: return {Layer::Authentication, 0x00};
    case Pdu::Reply: return {Layer::Authentication, 0x20};
    case Pdu::Unacknowledged:
    case Pdu::Other: break;
    }
    return {Layer::Application, 0};
}

} // namespace

std::optional<Service> Packet::service() const
{
    if (pdu == Pdu::ReminderMessage)
        return layer == Layer::Session ? Service::Request : Service::Acknowledged;
    return pdu <= Pdu::Request ? std::optional(Service(pdu)) : std::nullopt;
}

bool Packet::remindsOf(std::uint8_t groupMember) const
{
    const std::size_t byte = groupMember / 8U;
    return (pdu == Pdu::Reminder || pdu == Pdu::ReminderMessage) && byte < detail.size() &&
           (detail[byte] >> groupMember % 8 & 1) != 0;
}

Packet parsePacket(ByteView frame)
{
    Packet packet;
    packet.extent = Extent::Nothing;
    const std::size_t domainOffset = frame.size() < 5 ? 0 : readAddresses(frame, packet);
    if (domainOffset == 0)
        return packet;
    packet.priority = (frame[0] & 0x80) != 0;
    packet.alternatePath = (frame[0] & 0x40) != 0;
    packet.backlog = frame[0] & 0x3F;
    packet.version = frame[1] >> 6;
    packet.layer = Layer(frame[1] >> 4 & 3);
    const std::size_t domainLength = domainLengths[frame[1] & 3];
    if (frame.size() < domainOffset + domainLength)
        return packet;
    packet.domain.length = std::uint8_t(domainLength);
    for (std::size_t index = 0; index < domainLength; ++index)
        packet.domain.id[index] = frame[domainOffset + index];
    packet.pduOffset = domainOffset + domainLength;
    packet.extent = Extent::Whole;
    if (packet.version != 0 && packet.version != enhancedVersion)
        packet.pdu = Pdu::Other;
    else if (!readEnclosed(frame.subspan(packet.pduOffset), packet))
        packet.extent = Extent::Addresses;
    return packet;
}

Bytes buildPacket(const Packet& packet)
{
    const auto [layer, type] = headerOf(packet);
    const Destination& to = packet.destination;
    const auto lengthCode = std::ranges::find(domainLengths, packet.domain.length) - domainLengths.begin();
    Bytes frame{std::uint8_t(packet.priority << 7 | packet.alternatePath << 6 | (packet.backlog & 0x3F)),
                std::uint8_t(int(layer) << 4 | int(to.format) << 2 | lengthCode), packet.source.subnet,
                std::uint8_t(packet.source.node | (packet.member ? 0 : 0x80)),
                to.format == AddressFormat::Group ? to.number : to.subnet};
    if (to.format == AddressFormat::Node)
        frame.push_back(to.number | 0x80);
    if (to.format == AddressFormat::Neuron)
        append(frame, to.neuron);
    if (packet.member) {
        frame.push_back(packet.member->group);
        frame.push_back(packet.member->member);
    }
    append(frame, packet.domain.bytes());
    if (layer != Layer::Application)
        frame.push_back(std::uint8_t(packet.authenticate << 7 | type | (packet.transaction & 0x0F)));
    if (packet.pdu == Pdu::Reminder || packet.pdu == Pdu::ReminderMessage)
        frame.push_back(std::uint8_t(packet.detail.size()));
    append(frame, packet.detail);
    append(frame, packet.apdu);
    return frame;
}

std::uint16_t frameCrc(ByteView frame)
{
    return crc16(Crc16::Genibus, frame);
}

Bytes withCrc(Bytes frame)
{
    const std::uint16_t crc = frameCrc(frame);
    frame.push_back(std::uint8_t(crc >> 8));
    frame.push_back(std::uint8_t(crc));
    return frame;
}

bool endsInCrc(ByteView frame)
{
    return frame.size() >= 8 &&
           frameCrc(frame.first(frame.size() - 2)) == bigEndian16(frame, frame.size() - 2);
}

std::optional<VariableMessage> parseVariableMessage(ByteView apdu)
{
    if (apdu.size() < 2 || apdu[0] < 0x80)
        return std::nullopt;
    return VariableMessage{std::uint16_t(bigEndian16(apdu, 0) & 0x3FFF), (apdu[0] & 0x40) != 0,
                           apdu.subspan(2)};
}

Bytes updateVariable(std::uint16_t selector, ByteView value)
{
    Bytes apdu = pollVariable(selector, false);
    append(apdu, value);
    return apdu;
}

Bytes pollVariable(std::uint16_t selector, bool output)
{
    return {std::uint8_t(0x80 | output << 6 | selector >> 8), std::uint8_t(selector)};
}

QString keyOf(Pdu pdu)
{
    return pduKeys.key(pdu);
}

QString keyOf(Service service)
{
    return serviceKeys.key(service);
}

std::optional<Service> serviceFromKey(QStringView key)
{
    return serviceKeys.find(key);
}

QString describe(Service service)
{
    switch (service) {
    case Service::Acknowledged: return LonText::tr("acknowledged");
    case Service::Repeated: return LonText::tr("repeated");
    case Service::Unacknowledged: return LonText::tr("unacknowledged");
    case Service::Request: return LonText::tr("request");
    }
    return {};
}

} // namespace fieldwatch::lon
