#include "app/alarms/journal.h"
#include "app/recording/input.h"
#include "app/replay/replay_state.h"
#include "app/site/site.h"
#include "tests/app/support/terminal_peer.h"

namespace fieldwatch::testing {

/// The samples were written by the version that introduced each format. They are never regenerated:
/// every later version must read them whole.
class StoredDataTest : public QObject {
    Q_OBJECT

    const ProtocolRegistry protocols;

    static QString sample(const QString& name) { return sourcePath("tests/app/samples/" + name); }

private slots:
    void siteFormat1()
    {
        const Site site = loadSite(sample("site-1.json"), protocols);
        QCOMPARE(site.warnings, QStringList());
        QCOMPARE(site.recording.quotaBytes, 100 << 20);
        QCOMPARE(site.links.size(), 3U);
        QCOMPARE(site.links[0].setup.name, "본관");
        QCOMPARE(site.links[0].setup.settings.files("points").size(), 1U);
        QVERIFY(site.links[1].port == PortConfig({"/dev/ttyUSB0", "0403:6001/A50285BI@1-1.4:1.0", {}, true}));
        QCOMPARE(describe(site.links[1].setup.line), "93750 8E1");
        QCOMPARE(site.links[2].port.secondPath, "tcp://127.0.0.1:4002");
    }

    void recordingFormat1()
    {
        ReplayState state;
        readInput({sample("recording-1.pcapng")}, {}, protocols, state);
        const ReplayedLink& link = state.links().at(0);
        QCOMPARE(link.link->setup.name, "본관");
        QCOMPARE(link.rejectedBytes, 0U);
        QCOMPARE(toText(link.monitor->point("input/1/7/2")), "fire");
        QVERIFY(link.stopped);
        const Alarm fire = std::ranges::min(state.alarms().all(), moreUrgent);
        QVERIFY2(fire.text.contains("전기실"), qPrintable(fire.text));
    }

    void journalSchema1()
    {
        const QTemporaryDir folder;
        writeFile(Journal::pathIn(folder.path()), readFile(sample("journal-1.sqlite")));
        const Journal journal(folder.path(), Journal::Access::Write);
        QStringList fires;
        journal.find({.category = Category::Fire}, Journal::Order::OldestFirst, 0, [&](const Event& event) {
            fires << QStringList{event.link, event.source, keyOf(event.kind), keyOf(event.priority)}.join(
                ' ');
            return true;
        });
        QCOMPARE(fires, QStringList("본관 input/1/7/2 raised critical"));
        const Alarm fire = std::ranges::min(journal.alarms(), moreUrgent);
        QVERIFY(fire.key.category == Category::Fire && fire.present && !fire.acknowledged &&
                fire.text.contains("전기실"));
    }
};

FIELDWATCH_TEST(StoredDataTest)

} // namespace fieldwatch::testing

#include "stored_data_test.moc"
