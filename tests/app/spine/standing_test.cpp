#include "app/recording/input.h"
#include "app/replay/replay_state.h"
#include "app/station/station.h"
#include "tests/app/support/terminal_peer.h"

#include <atomic>
#include <future>

namespace fieldwatch::testing {

class StandingTest : public QObject {
    Q_OBJECT

    /// A receiver whose every fire rings the bell output/1/1/1 and operates the release output/1/1/2.
    struct Receiver {
        Receiver()
        {
            config.setup.settings = {{"panels", "1"}, {"reply-timeout", "2000"}, {"poll-period", "20"}};
            config.setup.settings.attach(
                "points", {{"p.csv", "panel,transponder,channel,type,zone\n1,1,1,smoke,east\n"
                                     "1,1,2,smoke,west\n1,1,1,bell,east\n1,1,2,release,east\n"}});
            config.setup.settings.attach("rules", {{"r.csv", "when,outputs\nfire,bell + release\n"}});
            // The equipment runs on while the receiver restarts.
            LinkConfig far{config.setup, {ends[1].path()}};
            far.setup.role = Role::Simulator;
            ends[0].onReceived = [this](ByteView bytes) { ends[1].write(bytes); };
            ends[1].onReceived = [this](ByteView bytes) { ends[0].write(bytes); };
            equipment = std::make_unique<Link>(PreparedLink(far, protocols, {}), LinkServices());
        }

        void restart()
        {
            station.reset();
            station = std::make_unique<Station>(protocols, Site{.links = {config}, .recording = limits},
                                                data.path(), Attention::Foreground);
            station->start();
            QVERIFY(eventually([this] { return link().status().connected; }));
        }

        Link& link() const { return *station->links().front(); }
        bool shows(const QString& point, const QString& value) const
        {
            return eventually([&] { return toText(link().monitor()->point(point)) == value; });
        }

        static void give(Link& to, const QString& command)
        {
            to.submit(parseCommand(command), "test");
            QVERIFY(eventually([&] { return isFinal(to.commands().back().progress.stage); }));
            QCOMPARE(to.commands().back().progress.stage, Stage::Done);
        }

        QStringList ordersOf(const Monitor& monitor) const
        {
            QStringList lines;
            for (const StandingOrder& order :
                 standingOrdersOf(*protocols.get("fire").configure(config.setup), monitor))
                lines << toText(order.command);
            return lines;
        }

        QStringList replayedOrders(const QString& path) const
        {
            ReplayState replay;
            readInput({path}, {}, protocols, replay);
            return ordersOf(*std::ranges::max(replay.links(), {}, &ReplayedLink::since).monitor);
        }

        QStringList journal(const QString& words) const
        {
            station->desk().flush();
            QStringList texts;
            Journal(data.path(), Journal::Access::Read)
                .find({words}, Journal::Order::OldestFirst, 0, [&](const Event& event) {
                    texts << event.text;
                    return true;
                });
            return texts;
        }

        QStringList recordings() const
        {
            QStringList paths;
            for (const QFileInfo& file :
                 QDir(data.filePath("recordings")).entryInfoList(QDir::Files, QDir::Name))
                paths << file.filePath();
            return paths;
        }

        /// The first 16 digits of the SHA-256 of "fire".
        QString storePath() const { return data.filePath("links/dc9f28b12dd1818e.json"); }

        /// Empty while the file is not there.
        QByteArray stored() const
        {
            QFile file(storePath());
            return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        }

        void putStore(const QByteArray& content) const
        {
            QVERIFY(QDir(data.path()).mkpath("links"));
            writeFile(storePath(), content);
        }

