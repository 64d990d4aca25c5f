#include "protocols/profibus/bus_monitor.h"

#include "protocols/profibus/operator_commands.h"
#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

constexpr auto babbleLimit = std::size_t(syncInterval / characterBits);
constexpr std::chrono::seconds sweepPeriod{1};
constexpr std::chrono::seconds settlingTime{10};

} // namespace

BusMonitor::BusMonitor(const MonitorOptions& options)
    : m_options(options), m_stations(options.library), m_token(options.bus), m_statistics(options.bus)
{
}

void BusMonitor::onFrame(const Frame& frame, ConditionSink& conditions)
{
    const Observation seen{{frame.time, frame.number, conditions}, m_book};
    const TokenWatch::Context context{seen, frame.timed ? onTimedFrame(frame, seen) : Gap(), m_stations,
                                      m_statistics};
    Telegram telegram;
    if (m_guard.doubts(frame) || !frame.ok() || !parseTelegram(frame.bytes, telegram)) {
        onDamage(frame, seen);
        return;
    }
    switch (telegram.kind) {
    case Telegram::Kind::ShortAck: m_stations.onShortAck(seen); return;
    case Telegram::Kind::Token:
        if (!m_token.onToken(telegram.source, telegram.destination, context))
            return;
        break;
    case Telegram::Kind::Request:
        m_token.onRequest(telegram.source, context);
        m_stations.onRequest(telegram, seen);
        break;
    case Telegram::Kind::Response: m_stations.onResponse(telegram, seen); break;
    }
    m_heardFrame = true;
    if (std::exchange(m_babble, 0) > 0) {
        m_book.clear(Trouble::Unreadable, wholeBus, seen);
        m_book.clear(Trouble::FaultyTransceiver, wholeBus, seen);
    }
    if (!m_options.ownAddresses.empty())
        watchOwnAddress(telegram, frame.direction, seen);
}

Gap BusMonitor::onTimedFrame(const Frame& frame, const Observation& seen)
{
    m_lastTraffic = frame.time;
    m_silentAt = frame.time + m_options.silenceTimeout;
    m_book.clear(Trouble::Silent, wholeBus, seen);
    if (frame.time >= m_nextSweep) {
        m_nextSweep = frame.time + sweepPeriod;
        if (m_settledAt == never)
            m_settledAt = frame.time + settlingTime;
        m_settled = frame.time >= m_settledAt;
        if (m_settled) {
            m_stations.settle();
            const Duration patience = std::max(m_options.silenceTimeout, 4 * m_statistics.rotations().mean());
            m_stations.markUnpolled(frame.time - patience, seen);
        }
    }
    return m_statistics.onBytes(frame.bytes.size(), frame.time);
}

void BusMonitor::onDamage(const Frame& frame, const Observation& seen)
{
    m_stations.onDamage(frame.bytes);
    m_token.onDamage();
    m_babble += frame.bytes.size();
    if (m_babble < babbleLimit)
        return;
    if (m_heardFrame)
        m_book.raise(Trouble::FaultyTransceiver, wholeBus, seen, [] {
            return ProfibusText::tr(
                "Faulty transceiver: the line carries an endless run of bytes that are no frames. Unplug stations one by one until it stops.");
        });
    else
        m_book.raise(Trouble::Unreadable, wholeBus, seen, [] {
            return ProfibusText::tr(
                "Bytes arrive, but none of them form a PROFIBUS frame. Check the baud rate, the even parity, and whether wires A and B are swapped.");
        });
}

void BusMonitor::watchOwnAddress(const Telegram& telegram, Direction direction, const Observation& seen)
{
    const bool own = m_options.ownAddresses.contains(telegram.source);
    if (own && direction == Direction::Outbound && m_book.stands(Trouble::OwnAddressInUse, telegram.source)) {
        m_ownAddressHeard = 0;
        m_book.clear(Trouble::OwnAddressInUse, telegram.source, seen);
    } else if (own && direction == Direction::Inbound &&
               (m_ownAddressHeard = std::min(m_ownAddressHeard + 1, 2)) == 2) {
        m_book.raise(Trouble::OwnAddressInUse, telegram.source, seen, [&] {
            return ProfibusText::
                tr("Duplicate address: another station uses address %1, so this PC does not send. Choose a free address, or turn on echo removal if the adapter hears itself.")
                    .arg(telegram.source);
        });
    } else if (!own && telegram.kind == Telegram::Kind::Token && m_options.joinsUnasked &&
               !std::exchange(m_warnedOfSlotTime, true)) {
        m_book.note(wholeBus, seen, [] { return slotTimeWarning(); });
    }
}

