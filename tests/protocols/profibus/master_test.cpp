#include "protocols/profibus/test_master.h"
#include "tests/protocols/profibus/profibus_testing.h"
#include "tests/support/simulated_line.h"

namespace fieldwatch::testing {

/// The master role on a line, with simulated slaves, a simulated plant, or another such master.
class ProfibusMasterTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(const Settings& farEnd = {{"slave",
                                                  "8 demo-io.gsd module=#1 module=#2 ; 126 demo-valves.gsd"}},
                       const Settings& own = {})
            : far(line.add(protocol, Role::Simulator, withDemoGsd(farEnd))),
              master(line.add(protocol, Role::Master, withDemoGsd(own)))
        {
        }
        /// The outcome as "stage: detail".
        QString run(const QString& command)
        {
            const CommandId id = master.submit(command);
            line.runUntil([&] { return isFinal(master.stage(id)); }, 200s);
            return keyOf(master.stage(id)) + ": " +
                   (master.progress.empty() ? "" : master.progress.back().detail);
        }
        QString start()
        {
            return run(
                R"(start-slave 8 demo-io.gsd "module=8 DI 24 V" "Input filter=15 ms" "module=8 DO 24 V")");
        }
        bool sent(const QString& part) const
        {
            return !master.frames(Direction::Outbound).filter(part).isEmpty();
        }

        profibus::ProfibusProtocol protocol;
        SimulatedLine line{{19200, Parity::Even}};
        LineEnd& far;
        LineEnd& master;
    };

