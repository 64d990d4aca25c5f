#include "app/remote/outbox.h"

#include "app/site/json_reader.h"
#include "app/site/link_files.h"
#include "protocols/core/error.h"

#include <QJsonDocument>

namespace fieldwatch::remote {

namespace {

constexpr int positionFormat = 1;

} // namespace

Outbox::Outbox(QString dataFolder) : m_dataFolder(std::move(dataFolder)) {}

std::optional<std::vector<Event>> Outbox::read(Journal::Order order, EventId after, std::size_t most)
{
    std::vector<Event> events;
    try {
        if (!m_journal)
            m_journal = std::make_unique<Journal>(m_dataFolder, Journal::Access::Read);
        m_journal->find({}, order, after, [&](const Event& event) {
            events.push_back(event);
            return events.size() < most;
        });
    } catch (const Error&) {
        m_journal.reset();
        return std::nullopt;
    }
    return events;
}

void Outbox::refresh()
{
    const auto newest = read(Journal::Order::NewestFirst, 0, 1);
    if (!newest || newest->empty())
        return;
    if (!m_journalId.isEmpty()) {
        m_last = newest->front().id;
    } else if (const auto oldest = read(Journal::Order::OldestFirst, 0, 1); oldest && !oldest->empty()) {
        // No two journals begin in the same nanosecond, and this needs nothing stored that could be lost.
        m_journalId = QString::number(oldest->front().time.time_since_epoch().count(), 16);
        m_last = newest->front().id;
        loadPosition();
    }
}

QString Outbox::positionPath() const
{
    return QDir(m_dataFolder).filePath("published.json");
}

void Outbox::loadPosition()
{
    try {
        const QJsonObject position = parseJsonObject(readAttachment(positionPath()).content);
        const EventId delivered = position["delivered"].toInteger();
        if (position["journal"].toString() == m_journalId && delivered > 0 && delivered <= m_last)
            m_taken = m_confirmed = m_settling = m_delivered = delivered;
    } catch (const Error&) {
        // Without a position all is sent again, and receivers drop the repeats.
    }
}

void Outbox::deliver(EventId id)
{
    if (std::exchange(m_delivered, id) == id)
        return;
    const QJsonObject position{
        {"format", positionFormat}, {"journal", m_journalId}, {"delivered", qint64(id)}};
    try {
        writeWholeFile(positionPath(), QJsonDocument(position).toJson());
    } catch (const Error&) {
        // An old position costs repeats after a restart, and loses nothing.
    }
}

std::vector<Event> Outbox::take(std::size_t most)
{
    if (isEmpty() || most == 0)
        return {};
    std::vector<Event> events =
        read(Journal::Order::OldestFirst, m_taken, most).value_or(std::vector<Event>());
    if (!events.empty())
        m_taken = events.back().id;
    m_last = std::max(m_last, m_taken);
    return events;
}

void Outbox::settle()
{
    deliver(std::exchange(m_settling, m_confirmed));
}

void Outbox::rewind()
{
    m_taken = m_confirmed = m_settling = m_delivered;
}

void Outbox::close()
{
    deliver(m_confirmed);
}

std::optional<EventHistory> Outbox::history(IdRange range)
{
    range.last = std::min(range.last, m_last);
    if (range.size() <= 0)
        return std::nullopt;
    auto events = read(Journal::Order::OldestFirst, range.first - 1, eventsPerHistory);
    if (!events)
        return std::nullopt;
    if (std::ssize(*events) == eventsPerHistory)
        range.last = std::min(range.last, events->back().id);
    std::erase_if(*events, [&range](const Event& event) { return event.id > range.last; });
    return EventHistory{m_journalId, range, std::move(*events)};
}

} // namespace fieldwatch::remote
