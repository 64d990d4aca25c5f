#include "app/alarms/alarm_desk.h"
#include "tests/app/support/terminal_peer.h"

#include <QSqlDatabase>
#include <QSqlQuery>

namespace fieldwatch::testing {

class JournalTest : public QObject {
    Q_OBJECT

    static Time now() { return epoch; }

    static Condition fireAt(int transponder, Change change, const QString& text = "Fire")
    {
        return {epoch + transponder * 1s,
                {Category::Fire, QString("input/1/%1/1").arg(transponder), {}},
                change,
                Priority::Critical,
                text,
                0,
                true};
    }

    static QStringList texts(const QString& folder, const EventQuery& query = {})
    {
        QStringList found;
        Journal(folder, Journal::Access::Read)
            .find(query, Journal::Order::OldestFirst, 0, [&](const Event& event) {
                found << keyOf(event.kind) + ' ' + event.text;
                return true;
            });
        return found;
    }

    static QStringList states(const AlarmDesk& desk)
    {
        QStringList found;
        for (const auto alarms = desk.alarms(); const Alarm& alarm : *alarms)
            found << alarm.key.source + ' ' + describeState(alarm);
        return found;
    }

private slots:
    void latchedAndUnacknowledgedAlarmsOutlastARestart()
    {
        const QTemporaryDir folder;
        {
            AlarmDesk desk(folder.path(), now);
            for (int transponder = 1; transponder <= 4; ++transponder)
                desk.report("Tower", fireAt(transponder, Change::Raised));
            desk.acknowledge({desk.alarms()->at(0), desk.alarms()->at(3)}, {"kim", epoch});
            desk.report("Tower", fireAt(4, Change::Cleared));
            desk.report("Tower", {.time = epoch, .change = Change::Reset});
            desk.report("Tower", fireAt(1, Change::Cleared));
            desk.report("Tower", fireAt(2, Change::Cleared));
        }
        AlarmDesk desk(folder.path(), now);
        QCOMPARE(states(desk), QStringList());
        desk.openLink("Tower");
        QCOMPARE(states(desk), QStringList({"input/1/1/1 Latched", "input/1/2/1 Latched, unacknowledged",
                                            "input/1/3/1 From before the restart, unacknowledged"}));
        QCOMPARE(texts(folder.path(), {"kim"}), QStringList({"acknowledged Fire", "acknowledged Fire"}));
    }

    void anAlarmThatCameBackIsNotAcknowledgedUnseen()
    {
        const QTemporaryDir folder;
        AlarmDesk desk(folder.path(), now);
        desk.reportSystem("x", "first");
        const auto seen = desk.alarms();
        desk.silence({"kim", epoch});
        QVERIFY(desk.isSilenced());
        desk.reportSystem("x", {});
        desk.reportSystem("x", "second");
        QVERIFY(desk.acknowledge(*seen, {"kim", epoch}).empty());
        QVERIFY(!desk.isSilenced());
    }

    void searchTakesEveryCharacterLiterally()
    {
        const QTemporaryDir parent;
        const QString folder = parent.filePath("a?b#c%20 현장");
        {
            AlarmDesk desk(folder, now);
            desk.report("Tower", fireAt(1, Change::Raised, "3층 전기실"));
            desk.report("Tower", fireAt(2, Change::Raised, "100% O'Neil'); DROP TABLE events;--"));
            desk.report("Annex", fireAt(3, Change::Raised, "Lobby"));
        }
        QCOMPARE(texts(folder, {"전기실"}), QStringList("raised 3층 전기실"));
        QCOMPARE(texts(folder, {"% o'neil"}).size(), 1);
        QCOMPARE(texts(folder, {"_"}).size(), 0);
        QCOMPARE(texts(folder, {.link = "Annex"}), QStringList("raised Lobby"));
        QCOMPARE(texts(folder, {.category = Category::System}).size(), 0);
        QCOMPARE(texts(folder, {.since = epoch + 2s, .until = epoch + 2s}).size(), 1);
    }

    void anUnwritableFolderAlarmsAndLosesNothing()
    {
        const QTemporaryDir parent;
        const QString folder = parent.filePath("data");
        writeFile(folder, "a file where the folder should be");
        AlarmDesk desk(folder, now);
        desk.report("Tower", fireAt(1, Change::Raised));
        QVERIFY(eventually([&] { return states(desk).contains("journal Unacknowledged"); }));
        QVERIFY(states(desk).contains("input/1/1/1 Unacknowledged"));

        QVERIFY(QFile::remove(folder));
        QVERIFY(eventually([&] { return states(desk).contains("journal Returned, unacknowledged"); }));
        desk.flush();
        QCOMPARE(texts(folder, {.category = Category::Fire}), QStringList("raised Fire"));
        QCOMPARE(texts(folder, {.category = Category::System}).size(), 2);
    }

    void aNewerJournalIsLeftAlone()
    {
        const QTemporaryDir folder;
        {
            QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "newer");
            database.setDatabaseName(Journal::pathIn(folder.path()));
            QVERIFY(database.open() && QSqlQuery(database).exec("PRAGMA user_version = 99"));
        }
        QSqlDatabase::removeDatabase("newer");
        const QByteArray before = readFile(Journal::pathIn(folder.path()));
        QVERIFY(errorOf([&] {
                    const Journal journal(folder.path(), Journal::Access::Write);
                }).contains("newer Fieldwatch"));
        QCOMPARE(readFile(Journal::pathIn(folder.path())), before);
    }

    void twoProgramsCanShareAJournal()
    {
        const QTemporaryDir folder;
        {
            AlarmDesk first(folder.path(), now);
            AlarmDesk second(folder.path(), now);
            for (int transponder = 1; transponder <= 200; ++transponder) {
                first.report("One", fireAt(transponder, Change::Raised));
                second.report("Two", fireAt(transponder, Change::Raised));
            }
        }
        QCOMPARE(texts(folder.path(), {.category = Category::Fire}).size(), 400);
    }
};

FIELDWATCH_TEST(JournalTest)

} // namespace fieldwatch::testing

#include "journal_test.moc"
