#include "protocols/lon/lon_monitor.h"

#include "protocols/lon/device_learning.h"
#include "protocols/lon/heartbeat.h"
#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

/// Above the longest transmit and repeat timer.
constexpr std::chrono::milliseconds longestGapBetweenCopies{3200};
/// A pin that is held, or a device that babbles, is journalled once.
constexpr std::chrono::seconds servicePinPause{10};
constexpr std::size_t identityLength = 14;

ByteView keptPartOf(const Packet& packet)
{
    return packet.apdu.first(std::min(packet.apdu.size(), SentMessage().start.size()));
}

bool isCopyOf(const Packet& packet, const SentMessage& sent)
{
    return packet.transaction == sent.transaction && packet.destination == sent.destination &&
           std::ranges::equal(keptPartOf(packet), sent.apdu());
}

/// In place: copying a message that has just been written byte by byte stalls the processor.
void remember(const Packet& packet, SentMessage& sent)
{
    const ByteView kept = keptPartOf(packet);
    sent.destination = packet.destination;
    sent.transaction = packet.transaction;
    sent.length = std::uint8_t(kept.size());
    sent.start = {};
    std::ranges::copy(kept, sent.start.begin());
}

/// The Neuron ID that a successful response shows its sender to have.
std::optional<NeuronId> neuronShownBy(const SentMessage& request, ByteView response)
{
    if (request.destination.format == AddressFormat::Neuron)
        return request.destination.neuron;
    const auto code = Code(request.start[0]);
    if (response.size() <= NeuronId().size() || response[0] != successOf(code))
        return std::nullopt;
    const auto access =
        code == Code::ReadMemory ? MemoryAccess::parse(request.apdu().subspan(1)) : std::nullopt;
    if (code == Code::QueryId || (access && access->mode == MemoryMode::ReadOnly && access->offset == 0))
        return idFrom<NeuronId>(response.subspan(1));
    return std::nullopt;
}

} // namespace

void LonMonitor::onFrame(const Frame& frame, ConditionSink& conditions)
{
    if (m_guard.doubts(frame))
        return;
    if (!frame.ok()) {
        m_counters.errors += frame.rejection == Rejection::Noise ? 0 : 1;
        return;
    }
    const Moment moment{{frame.time, std::max<FrameNumber>(frame.number, 1)},
                        frame.timed,
                        frame.direction == Direction::Outbound,
                        conditions};
    if (moment.outbound)
        m_askingSince = std::min(m_askingSince, frame.time);
    else
        onHeard(moment);
    const Envelope envelope(frame.bytes, m_options->captureCrc);
    if (!envelope.isIntact() || isLinkRepeat(envelope, frame.bytes))
        return;
    m_counters.errors += envelope.reportsChannelError() ? 1 : 0;
    if (!envelope.carriesLonTalk())
        return;
    const Packet packet = parsePacket(envelope.lonTalk());
    if (packet.extent == Extent::Whole)
        onPacket(packet, moment);
}

bool LonMonitor::isLinkRepeat(const Envelope& envelope, ByteView frame)
{
    if (envelope.carrier() != Carrier::U50Message || !envelope.carriesLonTalk())
        return false;
    Bytes& last = m_lastLinkMessage[envelope.command() == InterfaceCommand::Received ? 0 : 1];
    if (envelope.code().sequence != 0 && std::ranges::equal(frame, last))
        return true;
    last.assign(frame.begin(), frame.end());
    return false;
}

void LonMonitor::onPacket(const Packet& packet, const Moment& moment)
{
    ++m_counters.frames;
    if (packet.pdu == Pdu::Unacknowledged && packet.apdu.size() > identityLength &&
        Code(packet.apdu[0]) == Code::ServicePin) {
        onServicePin(packet, moment);
        return;
    }
    std::optional<Slot> sender = m_table.find(packet.domain, packet.source);
    if (!sender && packet.source.isAssigned()) {
        sender = m_table.add();
        if (sender)
            m_table.setAddress(*sender, packet.domain, packet.source);
    }
    if (sender) {
        Device& device = m_table.change(*sender);
        device.heard = moment.seen;
        device.unanswered = 0;
        ++device.frames;
        device.isTool = moment.outbound && packet.source == m_options->tool;
        if (packet.service())
            onMessage(packet, *sender, moment);
        if (device.trouble != Trouble::None)
            judge(*sender, moment);
    }
    if (packet.isAnswer() || packet.pdu == Pdu::Challenge)
        onResponse(packet, sender, moment);
    else if (moment.outbound)
        onAsked(packet, moment);
}

