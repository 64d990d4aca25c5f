#include "protocols/lon/dissector.h"

#include "protocols/lon/address_text.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/message_dissector.h"

namespace fieldwatch::lon {

namespace {

QString commandText(const Envelope& envelope)
{
    const auto command = std::uint8_t(envelope.command());
    if (envelope.reportsChannelError()) {
        const std::array causes{LonText::tr("timeout"),
                                LonText::tr("bad CRC"),
                                LonText::tr("frame too long"),
                                LonText::tr("preamble too long"),
                                LonText::tr("preamble too short"),
                                LonText::tr("frame too short")};
        return LonText::tr("Channel error: %1").arg(causes[command & 7U]);
    }
    switch (envelope.command()) {
    case InterfaceCommand::Send:
    case InterfaceCommand::SendPriority: return LonText::tr("Send frame");
    case InterfaceCommand::Received: return LonText::tr("Received frame");
    case InterfaceCommand::LocalManagement:
    case InterfaceCommand::LocalResponse:
    case InterfaceCommand::LocalIncoming: return LonText::tr("Layer 5 message");
    case InterfaceCommand::Reset: return LonText::tr("Interface reset");
    case InterfaceCommand::Layer5: return LonText::tr("Select layer 5");
    case InterfaceCommand::Layer2: return LonText::tr("Select layer 2");
    case InterfaceCommand::SetLayer: return LonText::tr("Select layer");
    case InterfaceCommand::Status: return LonText::tr("Interface status");
    default: return LonText::tr("Interface command %1").arg(toHexNumber(command, 2));
    }
}

QString codeText(const Envelope& envelope)
{
    switch (envelope.code().kind) {
    case CodeKind::Nothing:
        return envelope.code().acknowledge ? LonText::tr("Link acknowledge") : LonText::tr("Link idle");
    case CodeKind::ChecksumFailure: return LonText::tr("Link checksum failure");
    case CodeKind::AskToSend: return LonText::tr("Link asks to send");
    case CodeKind::Permit: return LonText::tr("Link permits sending");
    case CodeKind::Rejected: return LonText::tr("Link has no buffer");
    case CodeKind::Resynchronise: return LonText::tr("Link resynchronise");
    case CodeKind::Message:
    case CodeKind::Command: break;
    }
    return commandText(envelope);
}

QString ip852Text(std::uint8_t type)
{
    switch (type) {
    case 0x01: return LonText::tr("IP-852 data");
    case 0x03:
    case 0x63:
    case 0x71: return LonText::tr("IP-852 device configuration");
    case 0x04:
    case 0x64: return LonText::tr("IP-852 membership");
    case 0x06:
    case 0x66: return LonText::tr("IP-852 send list");
    case 0x08:
    case 0x68: return LonText::tr("IP-852 routing");
    case 0x60:
    case 0x70: return LonText::tr("IP-852 statistics");
    case 0x07: return LonText::tr("IP-852 acknowledge");
    default: return LonText::tr("IP-852 packet %1").arg(toHexNumber(type, 2));
    }
}

Field carrierField(ByteView frame, const Envelope& envelope)
{
    const auto part = [](const char* key, const QString& label, std::int64_t value, std::size_t at,
                         std::size_t length) {
        return Field{key, label, value, {}, {at, length}};
    };
    const std::size_t headerLength =
        envelope.payload().empty() ? frame.size() : envelope.rangeOf(0, 0).offset;
    Field field{.key = "carrier", .label = LonText::tr("Carrier"), .range = {0, headerLength}};
    if (envelope.carrier() == Carrier::Ip852) {
        const auto word = [frame](std::size_t at) {
            return std::int64_t(bigEndian16(frame, at)) << 16 | bigEndian16(frame, at + 2);
        };
        field.value = QString("ip-852");
        field.text = ip852Text(frame[3]);
        field.children = {part("ip852_type", LonText::tr("Packet type"), frame[3], 3, 1),
                          part("ip852_session", LonText::tr("Session"), word(8), 8, 4),
                          part("ip852_sequence", LonText::tr("Sequence"), word(12), 12, 4),
                          part("ip852_time", LonText::tr("Time stamp"), word(16), 16, 4)};
        return field;
    }
    const bool u61 = envelope.carrier() == Carrier::U61;
    field.value = QString(u61 ? "u61" : "u50");
    field.text = u61 ? commandText(envelope) : codeText(envelope);
    if (!u61) {
        field.children = {
            part("link_sequence", LonText::tr("Sequence"), envelope.code().sequence, 1, 1),
            {"link_acknowledge", LonText::tr("Acknowledge"), envelope.code().acknowledge, {}, {1, 1}}};
    }
    if (envelope.command() != InterfaceCommand::None) {
        const std::size_t at = envelope.carrier() == Carrier::U50Code
                                   ? 2
                                   : std::min(envelope.rangeOf(0, 0).offset, frame.size()) - 1;
        field.children.push_back(
            part("interface_command", LonText::tr("Interface command"), int(envelope.command()), at, 1));
        field.children.back().text = toHexNumber(std::uint8_t(envelope.command()), 2);
    }
    return field;
}

QString pduText(Pdu pdu)
{
    switch (pdu) {
    case Pdu::Ack: return LonText::tr("Acknowledgement");
    case Pdu::Response: return LonText::tr("Response");
    case Pdu::Reminder:
    case Pdu::ReminderMessage: return LonText::tr("Reminder");
    case Pdu::Challenge: return LonText::tr("Authentication challenge");
    case Pdu::Reply: return LonText::tr("Authentication reply");
    case Pdu::Other: return LonText::tr("Unknown PDU");
    default: return describe(Service(pdu));
    }
}

void dissectAddresses(const Packet& packet, ByteView frame, FieldList& into)
{
    constexpr std::array formats{"0", "1", "2a", "3"};
    const std::size_t domainOffset = packet.pduOffset - packet.domain.length;
    FieldList fields = into.sibling();
    fields.add("priority", LonText::tr("Priority"), packet.priority, frame.first(1));
    fields.add("alternate_path", LonText::tr("Alternate path"), packet.alternatePath, frame.first(1));
    fields.number("backlog", LonText::tr("Delta backlog"), packet.backlog, frame.first(1));
    fields.number("version", LonText::tr("Version"), packet.version, frame.subspan(1, 1));
    fields.add("address_format", LonText::tr("Address format"),
               QString(packet.member ? "2b" : formats[std::size_t(packet.destination.format)]),
               frame.subspan(1, 1));
    fields.add("source", LonText::tr("Source"), nameOf(packet.source), frame.subspan(2, 2));
    fields.add("destination", LonText::tr("Destination"), nameOf(packet.destination),
               frame.subspan(4, packet.member ? 2 : domainOffset - 4), describe(packet.destination));
    if (packet.member) {
        fields.number("group", LonText::tr("Group"), packet.member->group, frame.subspan(6, 1));
        fields.number("member", LonText::tr("Member"), packet.member->member, frame.subspan(7, 1));
    }
    fields.hex("domain", LonText::tr("Domain"), frame.subspan(domainOffset, packet.domain.length));
    into.group(LonText::tr("Network"), nameOf(packet.source) + " → " + describe(packet.destination),
               frame.first(packet.pduOffset), std::move(fields));
}

void dissectTransaction(const Packet& packet, ByteView frame, FieldList& fields)
{
    const ByteView header = frame.subspan(packet.pduOffset, packet.hasTransaction() ? 1 : 0);
    fields.add("pdu", LonText::tr("PDU"), keyOf(packet.pdu), header, pduText(packet.pdu));
    if (!packet.hasTransaction())
        return;
    fields.number("transaction", LonText::tr("Transaction"), packet.transaction, header);
    fields.add("authenticate", LonText::tr("Authenticate"), packet.authenticate, header);
    if (packet.layer == Layer::Authentication) {
        fields.hex("challenge", pduText(packet.pdu), packet.detail.first(8));
        if (packet.detail.size() > 8)
            fields.number("group", LonText::tr("Group"), packet.detail[8], packet.detail.subspan(8, 1));
    } else if (packet.pdu == Pdu::Reminder || packet.pdu == Pdu::ReminderMessage) {
        std::vector<std::int64_t> members;
        for (std::uint8_t member = 0; member < 64; ++member) {
            if (packet.remindsOf(member))
                members.push_back(member);
        }
        fields.add("answered", LonText::tr("Members that have answered"), members, packet.detail);
    }
}

/// What the frames before a packet say of it.
struct Earlier {
    Bytes request;
    FrameNumber requestFrame = 0;
    bool copy = false;
};

Earlier lookBack(const Packet& packet, History history, CaptureCrc crc)
{
    const NodeAddress initiator = packet.isAnswer() ? packet.destination.node() : packet.source;
    for (auto frame = history.rbegin(); frame != history.rend() && packet.hasTransaction(); ++frame) {
        const Envelope envelope(frame->bytes, crc);
        if (!frame->ok() || !envelope.carriesLonTalk())
            continue;
        const Packet before = parsePacket(envelope.lonTalk());
        if (before.source != initiator || before.domain != packet.domain ||
            before.priority != packet.priority || !before.service() || !before.hasTransaction())
            continue;
        const bool same = before.transaction == packet.transaction;
        if (!packet.isAnswer()) {
            return {.copy = same && before.destination == packet.destination &&
                            std::ranges::equal(before.apdu, packet.apdu)};
        }
        if (same &&
            (before.destination.format != AddressFormat::Node || before.destination.node() == packet.source))
            return {toBytes(before.apdu), frame->number};
    }
    return {};
}

void dissectPacket(const Envelope& envelope, History history, CaptureCrc crc, FieldList& fields,
                   Dissection& result)
{
    const ByteView frame = envelope.lonTalk();
    const Packet packet = parsePacket(frame);
    result.function = result.summary = LonText::tr("Malformed LonTalk frame");
    if (packet.extent == Extent::Nothing)
        return;
    result.source = nameOf(packet.source);
    result.destination = describe(packet.destination);
    dissectAddresses(packet, frame, fields);
    if (packet.extent != Extent::Whole)
        return;
    dissectTransaction(packet, frame, fields);
    const Earlier earlier = lookBack(packet, history, crc);
    if (earlier.requestFrame != 0)
        fields.number("request_frame", LonText::tr("Answers frame"), std::int64_t(earlier.requestFrame), {});

    MessageText text{pduText(packet.pdu), {}};
    if (!packet.apdu.empty()) {
        FieldList message = fields.sibling();
        text = dissectMessage(packet, earlier.request, message);
        fields.group(LonText::tr("Message"), text.function, packet.apdu, std::move(message));
    }
    QStringList notes;
    if (const auto service = packet.service())
        notes << describe(*service);
    if (packet.hasTransaction())
        notes << QString("#%1").arg(packet.transaction);
    if (packet.service() && packet.hasTransaction())
        fields.add("duplicate", LonText::tr("Duplicate"), earlier.copy, {});
    if (earlier.copy)
        notes << LonText::tr("duplicate");
    result.function = text.function;
    result.summary = (text.function + ' ' + text.detail).trimmed() +
                     (notes.isEmpty() ? QString() : " (" + notes.join(", ") + ')');
}

} // namespace

Dissection dissectFrame(const Frame& frame, History earlier, CaptureCrc crc)
{
    const Envelope envelope(frame.bytes, crc);
    const bool contentWrong = envelope.isIntact() && envelope.contentFault() == frame.rejection &&
                              (envelope.carrier() != Carrier::Bare || frame.bytes.size() > codePacketLength);
    if (!envelope.isIntact() || (!frame.ok() && !contentWrong))
        return {.summary = describe(frame.rejection)};

    Dissection result;
    FieldList fields(envelope);
    if (envelope.carrier() != Carrier::Bare) {
        fields.fields.push_back(carrierField(frame.bytes, envelope));
        result.function = result.summary = fields.fields.back().text;
    }
    if (envelope.carriesLonTalk()) {
        dissectPacket(envelope, earlier, crc, fields, result);
    } else if (!envelope.payload().empty()) {
        fields.hex("data", LonText::tr("Data"), envelope.payload());
        result.summary += ' ' + toSpacedHex(envelope.payload());
    }
    if (envelope.hasCrc()) {
        const QString expected = toHexNumber(frameCrc(envelope.lonTalk()), 4);
        const bool good = endsInCrc(envelope.payload());
        fields.number("crc", LonText::tr("CRC"), bigEndian16(envelope.payload().last(2), 0),
                      envelope.payload().last(2),
                      good ? expected : LonText::tr("wrong, should be %1").arg(expected));
    }
    result.fields = std::move(fields.fields);
    return result;
}

} // namespace fieldwatch::lon
