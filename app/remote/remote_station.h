#pragma once

#include "app/alarms/alarm_desk.h"
#include "app/remote/event_sequence.h"
#include "app/remote/topics.h"

namespace fieldwatch::remote {

enum class Liveness : std::uint8_t {
    /// Known of, and not heard since the control room last reached the broker.
    Awaited,
    Online,
    /// It said so, or the broker did in its name.
    Offline,
    /// It has stopped sending without a word.
    Quiet,
};

/// What a control room shows of a station.
struct StationView {
    QString name;
    QString site;
    Liveness liveness = Liveness::Awaited;
    /// On the control room's clock.
    std::optional<Time> lastHeard;
    std::vector<LinkSummary> links;
    /// No change of its alarm list has been missed, so having no alarms means something.
    bool alarmsInStep = false;
    std::int64_t eventsOutstanding = 0;
    std::int64_t messagesRefused = 0;
};

/// One station in a control room: it takes the station's messages into the desk's alarms and journal, and
/// says what to ask for. It has no clock and no connection.
class RemoteStation {
public:
    static constexpr std::chrono::seconds quietAfter{10};

    /// `alarms` are those of the desk that bear its labels.
    RemoteStation(QString name, const CopyCursor& cursor, const std::vector<Alarm>& alarms, AlarmDesk& desk,
                  Time now);
    Q_DISABLE_COPY_MOVE(RemoteStation)
    ~RemoteStation() = default;

    /// Throws an Error, and then has changed nothing.
    void onMessage(Channel channel, const QByteArray& payload, Time now);
    /// Counts a message that was refused, and journals one a minute.
    void onRefused(const QByteArray& topic, const QString& cause, Time now);
    /// The control room has lost the broker, or reached it. Neither is this station's fault.
    void onBrokerChange(Time now);
    /// Only while the broker is there.
    void advance(Time now);
    std::vector<Request> takeRequests(Time now);
    /// Ends its alarms and hides it, until it is heard again.
    void forget(Time now);

    bool isForgotten() const { return m_events.cursor().forgotten; }
    StationView view() const;

private:
    using AlarmKey = std::pair<QString, ConditionKey>;

    void heard(Time now);
    void lose(Liveness liveness, Time now);
    void onAlarms(AlarmUpdate update);
    void mirror(const Alarm& alarm);
    void store(const std::optional<Event>& event);
    void remark(const QString& text);

    StationView m_view;
    AlarmDesk& m_desk;
    EventSequence m_events;
    Time m_now;
    Time m_quietAt;
    std::map<AlarmKey, Alarm> m_standing;
    /// No fewer than it has on the desk's list.
    std::size_t m_listed = 0;
    /// Nothing while an update has been missed.
    std::optional<std::int64_t> m_alarmSequence;
    /// Alarms raised up to here have been shown. Nothing for a station that is new to this control room.
    std::optional<Time> m_alarmsSeen;
    Time m_alarmsAsked{};
    Time m_eventsAsked{};
    Time m_refusalNoted{};
    bool m_stored;
};

} // namespace fieldwatch::remote
