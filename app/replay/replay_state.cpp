#include "app/replay/replay_state.h"

#include "app/alarms/settling.h"
#include "app/app_text.h"
#include "protocols/core/error.h"

namespace fieldwatch {

ReplayedLink::ReplayedLink(std::shared_ptr<const RecordedLink> recorded)
    : link(std::move(recorded)), monitor(link->engine->makeMonitor())
{
}

ReplayedLink::ReplayedLink(const ReplayedLink& other)
    : link(other.link), monitor(other.monitor->clone()), begun(other.begun), connected(other.connected),
      stopped(other.stopped), fresh(other.fresh), since(other.since), problem(other.problem),
      folded(other.folded), frames(other.frames), rejectedBytes(other.rejectedBytes),
      lastFrame(other.lastFrame)
{
}

class ReplayState::Conditions final : public ConditionSink {
public:
    Conditions(ReplayState& state, LinkIndex link) : m_state(state), m_link(link) {}

    void onCondition(const Condition& condition) override
    {
        if (!m_state.keepsAlarms)
            return;
        const QString& name = m_state.m_links[m_link].link->setup.name;
        if (condition.change == Change::Noted && m_state.onEvent)
            m_state.onEvent(m_link, {0, condition.time, name, condition.key.category, condition.key.source,
                                     EventKind::Noted, condition.priority, condition.text});
        m_state.m_alarms.apply(name, condition, m_state.observer(m_link));
    }

private:
    ReplayState& m_state;
    LinkIndex m_link;
};

AlarmObserver ReplayState::observer(LinkIndex link) const
{
    if (!onEvent)
        return {};
    return [this, link](const AlarmStep& step) { onEvent(link, eventOf(step)); };
}

void ReplayState::onLink(const RecordedLink& link)
{
    m_links.emplace_back(std::make_shared<const RecordedLink>(link));
}

void ReplayState::fold(LinkIndex link, Time time)
{
    ReplayedLink& replayed = m_links[link];
    Conditions conditions(*this, link);
    replayed.folded = std::max(replayed.folded, time);
    m_passingTime = true;
    replayed.monitor->advance(replayed.folded, conditions);
    m_passingTime = false;
}

void ReplayState::onFrame(LinkIndex link, const Frame& frame)
{
    ReplayedLink& replayed = m_links[link];
    if (!replayed.begun) {
        replayed.begun = replayed.connected = true;
        replayed.since = frame.time;
    }
    (frame.ok() ? replayed.frames : replayed.rejectedBytes) += frame.ok() ? 1 : frame.bytes.size();
    replayed.lastFrame = frame.number;
    replayed.fresh = false;
    Conditions conditions(*this, link);
    if (!frame.timed)
        return replayed.monitor->onFrame(frame, conditions);
    fold(link, frame.time);
    Frame ordered = frame;
    ordered.time = replayed.folded;
    replayed.monitor->onFrame(ordered, conditions);
    if (!m_settling.empty())
        settleUnconfirmed(link, ordered.time);
}

void ReplayState::onMarker(LinkIndex link, const Marker& marker)
{
    ReplayedLink& replayed = m_links[link];
    Conditions conditions(*this, link);
    switch (marker.kind) {
    case Marker::Kind::Start: restart(link, marker.time); break;
    case Marker::Kind::Continued:
        replayed.fresh = false;
        if (!replayed.begun) {
            restart(link, marker.time);
            setConnected(link, marker.arguments.isEmpty(), marker.arguments.value(0), marker.time);
        }
        break;
    case Marker::Kind::LinkUp:
    case Marker::Kind::LinkDown:
        setConnected(link, marker.kind == Marker::Kind::LinkUp, marker.arguments.value(0), marker.time);
        break;
    case Marker::Kind::Restored: conditions.onCondition(portAlarm(Change::Cleared, {}, marker.time)); break;
    case Marker::Kind::Stop:
        // The monitor is left as it was last shown. Time no longer passes for it.
        fold(link, marker.time);
        replayed.connected = false;
        replayed.stopped = true;
        replayed.since = marker.time;
        replayed.problem = AppText::tr("Supervision of this link was stopped here.");
        break;
    case Marker::Kind::Command: applyCommand(link, marker); break;
    case Marker::Kind::Standing: applyStanding(link, marker); break;
    case Marker::Kind::Acknowledge:
    case Marker::Kind::Shelve:
    case Marker::Kind::Unshelve: applyAlarmAction(link, marker); break;
    case Marker::Kind::Lost:
        conditions.onCondition({.time = marker.time,
                                .key = {Category::System, "recording", {}},
                                .change = Change::Noted,
                                .text = AppText::tr("%1 packets before this could not be recorded.")
                                            .arg(marker.arguments.value(0))});
        break;
    }
}

void ReplayState::restart(LinkIndex link, Time time)
{
    ReplayedLink& replayed = m_links[link];
    const QString& name = replayed.link->setup.name;
    for (ReplayedLink& other : m_links) {
        // The same link under earlier settings; after a crash it never got its stop.
        if (other.link->setup.name == name && other.begun) {
            other.stopped = true;
            other.connected = false;
        }
    }
    replayed.monitor = replayed.link->engine->makeMonitor();
    replayed.begun = replayed.fresh = true;
    replayed.connected = replayed.stopped = false;
    replayed.since = replayed.folded = time;
    replayed.problem.clear();
    for (const Alarm& alarm : m_alarms.remove(name)) {
        m_alarms.restore(alarm);
        m_settling[link] = time;
    }
}

void ReplayState::settleUnconfirmed(LinkIndex link, Time time)
{
    const auto due = m_settling.find(link);
    if (due == m_settling.end() || time < due->second)
        return;
    const ReplayedLink& replayed = m_links[link];
    const QString& name = replayed.link->setup.name;
    Conditions conditions(*this, link);
    // Live, the port's alarm ends when the port has proved itself, which leaves no marker after a restart.
    if (const Alarm* port = m_alarms.find(name, portAlarmKey());
        port && port->unconfirmed && replayed.connected)
        conditions.onCondition(disproved(*port, time));
    due->second = settleAlarms(m_alarms.unconfirmed(name), *replayed.monitor, time, conditions);
    if (due->second == never)
        m_settling.erase(due);
}

void ReplayState::setConnected(LinkIndex link, bool connected, const QString& problem, Time time)
{
    fold(link, time);
    ReplayedLink& replayed = m_links[link];
    replayed.begun = true;
    replayed.connected = connected;
    replayed.since = time;
    replayed.problem = problem;
    Conditions conditions(*this, link);
    if (connected)
        return replayed.monitor->onLinkUp(replayed.folded, conditions);
    conditions.onCondition(portAlarm(Change::Raised, problem, time));
    replayed.monitor->onLinkDown(replayed.folded, conditions);
}

void ReplayState::applyCommand(LinkIndex link, const Marker& marker)
{
    fold(link, marker.time);
    if (const auto due = m_settling.find(link); due != m_settling.end()) {
        due->second = marker.time;
        settleUnconfirmed(link, marker.time);
    }
    ReplayedLink& replayed = m_links[link];
    const Command command = marker.toCommand();
    Event event{0,
                marker.time,
                replayed.link->setup.name,
                Category::Operator,
                "link",
                EventKind::Requested,
                Priority::Low,
                toText(command)};
    try {
        const CommandInfo info = replayed.link->engine->describe(command);
        event.source = info.source;
        event.text = info.text;
        Conditions conditions(*this, link);
        replayed.monitor->onCommand(command, replayed.folded, conditions);
    } catch (const Error&) {
        // From a newer version, or for another protocol than the one now decoding. It is listed as it stands.
    }
    if (onEvent)
        onEvent(link, event);
}

void ReplayState::applyStanding(LinkIndex link, const Marker& marker)
{
    // Each file repeats them, for a replay that begins with it.
    const ReplayedLink& replayed = m_links[link];
    if (!replayed.fresh)
        return;
    Conditions conditions(*this, link);
    const Command command = marker.toCommand();
    replayed.monitor->onCommand(command, fromIsoText(marker.arguments.value(0)).value_or(marker.time),
                                conditions);
    try {
        const CommandInfo info = replayed.link->engine->describe(command);
        conditions.onCondition({marker.time,
                                {Category::Operator, info.source, {}},
                                Change::Noted,
                                Priority::Low,
                                AppText::tr("From before: %1").arg(info.text)});
    } catch (const Error&) {
        // A detail of the order before it, which is no event of its own.
    }
}

void ReplayState::applyAlarmAction(LinkIndex link, const Marker& marker)
{
    const auto key = marker.toKey();
    const QString& name = m_links[link].link->setup.name;
    if (!key)
        return;
    // The operator's clock runs ahead of the link's, so time is moved on only for an alarm that a timer
    // raised.
    if (const Time due = m_links[link].monitor->deadline(); due <= marker.time)
        fold(link, m_alarms.find(name, *key) ? due : marker.time);
    if (marker.kind == Marker::Kind::Acknowledge)
        m_alarms.acknowledge(name, *key, marker.time, observer(link));
    else if (marker.kind == Marker::Kind::Unshelve)
        m_alarms.unshelve(name, *key, marker.time, observer(link));
    else if (const auto until = fromIsoText(marker.arguments.value(3)))
        m_alarms.shelve(name, *key, marker.time, *until, observer(link));
}

void ReplayState::advance(Time now)
{
    for (LinkIndex link = 0; link < m_links.size(); ++link) {
        if (m_links[link].begun && !m_links[link].stopped && m_links[link].link->timed)
            fold(link, now);
    }
    m_alarms.expire(now);
}

} // namespace fieldwatch
