#pragma once

#include "protocols/lon/address.h"

namespace fieldwatch::lon {

/// How a message is delivered. The first three are the values of a variable's configuration.
enum class Service : std::uint8_t { Acknowledged, Repeated, Unacknowledged, Request };

enum class Pdu : std::uint8_t {
    Acknowledged,
    Repeated,
    Unacknowledged,
    Request,
    Ack,
    Response,
    Reminder,
    ReminderMessage,
    Challenge,
    Reply,
    /// A reserved type, or a protocol version that carries something else.
    Other,
};

/// The values are those of the NPDU byte.
enum class Layer : std::uint8_t { Transport, Session, Authentication, Application };

/// How far a frame could be read.
enum class Extent : std::uint8_t { Nothing, Addresses, Whole };

/// Who answers a message to a group (address format 2b).
struct GroupMember {
    std::uint8_t group = 0;
    std::uint8_t member = 0;
};

/// A LonTalk frame without its CRC. It borrows its bytes.
struct Packet {
    bool priority = false;
    bool alternatePath = false;
    std::uint8_t backlog = 0;
    std::uint8_t version = 0;
    Domain domain;
    NodeAddress source;
    Destination destination;
    std::optional<GroupMember> member;
    Layer layer = Layer::Application;
    Pdu pdu = Pdu::Unacknowledged;
    bool authenticate = false;
    std::uint16_t transaction = 0;
    /// A reminder's bitmap of the members that have answered, or the bytes of a challenge or reply.
    ByteView detail;
    ByteView apdu;
    Extent extent = Extent::Whole;
    /// Where the enclosed PDU starts. Only parsePacket() sets it.
    std::size_t pduOffset = 0;

    bool hasTransaction() const { return pdu != Pdu::Unacknowledged && pdu != Pdu::Other; }
    bool isAnswer() const { return pdu == Pdu::Ack || pdu == Pdu::Response; }
    /// The service of the message that it carries, unless it is an answer or carries none.
    std::optional<Service> service() const;
    bool remindsOf(std::uint8_t groupMember) const;
};

Packet parsePacket(ByteView frame);
/// Version 0. The layer follows from the PDU, except in a reminder.
Bytes buildPacket(const Packet& packet);
std::uint16_t frameCrc(ByteView frame);
Bytes withCrc(Bytes frame);
bool endsInCrc(ByteView frame);

/// An APDU that updates, polls or reports a network variable.
struct VariableMessage {
    std::uint16_t selector = 0;
    /// The direction of the variable that is addressed.
    bool output = false;
    ByteView value;
};

std::optional<VariableMessage> parseVariableMessage(ByteView apdu);
Bytes updateVariable(std::uint16_t selector, ByteView value);
Bytes pollVariable(std::uint16_t selector, bool output);

QString keyOf(Pdu pdu);
QString keyOf(Service service);
std::optional<Service> serviceFromKey(QStringView key);
QString describe(Service service);

} // namespace fieldwatch::lon
