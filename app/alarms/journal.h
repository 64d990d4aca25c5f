#pragma once

#include "protocols/core/alarm.h"
#include "protocols/core/event.h"

#include <functional>

class QSqlQuery;

namespace fieldwatch {

/// How far a control room has copied one station's journal into its own. The text is the control room's
/// affair.
struct CopyPosition {
    QString station;
    QString text;
};

/// An event, and what it makes of its alarm. Both are stored in one transaction.
struct JournalEntry {
    Event event;
    std::optional<Alarm> alarm;
    bool alarmListed = false;
    /// Stored with the event, so that a crash neither repeats nor skips a copied one.
    std::optional<CopyPosition> position;
    /// False where only the alarm or the position is to be stored.
    bool hasLine = true;
};

/// One connection to a data folder's SQLite journal, for one thread. Every function throws an Error on
/// failure.
class Journal {
public:
    static constexpr int schemaVersion = 1;

    enum class Access : std::uint8_t { Read, Write };
    enum class Order : std::uint8_t { OldestFirst, NewestFirst };

    /// For writing, the folder and the journal are made if need be.
    Journal(const QString& dataFolder, Access access);
    Q_DISABLE_COPY_MOVE(Journal)
    ~Journal();

    static QString pathIn(const QString& dataFolder);

    /// All or none, and on the disk when it returns. The events get their ids.
    void store(std::vector<JournalEntry>& entries);
    /// Oldest first.
    std::vector<Alarm> alarms() const;
    std::vector<CopyPosition> positions() const;
    /// Goes on while `take` returns true. `afterId` continues an earlier search; 0 starts at the end that
    /// `order` says.
    void find(const EventQuery& query, Order order, std::int64_t afterId,
              const std::function<bool(const Event&)>& take) const;

private:
    void open(Access access);
    void createSchema();
    void storeAlarm(const Alarm& alarm, bool listed, QSqlQuery& replace, QSqlQuery& erase);
    void storePositions(const std::vector<JournalEntry>& entries);
    QSqlQuery prepare(const QString& sql) const;
    void run(QSqlQuery& query) const;
    QSqlQuery run(const QString& sql) const;

    QString m_path;
    QString m_connection;
};

} // namespace fieldwatch
