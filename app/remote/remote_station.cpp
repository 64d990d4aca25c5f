#include "app/remote/remote_station.h"

#include "app/remote/remote_text.h"
#include "protocols/core/error.h"

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr Duration askAgainAfter = 2s;
constexpr Duration refusalInterval = 1min;

ConditionKey silenceKey()
{
    return {Category::Communication, "station", "silent"};
}

} // namespace

RemoteStation::RemoteStation(QString name, const CopyCursor& cursor, const std::vector<Alarm>& alarms,
                             AlarmDesk& desk, Time now)
    : m_view{std::move(name)}, m_desk(desk),
      m_events(cursor, {[this](Event event) {
                            event.link = labelOf(m_view.name, event.link);
                            store(event);
                        },
                        [this](const QString& text) { remark(text); }}),
      m_now(now), m_quietAt(now + quietAfter), m_listed(alarms.size()), m_stored(cursor != CopyCursor())
{
    if (!cursor.journal.isEmpty())
        m_alarmsSeen = cursor.latest;
    for (const Alarm& alarm : alarms) {
        if (alarm.inAlarm() && alarm.key != silenceKey())
            m_standing[{alarm.link, alarm.key}] = alarm;
    }
}

void RemoteStation::store(const std::optional<Event>& event)
{
    m_stored = true;
    m_desk.copy(event, {m_view.name, toStoredText(m_events.cursor())});
}

void RemoteStation::remark(const QString& text)
{
    store(Event{.time = m_now,
                .link = labelOf(m_view.name),
                .category = Category::Communication,
                .source = "station",
                .priority = Priority::Medium,
                .text = text});
}

void RemoteStation::onMessage(Channel channel, const QByteArray& payload, Time now)
{
    m_now = now;
    switch (channel) {
    case Channel::Status:
        // "online" may be an old retained word, so it starts the questions and proves no life.
        if (!parseStatus(payload))
            lose(Liveness::Offline, now);
        break;
    case Channel::Events: {
        const StationEvent message = parseEvent(payload);
        heard(now);
        m_events.onEvent(message, now);
        break;
    }
    case Channel::History: {
        const EventHistory history = parseHistory(payload);
        const auto wanted = m_events.wanted();
        heard(now);
        m_events.onHistory(history, now);
        if (m_events.wanted() != wanted)
            m_eventsAsked = {};
        break;
    }
    case Channel::Summary: {
        Summary summary = parseSummary(payload);
        heard(now);
        m_events.onSummary(summary.journal, summary.lastEvent, now);
        if (m_alarmSequence != summary.alarmSequence)
            m_alarmSequence.reset();
        m_view.site = summary.site;
        m_view.links = std::move(summary.links);
        break;
    }
    case Channel::Alarms: {
        AlarmUpdate update = parseAlarms(payload);
        heard(now);
        onAlarms(std::move(update));
        break;
    }
    default: return;
    }
    if (!m_stored)
        store({});
}

void RemoteStation::heard(Time now)
{
    m_view.lastHeard = now;
    m_quietAt = now + quietAfter;
    if (isForgotten()) {
        m_events.setForgotten(false);
        m_stored = false;
    }
    if (std::exchange(m_view.liveness, Liveness::Online) != Liveness::Online)
        m_desk.report(labelOf(m_view.name), {.time = now, .key = silenceKey(), .change = Change::Cleared});
}

void RemoteStation::lose(Liveness liveness, Time now)
{
    m_view.liveness = liveness;
    if (isForgotten())
        return;
    const QString text = liveness == Liveness::Offline
                             ? RemoteText::tr("Station \"%1\" is offline. Its alarms cannot arrive.")
                             : RemoteText::tr("Station \"%1\" has gone quiet. Its alarms cannot arrive.");
    m_desk.report(
        labelOf(m_view.name),
        {.time = now, .key = silenceKey(), .priority = Priority::High, .text = text.arg(m_view.name)});
}