void LonMonitor::onServicePin(const Packet& packet, const Moment& moment)
{
    const auto slot = identify(idFrom<NeuronId>(packet.apdu.subspan(1)), {}, {}, moment);
    if (!slot)
        return;
    Device& device = m_table.change(*slot);
    learnProgram(device, idFrom<ProgramId>(packet.apdu.subspan(1 + NeuronId().size())), m_options->library);
    if (!device.servicePin || moment.seen.time - device.servicePin.time > servicePinPause) {
        moment.conditions.onCondition(
            {moment.seen.time,
             {Category::Equipment, "device/" + device.name + "/state", "service-pin"},
             Change::Noted,
             Priority::Low,
             LonText::tr("Service pin pressed on %1").arg(device.label()),
             moment.seen.frame});
    }
    device.servicePin = moment.seen;
    ++device.frames;
    supervise(*slot, moment);
}

void LonMonitor::onMessage(const Packet& packet, Slot sender, const Moment& moment)
{
    Device& device = m_table.change(sender);
    bool copy = false;
    if (packet.hasTransaction()) {
        const std::size_t queue = packet.priority ? 1 : 0;
        copy = isCopyOf(packet, device.lastSent[queue]) &&
               moment.seen.time - device.lastSentAt[queue] < longestGapBetweenCopies;
        remember(packet, device.lastSent[queue]);
        remember(packet, device.requests[packet.transaction % device.requests.size()]);
        device.lastSentAt[queue] = moment.seen.time;
        device.duplicates += copy ? 1 : 0;
        m_counters.duplicates += copy ? 1 : 0;
    }
    const auto update = parseVariableMessage(packet.apdu);
    if (update && !update->value.empty() && !device.isTool)
        onUpdate(sender, packet, *update, copy, moment);
}

void LonMonitor::onUpdate(Slot sender, const Packet& packet, const VariableMessage& update, bool copy,
                          const Moment& moment)
{
    Device& device = m_table.change(sender);
    m_counters.updates += copy ? 0 : 1;
    auto stream = std::ranges::find(device.streams, update.selector, &Stream::selector);
    if (stream == device.streams.end()) {
        if (device.streams.size() == Device::mostStreams)
            return;
        stream =
            device.streams.insert(stream, {.selector = update.selector,
                                           .variable = variableWithSelector(device, update.selector, true)});
    } else if (copy) {
        ++stream->copies;
        return;
    }
    stream->destination = packet.destination;
    stream->service = packet.service().value_or(Service::Unacknowledged);
    noteUpdate(device, *stream, update.value, moment.seen, moment.timed);
    if (const auto variable = stream->variable)
        learnValue(device, *variable, update.value, moment.seen);
    stream->heartbeat = moment.timed ? heartbeatOf(device, *stream) : Duration();
    m_nextDue = std::min(m_nextDue, overdueAt(*stream, m_options->missedHeartbeats));
}

