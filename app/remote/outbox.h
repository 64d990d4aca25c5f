#pragma once

#include "app/alarms/journal.h"
#include "app/remote/messages.h"

#include <memory>

namespace fieldwatch::remote {

/// A station's journal, read as the queue of events to publish. How far the broker has taken it is kept in
/// the data folder. While the journal cannot be read it merely has nothing to give; the desk raises that
/// alarm.
class Outbox {
public:
    explicit Outbox(QString dataFolder);

    /// Looks how far the journal has come.
    void refresh();
    const QString& journalId() const { return m_journalId; }
    EventId lastEvent() const { return m_last; }
    bool isEmpty() const { return m_taken >= m_last; }

    /// The next events to publish.
    std::vector<Event> take(std::size_t most);
    /// The broker has this event and all before it.
    void confirm(EventId id) { m_confirmed = id; }
    /// Call it at intervals. A broker that dies may not have passed on what it confirmed last, so an event
    /// counts as delivered only once it has been confirmed for a whole interval.
    void settle();
    /// After a lost connection, goes back to the first event that is not delivered.
    void rewind();
    /// At an orderly end, all that is confirmed is delivered.
    void close();

    /// The start of that range, as much as one message takes.
    std::optional<EventHistory> history(IdRange range);

private:
    /// Nothing if the journal cannot be read.
    std::optional<std::vector<Event>> read(Journal::Order order, EventId after, std::size_t most);
    QString positionPath() const;
    void loadPosition();
    void deliver(EventId id);

    QString m_dataFolder;
    std::unique_ptr<Journal> m_journal;
    QString m_journalId;
    EventId m_last = 0;
    EventId m_taken = 0;
    EventId m_confirmed = 0;
    EventId m_settling = 0;
    EventId m_delivered = 0;
};

} // namespace fieldwatch::remote