        const ProtocolRegistry protocols;
        const QTemporaryDir data;
        std::array<TerminalPeer, 2> ends;
        LinkConfig config{protocols.get("fire").defaultSetup(Role::Master), {ends[0].path()}};
        RecordingLimits limits;
        std::unique_ptr<Link> equipment;
        std::unique_ptr<Station> station;
    };

private slots:
    void aBlockedReleaseNeverOperates_data()
    {
        QTest::addColumn<QString>("upset");
        for (const char* upset : {"restart", "settings", "rename", "listen"})
            QTest::newRow(upset) << upset;
    }

    void aBlockedReleaseNeverOperates()
    {
        QFETCH(QString, upset);
        Receiver rig;
        rig.restart();
        Receiver::give(rig.link(), "block release on");
        Receiver::give(*rig.equipment, "fire input/1/1/1");
        QVERIFY(rig.shows("output/1/1/1", "on"));

        LinkConfig changed = rig.config;
        if (upset == u"restart") {
            rig.restart();
        } else if (upset == u"settings") {
            rig.station->changeSettings("fire", {{"retries", "5"}});
        } else if (upset == u"rename") {
            changed.setup.name = "tower";
            rig.station->replaceLink(rig.link().name(), changed);
        } else {
            changed.setup.role = Role::Listen;
            rig.station->replaceLink("fire", changed);
            Receiver::give(rig.link(), "auto-reset on");
            QCOMPARE(rig.ordersOf(*rig.link().monitor()), QStringList("auto-reset on"));
            Receiver::give(rig.link(), "auto-reset off");
            rig.station->replaceLink("fire", rig.config);
        }
        QVERIFY(rig.shows("input/1/1/1", "fire") && rig.shows("output/1/1/1", "on"));
        QCOMPARE(rig.journal("Still in force").size(), 1);
        QVERIFY(rig.journal("Still in force").first().contains("Block outputs"));
        rig.station->recorder().flush();
        QCOMPARE(rig.replayedOrders(rig.recordings().last()), QStringList("block release on"));
        QCOMPARE(rig.journal("output/1/1/2"), QStringList());

        // The block was all that held it back.
        Receiver::give(rig.link(), "block release off");
        QVERIFY(rig.shows("output/1/1/2", "on"));
        QCOMPARE(rig.journal("output/1/1/2").size(), 1);
        rig.config = rig.link().config();
        rig.restart();
        QCOMPARE(rig.ordersOf(*rig.link().monitor()), QStringList());
    }

    void silencedBellsStaySilentUntilANewFire()
    {
        Receiver rig;
        rig.restart();
        Receiver::give(*rig.equipment, "fire input/1/1/1");
        QVERIFY(rig.shows("output/1/1/1", "on"));
        Receiver::give(rig.link(), "silence-bells on");
        QVERIFY(rig.shows("output/1/1/1", "off"));
        rig.restart();
        QVERIFY(rig.shows("input/1/1/1", "fire") && rig.shows("bells-silenced", "true"));
        Receiver::give(*rig.equipment, "fire input/1/1/2");
        QVERIFY(rig.shows("output/1/1/1", "on"));
        rig.restart();
        QCOMPARE(rig.ordersOf(*rig.link().monitor()), QStringList());
    }

    void aWalkTestGoesOnWithItsTicks()
    {
        Receiver rig;
        rig.restart();
        Receiver::give(rig.link(), "walk-test on all");
        Receiver::give(*rig.equipment, "fire input/1/1/1");
        QVERIFY(rig.shows("walk-test/passed", "1"));
        Receiver::give(*rig.equipment, "clear");
        QVERIFY(rig.shows("input/1/1/1", "normal"));
        rig.restart();
        Receiver::give(*rig.equipment, "fire input/1/1/2");
        QVERIFY(rig.shows("walk-test/passed", "2") && rig.shows("fires", "0"));
        QCOMPARE(rig.journal("Output on"), QStringList());
    }