private slots:
    void startsASlaveAndDrivesItsOutputs()
    {
        Bench bench;
        QCOMPARE(bench.start(), "indicated: The slave exchanges data.");
        QVERIFY(bench.sent("3D 3E B8 C8 01 00 FE 10 00 01 12 20"));
        QVERIFY(bench.sent("3E 3E 10 20"));
        QCOMPARE(bench.master.point("station/8/outputs"), "00");
        QVERIFY(bench.master.engine().describe(parseCommand(u"set-outputs 8 A5")).confirm);
        QCOMPARE(bench.run("set-outputs 8 A5"), "done: From 00 to A5");
        QCOMPARE(bench.master.point("station/8/inputs"), "A5");
        QCOMPARE(bench.run("set-outputs 8 A5 00"), "refused: Slave 8 has 1 B of outputs, not 2.");

        QCOMPARE(bench.run("stop-slave 8"), "done: ");
        QCOMPARE(bench.far.point("station/8/outputs"), "00");
        QCOMPARE(bench.master.point("station/8/state"), "waiting-for-parameters");
        QCOMPARE(alarmLines(bench.master.conditions), QStringList());
        QCOMPARE(alarmLines(bench.far.conditions), QStringList());
        QVERIFY(bench.master.replayed()->points() == bench.master.pipeline().monitor().points());
    }

    void closingTheLinkClearsTheOutputs()
    {
        Bench bench;
        bench.start();
        bench.run("set-outputs 8 01");
        bench.master.pipeline().stop(bench.line.now());
        QCOMPARE(bench.master.frames(Direction::Outbound).last(), framed("FF 81 46 3A 3E 02 00"));
    }

    void takesAShortAcknowledgementAsData()
    {
        Bench bench;
        QCOMPARE(bench.run("start-slave 126 0xFE30"), "indicated: The slave exchanges data.");
        QCOMPARE(bench.run("set-outputs 126 0102"), "done: From 00 00 to 01 02");
        QCOMPARE(bench.master.frames(Direction::Inbound).last(), "E5");
    }

    void startsAgainOnRsWithClearedOutputs()
    {
        Bench bench;
        bench.start();
        bench.run("set-outputs 8 FF");
        bench.far.submit("wrong-module 8");
        bench.far.submit("repair");
        bench.line.run(1s);
        QVERIFY(bench.master.frames(Direction::Inbound).contains(framed("01 08 03")));
        QCOMPARE(bench.master.point("station/8/state"), "exchanging");
        QCOMPARE(bench.master.point("station/8/outputs"), "00");

        bench.far.submit("diagnosis 8");
        bench.line.run(1s);
        QVERIFY(bench.master.conditions.back().text.contains("Sensor supply missing"));
    }

    void outputsThatCannotBeSentAreWithdrawn()
    {
        Bench bench;
        bench.start();
        bench.far.submit("remove 8");
        QCOMPARE(bench.run("set-outputs 8 FF"),
                 "refused: The slave left data exchange, and its outputs are cleared.");
        bench.far.submit("add 8");
        bench.line.run(4s);
        QCOMPARE(bench.master.point("station/8/state"), "exchanging");
        QCOMPARE(bench.master.point("station/8/inputs"), "00");
    }

    void aFailedStartUpNamesItsStepAndCause()
    {
        Bench bench;
        QCOMPARE(
            bench.run("start-slave 8 demo-io.gsd module=#1 module=#3"),
            "refused: Chk_Cfg failed: the master expects 10 51 (5 B in), but the device has 10 20 (1 B in, 1 B out).");
        const auto status = std::static_pointer_cast<const profibus::MasterStatus>(
            bench.master.pipeline().talker()->status());
        QCOMPARE(toSpacedHex(status->slaves.at(0).failure->actualConfiguration), "10 20");
        QCOMPARE(status->pollList, 0U);
        QCOMPARE(
            bench.run("start-slave 8 demo-valves.gsd"),
            "refused: Set_Prm failed: the master expects ident number 0xFE30, but the device is 0xFE10.");
        QVERIFY(bench.run("start-slave 126 demo-valves.gsd sync=on")
                    .contains("Set_Prm failed: the master asks for Sync"));
        QVERIFY(bench.run("start-slave 20 demo-io.gsd").startsWith("refused: Slave_Diag failed: no answer"));
        QVERIFY(bench.run("start-slave 8").contains("Name one GSD file"));
        QCOMPARE(bench.start(), "indicated: The slave exchanges data.");
    }

    void scansAndManagesRemotely()
    {
        Bench bench;
        QCOMPARE(bench.run("scan"), "done: Stations found: 3");
        QCOMPARE(bench.master.progress.back().output,
                 "  1  this PC\n  8  slave  0xFE10 Remote I/O 16  needs parameters; not ready\n"
                 "126  slave  0xFE30 Valve block V16  needs parameters; not ready");
        QCOMPARE(bench.run("set-address 126 8"), "refused: Address 8 is in use.");
        QCOMPARE(bench.run("set-address 126 30"), "indicated: The slave now answers at 30 instead of 126.");
        QVERIFY(bench.sent("37 3E 1E FE 30 00"));
        QCOMPARE(bench.master.point("station/30/model"), "Valve block V16");
        QCOMPARE(bench.master.point("station/126/state"), "(absent)");

        QVERIFY(bench.run("set-response-delay 30 200").startsWith("done"));
        QVERIFY(bench.sent("3D 3E 00 01 01 C8 FE 30 00"));
        QCOMPARE(bench.run("set-watchdog 8 500"), "refused: This PC does not run slave 8. Start it first.");
        bench.start();
        QVERIFY(bench.run("set-watchdog 8 500").startsWith("indicated"));
        QVERIFY(bench.sent("3D 3E B8 32 01 00 FE 10 00 01 12 20"));
        QVERIFY(bench.run("set-address 8 9").contains("Master 1 runs this slave"));

        QCOMPARE(bench.run("send srd-low 8 59"), "done: DL (data)");
        QCOMPARE(bench.master.progress.back().output, "10 20");
        QCOMPARE(bench.run("send sda-high 8 20 01"),
                 "refused: SDA high to station 8: RS (service not active).");
        QCOMPARE(bench.run("read-diagnosis 77"), "timed-out: Slave_Diag to station 77: no answer.");
    }

    void listensFirstAndRefusesADuplicateAddress()
    {
        Bench bench({}, {{"address", "4"}});
        bench.line.run(10s);
        QCOMPARE(bench.master.frames(Direction::Outbound), QStringList());
        QCOMPARE(alarmLines(bench.master.conditions), QStringList{"raised own-address-in-use station/4"});
        QCOMPARE(bench.run("scan"), "refused: Another station uses this address.");
        QCOMPARE(bench.run("join"), "refused: Another station uses this address.");

        LineEnd& twin =
            bench.line.add(bench.protocol, Role::Simulator, withDemoGsd({{"slave", "11 demo-io.gsd"}}));
        bench.line.run(3s);
        QCOMPARE(twin.frames(Direction::Outbound), QStringList());
        QCOMPARE(alarmLines(twin.conditions), QStringList{"raised own-address-in-use station/11"});
    }

    void joinsAndLeavesARunningPlant()
    {
        Bench bench({{"highest-address", "15"}}, {{"join", "false"}, {"highest-address", "15"}});
        bench.line.run(5s);
        QCOMPARE(bench.master.frames(Direction::Outbound), QStringList());
        QCOMPARE(bench.run("scan"), "refused: This PC is not in the ring. Join it first.");
        QVERIFY(
            bench.master.engine().describe({"join"}).warning.contains("cannot keep their default slot time"));
        QCOMPARE(bench.run("join"), "indicated: ");
        QCOMPARE(bench.run("start-slave 9 demo-io.gsd module=#1 module=#2 module=#3"),
                 "indicated: The slave exchanges data.");
        QCOMPARE(bench.run("start-slave 11 demo-io.gsd"),
                 "refused: Slave_Diag failed: it is locked by master 2.");
        QCOMPARE(bench.run("scan 0 24"), "done: Stations found: 10");
        QCOMPARE(bench.master.point("ring"), toText(std::vector<std::int64_t>{1, 2, 4, 6}));
        QCOMPARE(bench.run("leave"), "done: ");
        bench.line.run(10s);
        QCOMPARE(bench.master.point("ring"), toText(std::vector<std::int64_t>{2, 4, 6}));
        QCOMPARE(alarmLines(bench.master.conditions), QStringList());
    }

    void twoMastersFormARingAndWarn()
    {
        Bench bench({{"slave", "8 demo-valves.gsd"}}, {{"slave", "8 demo-valves.gsd"}});
        LineEnd& second = bench.line.add(bench.protocol, Role::Master, {{"address", "16"}});
        bench.line.run(15s);
        for (LineEnd* end : {&bench.master, &second}) {
            QCOMPARE(end->point("ring"), toText(std::vector<std::int64_t>{1, 16}));
            QCOMPARE(end->point("station/8/state"), "exchanging");
            QCOMPARE(alarmLines(end->conditions).join(", "), "");
        }
        QVERIFY(second.conditions.front().text.contains("cannot keep their default slot time"));
    }

    void aRingThatNeverOffersTheTokenIsExplained()
    {
        Bench bench({{"highest-address", "15"}, {"slaves", "1"}}, {{"address", "20"}});
        bench.far.keepsEntries = bench.master.keepsEntries = false;
        QVERIFY(bench.run("join").startsWith("timed-out: No master passes the token"));
    }

    void contradictorySettingsAreRefused()
    {
        const profibus::ProfibusProtocol protocol;
        const auto errorFor = [&](const Settings& settings) {
            LinkSetup setup = protocol.defaultSetup(Role::Master);
            setup.settings = settings;
            return errorOf([&] { protocol.configure(setup); });
        };
        QVERIFY(errorFor({{"address", "20"}, {"highest-address", "10"}}).contains("highest-address"));
        QVERIFY(errorFor({{"slave", "8"}}).contains("There is no GSD file"));
        QVERIFY(errorFor(withDemoGsd({{"slave", "1 demo-io.gsd"}})).contains("Address 1 is in use"));
    }
};

FIELDWATCH_TEST(ProfibusMasterTest)

} // namespace fieldwatch::testing

#include "master_test.moc"
