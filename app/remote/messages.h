#pragma once

#include "protocols/core/alarm.h"
#include "protocols/core/event.h"
#include "protocols/core/value.h"

/// The JSON messages between stations and control rooms. The parsers take any bytes, touch nothing else, and
/// throw an Error for what is wrong or too large.
namespace fieldwatch::remote {

inline constexpr int messageFormat = 1;
inline constexpr qsizetype largestMessage = 16 << 20;
inline constexpr std::size_t mostLinks = 256;
inline constexpr std::size_t mostAlarms = 50'000;
inline constexpr std::int64_t eventsPerHistory = 200;

using EventId = std::int64_t;

/// Both ends included.
struct IdRange {
    EventId first = 0;
    EventId last = 0;

    std::int64_t size() const { return last - first + 1; }
    bool operator==(const IdRange&) const = default;
};

struct StationEvent {
    /// Tells one journal's ids from those of the journal that replaced it.
    QString journal;
    Event event;
};

/// All the events that the journal has in `range`, oldest first.
struct EventHistory {
    QString journal;
    IdRange range;
    std::vector<Event> events;
};

struct LinkSummary {
    QString name;
    QString protocol;
    bool connected = false;
    /// A frame has come since the port opened.
    bool heard = false;
    /// The monitor's headline, or what is wrong with the port.
    QString headline;
    std::int64_t frames = 0;
    std::int64_t rejectedBytes = 0;

    bool operator==(const LinkSummary&) const = default;
};

/// A station's sign of life. Its numbers let a control room see what it has missed.
struct Summary {
    QString site;
    /// Empty while the journal is empty or cannot be read.
    QString journal;
    EventId lastEvent = 0;
    std::int64_t alarmSequence = 0;
    std::vector<LinkSummary> links;
};

/// A station's alarm list, or the alarms that changed since the update before.
struct AlarmUpdate {
    /// Rises by one with each update.
    std::int64_t sequence = 0;
    bool whole = false;
    std::vector<Alarm> alarms;
};

/// All that can be asked of a station: to publish again what it publishes anyway.
struct Request {
    enum class Want : std::uint8_t { Events, Alarms, Setup, State };

    Want want = Want::Alarms;
    IdRange range;
    /// For Setup and State.
    QString link;

    bool operator==(const Request&) const = default;
};

QByteArray encode(const StationEvent& message);
QByteArray encode(const EventHistory& message);
QByteArray encode(const Summary& message);
QByteArray encode(const AlarmUpdate& message);
QByteArray encode(const Request& message);
/// A point that has gone has no value.
QByteArray encodePoints(const QString& link, Time time, std::span<const Point> points);

/// True for "online".
bool parseStatus(const QByteArray& payload);
StationEvent parseEvent(const QByteArray& payload);
EventHistory parseHistory(const QByteArray& payload);
Summary parseSummary(const QByteArray& payload);
AlarmUpdate parseAlarms(const QByteArray& payload);
Request parseRequest(const QByteArray& payload);

/// What a control room must be told to get from one state of an alarm list to the next. Both are oldest
/// first.
std::vector<Alarm> changedAlarms(const std::vector<Alarm>& before, const std::vector<Alarm>& after);
/// As it is once its cause and its latch have gone.
Alarm ended(Alarm alarm);

/// Throws an Error if there are more bytes than that.
void checkSize(qsizetype size, qsizetype limit);

} // namespace fieldwatch::remote
