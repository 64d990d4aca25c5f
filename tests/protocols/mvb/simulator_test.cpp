#include "tests/protocols/mvb/mvb_testing.h"

#include "protocols/mvb/simulated_bus.h"
#include "tests/support/simulated_line.h"

namespace fieldwatch::mvb {

class MvbSimulatorTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(const Settings& settings = {}, int baud = 2'000'000)
            : line({.baud = baud}), listener(line.add(mvbProtocol(), Role::Listen, settings)),
              simulator(line.add(mvbProtocol(), Role::Simulator, settings))
        {
            simulator.keepsEntries = false;
            line.run(300ms);
        }

        const BusMonitor& bus() { return static_cast<const BusMonitor&>(listener.pipeline().monitor()); }

        void inject(const QString& fault, Duration wait = 300ms)
        {
            QCOMPARE(simulator.stage(simulator.submit(fault)), Stage::Done);
            line.run(wait);
        }

        SimulatedLine line;
        LineEnd& listener;
        LineEnd& simulator;
    };

private slots:
    void killingTheMasterIsMeasured_data()
    {
        QTest::addColumn<QString>("mode");
        QTest::addColumn<QString>("period");
        QTest::addColumn<double>("outage");
        QTest::addColumn<int>("permilleOfStandard");
        QTest::newRow("standard") << "standard"
                                  << "1" << 5.2 << 1000;
        QTest::newRow("standard, long period") << "standard"
                                               << "2.5" << 5.2 << 1000;
        QTest::newRow("hr") << "hr"
                            << "1" << 1.0 << 192;
        QTest::newRow("hr, long period") << "hr"
                                         << "2.5" << 2.5 << 481;
    }

    void killingTheMasterIsMeasured()
    {
        QFETCH(QString, mode);
        QFETCH(QString, period);
        QFETCH(double, outage);
        QFETCH(int, permilleOfStandard);
        for (const char* input : {"text", "samples"}) {
            Bench bench(
                {{"mode", mode}, {"basic-period", period}, {"input", input}, {"sample-rate", "6 MHz"}},
                100'000'000);
            QCOMPARE(bench.listener.point("master"), "1");
            QCOMPARE(bench.listener.point("mode"), mode);
            QCOMPARE(bench.listener.point("basic_period_ms"), period);
            QCOMPARE(bench.listener.conditionLines(), QStringList());
            bench.inject("kill-master", 100ms);
            QCOMPARE(bench.listener.point("master"), "2");
            QCOMPARE(bench.listener.point("outages"), "1");
            const double measured = bench.listener.point("outage_ms").toDouble();
            QVERIFY2(std::abs(measured - outage) < 0.0005, qPrintable(QString::number(measured)));
            QCOMPARE(qRound(measured / 5.2 * 1000), permilleOfStandard);
        }
    }

    void aLowerRankWaitsLonger()
    {
        for (const auto& [mode, outage] : {std::pair("standard", 7.8), std::pair("hr", 2.0)}) {
            Bench bench({{"mode", mode}});
            bench.inject("kill-device 2");
            bench.inject("kill-master");
            QCOMPARE(bench.listener.point("master"), "3");
            QVERIFY(std::abs(bench.listener.point("outage_ms").toDouble() - outage) < 0.0002);
        }
    }

    void aBusWithoutAnyMasterIsOneAlarm()
    {
        Bench bench({{"administrators", "7"}});
        bench.inject("kill-master", 5s);
        QCOMPARE(bench.listener.conditionLines(), QStringList{"raised communication link"});
        QVERIFY(!bench.bus().master());
        QCOMPARE(bench.simulator.stage(bench.simulator.submit("kill-master")), Stage::Refused);
        bench.inject("repair");
        QCOMPARE(bench.listener.point("master"), "7");
        QCOMPARE(qRound(bench.listener.point("outage_ms").toDouble() / 1000), 5);
        QCOMPARE(bench.listener.conditionLines().filter("port"), QStringList());
    }

    void mastershipGoesRoundAndSkipsTheDead()
    {
        Bench bench({{"turn", "1"}});
        bench.line.run(900ms);
        QCOMPARE(bench.listener.point("master"), "2");
        bench.inject("kill-device 3", 1s);
        QCOMPARE(bench.listener.point("master"), "1");
        bench.inject("hand-over", 100ms);
        QCOMPARE(bench.listener.point("master"), "2");
        QCOMPARE(bench.listener.point("transfers"), "3");
        QCOMPARE(bench.listener.conditionLines(), QStringList{"raised communication device/0x003"});
    }

    void aCutLineLosesNoData()
    {
        for (const char* input : {"text", "samples"}) {
            Bench bench({{"input", input}, {"sample-rate", "3 MHz"}}, 100'000'000);
            bench.inject("cut-line a");
            QCOMPARE(bench.listener.point("line/A"), "silent");
            QCOMPARE(bench.listener.point("line/B"), "good");
            QCOMPARE(bench.listener.point("trusted_line"), "B");
            bench.inject("repair", 1600ms);
            QCOMPARE(bench.listener.conditionLines(),
                     (QStringList{"raised communication line/A", "cleared communication line/A"}));
        }
    }

    void aSilencedSourceGoesStaleAndItsSinkNotices()
    {
        for (const char* fault : {"silence-source 0x020", "garble-source 0x020"}) {
            Bench bench;
            bench.inject(fault, 500ms);
            QCOMPARE(bench.listener.conditionLines(),
                     (QStringList{"raised communication port/0x200", "raised communication port/0x201"}));
            QCOMPARE(bench.listener.point("device/0x010/status"), QString::number(0x10A0));
            QCOMPARE(bench.bus().counts().damagedReplies > 0, QString(fault).startsWith("garble"));
        }
    }

    void wrongFaultsAreRefusedWithTheReason()
    {
        Bench bench;
        for (const auto& [fault, words] :
             {std::pair("kill-device 0x777", "0x010"), std::pair("cut-line C", "A, B"),
              std::pair("cut-line", "cut-line LINE"), std::pair("explode", "kill-master")}) {
            QCOMPARE(bench.simulator.stage(bench.simulator.submit(fault)), Stage::Refused);
            QVERIFY2(bench.simulator.progress.back().detail.contains(words), fault);
        }
        LinkSetup setup = mvbProtocol().defaultSetup(Role::Simulator);
        setup.settings = withFile({}, "ports", "port,bytes,period_ms\n1,32,1\n2,32,1\n3,32,1\n");
        QVERIFY(errorOf([&] { mvbProtocol().configure(setup); }).contains("does not fit"));
    }

    void everyBusKeepsItsRules()
    {
        for (const Mode mode : {Mode::Standard, Mode::HighReliability}) {
            for (const Duration period : {1000us, 1350us, 2500us}) {
                SimulatedBus bus(std::make_shared<const Config>(
                    Config{.mode = mode, .basicPeriod = period, .administrators = {1, 2}, .turn = 1}));
                std::set<FCode> codes;
                Telegram previous{.start = -100us};
                while (bus.now() < 6s) {
                    const std::vector<Telegram>& telegrams = bus.step();
                    for (const Telegram& telegram : telegrams) {
                        QVERIFY(telegram.start >= previous.end() + frameGap && telegram.end() <= bus.now());
                        QVERIFY(mode != Mode::Standard || telegram.start - previous.start <= aliveTime);
                        if (telegram.kind == TelegramKind::Poll && !telegram.carriesProcessData())
                            codes.insert(telegram.code());
                        previous = telegram;
                    }
                    QCOMPARE(bus.now() % period, 0ns);
                    QCOMPARE(telegrams.back().kind == TelegramKind::BasicPeriod,
                             mode == Mode::HighReliability);
                }
                const std::set standard{FCode::MastershipOffer, FCode::GeneralEvent, FCode::Message,
                                        FCode::GroupEvent, FCode::DeviceStatus};
                QCOMPARE(codes, mode == Mode::Standard ? standard : std::set{FCode::DeviceStatus});
            }
        }
    }

    void aSlowLineSlowsTheBusAndNotItsClock()
    {
        Bench bench({}, 115'200);
        bench.line.run(2s);
        QVERIFY(bench.bus().now() < 1s);
        bench.inject("kill-master");
        QVERIFY(std::abs(bench.listener.point("outage_ms").toDouble() - 5.2) < 0.0002);
        QCOMPARE(bench.listener.point("port/0x101/period_ms"), "16");
    }

    void aGatewayPassesOnTheSlowerPorts()
    {
        Bench bench({{"input", "gateway"}}, 115'200);
        bench.line.run(2s);
        QCOMPARE(bench.listener.point("port/0x300/period_ms"), "32");
        QCOMPARE(bench.listener.point("port/0x100"), "(absent)");
        bench.inject("silence-source 0x020", 1500ms);
        QCOMPARE(bench.listener.conditionLines(), QStringList{"raised communication port/0x201"});
    }

    void theDemoIsQuietAndReplaysTheSame()
    {
        Bench bench(withDemoLists({{"turn", "2"}}));
        bench.line.run(4500ms);
        QCOMPARE(bench.listener.conditionLines(), QStringList());
        QVERIFY(bench.bus().now() > 4700ms);
        const double voltage = bench.listener.point("variable/Line voltage").toDouble();
        QVERIFY(voltage >= 1470 && voltage <= 1560);
        bench.inject("kill-master");
        bench.inject("cut-line B");
        const std::vector<Point> points = bench.bus().points();
        QCOMPARE(bench.listener.replayed()->points(), points);
        for (const Point& point : points)
            QVERIFY2(bench.bus().point(point.name) == point.value, qPrintable(point.name));
        QCOMPARE(bench.bus().point("port/0x100/colour"), Value());
        for (const NamedScenario& scenario : mvbProtocol().scenarios())
            QCOMPARE(errorOf([&] { Scenario(scenario.name, scenario.script, bench.simulator.engine()); }),
                     QString());
    }
};

FIELDWATCH_TEST(MvbSimulatorTest)

} // namespace fieldwatch::mvb

#include "simulator_test.moc"
