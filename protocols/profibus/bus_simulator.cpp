#include "protocols/profibus/bus_simulator.h"

namespace fieldwatch::profibus {

namespace {

/// After a longer delay of the thread, the plant's clock slips instead of catching up in one burst.
constexpr std::chrono::milliseconds longestCatchUp{20};
constexpr std::chrono::milliseconds shortestSleep{2};
constexpr std::chrono::milliseconds guestLateness{600};

BusParameters plantParameters(const BusParameters& port, const PlantLayout& layout)
{
    BusParameters bus = BusParameters::standard(port.baud);
    bus.highestAddress = std::max(port.highestAddress, layout.masters.back());
    bus.gapFactor = 1;
    // Room for a start-up frame and its reply to each slave in one rotation.
    bus.wantedRotationTime = bus.targetRotation() + Bits(layout.slaves.size() * 80 * characterBits);
    return bus;
}

} // namespace

BusSimulator::BusSimulator(const PlantLayout& layout, const BusParameters& port)
    : m_port(port), m_plant(layout, plantParameters(port, layout))
{
    // The port joins a ring that already runs, and sees the slaves start, since only that tells their names.
    while (!m_plant.isRingWhole())
        m_plant.step();
    m_plant.startSlaves();
}

void BusSimulator::start(Time now, TalkerOutput& /*output*/)
{
    m_offset = now - m_plant.now();
    m_holdUntil.reset();
}

Time BusSimulator::deadline() const
{
    const Time next = m_plant.nextEvent();
    if (m_holdUntil || next == never)
        return m_holdUntil.value_or(never);
    return std::max(next + m_offset, m_guests.empty() ? m_lastRun + shortestSleep : Time());
}

void BusSimulator::advance(Time now, TalkerOutput& output)
{
    m_lastRun = now;
    if (std::exchange(m_holdUntil, std::nullopt) && m_plant.nextEvent() != never) {
        m_guests.erase(m_awaited);
        m_offset = std::max(m_offset, now - m_plant.nextEvent());
    }
    for (Time next = m_plant.nextEvent(); !m_holdUntil && next != never && next + m_offset <= now;
         next = m_plant.nextEvent()) {
        m_offset = std::max(m_offset, now - longestCatchUp - next);
        const auto burst = m_plant.step();
        if (!burst)
            continue;
        output.send(burst->bytes);
        if (!burst->garbled)
            noteWhoseTurn(burst->bytes, now + (burst->end - burst->start));
    }
}

void BusSimulator::noteWhoseTurn(ByteView frame, Time end)
{
    const auto telegram = parseTelegram(frame);
    if (!telegram)
        return;
    if (telegram->kind == Telegram::Kind::Request || telegram->kind == Telegram::Kind::Token)
        m_initiator = telegram->source;
    m_awaited = telegram->kind == Telegram::Kind::Token || telegram->wantsReply() ? telegram->destination
                                                                                  : m_initiator;
    // If nobody answers a guest, the guest goes on.
    if (m_guests.contains(m_initiator) && !m_plant.has(m_awaited))
        m_awaited = m_initiator;
    m_holdUntil.reset();
    if (m_guests.contains(m_awaited))
        m_holdUntil = end + 2 * m_port.toDuration(m_port.slotTime()) + guestLateness;
    else if (!m_plant.has(m_awaited))
        m_holdUntil = end + m_port.toDuration(BusParameters::usbAdapter(m_port.baud).slotTime());
}

void BusSimulator::onFrame(const Frame& frame, TalkerOutput& /*output*/)
{
    const auto telegram = frame.ok() ? parseTelegram(frame.bytes) : std::nullopt;
    if (!telegram)
        return;
    const bool isShort = telegram->kind == Telegram::Kind::ShortAck;
    const bool inTurn =
        m_holdUntil && (isShort || telegram->source == m_awaited || m_guests.contains(m_awaited));
    // A late reply would cost the plant its token, which is the host's fault and not the guest's. An echo is
    // no guest either.
    if ((!inTurn && (isShort || telegram->kind == Telegram::Kind::Response)) ||
        (!isShort && m_plant.has(telegram->source)))
        return;
    if (!isShort)
        m_guests.insert(telegram->source);
    // First, because Set_Slave_Add takes the awaited address away.
    noteWhoseTurn(frame.bytes, frame.time);
    m_plant.hearGuest(frame.bytes);
    m_offset = frame.time - m_plant.now();
}

void BusSimulator::onPartialFrame(Time now)
{
    if (m_holdUntil)
        m_holdUntil = std::max(*m_holdUntil, now + m_port.toDuration(m_port.slotTime()));
}

void BusSimulator::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    const bool wasAtRest = m_plant.nextEvent() == never;
    m_plant.inject(parseFault(command).value());
    if (wasAtRest)
        m_offset = now - m_plant.now();
    output.report({id, Stage::Done});
}

} // namespace fieldwatch::profibus
