#include "protocols/mvb/simulated_devices.h"

#include "protocols/core/error.h"
#include "protocols/mvb/mvb_text.h"

#include <cmath>
#include <numbers>

namespace fieldwatch::mvb {

namespace {

/// Sources the ports for which the list names none.
constexpr Address defaultSource = 0x030;
constexpr Duration messageInterval = 250ms;
constexpr double sweepSeconds = 60;

/// Each variable runs from its minimum to its maximum and back. Those of one port move together.
double sweptValue(const Variable& variable, Duration now)
{
    const double least = variable.minimum.value_or(0);
    const double turns = toSeconds(now) / sweepSeconds + (variable.port % 16) / 16.0 + 0.15;
    const double share = (1 - std::cos(2 * std::numbers::pi * turns)) / 2;
    return least + share * (variable.maximum.value_or(least) - least);
}

} // namespace

PortList simulatedPorts(const Config& config)
{
    if (!config.ports.empty())
        return config.ports;
    PortList ports;
    const auto add = [&](Address address, FCode code, int cycle, Address source, Address sink) {
        ports.push_back({address, code, cycle * config.basicPeriod, source, {sink}});
    };
    add(0x100, FCode::Process64, 4, 0x010, 0x020);
    add(0x101, FCode::Process32, 16, 0x010, 0x030);
    add(0x200, FCode::Process128, 8, 0x020, 0x010);
    add(0x201, FCode::Process256, 64, 0x020, 0x010);
    add(0x300, FCode::Process16, 32, 0x030, 0x010);
    add(0x301, FCode::Process256, 256, 0x030, 0x010);
    return ports;
}

SimulatedDevices::SimulatedDevices(std::shared_ptr<const Config> config)
    : m_config(std::move(config)), m_ports(simulatedPorts(*m_config)), m_stores(m_ports.size())
{
    for (const Address administrator : m_config->administrators)
        m_devices[administrator].administrator = true;
    for (std::size_t index = 0; index < m_ports.size(); ++index) {
        const PlannedPort& port = m_ports[index];
        m_devices.try_emplace(port.source.value_or(defaultSource));
        for (const Address sink : port.sinks)
            m_devices[sink].sinkPorts.push_back(index);
        for (const Variable& variable : m_config->variables) {
            if (variable.port == port.address && (variable.minimum || variable.maximum))
                m_stores[index].variables.push_back(&variable);
        }
    }
    for (const auto& [address, unit] : m_devices)
        m_addresses.push_back(address);
}

void SimulatedDevices::answer(Telegram& poll, Address master)
{
    if (m_cut[Line::A] && m_cut[Line::B])
        return;
    if (poll.carriesProcessData())
        return answerPort(poll);
    if (EventGroup::askedBy(poll.word()))
        return answerEventPoll(poll);
    const auto device = m_devices.find(poll.address());
    if (device == m_devices.end() || device->second.health == Health::Dead)
        return;
    if (poll.is(FCode::DeviceStatus))
        poll.answer(withChecks(statusOf(device->second, device->first == master, poll.start).word));
    else if (poll.is(FCode::MastershipOffer))
        poll.answer(withChecks(device->second.administrator ? offerAccepted : std::uint16_t(0)));
    else if (poll.is(FCode::Message) && device->second.hasMessage)
        poll.answer(takeMessage(device->first, device->second));
}

void SimulatedDevices::answerPort(Telegram& poll)
{
    const auto port = std::ranges::lower_bound(m_ports, poll.address(), {}, &PlannedPort::address);
    const Health health = m_devices.at(port->source.value_or(defaultSource)).health;
    if (health == Health::Dead || health == Health::SourceSilent)
        return;
    PortStore& store = m_stores[std::size_t(port - m_ports.begin())];
    ++store.lifeSign;
    std::array<std::uint8_t, 32> bytes{std::uint8_t(store.lifeSign >> 8), std::uint8_t(store.lifeSign)};
    const auto data = std::span(bytes).first(replySize(port->code));
    for (const Variable* variable : store.variables)
        variable->write(data, sweptValue(*variable, poll.start));
    FrameBytes frame = withChecks(data);
    if (health == Health::SourceGarbled) {
        Bytes flipped = toBytes(frame.view());
        flipped[0] ^= 0x10;
        frame = FrameBytes(flipped);
    } else {
        store.refreshed = poll.start;
    }
    poll.answer(frame);
}

void SimulatedDevices::answerEventPoll(Telegram& poll) const
{
    const EventGroup group = EventGroup::askedBy(poll.word()).value_or(EventGroup());
    for (const auto& [address, unit] : m_devices) {
        if (!unit.hasMessage || unit.health == Health::Dead || !group.contains(address))
            continue;
        const std::uint16_t wanted = masterWord(FCode::Message, address);
        if (poll.reply == Reply::Missing) {
            poll.answer(withChecks(wanted));
        } else {
            // Two replies overlap, and what is left of them has no right check octet.
            const auto mixed = std::array{std::uint8_t(wanted >> 8), std::uint8_t(wanted)};
            poll.answer(FrameBytes(std::array{mixed[0], mixed[1], std::uint8_t(~checkOctet(mixed))}));
        }
    }
}

DeviceStatus SimulatedDevices::statusOf(const Unit& unit, bool master, Duration now) const
{
    const auto stale = [&](std::size_t index) {
        return now - m_stores[index].refreshed > m_config->stalePeriods * m_ports[index].period;
    };
    DeviceStatus status;
    status.set(StatusFlag::Administrator, unit.administrator);
    status.set(StatusFlag::Actualised, unit.administrator);
    status.set(StatusFlag::Master, master);
    status.set(StatusFlag::Messages, m_config->mode == Mode::Standard && !unit.administrator);
    status.set(StatusFlag::TrustsLineA, !m_cut[Line::A]);
    status.set(StatusFlag::OtherLineDisturbed, m_cut[Line::A] || m_cut[Line::B]);
    status.set(StatusFlag::SystemDisturbed, std::ranges::any_of(unit.sinkPorts, stale));
    return status;
}

FrameBytes SimulatedDevices::takeMessage(Address address, Unit& unit) const
{
    constexpr std::uint8_t toOneReceiver = 0x10;
    constexpr std::uint8_t trainProtocol = 0x80;
    constexpr std::uint8_t lastDataOfCaller = 0x98;
    const Address to = m_addresses.front();
    unit.hasMessage = false;
    const std::uint8_t number = unit.messagesSent++;
    const std::array<std::uint8_t, 32> packet{std::uint8_t(toOneReceiver | to >> 8),
                                              std::uint8_t(to),
                                              std::uint8_t(trainProtocol | address >> 8),
                                              std::uint8_t(address),
                                              6,
                                              0,
                                              1,
                                              0,
                                              1,
                                              std::uint8_t(lastDataOfCaller | (number & 7)),
                                              number};
    return withChecks(packet);
}

void SimulatedDevices::composeMessages(Duration now)
{
    if (now < (m_messageRounds + 1) * messageInterval)
        return;
    m_messageRounds = now / messageInterval;
    // Now and then two at once, so that the master has a collision to resolve.
    const std::int64_t senders = m_messageRounds % 7 == 3 ? 2 : 1;
    for (std::int64_t sender = 0; sender < senders; ++sender) {
        Unit& unit = m_devices.at(m_addresses[std::size_t(m_messageRounds + sender) % m_addresses.size()]);
        unit.hasMessage = !unit.administrator;
    }
}

void SimulatedDevices::setHealth(Address device, Health health)
{
    const auto found = m_devices.find(device);
    if (found == m_devices.end()) {
        QStringList known;
        for (const Address address : m_addresses)
            known << addressText(address);
        throw Error(MvbText::tr("The simulator has no device %1. It has: %2.")
                        .arg(addressText(device), known.join(", ")));
    }
    if (found->second.health != Health::Dead)
        found->second.health = health;
}

void SimulatedDevices::repair()
{
    m_cut = {};
    for (auto& [address, unit] : m_devices)
        unit.health = Health::Sound;
}

} // namespace fieldwatch::mvb
