// The monitor's timers and conditions.

#include "protocols/lon/heartbeat.h"
#include "protocols/lon/lon_monitor.h"
#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

/// An interface or a device that is asked answers long before this.
constexpr std::chrono::seconds longestUnanswered{10};
/// A link that was heard this lately is taken to work.
constexpr std::chrono::seconds linkTrusted{4};

const Stream* firstMissed(const Device& device)
{
    const auto found = std::ranges::find(device.streams, Stream::Watch::Missed, &Stream::watch);
    return found == device.streams.end() ? nullptr : &*found;
}

QString missedText(const Device& device, const Stream& stream)
{
    const bool named =
        device.interface && stream.variable && *stream.variable < device.interface->variables.size();
    const QString what = named ? device.interface->variables[stream.variable.value_or(0)].name
                               : toHexNumber(stream.selector, 4);
    return LonText::tr("%1: missed heartbeat of %2, due every %3")
        .arg(device.label(), what, toDurationText(stream.heartbeat));
}

} // namespace

void LonMonitor::onHeard(const Moment& moment)
{
    const Time now = moment.seen.time;
    const Duration gap = now - std::exchange(m_lastHeard, now);
    m_askingSince = never;
    m_heardSinceOpen = true;
    if (m_silent) {
        reportSilence(Change::Cleared, moment);
        restartWaiting(now);
    }
    if (!std::exchange(m_anyInDoubt, false))
        return;
    for (Slot slot = 0; slot < m_table.size(); ++slot) {
        if (std::ranges::count(m_table.at(slot).streams, Stream::Watch::InDoubt, &Stream::watch) == 0)
            continue;
        for (Stream& stream : m_table.change(slot).streams) {
            if (stream.watch != Stream::Watch::InDoubt)
                continue;
            // After a long gap the link may have been at fault, so the stream gets one more chance.
            const bool hadItsChance = stream.waitingSince != stream.seen.time;
            stream.watch = gap < linkTrusted || hadItsChance ? Stream::Watch::Missed : Stream::Watch::Excused;
            stream.waitingSince = now;
            m_nextDue = std::min(m_nextDue, overdueAt(stream, m_options->missedHeartbeats));
        }
        judge(slot, moment);
    }
}

void LonMonitor::onAsked(const Packet& packet, const Moment& moment)
{
    const auto slot = m_table.find(packet.domain, packet.destination);
    if (!slot || (packet.pdu != Pdu::Request && packet.pdu != Pdu::Acknowledged) ||
        packet.source != m_options->tool || moment.seen.time - m_lastHeard > linkTrusted)
        return;
    ++m_table.change(*slot).unanswered;
    judge(*slot, moment);
}

void LonMonitor::supervise(Slot slot, const Moment& moment)
{
    Device& device = m_table.change(slot);
    for (Stream& stream : device.streams) {
        const Duration heartbeat = moment.timed ? heartbeatOf(device, stream) : Duration();
        if (std::exchange(stream.heartbeat, heartbeat) == heartbeat)
            continue;
        stream.waitingSince = moment.seen.time;
        if (heartbeat == Duration() || stream.watch != Stream::Watch::Missed)
            stream.watch = Stream::Watch::Waiting;
        m_nextDue = std::min(m_nextDue, overdueAt(stream, m_options->missedHeartbeats));
    }
    judge(slot, moment);
}

// A device has one alarm at a time, and the first cause keeps it while that cause stands.
void LonMonitor::judge(Slot slot, const Moment& moment)
{
    const Device& device = m_table.at(slot);
    const Stream* missed = firstMissed(device);
    const bool unanswered = device.unanswered >= std::max(2 * (m_options->retries + 1), 4);
    const Trouble trouble = unanswered && (!missed || device.trouble == Trouble::NoAnswer) ? Trouble::NoAnswer
                            : missed ? Trouble::MissedHeartbeat
                                     : Trouble::None;
    if (trouble == device.trouble)
        return;
    clearAlarm(device.id, moment);
    if (trouble != Trouble::None) {
        const bool late = trouble == Trouble::MissedHeartbeat;
        const StandingAlarm alarm{
            {Category::Communication, "device/" + device.name + (late ? "/heartbeat" : "/state"),
             late ? "missed" : "silent"},
            late ? missedText(device, *missed) : LonText::tr("%1 does not answer").arg(device.label())};
        moment.conditions.onCondition({moment.seen.time, alarm.key, Change::Raised, Priority::Medium,
                                       alarm.text, late ? missed->seen.frame : moment.seen.frame});
        m_alarms[device.id] = alarm;
    }
    m_table.change(slot).trouble = trouble;
}