void BusMonitor::advance(Time now, ConditionSink& conditions)
{
    if (now < deadline() || m_downSince)
        return;
    if (m_silentAt <= now && m_silentAt != never) {
        const Time due = std::exchange(m_silentAt, never);
        m_book.advance(due, conditions);
        m_statistics.dropRotation();
        m_book.raise(Trouble::Silent, wholeBus, {due, 0, conditions}, [] {
            return ProfibusText::tr(
                "The bus is silent. Check that a master runs, and check the cable and the adapter.");
        });
    }
    m_book.advance(now, conditions);
}

Time BusMonitor::deadline() const
{
    return m_downSince ? never : std::min(m_silentAt, m_book.deadline());
}

void BusMonitor::onLinkUp(Time now, ConditionSink& /*conditions*/)
{
    if (m_downSince)
        m_book.postpone(now - *std::exchange(m_downSince, std::nullopt));
    m_silentAt = now + m_options.firstSilence + m_options.silenceTimeout;
}

void BusMonitor::onLinkDown(Time now, ConditionSink& /*conditions*/)
{
    m_downSince = m_downSince.value_or(now);
    m_stations.interrupt();
    m_token.interrupt();
    m_statistics.interrupt();
    m_settledAt = never;
    m_nextSweep = {};
    m_babble = std::min<std::size_t>(m_babble, 1);
    m_ownAddressHeard = 0;
}

void BusMonitor::onCommand(const Command& command, Time now, ConditionSink& conditions)
{
    const Observation seen{{now, 0, conditions}, m_book};
    if (command.verb == verbs::resetCounters) {
        m_stations.resetCounters();
        m_statistics.reset();
        m_book.resetTallies();
    } else if (command.verb == verbs::forget) {
        const auto address = Address(parseInteger(command.arguments.value(0)).value_or(wholeBus) & 0x7F);
        if (address != wholeBus) {
            m_stations.forget(address, seen);
            m_token.forget(address);
            m_forgotten.insert(address);
        }
    } else if (command.verb == verbs::leave || command.verb == verbs::join) {
        m_stations.expectToLeave(command.verb == verbs::leave ? m_options.ownAddresses : AddressSet());
    }
}

QString BusMonitor::headline() const
{
    int masters = 0;
    int slaves = 0;
    int missing = 0;
    for (const Station* station : m_stations.stations())
        ++(station->isMissing() ? missing : station->kind == StationKind::Master ? masters : slaves);
    if (masters + slaves + missing == 0)
        return {};
    const QString present = ProfibusText::tr("Masters: %1, slaves: %2").arg(masters).arg(slaves);
    return missing == 0 ? present
                        : ProfibusText::tr("%1, missing: %2").arg(present, QString::number(missing));
}

Presence BusMonitor::presence(const ConditionKey& key) const
{
    const auto parsed = TroubleBook::fromConditionKey(key);
    if (!parsed)
        return Presence::Absent;
    const auto [trouble, address] = *parsed;
    if (std::ranges::count(m_book.alarmed(trouble), address) > 0)
        return Presence::Present;
    const Station* station = address == wholeBus ? nullptr : m_stations.find(address);
    bool disproved = m_settled;
    if (trouble == Trouble::Silent || trouble == Trouble::Unreadable)
        disproved = m_heardFrame;
    else if (trouble == Trouble::StationLost)
        disproved = station != nullptr;
    else if (trouble == Trouble::Diagnosis)
        disproved = station && !station->diagnosis.empty();
    else if (trouble == Trouble::ParameterFault || trouble == Trouble::ConfigurationFault)
        disproved = station &&
                    (station->state == StationState::Exchanging || station->state == StationState::Diagnosis);
    return disproved || m_forgotten.contains(address) ? Presence::Absent : Presence::Unknown;
}

} // namespace fieldwatch::profibus
