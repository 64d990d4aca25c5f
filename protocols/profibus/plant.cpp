#include "protocols/profibus/plant.h"

#include "protocols/core/error.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

constexpr std::chrono::milliseconds restartDelay{500};
constexpr std::chrono::milliseconds programCycle{700};
constexpr std::size_t babbleBytes = 32;

} // namespace

Plant::Plant(PlantLayout layout, const BusParameters& bus)
    : m_layout(std::move(layout)), m_bus(bus), m_wire(bus)
{
    for (const Address address : m_layout.masters)
        addMaster(m_masters, address);
    for (const PlantLayout::Slave& planned : m_layout.slaves) {
        DpSlave& slave = m_slaves.emplace_back(planned.setup, m_bus);
        m_wire.attach(slave.station());
        slave.powerOn(now());
    }
}

void Plant::addMaster(std::list<Master>& to, Address address)
{
    Master& master = to.emplace_back(address, m_bus);
    m_wire.attach(master.station);
    master.powered = true;
    master.station.start(now());
}

void Plant::startSlaves()
{
    m_slavesStarted = true;
    for (Master& master : m_masters)
        startSlavesOf(master);
}

void Plant::startSlavesOf(Master& master)
{
    for (const PlantLayout::Slave& planned : m_layout.slaves) {
        if (m_slavesStarted && master.powered && planned.master == master.station.address())
            master.dp.start(planned.setup, DpMaster::OnFailure::TryAgain);
    }
}

bool Plant::isRingWhole() const
{
    AddressSet powered;
    for (const Master& master : m_masters) {
        if (master.powered)
            powered.insert(master.station.address());
    }
    return std::ranges::all_of(m_masters, [&](const Master& master) {
        return !master.powered || master.station.status().activeStations == powered;
    });
}

bool Plant::has(Address address) const
{
    return std::ranges::any_of(m_wire.taps(), [address](const VirtualBus::Tap& tap) {
        return tap.station->address() == address && tap.station->state() != FdlState::Offline;
    });
}

std::vector<const FdlStation*> Plant::masters() const
{
    std::vector<const FdlStation*> stations;
    for (const auto* group : {&m_masters, &m_twinMasters}) {
        for (const Master& master : *group)
            stations.push_back(&master.station);
    }
    return stations;
}

Plant::Master* Plant::findMaster(Address address)
{
    const auto found =
        std::ranges::find(m_masters, address, [](const Master& master) { return master.station.address(); });
    return found == m_masters.end() ? nullptr : &*found;
}

DpSlave* Plant::findSlave(Address address)
{
    const auto found =
        std::ranges::find(m_slaves, address, [](const DpSlave& slave) { return slave.station().address(); });
    return found == m_slaves.end() ? nullptr : &*found;
}

FdlStation& Plant::stationAt(Address address)
{
    if (Master* master = findMaster(address))
        return master->station;
    if (DpSlave* slave = findSlave(address))
        return slave->station();
    throw Error(ProfibusText::tr("No simulated station has address %1.").arg(address));
}

void Plant::inject(const InjectedFault& fault)
{
    using Kind = InjectedFault::Kind;
    using Transceiver = InjectedFault::Transceiver;
    switch (fault.kind) {
    case Kind::SeveralTokens:
    case Kind::TokenLost:
    case Kind::TokenLostInPassing: {
        const Master* master = findMaster(fault.address);
        if (!master || !master->powered || std::ranges::count(m_masters, true, &Master::powered) < 2)
            throw Error(ProfibusText::tr("This fault needs a running master at address %1, and a second one.")
                            .arg(fault.address));
        m_tokenFault = fault;
        break;
    }
    case Kind::DuplicateAddress: setTwin(fault.address, fault.on); break;
    case Kind::FaultyTransceiver: {
        VirtualBus::Tap& tap = m_wire.tapOf(stationAt(fault.address));
        tap.deaf = fault.transceiver == Transceiver::Deaf;
        tap.mute = fault.transceiver == Transceiver::Mute;
        if (fault.transceiver == Transceiver::Babbling)
            m_babbler = fault.address;
        else if (m_babbler == fault.address)
            m_babbler.reset();
        break;
    }
    case Kind::Remove: setPower(fault.address, false); break;
    case Kind::Add: setPower(fault.address, true); break;
    case Kind::Noise: m_noise = fault.bytes; break;
    case Kind::Repair: repair(); break;
    default:
        DpSlave* slave = findSlave(fault.address);
        if (!slave)
            throw Error(ProfibusText::tr("No simulated slave has address %1.").arg(fault.address));
        applyDeviceFault(fault, *slave);
    }
}

void Plant::setPower(Address address, bool on)
{
    if (!on && m_babbler == address)
        m_babbler.reset();
    if (Master* master = findMaster(address)) {
        setPower(*master, on);
    } else if (DpSlave* slave = findSlave(address); slave && on) {
        if (slave->station().state() == FdlState::Offline)
            slave->powerOn(now());
    } else if (!on) {
        stationAt(address).stop(now());
    } else if (address <= m_bus.highestAddress) {
        addMaster(m_masters, address);
    } else {
        throw Error(
            ProfibusText::tr(
                "A master at address %1 would never be found, since the highest station address is %2.")
                .arg(address)
                .arg(m_bus.highestAddress));
    }
}