void LonMonitor::clearAlarm(DeviceId device, const Moment& moment)
{
    if (const auto alarm = m_alarms.extract(device)) {
        moment.conditions.onCondition({moment.seen.time, alarm.mapped().key, Change::Cleared,
                                       Priority::Medium, alarm.mapped().text, moment.seen.frame});
    }
}

void LonMonitor::restartWaiting(Time now)
{
    for (Slot slot = 0; slot < m_table.size(); ++slot) {
        for (Stream& stream : m_table.change(slot).streams) {
            if (stream.watch == Stream::Watch::Missed)
                continue;
            stream.watch = Stream::Watch::Waiting;
            stream.waitingSince = now;
            m_nextDue = std::min(m_nextDue, overdueAt(stream, m_options->missedHeartbeats));
        }
    }
}

void LonMonitor::expireHeartbeats(Time due, ConditionSink& conditions)
{
    const int allowed = m_options->missedHeartbeats;
    m_nextDue = never;
    for (Slot slot = 0; slot < m_table.size(); ++slot) {
        for (std::size_t index = 0; index < m_table.at(slot).streams.size(); ++index) {
            const Time overdue = overdueAt(m_table.at(slot).streams[index], allowed);
            if (overdue > due) {
                m_nextDue = std::min(m_nextDue, overdue);
                continue;
            }
            // If nothing else was heard either, the link is to blame, and that is one alarm.
            Stream& stream = m_table.change(slot).streams[index];
            const bool linkWorks = m_lastHeard >= expectedAt(stream, allowed);
            stream.watch = linkWorks ? Stream::Watch::Missed : Stream::Watch::InDoubt;
            m_anyInDoubt = m_anyInDoubt || !linkWorks;
            judge(slot, {{due, 0}, true, false, conditions});
        }
    }
}

Time LonMonitor::silenceDue() const
{
    if (!m_portOpen || m_silent)
        return never;
    // A U61 link acknowledges nothing, so there silence may just mean that nobody is on the channel.
    const bool mustAnswer = m_askingSince != never && m_options->link == LinkKind::U50;
    return std::min(m_options->silence > Duration() ? m_lastHeard + m_options->silence : never,
                    mustAnswer ? m_askingSince + longestUnanswered : never);
}

void LonMonitor::reportSilence(Change change, const Moment& moment)
{
    m_silent = change == Change::Raised;
    moment.conditions.onCondition({moment.seen.time,
                                   {Category::Communication, "link", "silent"},
                                   change,
                                   Priority::High,
                                   LonText::tr("Nothing is heard from the network interface"),
                                   moment.seen.frame});
}

Time LonMonitor::deadline() const
{
    return m_linkDown ? never : std::min(m_nextDue, silenceDue());
}

void LonMonitor::advance(Time now, ConditionSink& conditions)
{
    for (Time due = deadline(); due <= now && due != never; due = deadline()) {
        if (due == m_nextDue)
            expireHeartbeats(due, conditions);
        else
            reportSilence(Change::Raised, {{due, 0}, true, false, conditions});
    }
}

void LonMonitor::onLinkUp(Time now, ConditionSink& /*conditions*/)
{
    m_portOpen = true;
    m_linkDown = m_heardSinceOpen = false;
    m_lastHeard = now;
    m_askingSince = never;
    m_lastLinkMessage = {};
    restartWaiting(now);
}

void LonMonitor::onLinkDown(Time /*now*/, ConditionSink& /*conditions*/)
{
    m_portOpen = false;
    m_linkDown = true;
}

Presence LonMonitor::presence(const ConditionKey& key) const
{
    if (key.source == u"link")
        return m_silent ? Presence::Present : m_heardSinceOpen ? Presence::Absent : Presence::Unknown;
    if (std::ranges::any_of(m_alarms, [&key](const auto& alarm) { return alarm.second.key == key; }))
        return Presence::Present;
    for (const Device* device : devices()) {
        const bool beats =
            std::ranges::any_of(device->streams, [](const Stream& stream) { return stream.updates > 1; });
        if (key.source == "device/" + device->name + "/state" ||
            (beats && key.source == "device/" + device->name + "/heartbeat"))
            return Presence::Absent;
    }
    return Presence::Unknown;
}

} // namespace fieldwatch::lon