    void eachFileOfARecordingKnowsTheOrders()
    {
        Receiver rig;
        rig.limits.fileBytes = 1000;
        rig.restart();
        Receiver::give(rig.link(), "block release on");
        const qsizetype before = rig.recordings().size();
        QVERIFY(eventually([&] { return rig.recordings().size() > before + 2; }));
        rig.station->stop();
        QVERIFY(!readFile(rig.recordings().last()).contains("command block"));
        QCOMPARE(rig.replayedOrders(rig.recordings().last()), QStringList("block release on"));
    }

    /// Its walk test was last worked on in January 2026, and has an hour's limit.
    void storeFormat1()
    {
        Receiver rig;
        rig.putStore(readFile(sourcePath("tests/app/samples/standing-1.json")));
        rig.restart();
        QCOMPARE(rig.ordersOf(*rig.link().monitor()), (QStringList{"block release on", "auto-reset on"}));
        QCOMPARE(rig.journal("Ended by"),
                 QStringList("Ended by its time limit or by the settings: Start a walk test: All inputs"));
    }

    void aClockThatWasSetBackProlongsNoWalkTest()
    {
        Receiver rig;
        rig.putStore(readFile(sourcePath("tests/app/samples/standing-1.json")).replace("2026-", "2199-"));
        rig.restart();
        QVERIFY(rig.shows("walk-test/passed", "1") && rig.shows("walk-test/running", "true"));
        const auto orders = standingOrdersOf(*rig.link().engine(), *rig.link().monitor());
        QVERIFY(std::ranges::all_of(
            orders, [&](const StandingOrder& order) { return order.since <= rig.station->now(); }));
    }

    void ordersThatCannotBeReadOrWrittenRaiseAnAlarm()
    {
        Receiver rig;
        rig.putStore("{\"format\": 1, \"orders\": ");
        rig.restart();
        QVERIFY(rig.journal("standing-orders").value(0).contains("not in force"));
        Receiver::give(rig.link(), "block release on");
        QVERIFY(eventually([&] { return rig.stored().contains("block release on"); }));
        QCOMPARE(readFile(rig.storePath() + ".unread"), "{\"format\": 1, \"orders\": ");
        QVERIFY(eventually([&] { return rig.journal("standing-orders").size() == 2; }));

        QVERIFY(QFile::remove(rig.storePath()) && QDir().mkdir(rig.storePath()));
        Receiver::give(rig.link(), "block pumps on");
        QVERIFY(eventually([&] { return !rig.journal("restart would undo").isEmpty(); }));
        QVERIFY(QDir().rmdir(rig.storePath()));
        QVERIFY(eventually([&] { return QFileInfo(rig.storePath()).isFile(); }));
        QVERIFY(readFile(rig.storePath()).contains("block pumps on"));
    }

    void aSlowDiskHoldsNobodyUpAndLosesNoOrder()
    {
        const QTemporaryDir data;
        const std::vector<StandingOrder> latest{{parseCommand(u"block pumps on")}};
        std::atomic<int> writes = 0;
        std::promise<void> diskAnswers;
        {
            const auto slowly = [&writes, answer = diskAnswers.get_future().share(),
                                 caller = std::this_thread::get_id()](const QString& path,
                                                                      const QByteArray& content) {
                if (std::this_thread::get_id() == caller)
                    return;
                ++writes;
                answer.wait();
                writeWholeFile(path, content);
            };
            LinkStore store(data.path(), "fire", slowly);
            const auto answerAtLast = qScopeGuard([&] { diskAnswers.set_value(); });
            store.keep("fire", {{parseCommand(u"block release on")}});
            QVERIFY(eventually([&] { return writes == 1; }));
            store.keep("fire", {});
            store.keep("fire", latest);
            store.retry();
            QCOMPARE(store.problem(), "");
            QVERIFY(store.orders("fire") == latest);
        }
        QCOMPARE(writes.load(), 2);
        QVERIFY(LinkStore(data.path(), "fire").orders("fire") == latest);
    }
};

FIELDWATCH_TEST(StandingTest)

} // namespace fieldwatch::testing

#include "standing_test.moc"
