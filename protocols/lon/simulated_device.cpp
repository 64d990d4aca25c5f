#include "protocols/lon/simulated_device.h"

#include "protocols/lon/self_identification.h"

namespace fieldwatch::lon {

namespace {

constexpr std::uint8_t configuredState = 4;
constexpr std::uint8_t unconfiguredState = 2;
constexpr std::uint8_t powerUpReset = 0x01;
constexpr std::uint8_t softwareReset = 0x14;
constexpr std::chrono::milliseconds neuronIdRecordTime{8192};
constexpr std::chrono::milliseconds nonGroupRecordTime{2048};

/// What a device that wants authentication does for anybody.
bool isOpenToAll(Code code)
{
    return code == Code::QueryStatus || code == Code::QueryId || code == Code::RespondToQuery ||
           code == Code::Wink;
}

} // namespace

SimulatedDevice::SimulatedDevice(std::shared_ptr<const Interface> interface, const Installation& installation)
    : m_installation(installation), m_application(std::move(interface), 41.0 * installation.neuron.back()),
      m_selfIdentification(buildSelfIdentification(m_application.interface())),
      m_configurationBlock(block::configurationLength), m_status{.firmware = 16, .model = 0x0F},
      m_sender(installation.domain, installation.address)
{
    for (const Variable& variable : m_application.interface().variables)
        m_configs.push_back(VariableConfig::unbound(int(m_configs.size()), variable.output));
    m_configurationBlock[block::security] =
        std::uint8_t(0x80 | (installation.needsAuthentication ? block::authenticationBit : 0));
    reset(powerUpReset);
}

void SimulatedDevice::bind(std::size_t variable, std::uint16_t selector, Service service,
                           const std::optional<AddressEntry>& entry)
{
    VariableConfig& config = m_configs[variable];
    config.selector = selector;
    config.service = service;
    if (!entry)
        return;
    auto* place = std::ranges::find_if(
        m_addresses, [&entry](const AddressEntry& own) { return own == *entry || !own.destination(); });
    if (place == m_addresses.end())
        return;
    *place = *entry;
    if (config.output)
        config.addressIndex = std::uint8_t(place - m_addresses.begin());
}

void SimulatedDevice::reset(std::uint8_t cause)
{
    m_status.counters = {};
    m_status.resetCause = cause;
    m_status.state = m_installation.address.isAssigned() ? configuredState : unconfiguredState;
    m_selected = m_resetWanted = false;
    m_records.clear();
    m_toSend.clear();
    m_application.restart();
}

void SimulatedDevice::setPowered(bool powered)
{
    if (!std::exchange(m_powered, powered) && powered)
        reset(powerUpReset);
}

void SimulatedDevice::count(Status::Counter counter)
{
    m_status.counters[counter] = std::uint16_t(std::min(m_status.counters[counter] + 1, 0xFFFF));
}

void SimulatedDevice::countDamage()
{
    count(Status::CrcErrors);
}

const AddressEntry* SimulatedDevice::membership(std::uint8_t group) const
{
    const auto* found =
        std::ranges::find(m_addresses, std::optional(Destination::group(group)), &AddressEntry::destination);
    return found == m_addresses.end() ? nullptr : found;
}

bool SimulatedDevice::isAddressed(const Packet& packet) const
{
    const Destination& to = packet.destination;
    const NodeAddress& own = m_installation.address;
    if (to.format == AddressFormat::Neuron)
        return to.neuron == m_installation.neuron;
    if (!own.isAssigned())
        return to.format == AddressFormat::Broadcast;
    if (packet.domain != m_installation.domain)
        return false;
    if (to.format == AddressFormat::Group)
        return membership(to.number) != nullptr;
    return to.format == AddressFormat::Node ? to.node() == own : to.subnet == 0 || to.subnet == own.subnet;
}

Bytes SimulatedDevice::answerTo(const Packet& packet, Pdu pdu, ByteView content) const
{
    Packet answer{.priority = packet.priority,
                  .alternatePath = packet.alternatePath,
                  .domain = packet.domain,
                  .source = packet.domain == m_installation.domain ? m_installation.address : NodeAddress(),
                  .destination = Destination::of(packet.source),
                  .pdu = pdu,
                  .transaction = packet.transaction};
    (pdu == Pdu::Challenge ? answer.detail : answer.apdu) = content;
    if (const AddressEntry* entry = packet.destination.format == AddressFormat::Group
                                        ? membership(packet.destination.number)
                                        : nullptr)
        answer.member = {packet.destination.number, entry->member()};
    return buildPacket(answer);
}

void SimulatedDevice::receive(const Packet& packet, Time now, Outbox& outbox)
{
    if (!m_powered || !isAddressed(packet))
        return;
    m_sender.onPacket(packet);
    const auto service = packet.service();
    const AddressEntry* group =
        packet.destination.format == AddressFormat::Group ? membership(packet.destination.number) : nullptr;
    if (!service || (group && packet.remindsOf(group->member())))
        return;
    if (packet.authenticate && m_installation.needsAuthentication) {
        const std::array<std::uint8_t, 8> challenge{0x3A, 0x91, 0x5C, 0x07,
                                                    0xE4, 0x28, 0xB6, std::uint8_t(packet.transaction)};
        outbox.push_back(answerTo(packet, Pdu::Challenge, challenge));
        return;
    }
    if (service == Service::Unacknowledged) {
        deliver(packet, now);
    } else {
        const Duration lifetime = group                                                ? group->receiveTimer()
                                  : packet.destination.format == AddressFormat::Neuron ? neuronIdRecordTime
                                                                                       : nonGroupRecordTime;
        ReceiveRecords::Record& record = m_records.note(packet, now, lifetime);
        if (!record.duplicate)
            record.response = deliver(packet, now);
        if (service == Service::Acknowledged)
            outbox.push_back(answerTo(packet, Pdu::Ack, {}));
        else if (service == Service::Request && !record.response.empty())
            outbox.push_back(answerTo(packet, Pdu::Response, record.response));
    }
    if (m_resetWanted)
        reset(softwareReset);
}

/// Returns the response, if there is one.
Bytes SimulatedDevice::deliver(const Packet& packet, Time now)
{
    if (isManagement(packet.apdu[0])) {
        const auto code = Code(packet.apdu[0]);
        return m_installation.needsAuthentication && !isOpenToAll(code) ? Bytes{failureOf(code)}
                                                                        : manage(packet.apdu);
    }
    const auto message = parseVariableMessage(packet.apdu);
    if (!message)
        return {};
    Bytes response = pollVariable(message->selector, !message->output);
    for (std::size_t index = 0; index < m_configs.size(); ++index) {
        if (m_configs[index].selector != message->selector || m_configs[index].output != message->output)
            continue;
        if (!message->value.empty() && !message->output)
            m_application.receive(index, message->value, now, isOnline());
        else if (response.size() == 2)
            append(response, m_application.value(index));
    }
    return response;
}

void SimulatedDevice::tick(Time now)
{
    if (!m_powered || !isOnline())
        return;
    for (const std::size_t variable : m_application.tick(now)) {
        if (!muted && m_configs[variable].addressIndex < m_addresses.size() &&
            std::ranges::count(m_toSend, variable) == 0)
            m_toSend.push_back(variable);
    }
}

void SimulatedDevice::advance(Time now, Outbox& outbox)
{
    while (m_powered) {
        if (auto frame = m_sender.takeFrame(now))
            outbox.push_back(std::move(*frame));
        if (const auto outcome = m_sender.takeOutcome();
            outcome && outcome->result != Outcome::Result::Delivered)
            count(Status::Timeouts);
        if (m_sender.isBusy() || m_toSend.empty())
            return;
        const VariableConfig& config = m_configs[m_toSend.front()];
        const Bytes apdu = updateVariable(config.selector, m_application.value(m_toSend.front()));
        m_toSend.pop_front();
        const AddressEntry entry =
            config.addressIndex < m_addresses.size() ? m_addresses[config.addressIndex] : AddressEntry();
        if (const auto to = entry.destination()) {
            m_sender.begin({*to, config.service, apdu,
                            config.service == Service::Repeated ? entry.repeatTimer() : entry.transmitTimer(),
                            entry.retries(), entry.groupSize()},
                           now);
        }
    }
}

Bytes SimulatedDevice::servicePinFrame() const
{
    Bytes apdu = request::plain(Code::ServicePin);
    append(apdu, identity());
    return buildPacket({.apdu = apdu});
}

} // namespace fieldwatch::lon
