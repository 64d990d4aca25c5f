#include "app/station/station.h"
#include "tests/app/support/terminal_peer.h"

#include <QDateTime>
#include <QScopeGuard>

#include <ctime>

namespace fieldwatch::testing {

/// A data folder under clocks that jump, and under two programs.
class DataFolderTest : public QObject {
    Q_OBJECT

    const ProtocolRegistry protocols;

    static Condition raised(Category category, const QString& source, Time time)
    {
        return {time, {category, source, {}}, Change::Raised, Priority::High, source};
    }

    static QStringList sourcesOf(const AlarmDesk& desk)
    {
        QStringList sources;
        for (const Alarm& alarm : *desk.alarms())
            sources << alarm.key.source;
        return sources;
    }

    /// A recording of 100 bytes that was written for ten minutes.
    static void recordAt(const QString& folder, Time start)
    {
        RecordingFile(folder, start).append(Bytes(100));
        QFile file(folder + '/' + namesIn(folder).last());
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(file.setFileTime(QDateTime::fromSecsSinceEpoch((start + 10min).time_since_epoch() / 1s),
                                 QFileDevice::FileModificationTime));
    }

    static QStringList namesIn(const QString& folder)
    {
        return QDir(folder).entryList(QDir::Files, QDir::Name);
    }

    LinkConfig listener(const QString& name) const
    {
        LinkConfig config{protocols.get("eis").defaultSetup(), {simulatedPort.toString()}};
        config.setup.name = name;
        return config;
    }

private slots:
    void alarmsAndEventsKeepTheirOrderWhenTheClockIsSetBack()
    {
        const QTemporaryDir folder;
        const QStringList fires{"first", "second", "third"};
        for (int run = 0; run <= fires.size(); ++run) {
            const Time now = epoch - run * 24h;
            AlarmDesk desk(folder.path(), [now] { return now; });
            desk.openLink("link");
            QCOMPARE(sourcesOf(desk), fires.first(run));
            if (run < fires.size())
                desk.report("link", raised(Category::Fire, fires[run], now));
            if (run == 1)
                desk.acknowledge({desk.alarms()->front()}, {"operator1", now});
        }
        QStringList lines;
        Journal(folder.path(), Journal::Access::Read)
            .find({}, Journal::Order::OldestFirst, 0, [&](const Event& event) {
                lines << event.source;
                return true;
            });
        QCOMPARE(lines, (QStringList{"first", "clock", "second", "first", "clock", "third", "clock"}));
    }

    void aClockThatWasSetBackProlongsNoShelving()
    {
        const QTemporaryDir folder;
        const auto shelvedAt = [&](Time now) {
            AlarmDesk desk(folder.path(), [now] { return now; });
            desk.openLink("link");
            if (desk.alarms()->empty()) {
                desk.report("link", raised(Category::Equipment, "pump", now));
                desk.shelve(*desk.alarms(), 15min, {"operator1", now});
            }
            desk.expireShelving();
            return desk.alarms()->front().shelvedUntil.has_value();
        };
        QVERIFY(shelvedAt(epoch) && shelvedAt(epoch + 5min));
        QVERIFY(!shelvedAt(epoch - 24h));
    }

    void theQuotaTakesWhatWasWrittenFirst()
    {
        const QTemporaryDir folder;
        for (const Time start : {epoch, epoch + 1h, epoch - 24h, epoch - 23h, epoch - 23h - 1ms, epoch - 48h})
            recordAt(folder.path(), start);
        const QStringList written{
            "2026-01-05T09-30-00.000Z.pcapng",         "2026-01-05T10-30-00.000Z.pcapng",
            "era0001-2026-01-04T09-30-00.000Z.pcapng", "era0001-2026-01-04T10-30-00.000Z.pcapng",
            "era0001-2026-01-04T10-30-00.001Z.pcapng", "era0002-2026-01-03T09-30-00.000Z.pcapng"};
        QCOMPARE(namesIn(folder.path()), written);
        const auto around = [&](Time time) {
            return recordingsAround(folder.path(), time).replaceInStrings(folder.path() + '/', "");
        };
        QCOMPARE(around(epoch + 5min), written.first(2));
        QCOMPARE(around(epoch - 24h + 5min), written.sliced(2, 2));
        QCOMPARE(around(epoch - 48h + 5min), written.last(1));
        QCOMPARE(deleteOldestRecordings(folder.path(), 300), 3);
        QCOMPARE(namesIn(folder.path()), written.last(3));
    }

    void daylightSavingChangesOnlyWhatIsShown()
    {
        const QByteArray zone = qgetenv("TZ");
        const auto restore = qScopeGuard([&] {
            zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
            ::tzset();
        });
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        ::tzset();
        const Time before = fromIsoText("2026-10-25T00:50:00Z").value_or(epoch);
        QCOMPARE(toClockText(before), "02:50:00");
        QCOMPARE(toClockText(before + 15min), "02:05:00");

        const QTemporaryDir folder;
        recordAt(folder.path(), before);
        recordAt(folder.path(), before + 15min);
        QCOMPARE(namesIn(folder.path()),
                 (QStringList{"2026-10-25T00-50-00.000Z.pcapng", "2026-10-25T01-05-00.000Z.pcapng"}));
        AlarmList list;
        const Condition pump = raised(Category::Equipment, "pump", before);
        list.apply("link", pump);
        list.shelve("link", pump.key, before, before + 15min);
        list.expire(before + 15min - 1s);
        QVERIFY(list.all().front().shelvedUntil);
        list.expire(before + 15min);
        QVERIFY(!list.all().front().shelvedUntil);
    }

    void twoStationsShareAFolderButNoLink()
    {
        const QTemporaryDir folder;
        const auto stationOf = [&](const QString& link) {
            return std::make_unique<Station>(protocols, Site{.links = {listener(link)}}, folder.path(),
                                             Attention::None);
        };
        const auto first = stationOf("역/1");
        const auto second = stationOf("other");
        const auto third = stationOf("역/1");
        first->start();
        second->start();
        const QString refusal = errorOf([&] { third->start(); });
        QVERIFY2(refusal.contains("\"역/1\"") && refusal.contains(folder.path()), qPrintable(refusal));
        QCOMPARE(errorOf([&] { second->addLink(listener("역/1")); }), refusal);
        QCOMPARE(errorOf([&] { second->replaceLink("other", listener("역/1")); }), refusal);
        QVERIFY(second->links().size() == 1 && second->link("other") && !second->isModified());

        first->noteAction({}, "one");
        second->noteAction({}, "two");
        first->desk().flush();
        second->desk().flush();
        int actions = 0;
        Journal(folder.path(), Journal::Access::Read)
            .find({.category = Category::Operator}, Journal::Order::OldestFirst, 0,
                  [&](const Event&) { return ++actions > 0; });
        QCOMPARE(actions, 2);

        QCOMPARE(errorOf([&] { stationOf("other")->reserveLinks(second.get()); }), "");
        first->removeLink("역/1");
        QCOMPARE(errorOf([&] { third->start(); }), "");
    }
};

FIELDWATCH_TEST(DataFolderTest)

} // namespace fieldwatch::testing

#include "data_folder_test.moc"
