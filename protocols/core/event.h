#pragma once

#include "protocols/core/condition.h"

class QJsonObject;

namespace fieldwatch {

enum class EventKind : std::uint8_t {
    Raised,
    Cleared,
    Noted,
    /// A latch was released.
    Reset,
    Acknowledged,
    Silenced,
    Shelved,
    Unshelved,
    // The stages of a command.
    Requested,
    Accepted,
    Indicated,
    Done,
    Refused,
    TimedOut,
};

/// A line of the journal.
struct Event {
    /// Rises by one with each line; 0 until it is stored.
    std::int64_t id = 0;
    Time time{};
    /// Empty for the station as a whole.
    QString link;
    Category category = Category::System;
    QString source;
    EventKind kind = EventKind::Noted;
    Priority priority = Priority::Low;
    QString text;
    /// Who acted. Empty for what the field did.
    QString user;
};

/// What to look for in a journal. Empty members match everything.
struct EventQuery {
    /// Words that must all occur in the text, source, link or user.
    QString words;
    std::optional<Category> category;
    QString link;
    std::optional<Time> since;
    std::optional<Time> until;

    bool operator==(const EventQuery&) const = default;
};

QString keyOf(EventKind kind);
std::optional<EventKind> eventKindFromKey(QStringView key);
QString describe(EventKind kind);

QJsonObject toJson(const Event& event);
QByteArray eventCsvHeader();
QByteArray toCsv(const Event& event);

} // namespace fieldwatch
