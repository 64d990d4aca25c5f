#include "tests/protocols/profibus/profibus_testing.h"
#include "tests/support/simulated_line.h"

#include <random>

namespace fieldwatch::testing {

/// What a listening link makes of the simulated bus and of each fault in it.
class ProfibusSimulatorTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(int baud = 19200)
            : line({baud, Parity::Even}), listener(line.add(protocol, Role::Listen, withDemoGsd())),
              plant(line.add(protocol, Role::Simulator, withDemoGsd({{"highest-address", "15"}})))
        {
            plant.keepsEntries = false;
            line.run(baud > 19200 ? 1s : 4s);
        }
        QStringList alarms() const { return alarmLines(listener.conditions); }
        bool says(const QString& text) const
        {
            return std::ranges::any_of(listener.conditions, [&](const Condition& condition) {
                return condition.text.contains(text);
            });
        }

        profibus::ProfibusProtocol protocol;
        SimulatedLine line;
        LineEnd& listener;
        LineEnd& plant;
    };

private slots:
    void aSoundBusRaisesNothing()
    {
        for (const int baud : {19200, 500000}) {
            Bench bench(baud);
            QCOMPARE(bench.listener.point("station/11/model"), "Remote I/O 16");
            QCOMPARE(bench.listener.point("station/13/state"), "exchanging");
            bench.line.run(baud > 19200 ? 1s : 20s);
            QCOMPARE(bench.listener.point("ring"), toText(std::vector<std::int64_t>{2, 4, 6}));
            QCOMPARE(bench.listener.point("station/9/state"), "present");
            QCOMPARE(bench.listener.pipeline().monitor().headline(), "Masters: 3, slaves: 10");
            QCOMPARE(bench.alarms(), QStringList());
        }
    }

    void theLargestPlantRunsAtTheLowestRate()
    {
        const profibus::ProfibusProtocol protocol;
        SimulatedLine line({9600, Parity::Even});
        const LineEnd& bus = line.add(protocol, Role::Simulator, {{"masters", "32"}, {"slaves", "80"}});
        line.run(45s);
        QCOMPARE(alarmLines(bus.conditions), QStringList());
        const auto exchanges = [](const Point& point) { return point.value == Value(QString("exchanging")); };
        QCOMPARE(std::ranges::count_if(bus.replayed()->points(), exchanges), 80);
    }

    void eachFaultIsNamed_data()
    {
        QTest::addColumn<QStringList>("raised");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* fault, const QStringList& raised, const QString& words) {
            QTest::newRow(fault) << raised << words;
        };
        row("several-tokens", {"several-tokens ring"}, "master 6 sent while master 4 held the token");
        row("token-lost", {"token-lost ring"}, "last with master 4, and master 2 made a new one");
        row("token-lost 6", {"token-lost ring"}, "last with master 6, and master 2 made a new one");
        row("token-lost-in-passing", {"token-lost-in-passing ring"}, "master 2 had to repeat it to master 4");
        row("duplicate-address", {"duplicate-address station/21"}, "replies from address 21 keep colliding");
        row("faulty-transceiver 6 babbling", {"faulty-transceiver link"}, "endless run of bytes");
        row("faulty-transceiver 48 mute", {"lost station/48"},
            "Slave 48 (Pump drive D4) no longer answers master 6");
        row("remove 22", {"lost station/22"}, "Station left: Slave 22");
        row("add 5", {}, "Station joined: master 5 is now in the ring");
        row("diagnosis", {"diagnosis station/12"}, "module 1, input 2: Motor thermistor tripped");
        row("wrong-module", {"configuration-fault station/22"},
            "expects F1 (4 B in, 4 B out), but the device has 11 (2 B in)");
        row("wrong-device", {"parameter-fault station/35"},
            "expects ident number 0xFE30, but the device is 0xFE31");
    }

    void eachFaultIsNamed()
    {
        QFETCH(QStringList, raised);
        QFETCH(QString, words);
        Bench bench;
        QCOMPARE(bench.plant.stage(bench.plant.submit(QTest::currentDataTag())), Stage::Done);
        bench.line.run(6s);
        QCOMPARE(bench.alarms().replaceInStrings("raised ", ""), raised);
        QVERIFY(bench.says(words));

        bench.plant.submit("repair");
        bench.line.run(15s);
        QCOMPARE(bench.alarms().filter("cleared").size(), bench.alarms().filter("raised").size());
        for (const char* slave : {"12", "21", "22", "35", "48"})
            QCOMPARE(bench.listener.point(QString("station/%1/state").arg(slave)), "exchanging");
        const Monitor& live = bench.listener.pipeline().monitor();
        QVERIFY(bench.listener.replayed()->points() == live.points());
        for (const Point& point : live.points())
            QVERIFY2(live.point(point.name) == point.value, qPrintable(point.name));
        for (const char* absent :
             {"station/99/kind", "station/2/ident", "station/x/kind", "station/400/state", "faults/", ""})
            QVERIFY2(live.point(absent) == Value(), absent);
    }

    void aMasterLeavesAndJoins()
    {
        Bench bench;
        bench.plant.submit("remove 4");
        bench.line.run(14s);
        QCOMPARE(bench.listener.point("ring"), toText(std::vector<std::int64_t>{2, 6}));
        QVERIFY(bench.alarms().contains("raised lost station/4"));
        QCOMPARE(bench.listener.point("station/21/state"), "not-polled");
        bench.plant.submit("add 4");
        bench.line.run(8s);
        QVERIFY(bench.alarms().contains("cleared lost station/4"));
        QVERIFY(bench.says("Station joined: master 4"));
        QCOMPARE(bench.listener.point("station/4/losses"), "1");
        QCOMPARE(bench.listener.point("station/21/state"), "exchanging");
    }

    void aDeafMasterIsNamed()
    {
        Bench bench;
        bench.plant.submit("faulty-transceiver");
        bench.line.run(15s);
        QCOMPARE(bench.alarms().filter("faulty-transceiver"),
                 QStringList{"raised faulty-transceiver station/6"});
    }

    void noiseOnTheTapAndALateHostRaiseNothing()
    {
        Bench bench;
        bench.line.run(20s);
        std::mt19937 random(5);
        for (const bool noisy : {false, true}) {
            BusListener late;
            QString batch;
            for (const LineEnd::Entry& entry : bench.listener.entries) {
                const Frame frame = entry.frame.view();
                for (auto count = noisy ? random() % 8 : 0; count > 0; --count)
                    batch += toHex(Bytes{random() % 6 == 0 ? hex("E5 DC 68 10 A2")[random() % 5]
                                                           : std::uint8_t(random())});
                batch += toHex(frame.bytes);
                if (entry.time - late.now > std::chrono::milliseconds(random() % 4 == 0 ? 0 : 150)) {
                    late.now = entry.time;
                    late.hearAtOnce(std::exchange(batch, {}));
                }
            }
            QCOMPARE(late.alarms(), QStringList());
            QCOMPARE(late.point("ring"), toText(std::vector<std::int64_t>{2, 4, 6}));
            QCOMPARE(late.monitor->headline(), "Masters: 3, slaves: 10");
            QCOMPARE(late.point("rotation/coarse"), "true");
        }
        QCOMPARE(bench.listener.point("rotation/coarse"), "false");
    }

    void aFaultWithNoTargetIsRefused()
    {
        Bench bench(500000);
        for (const char* fault :
             {"token-lost 11", "diagnosis 2", "remove 99", "add 99", "inputs 11 xyz", "remove 4 5"})
            QCOMPARE(bench.plant.stage(bench.plant.submit(fault)), Stage::Refused);
    }

    void scenariosAreWellFormed()
    {
        const profibus::ProfibusProtocol protocol;
        for (const NamedScenario& scenario : protocol.scenarios())
            QCOMPARE(
                errorOf([&] { Scenario(scenario.name, scenario.script, *profibusEngine()).start(epoch); }),
                "");
    }
};

FIELDWATCH_TEST(ProfibusSimulatorTest)

} // namespace fieldwatch::testing

#include "simulator_test.moc"