void LonMonitor::onResponse(const Packet& packet, std::optional<Slot> sender, const Moment& moment)
{
    if (packet.pdu == Pdu::Ack && sender)
        return;
    const auto asker = m_table.find(packet.domain, packet.destination);
    if (!asker)
        return;
    const auto& requests = m_table.at(*asker).requests;
    const SentMessage request = requests[packet.transaction % requests.size()];
    if (request.transaction != packet.transaction || request.length == 0 ||
        (request.destination.format == AddressFormat::Node && request.destination.node() != packet.source))
        return;
    const auto neuron = neuronShownBy(request, packet.apdu);
    if (neuron)
        sender = identify(*neuron, packet.domain, packet.source, moment);
    if (!sender)
        return;

    const auto code = Code(request.start[0]);
    const bool success =
        isManagement(request.start[0]) && !packet.apdu.empty() && packet.apdu[0] == successOf(code);
    const auto entry =
        success && code == Code::QueryDomain ? DomainEntry::parse(packet.apdu.subspan(1)) : std::nullopt;
    if (neuron && entry && entry->used && !m_table.at(*sender).address.isAssigned())
        sender = identify(*neuron, entry->domain, entry->address, moment).value_or(*sender);

    Device& device = m_table.change(*sender);
    if (packet.pdu == Pdu::Challenge && isManagement(request.start[0])) {
        device.needsAuthentication = true;
    } else if (success) {
        learnFromResponse(device, request.apdu(), packet.apdu.subspan(1), moment.seen, m_options->library);
    } else if (const auto polled = parseVariableMessage(packet.apdu); polled && !polled->value.empty()) {
        if (const auto variable = variableWithSelector(device, polled->selector, !polled->output))
            learnValue(device, *variable, polled->value, moment.seen);
    }
    supervise(*sender, moment);
}

std::optional<LonMonitor::Slot> LonMonitor::identify(const NeuronId& neuron, const Domain& domain,
                                                     NodeAddress address, const Moment& moment)
{
    auto slot = m_table.find(neuron);
    const auto holder = m_table.find(domain, address);
    if (holder && holder != slot && m_table.at(*holder).neuron) {
        // The device at this address has been replaced.
        drop(*holder, moment);
        slot = m_table.find(neuron);
    } else if (holder && !slot) {
        slot = holder;
    } else if (holder && holder != slot) {
        // What was heard under the address belongs to a device that was known by its Neuron ID.
        if (m_table.at(*slot).address.isAssigned() && m_table.at(*slot).domain != domain)
            address = {};
        else
            m_table.change(*slot).streams = m_table.at(*holder).streams;
        drop(*holder, moment);
        slot = m_table.find(neuron);
    }
    if (!slot)
        slot = m_table.add();
    if (!slot)
        return std::nullopt;
    Device& device = m_table.change(*slot);
    if (!device.neuron)
        m_table.setNeuron(*slot, neuron);
    if (address.isAssigned() && (device.address != address || device.domain != domain))
        m_table.setAddress(*slot, domain, address);
    device.heard = moment.seen;
    device.unanswered = 0;
    return slot;
}

void LonMonitor::drop(Slot slot, const Moment& moment)
{
    clearAlarm(m_table.at(slot).id, moment);
    m_table.remove(slot);
}

void LonMonitor::onCommand(const Command& command, Time now, ConditionSink& conditions)
{
    if (command.verb != u"forget")
        return;
    const QStringList names = command.arguments.value(0).split(',');
    for (Slot slot = m_table.size(); slot-- > 0;) {
        const Device& device = m_table.at(slot);
        if (std::ranges::any_of(names, [&device](const QString& name) {
                return name == u"all" || name == device.name || parseDeviceName(name) == device.destination();
            }))
            drop(slot, {{now, 0}, true, false, conditions});
    }
}

std::vector<const Device*> LonMonitor::devices() const
{
    std::vector<const Device*> devices;
    for (Slot slot = 0; slot < m_table.size(); ++slot) {
        if (!m_table.at(slot).isTool)
            devices.push_back(&m_table.at(slot));
    }
    std::ranges::sort(devices, {}, [](const Device* device) {
        return std::tuple(!device->address.isAssigned(), device->address.subnet, device->address.node,
                          device->id);
    });
    return devices;
}

const Device* LonMonitor::find(const Destination& destination) const
{
    const auto slot = m_table.find(m_options->domain, destination);
    return slot ? &m_table.at(*slot) : nullptr;
}

const Device* LonMonitor::find(DeviceId id) const
{
    for (Slot slot = 0; slot < m_table.size(); ++slot) {
        if (m_table.at(slot).id == id)
            return &m_table.at(slot);
    }
    return nullptr;
}

} // namespace fieldwatch::lon
