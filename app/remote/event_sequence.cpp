#include "app/remote/event_sequence.h"

#include "app/remote/remote_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fieldwatch::remote {

namespace {

/// Any more are let go, and asked for again in their turn.
constexpr std::size_t mostHeld = 2000;
constexpr std::size_t mostGaps = 100;

QString nanosecondText(Time time)
{
    return QString::number(time.time_since_epoch().count());
}

} // namespace

QString toStoredText(const CopyCursor& cursor)
{
    QJsonArray missing;
    for (const IdRange& range : cursor.missing)
        missing.append(QJsonArray{qint64(range.first), qint64(range.last)});
    const QJsonObject object{{"journal", cursor.journal},
                             {"first", qint64(cursor.first)},
                             {"newest", qint64(cursor.newest)},
                             {"latest_ns", nanosecondText(cursor.latest)},
                             {"missing", missing},
                             {"reused_ids", qint64(cursor.reusedIds)},
                             {"reused_after_ns", nanosecondText(cursor.reusedAfter)},
                             {"forgotten", cursor.forgotten}};
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

CopyCursor cursorFromText(const QString& text)
{
    const QJsonObject object = QJsonDocument::fromJson(text.toUtf8()).object();
    const auto time = [&object](const char* key) {
        return Time(Duration(object[key].toString().toLongLong()));
    };
    CopyCursor cursor{object["journal"].toString(),
                      object["first"].toInteger(1),
                      object["newest"].toInteger(),
                      time("latest_ns"),
                      {},
                      object["reused_ids"].toInteger(),
                      time("reused_after_ns"),
                      object["forgotten"].toBool()};
    for (const auto& range : object["missing"].toArray())
        cursor.missing.push_back({range.toArray().at(0).toInteger(), range.toArray().at(1).toInteger()});
    return cursor;
}

EventSequence::EventSequence(CopyCursor cursor, Listener listener)
    : m_cursor(std::move(cursor)), m_listener(std::move(listener)), m_known(m_cursor.newest)
{
}

void EventSequence::onSummary(const QString& journal, EventId last, Time now)
{
    if (journal.isEmpty())
        return;
    adopt(journal, last);
    if (last < m_cursor.newest)
        renumber(last);
    learnOf(last, now);
}

void EventSequence::onEvent(const StationEvent& message, Time now)
{
    adopt(message.journal.isEmpty() ? QString("unnamed") : message.journal, message.event.id);
    accept(message.event, now);
}

void EventSequence::onHistory(const EventHistory& history, Time now)
{
    if (history.journal != m_cursor.journal)
        return;
    EventId next = history.range.first;
    for (const Event& event : history.events) {
        writeOff({next, event.id - 1});
        accept(event, now);
        next = event.id + 1;
    }
    writeOff({next, history.range.last});
}

void EventSequence::adopt(const QString& journal, EventId last)
{
    if (journal == m_cursor.journal)
        return;
    giveUp();
    const bool replaced = !m_cursor.journal.isEmpty();
    std::swap(m_cursor, m_former);
    const bool returned = m_cursor.journal == journal;
    if (!returned) {
        const EventId skipped = std::max<EventId>(0, last - longestBackfill);
        m_cursor = {.journal = journal, .first = skipped + 1, .newest = skipped};
    }
    m_known = m_cursor.newest;
    if (returned)
        m_listener.onRemark(
            RemoteText::tr("Events come from two journals in turn. Two stations may have this name."));
    else if (replaced)
        m_listener.onRemark(
            RemoteText::tr("The station has a new journal, so its event numbers start again."));
    if (!returned && m_cursor.newest > 0)
        m_listener.onRemark(
            RemoteText::tr("The station's first %1 events are not copied. They are in its own journal.")
                .arg(m_cursor.newest));
}

void EventSequence::renumber(EventId last)
{
    giveUp();
    m_cursor.reusedIds = m_cursor.newest;
    m_cursor.reusedAfter = m_cursor.latest;
    m_known = m_cursor.newest = std::max<EventId>(0, last - longestBackfill);
    m_cursor.first = m_cursor.newest + 1;
    m_cursor.missing.clear();
    m_listener.onRemark(RemoteText::tr(
        "The station's journal was put back to an earlier state, so some event numbers come again."));
}

void EventSequence::learnOf(EventId id, Time now)
{
    if (m_known <= m_cursor.newest)
        m_progress = now;
    m_known = std::max(m_known, id);
}

void EventSequence::accept(const Event& event, Time now)
{
    if (event.id < m_cursor.first)
        return;
    if (event.id <= m_cursor.newest) {
        if (removeMissing({event.id, event.id}) > 0) {
            pass(event);
            if (m_cursor.missing.empty())
                m_listener.onRemark(RemoteText::tr("The missing events have arrived."));
            return;
        }
        // A repeat cannot be later than all that has been copied.
        if (event.time <= m_cursor.latest)
            return;
        renumber(event.id);
    }
    learnOf(event.id, now);
    if (event.id == m_cursor.newest + 1)
        m_progress = now;
    m_held.try_emplace(event.id, event);
    releaseHeld();
    if (m_held.size() > mostHeld)
        m_held.erase(std::prev(m_held.end()));
}

void EventSequence::pass(const Event& event)
{
    if (event.id <= m_cursor.reusedIds && event.time <= m_cursor.reusedAfter)
        return;
    m_cursor.latest = std::max(m_cursor.latest, event.time);
    m_listener.onEvent(event);
}

void EventSequence::releaseHeld()
{
    while (!m_held.empty() && m_held.begin()->first <= m_cursor.newest + 1) {
        const auto next = m_held.extract(m_held.begin());
        m_cursor.newest = std::max(m_cursor.newest, next.key());
        pass(next.mapped());
    }
}

void EventSequence::advance(Time now)
{
    if (now - m_progress >= patience)
        giveUp();
}

void EventSequence::giveUp()
{
    while (m_cursor.newest < m_known) {
        const IdRange gap{m_cursor.newest + 1, m_held.empty() ? m_known : m_held.begin()->first - 1};
        if (m_cursor.missing.size() >= mostGaps)
            m_cursor.missing.erase(m_cursor.missing.begin());
        m_cursor.missing.push_back(gap);
        m_cursor.newest = gap.last;
        m_listener.onRemark(RemoteText::tr("Gap: the station's events %1 to %2 have not arrived.")
                                .arg(gap.first)
                                .arg(gap.last));
        releaseHeld();
    }
}

std::int64_t EventSequence::removeMissing(IdRange range)
{
    std::int64_t removed = 0;
    std::vector<IdRange> left;
    for (const IdRange& gap : m_cursor.missing) {
        removed += gap.size();
        for (const IdRange& part : {IdRange{gap.first, std::min(gap.last, range.first - 1)},
                                    IdRange{std::max(gap.first, range.last + 1), gap.last}}) {
            if (part.size() > 0 && left.size() < 2 * mostGaps) {
                left.push_back(part);
                removed -= part.size();
            }
        }
    }
    m_cursor.missing = std::move(left);
    return removed;
}

void EventSequence::writeOff(IdRange range)
{
    if (range.size() <= 0)
        return;
    const bool due = range.first <= m_cursor.newest + 1 && range.last > m_cursor.newest;
    if (removeMissing(range) == 0 && !due)
        return;
    if (due)
        m_cursor.newest = range.last;
    m_listener.onRemark(RemoteText::tr("Gap: the station's events %1 to %2 are no longer in its journal.")
                            .arg(range.first)
                            .arg(range.last));
    releaseHeld();
}

std::optional<IdRange> EventSequence::wanted() const
{
    if (m_cursor.newest < m_known)
        return IdRange{m_cursor.newest + 1, m_held.empty() ? m_known : m_held.begin()->first - 1};
    return m_cursor.missing.empty() ? std::nullopt : std::optional(m_cursor.missing.front());
}

std::int64_t EventSequence::outstanding() const
{
    std::int64_t count = std::max<std::int64_t>(0, m_known - m_cursor.newest);
    for (const IdRange& gap : m_cursor.missing)
        count += gap.size();
    return count;
}

} // namespace fieldwatch::remote