void Plant::setPower(Master& master, bool on)
{
    if (std::exchange(master.powered, on) == on)
        return;
    master.restartAt = never;
    master.dp.reset();
    if (on)
        master.station.start(now());
    else
        master.station.stop(now());
    startSlavesOf(master);
}

void Plant::setTwin(Address address, bool present)
{
    const auto unplug = [this, address](const FdlStation& station) {
        if (station.address() == address)
            m_wire.detach(station);
        return station.address() == address;
    };
    m_twinMasters.remove_if([&](const Master& twin) { return unplug(twin.station); });
    m_twinSlaves.remove_if([&](const DpSlave& twin) { return unplug(twin.station()); });
    if (!present)
        return;
    if (findMaster(stationAt(address).address())) {
        addMaster(m_twinMasters, address);
        return;
    }
    SlaveSetup setup = m_layout.slaves.front().setup;
    setup.address = address;
    // With another ident number no diagnosis of the two is ever the same.
    Gsd other = *setup.gsd;
    other.ident = IdentNumber(~other.ident);
    setup.gsd = std::make_shared<const Gsd>(std::move(other));
    DpSlave& twin = m_twinSlaves.emplace_back(setup, m_bus);
    m_wire.attach(twin.station());
    twin.powerOn(now());
}

void Plant::repair()
{
    m_tokenFault.reset();
    m_babbler.reset();
    const auto mend = [this](FdlStation& station) {
        setTwin(station.address(), false);
        m_wire.tapOf(station) = {&station};
        setPower(station.address(), true);
    };
    for (Master& master : m_masters)
        mend(master.station);
    for (DpSlave& slave : m_slaves) {
        mend(slave.station());
        slave.setFaults({});
    }
}

Time Plant::nextEvent() const
{
    if (m_babbler || !m_noise.empty())
        return now();
    Time next = m_wire.nextEvent();
    for (const Master& master : m_masters)
        next = std::min(next, std::max(master.restartAt, now()));
    return next;
}

std::optional<VirtualBus::Burst> Plant::step()
{
    std::optional<VirtualBus::Burst> burst;
    if (m_babbler) {
        m_noise.resize(babbleBytes);
        std::ranges::generate(m_noise, [this] { return std::uint8_t(m_random() >> 8); });
    }
    if (!m_noise.empty())
        burst = m_wire.transmit(std::exchange(m_noise, {}), true);
    else if (const Time next = nextEvent(); next < m_wire.nextEvent())
        m_wire.idleUntil(next);
    else
        burst = m_wire.step();

    const auto telegram =
        burst && !burst->garbled && m_tokenFault ? parseTelegram(burst->bytes) : std::nullopt;
    if (telegram && telegram->kind == Telegram::Kind::Token)
        springTokenFault(*telegram);
    runPrograms();
    return burst;
}

void Plant::hearGuest(ByteView frame)
{
    m_wire.transmit(toBytes(frame), false);
}

void Plant::springTokenFault(const Telegram& token)
{
    FdlStation& victim = findMaster(m_tokenFault->address)->station;
    if (m_tokenFault->kind == InjectedFault::Kind::TokenLostInPassing) {
        m_wire.tapOf(victim).missesToken = true;
    } else if (m_tokenFault->kind == InjectedFault::Kind::TokenLost) {
        // The sender takes a glitch for its successor's first frame, and the successor has heard nothing.
        if (token.destination != victim.address())
            return;
        for (Master& master : m_masters)
            master.station.dropToken();
    } else {
        const bool justPassed = token.source == victim.address();
        if (token.destination == victim.address() ||
            (justPassed && victim.status().activeStations.size() > 2))
            return;
        victim.dropToken();
        victim.seizeToken(now());
    }
    m_tokenFault.reset();
}

void Plant::runPrograms()
{
    for (Master& master : m_masters) {
        if (master.restartAt <= now()) {
            master.restartAt = never;
            master.station.start(now());
        } else if (master.powered && master.restartAt == never &&
                   master.station.state() == FdlState::Offline) {
            master.restartAt = now() + restartDelay;
        }
    }
    if (now() < m_nextProgramRun)
        return;
    m_nextProgramRun = now() + programCycle;
    // Each master runs a light along its outputs.
    const std::int64_t beat = now().time_since_epoch() / programCycle;
    for (Master& master : m_masters) {
        for (SlaveRun& run : master.dp.runs()) {
            for (std::size_t index = 0; index < run.outputs.size(); ++index)
                run.outputs[index] =
                    std::uint8_t(1 << (std::size_t(beat) + run.setup->address + 3 * index) % 8);
            if (run.isExchanging())
                master.dp.setOutputs(run.setup->address, run.outputs);
        }
    }
}

} // namespace fieldwatch::profibus
