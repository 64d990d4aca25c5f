#include "protocols/lon/transactions.h"

namespace fieldwatch::lon {

namespace {

constexpr std::size_t mostResponses = 512;
constexpr std::size_t mostDestinations = 8192;
/// A reminder that carries its message has room for this many members.
constexpr int mostReminded = 16;

} // namespace

Sender::UsedNumbers& Sender::numbersOf(const Destination& destination)
{
    if (m_used.size() > mostDestinations)
        m_used.clear();
    return m_used[nameOf(destination)];
}

void Sender::begin(Message message, Time now)
{
    if (message.service != Service::Unacknowledged) {
        UsedNumbers& used = numbersOf(message.destination);
        do {
            m_number = std::uint8_t(m_number % 15 + 1);
        } while (m_number == used.sent || m_number == used.answered);
        used.sent = m_number;
    }
    m_message = std::move(message);
    m_responses.clear();
    m_answered.reset();
    m_copies = 0;
    m_due = now;
}

Bytes Sender::buildCopy(const Message& message) const
{
    Packet packet{.domain = m_domain,
                  .source = m_address,
                  .destination = message.destination,
                  .layer = message.service == Service::Request ? Layer::Session : Layer::Transport,
                  .pdu = Pdu(message.service),
                  .authenticate = message.authenticate,
                  .transaction = m_number,
                  .apdu = message.apdu};
    const auto bitmap = m_answered.to_ullong();
    const std::array members{std::uint8_t(bitmap), std::uint8_t(bitmap >> 8)};
    if (message.service == Service::Repeated) {
        packet.backlog = std::uint8_t(m_copies == 0 ? message.retries : 0);
    } else if (message.service != Service::Unacknowledged) {
        packet.backlog = std::uint8_t(std::clamp(message.groupSize - 1 - int(m_answered.count()), 1, 63));
        packet.alternatePath = m_copies > 0 && m_copies >= message.retries - 1;
        if (m_answered.any() && message.groupSize <= mostReminded) {
            packet.pdu = Pdu::ReminderMessage;
            packet.detail = ByteView(members).first(members[1] == 0 ? 1 : 2);
        }
    }
    return buildPacket(packet);
}

std::optional<Bytes> Sender::takeFrame(Time now)
{
    if (!m_message || now < m_due)
        return std::nullopt;
    const Message& message = *m_message;
    const bool broadcastAnswered =
        message.destination.format == AddressFormat::Broadcast && !m_responses.empty();
    if (m_copies > message.retries || broadcastAnswered) {
        finish(broadcastAnswered ? Outcome::Result::Delivered : Outcome::Result::NoAnswer);
        return std::nullopt;
    }
    Bytes frame = buildCopy(message);
    ++m_copies;
    m_due = now + message.timer;
    if (message.service == Service::Unacknowledged ||
        (message.service == Service::Repeated && m_copies > message.retries))
        finish(Outcome::Result::Delivered);
    return frame;
}

void Sender::onPacket(const Packet& packet)
{
    if (!m_message || packet.domain != m_domain || packet.destination != Destination::of(m_address) ||
        packet.transaction != m_number || packet.priority)
        return;
    const Destination to = m_message->destination;
    const int expected = m_message->groupSize - 1;
    if (to.format == AddressFormat::Node && to.node() != packet.source)
        return;
    if (packet.pdu == Pdu::Challenge) {
        finish(Outcome::Result::Challenged);
        return;
    }
    if (packet.pdu != (m_message->service == Service::Request ? Pdu::Response : Pdu::Ack))
        return;
    if (to.format == AddressFormat::Group) {
        if (!packet.member || packet.member->group != to.number ||
            packet.member->member >= m_answered.size() || m_answered.test(packet.member->member))
            return;
        m_answered.set(packet.member->member);
    }
    numbersOf(to).answered = m_number;
    if (m_responses.size() < mostResponses)
        m_responses.push_back(toBytes(packet.apdu));
    if (to.isUnicast() || (to.format == AddressFormat::Group && int(m_answered.count()) >= expected))
        finish(Outcome::Result::Delivered);
}

void Sender::finish(Outcome::Result result)
{
    m_outcome = Outcome{result, std::exchange(m_responses, {})};
    m_message.reset();
}

ReceiveRecords::Record& ReceiveRecords::note(const Packet& packet, Time now, Duration lifetime)
{
    std::erase_if(m_records, [now](const auto& entry) { return entry.second.expires <= now; });
    const Destination& to = packet.destination;
    const std::uint8_t scope = to.format == AddressFormat::Group       ? to.number
                               : to.format == AddressFormat::Broadcast ? to.subnet
                                                                       : 0;
    const auto [place, fresh] = m_records.try_emplace({std::uint8_t(packet.priority), packet.source.subnet,
                                                       packet.source.node, std::uint8_t(to.format), scope});
    Record& record = place->second;
    if (!fresh && record.transaction == packet.transaction && record.layer == packet.layer)
        record.duplicate = true;
    else
        record = {false, {}, packet.transaction, packet.layer, now + lifetime};
    return record;
}

} // namespace fieldwatch::lon
