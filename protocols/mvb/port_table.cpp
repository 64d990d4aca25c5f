#include "protocols/mvb/port_table.h"

#include "protocols/core/enum_keys.h"
#include "protocols/mvb/mvb_text.h"

#include <numeric>

namespace fieldwatch::mvb {

namespace {

constexpr Duration supervisionStep = 8ms;
constexpr int coarsePatience = 4;
/// Serial drivers and a busy PC deliver late.
constexpr Duration shortestHostLimit = 1s;
/// Stale ports beyond these share one alarm.
constexpr int mostPortAlarms = 20;

ConditionKey stalePortKey(Address address)
{
    return {Category::Communication, "port/" + addressText(address), "stale"};
}

ConditionKey manyStalePortsKey()
{
    return {Category::Communication, "ports/stale", "many"};
}

} // namespace

QString keyOf(PortState state)
{
    return EnumKeys<PortState, 4>{{"unknown", "fresh", "no-source", "stale"}}.key(state);
}

PortTable::PortTable(std::shared_ptr<const Config> config) : m_config(std::move(config))
{
    for (const PlannedPort& port : m_config->ports)
        m_ports[indexFor(port.address)].expected = true;
    for (const Variable& variable : m_config->variables)
        m_ports[indexFor(variable.port)].expected = true;
}

std::size_t PortTable::indexFor(Address address)
{
    const auto found = std::ranges::lower_bound(m_ports, address, {}, &Port::address);
    const std::ptrdiff_t index = found - m_ports.begin();
    if (found == m_ports.end() || found->address != address) {
        m_ports.insert(found, {.address = address});
        m_watches.insert(m_watches.begin() + index, Watch());
    }
    return std::size_t(index);
}

const Port* PortTable::find(Address address) const
{
    const auto found = std::ranges::lower_bound(m_ports, address, {}, &Port::address);
    return found != m_ports.end() && found->address == address ? &*found : nullptr;
}

void PortTable::onPoll(const Telegram& telegram, bool timed, const Reporter& reporter)
{
    const std::size_t index = indexFor(telegram.address());
    Port& port = m_ports[index];
    Watch& watch = m_watches[index];
    if (timed && port.lastPoll && *port.lastPoll >= m_timedSince)
        addInterval(index, reporter.now - *port.lastPoll, telegram.form);
    if (port.polls == 0)
        watch.firstSeen = reporter.now;
    port.code = telegram.code();
    port.lastPoll = reporter.now;
    port.lastReply = telegram.reply;
    port.frame = reporter.frame;
    ++port.polls;

    switch (telegram.reply) {
    case Reply::Good:
        ++port.good;
        if (port.state != PortState::Fresh)
            watch.freshSince = reporter.now;
        port.state = PortState::Fresh;
        port.data = telegram.data();
        port.lastGood = reporter.now;
        watch.missedInARow = 0;
        break;
    case Reply::Missing:
        ++port.missing;
        watch.missedInARow = std::min(watch.missedInARow + 1, m_config->stalePeriods);
        if (watch.missedInARow == m_config->stalePeriods)
            port.state = port.lastGood || port.expected ? PortState::Stale : PortState::NoSource;
        break;
    case Reply::Damaged: ++port.damaged; break;
    case Reply::Unseen: break;
    }
    if (port.state == PortState::Stale)
        alarm(index, reporter);
}

void PortTable::addInterval(std::size_t index, Duration interval, Form form)
{
    Watch& watch = m_watches[index];
    watch.intervals[watch.intervalCount++ % intervalsKept] = interval;
    if (watch.intervalCount > intervalsKept && watch.intervalCount % 4 != 0)
        return;
    auto sorted = watch.intervals;
    const auto end = sorted.begin() + std::ptrdiff_t(std::min(watch.intervalCount, intervalsKept));
    Port& port = m_ports[index];
    if (form == Form::Gateway) {
        // Frames arrive in batches, so only the mean says anything.
        port.interval = std::reduce(sorted.begin(), end) / (end - sorted.begin());
        return;
    }
    // A lost poll doubles an interval, so only those near the short ones count.
    std::sort(sorted.begin(), end);
    const Duration typical = sorted[std::size_t(end - sorted.begin() - 1) / 4];
    const auto first = std::lower_bound(sorted.begin(), end, typical / 2);
    const auto last = std::upper_bound(first, end, typical * 3 / 2);
    port.interval = first[(last - first) / 2];
    port.jitter = last - first > 1 ? std::optional(*(last - 1) - *first) : std::nullopt;
}

std::optional<Duration> PortTable::ageLimit(const Port& port, Tolerance tolerance) const
{
    const PlannedPort* planned = m_config->plannedPort(port.address);
    const Duration longest = periodsPerMacroCycle * m_config->basicPeriod;
    if (!port.lastGood && !port.expected && port.damaged == 0)
        return std::nullopt;
    const Duration period = port.interval.value_or(planned && port.lastGood ? planned->period : longest);
    const Duration limit = std::max(period, m_config->basicPeriod) * m_config->stalePeriods;
    if (tolerance.hostClock)
        return std::max(limit, shortestHostLimit);
    return tolerance.coarse ? coarsePatience * limit : limit + period / 2;
}

void PortTable::supervise(Tolerance tolerance, const Reporter& reporter)
{
    if (reporter.now < m_nextRound)
        return;
    m_nextRound = reporter.now + supervisionStep;
    bool unlisted = false;
    for (std::size_t index = 0; index < m_ports.size(); ++index) {
        Port& port = m_ports[index];
        Watch& watch = m_watches[index];
        const Duration age = reporter.now - std::max(port.lastGood.value_or(watch.firstSeen), m_timedSince);
        if (const auto limit = ageLimit(port, tolerance); limit && age > *limit)
            port.state = PortState::Stale;
        if (port.state == PortState::Stale) {
            alarm(index, reporter);
            unlisted = unlisted || !watch.alarmed;
        } else if (watch.alarmed && port.lastGood.value_or(0ns) - watch.freshSince >= clearDelay) {
            reporter.clear(stalePortKey(port.address));
            watch.alarmed = false;
            --m_alarms;
        }
    }
    if (unlisted) {
        m_overflowAt = reporter.now;
        reporter.raise(
            manyStalePortsKey(), Priority::High,
            MvbText::tr("More than %1 ports are stale. The port table lists them all.").arg(mostPortAlarms));
    } else if (m_overflowAt && reporter.now - *m_overflowAt >= clearDelay) {
        m_overflowAt.reset();
        reporter.clear(manyStalePortsKey());
    }
}

void PortTable::alarm(std::size_t index, const Reporter& reporter)
{
    if (m_watches[index].alarmed || m_alarms == mostPortAlarms)
        return;
    m_watches[index].alarmed = true;
    ++m_alarms;
    const Port& port = m_ports[index];
    const PlannedPort* planned = m_config->plannedPort(port.address);
    QString name = addressText(port.address);
    if (planned && !planned->name.isEmpty())
        name += " (" + planned->name + ')';
    const QString text = port.lastReply == Reply::Missing
                             ? MvbText::tr("Port %1 is stale: its source does not answer")
                         : port.lastReply == Reply::Damaged
                             ? MvbText::tr("Port %1 is stale: its replies are damaged")
                             : MvbText::tr("Port %1 is stale: it does not appear in the traffic");
    reporter.raise(stalePortKey(port.address), Priority::Medium, text.arg(name));
}

void PortTable::restartTiming(Duration now)
{
    m_timedSince = now;
}

Presence PortTable::presence(const ConditionKey& key) const
{
    if (key == manyStalePortsKey())
        return m_nextRound - m_timedSince >
                       m_config->stalePeriods * periodsPerMacroCycle * m_config->basicPeriod
                   ? Presence::Absent
                   : Presence::Unknown;
    const auto address = parseInteger(key.source.section('/', 1));
    const Port* port = address ? find(Address(*address)) : nullptr;
    return port && port->state == PortState::Fresh ? Presence::Absent : Presence::Unknown;
}

Duration nominalPeriod(Duration interval, Duration basicPeriod, bool hostClock)
{
    const int tolerance = hostClock ? 5 : 20;
    for (Duration period = basicPeriod; period <= periodsPerMacroCycle * basicPeriod; period *= 2) {
        if (std::chrono::abs(interval - period) <= period / tolerance)
            return period;
    }
    const Duration step = interval < 10ms ? 100us : 1ms;
    return (interval + step / 2) / step * step;
}

} // namespace fieldwatch::mvb
