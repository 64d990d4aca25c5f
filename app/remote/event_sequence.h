#pragma once

#include "app/remote/messages.h"

#include <functional>
#include <map>

namespace fieldwatch::remote {

/// Which of a station's events a control room has in its journal.
struct CopyCursor {
    QString journal;
    /// Events before this were left at the station on purpose.
    EventId first = 1;
    /// All up to here are copied, but for `missing`.
    EventId newest = 0;
    /// The latest time of any copied event.
    Time latest{};
    std::vector<IdRange> missing;
    /// After the journal was put back to a backup, ids up to `reusedIds` are new only if they are later than
    /// `reusedAfter`.
    EventId reusedIds = 0;
    Time reusedAfter{};
    /// An operator has taken the station off the overview.
    bool forgotten = false;

    bool operator==(const CopyCursor&) const = default;
};

QString toStoredText(const CopyCursor& cursor);
CopyCursor cursorFromText(const QString& text);

/// Turns one station's events, however they are repeated, lost and reordered on the way, into each one once
/// and in order. It says which to ask for again. If those do not come, it reports the gap, goes on, and keeps
/// asking.
class EventSequence {
public:
    /// How much of a station's past is fetched when it is first met.
    static constexpr EventId longestBackfill = 10'000;
    static constexpr std::chrono::seconds patience{10};

    /// cursor() has taken account of each before it is called.
    struct Listener {
        std::function<void(const Event&)> onEvent;
        /// A line for the journal about gaps and journals.
        std::function<void(const QString&)> onRemark;
    };

    EventSequence(CopyCursor cursor, Listener listener);

    /// The station says how far its journal has come.
    void onSummary(const QString& journal, EventId last, Time now);
    void onEvent(const StationEvent& message, Time now);
    void onHistory(const EventHistory& history, Time now);
    void advance(Time now);
    /// Time for which nothing could have arrived does not count.
    void restartPatience(Time now) { m_progress = now; }
    void setForgotten(bool forgotten) { m_cursor.forgotten = forgotten; }

    std::optional<IdRange> wanted() const;
    /// Known of and not in the journal.
    std::int64_t outstanding() const;
    const CopyCursor& cursor() const { return m_cursor; }

private:
    void adopt(const QString& journal, EventId last);
    void renumber(EventId last);
    void learnOf(EventId id, Time now);
    void accept(const Event& event, Time now);
    void pass(const Event& event);
    void releaseHeld();
    void giveUp();
    /// Returns how many ids of `range` were missing.
    std::int64_t removeMissing(IdRange range);
    void writeOff(IdRange range);

    CopyCursor m_cursor;
    /// Of the journal before. Two stations under one name would otherwise be copied again and again.
    CopyCursor m_former;
    Listener m_listener;
    /// Those that came ahead of their turn.
    std::map<EventId, Event> m_held;
    EventId m_known;
    Time m_progress{};
};

} // namespace fieldwatch::remote