void RemoteStation::onAlarms(AlarmUpdate update)
{
    const bool inStep = update.whole || m_alarmSequence == update.sequence - 1;
    m_alarmSequence = inStep ? std::optional(update.sequence) : std::nullopt;
    std::map<AlarmKey, Alarm> unmentioned = update.whole ? m_standing : std::map<AlarmKey, Alarm>();
    Time latest = m_alarmsSeen.value_or(Time());
    for (Alarm& alarm : update.alarms) {
        alarm.link = labelOf(m_view.name, alarm.link);
        latest = std::max(latest, alarm.raisedAt);
        // A whole list also has alarms that are over. Only those that came and went unseen are news.
        const bool news = !update.whole || alarm.inAlarm() || alarm.raisedAt > m_alarmsSeen.value_or(never);
        if (news && alarm.key != silenceKey()) {
            unmentioned.erase({alarm.link, alarm.key});
            mirror(alarm);
        }
    }
    for (const auto& entry : unmentioned)
        mirror(ended(entry.second));
    if (inStep)
        m_alarmsSeen = latest;
}

void RemoteStation::mirror(const Alarm& alarm)
{
    const AlarmKey key{alarm.link, alarm.key};
    if (!m_standing.contains(key)) {
        // The last fifth of the room is kept for fires.
        if (m_listed >= (alarm.key.category == Category::Fire ? mostAlarms : mostAlarms / 5 * 4))
            return onRefused(topicText({m_view.name, Channel::Alarms}),
                             RemoteText::tr("The station has too many alarms on the list."), m_now);
        ++m_listed;
    }
    if (alarm.inAlarm())
        m_standing[key] = alarm;
    else
        m_standing.erase(key);
    m_desk.mirror(alarm);
}

void RemoteStation::onRefused(const QByteArray& topic, const QString& cause, Time now)
{
    m_now = now;
    ++m_view.messagesRefused;
    if (now - m_refusalNoted < refusalInterval)
        return;
    m_refusalNoted = now;
    remark(RemoteText::tr("A message on %1 was refused. %2").arg(QString::fromUtf8(topic), cause));
}

void RemoteStation::onBrokerChange(Time now)
{
    if (m_view.liveness == Liveness::Online)
        m_view.liveness = Liveness::Awaited;
    m_quietAt = now + quietAfter;
    m_alarmsAsked = m_eventsAsked = {};
    m_events.restartPatience(now);
}

void RemoteStation::advance(Time now)
{
    m_now = now;
    m_events.advance(now);
    if (now >= m_quietAt && m_view.liveness <= Liveness::Online)
        lose(Liveness::Quiet, now);
    if (m_listed >= mostAlarms / 2)
        m_listed = std::size_t(std::ranges::count_if(
            *m_desk.alarms(), [this](const Alarm& alarm) { return isLabelOf(m_view.name, alarm.link); }));
}

std::vector<Request> RemoteStation::takeRequests(Time now)
{
    std::vector<Request> requests;
    if (m_view.liveness > Liveness::Online || isForgotten())
        return requests;
    if (!m_alarmSequence && now - m_alarmsAsked >= askAgainAfter) {
        requests.push_back({Request::Want::Alarms});
        m_alarmsAsked = now;
    }
    if (const auto range = m_events.wanted(); range && now - m_eventsAsked >= askAgainAfter) {
        requests.push_back({Request::Want::Events, *range});
        m_eventsAsked = now;
    }
    return requests;
}

void RemoteStation::forget(Time now)
{
    if (m_view.liveness == Liveness::Online)
        return;
    for (const auto& entry : std::exchange(m_standing, {}))
        m_desk.mirror(ended(entry.second));
    m_alarmSequence.reset();
    m_desk.report(labelOf(m_view.name), {.time = now, .key = silenceKey(), .change = Change::Cleared});
    m_events.setForgotten(true);
    store({});
}

StationView RemoteStation::view() const
{
    StationView shown = m_view;
    shown.alarmsInStep = m_alarmSequence.has_value();
    shown.eventsOutstanding = m_events.outstanding();
    return shown;
}

} // namespace fieldwatch::remote
