#include "app/alarms/journal.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

#include <QDir>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUrl>
#include <QUuid>

#include <map>

namespace fieldwatch {

namespace {

/// From here on, an alarm's serial follows the event that raised it, and so keeps its order whatever the
/// clock does. Lower ones were counted anew in each run by earlier versions.
constexpr qint64 firstLastingSerial = qint64(1) << 40;

qint64 nanosecondsOf(Time time)
{
    return time.time_since_epoch().count();
}

Time timeOf(const QVariant& nanoseconds)
{
    return Time(Duration(nanoseconds.toLongLong()));
}

void bindAll(QSqlQuery& query, const QVariantList& values)
{
    for (int index = 0; index < values.size(); ++index) {
        // Qt would bind a null QString as NULL, which equals nothing.
        const bool nullText =
            values[index].typeId() == QMetaType::QString && values[index].toString().isNull();
        query.bindValue(index, nullText ? QVariant(QString("")) : values[index]);
    }
}

Error journalError(const QString& path, const QString& cause)
{
    return Error(AppText::tr("The journal %1 cannot be used: %2.").arg(path, cause));
}

} // namespace

Journal::Journal(const QString& dataFolder, Access access)
    : m_path(pathIn(dataFolder)), m_connection(QUuid::createUuid().toString())
{
    if (access == Access::Write && !QDir().mkpath(dataFolder))
        throw journalError(m_path, AppText::tr("its folder cannot be made"));
    if (access == Access::Read && !QFileInfo::exists(m_path))
        throw Error(AppText::tr("There is no journal at %1. Name the data folder that the station ran with.")
                        .arg(m_path));
    try {
        open(access);
    } catch (const Error&) {
        QSqlDatabase::removeDatabase(m_connection);
        throw;
    }
}

Journal::~Journal()
{
    QSqlDatabase::removeDatabase(m_connection);
}

QString Journal::pathIn(const QString& dataFolder)
{
    return QDir(dataFolder).filePath("journal.sqlite");
}

void Journal::open(Access access)
{
    // WAL mode needs a side file even to read. On a read-only medium with no log left, the file is all there
    // is.
    const bool frozen = access == Access::Read && !QFileInfo(QFileInfo(m_path).path()).isWritable() &&
                        !QFileInfo::exists(m_path + "-wal");
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    database.setDatabaseName(
        QUrl::fromLocalFile(QFileInfo(m_path).absoluteFilePath()).toString(QUrl::FullyEncoded) +
        (frozen ? "?immutable=1" : ""));
    database.setConnectOptions(QString("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=5000") +
                               (access == Access::Read ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!database.open())
        throw journalError(m_path, database.lastError().databaseText());
    QSqlQuery version = run("PRAGMA user_version");
    const int found = version.next() ? version.value(0).toInt() : 0;
    version.finish();
    if (found > schemaVersion)
        throw journalError(m_path, AppText::tr("it is from a newer Fieldwatch"));
    if (access == Access::Read)
        return;
    run("PRAGMA journal_mode = WAL");
    run("PRAGMA synchronous = FULL");
    if (found == 0)
        createSchema();
}

void Journal::createSchema()
{
    run("BEGIN IMMEDIATE");
    run("CREATE TABLE IF NOT EXISTS events (id INTEGER PRIMARY KEY, time_ns INTEGER NOT NULL, link TEXT NOT NULL,"
        " category TEXT NOT NULL, source TEXT NOT NULL, change TEXT NOT NULL, priority TEXT NOT NULL,"
        " text TEXT NOT NULL, user TEXT NOT NULL)");
    run("CREATE TABLE IF NOT EXISTS alarms (link TEXT NOT NULL, category TEXT NOT NULL, source TEXT NOT NULL,"
        " kind TEXT NOT NULL, priority TEXT NOT NULL, text TEXT NOT NULL, raised_ns INTEGER NOT NULL,"
        " serial INTEGER NOT NULL, present INTEGER NOT NULL, latched INTEGER NOT NULL, acknowledged INTEGER NOT NULL,"
        " shelved_until_ns INTEGER, PRIMARY KEY (link, category, source, kind)) WITHOUT ROWID");
    run(QString("PRAGMA user_version = %1").arg(schemaVersion));
    run("COMMIT");
}

QSqlQuery Journal::prepare(const QString& sql) const
{
    QSqlQuery query(QSqlDatabase::database(m_connection));
    query.setForwardOnly(true);
    if (!query.prepare(sql))
        throw journalError(m_path, query.lastError().databaseText());
    return query;
}

void Journal::run(QSqlQuery& query) const
{
    if (!query.exec())
        throw journalError(m_path, query.lastError().databaseText());
}

QSqlQuery Journal::run(const QString& sql) const
{
    QSqlQuery query = prepare(sql);
    run(query);
    return query;
}

void Journal::store(std::vector<JournalEntry>& entries)
{
    run("BEGIN IMMEDIATE");
    try {
        QSqlQuery insert = prepare("INSERT INTO events VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)");
        QSqlQuery replace = prepare(
            QString(
                "INSERT INTO alarms VALUES (?, ?, ?, ?, ?, ?, ?, %1 + coalesce((SELECT max(id) FROM events), 0), ?, ?, ?, ?)"
                " ON CONFLICT (link, category, source, kind) DO UPDATE SET (priority, text, raised_ns, present, latched, acknowledged, shelved_until_ns) ="
                " (excluded.priority, excluded.text, excluded.raised_ns, excluded.present, excluded.latched, excluded.acknowledged, excluded.shelved_until_ns),"
                " serial = iif(raised_ns = excluded.raised_ns, serial, excluded.serial)")
                .arg(firstLastingSerial));
        QSqlQuery erase =
            prepare("DELETE FROM alarms WHERE link = ? AND category = ? AND source = ? AND kind = ?");
        for (JournalEntry& entry : entries) {
            Event& event = entry.event;
            bindAll(insert, {nanosecondsOf(event.time), event.link, keyOf(event.category), event.source,
                             keyOf(event.kind), keyOf(event.priority), event.text, event.user});
            if (entry.hasLine) {
                run(insert);
                event.id = insert.lastInsertId().toLongLong();
            }
            if (entry.alarm)
                storeAlarm(*entry.alarm, entry.alarmListed, replace, erase);
        }
        storePositions(entries);
        run("COMMIT");
    } catch (const Error&) {
        QSqlDatabase::database(m_connection).rollback();
        for (JournalEntry& entry : entries)
            entry.event.id = 0;
        throw;
    }
}

void Journal::storeAlarm(const Alarm& alarm, bool listed, QSqlQuery& replace, QSqlQuery& erase)
{
    QVariantList values{alarm.link, keyOf(alarm.key.category), alarm.key.source, alarm.key.kind};
    if (listed)
        values << keyOf(alarm.priority) << alarm.text << nanosecondsOf(alarm.raisedAt) << alarm.present
               << alarm.latched << alarm.acknowledged
               << (alarm.shelvedUntil ? QVariant(nanosecondsOf(*alarm.shelvedUntil)) : QVariant());
    bindAll(listed ? replace : erase, values);
    run(listed ? replace : erase);
}

void Journal::storePositions(const std::vector<JournalEntry>& entries)
{
    std::map<QString, QString> latest;
    for (const JournalEntry& entry : entries) {
        if (entry.position)
            latest[entry.position->station] = entry.position->text;
    }
    if (latest.empty())
        return;
    // Only a control room's journal has this table.
    run("CREATE TABLE IF NOT EXISTS stations (name TEXT PRIMARY KEY, position TEXT NOT NULL) WITHOUT ROWID");
    QSqlQuery replace = prepare("REPLACE INTO stations VALUES (?, ?)");
    for (const auto& [station, text] : latest) {
        bindAll(replace, {station, text});
        run(replace);
    }
}

std::vector<CopyPosition> Journal::positions() const
{
    std::vector<CopyPosition> found;
    if (!run("SELECT 1 FROM sqlite_master WHERE name = 'stations'").next())
        return found;
    for (QSqlQuery query = run("SELECT name, position FROM stations"); query.next();)
        found.push_back({query.value(0).toString(), query.value(1).toString()});
    return found;
}

std::vector<Alarm> Journal::alarms() const
{
    std::vector<Alarm> found;
    QSqlQuery query =
        run(QString("SELECT link, category, source, kind, priority, text, raised_ns, present, latched,"
                    " acknowledged, shelved_until_ns FROM alarms ORDER BY max(serial, %1), raised_ns, serial")
                .arg(firstLastingSerial));
    const auto text = [&query](int column) { return query.value(column).toString(); };
    while (query.next()) {
        found.push_back(
            {.link = text(0),
             .key = {categoryFromKey(text(1)).value_or(Category::System), text(2), text(3)},
             .priority = priorityFromKey(text(4)).value_or(Priority::High),
             .text = text(5),
             .raisedAt = timeOf(query.value(6)),
             .present = query.value(7).toBool(),
             .latched = query.value(8).toBool(),
             .acknowledged = query.value(9).toBool(),
             .shelvedUntil = query.isNull(10) ? std::nullopt : std::optional(timeOf(query.value(10)))});
    }
    return found;
}

void Journal::find(const EventQuery& query, Order order, std::int64_t afterId,
                   const std::function<bool(const Event&)>& take) const
{
    QString sql =
        "SELECT id, time_ns, link, category, source, change, priority, text, user FROM events WHERE 1";
    QVariantList values;
    const auto require = [&](const char* condition, const QVariant& value) {
        sql += QString(" AND ") + condition;
        values << value;
    };
    for (const QString& word : query.words.simplified().split(' ', Qt::SkipEmptyParts))
        require("instr(lower(text || ' ' || source || ' ' || link || ' ' || user), lower(?))", word);
    if (query.category)
        require("category = ?", keyOf(*query.category));
    if (!query.link.isEmpty())
        require("link = ?", query.link);
    if (query.since)
        require("time_ns >= ?", nanosecondsOf(*query.since));
    if (query.until)
        require("time_ns <= ?", nanosecondsOf(*query.until));
    if (afterId != 0)
        require(order == Order::OldestFirst ? "id > ?" : "id < ?", qint64(afterId));

    QSqlQuery rows = prepare(sql + (order == Order::OldestFirst ? " ORDER BY id" : " ORDER BY id DESC"));
    bindAll(rows, values);
    run(rows);
    const auto text = [&rows](int column) { return rows.value(column).toString(); };
    while (rows.next()) {
        if (!take({rows.value(0).toLongLong(), timeOf(rows.value(1)), text(2),
                   categoryFromKey(text(3)).value_or(Category::System), text(4),
                   eventKindFromKey(text(5)).value_or(EventKind::Noted),
                   priorityFromKey(text(6)).value_or(Priority::Low), text(7), text(8)}))
            return;
    }
    if (rows.lastError().isValid())
        throw journalError(m_path, rows.lastError().databaseText());
}

} // namespace fieldwatch
