#include "tests/protocols/fire/fire_rig.h"

namespace fieldwatch::testing {

class FireReceiverTest : public QObject {
    Q_OBJECT

    static Settings small() { return {{"panels", "2"}, {"transponders", "12"}}; }

private slots:
    void eachFaultHasItsCategoryAndAListenerAndAReplayAgree()
    {
        FireRig rig(withFile(small(), "points", "p.csv", "panel,transponder,channel,type\n1,2,1,tamper\n"));
        LineEnd& tap = rig.line.add(
            rig.protocol, Role::Listen,
            withFile(small(), "points", "p.csv", "panel,transponder,channel,type\n1,2,1,tamper\n"));
        rig.line.run(1s);
        QCOMPARE(rig.master.point("input/2/12/4"), "normal");
        QCOMPARE(rig.monitor().headline(), "2 of 2 panels, 24 transponders");
        for (const char* fault :
             {"fire 1/7/2", "open 1/7/1", "open output/2/1/4", "fire 1/2/1", "silent 2/3", "dead 2"})
            rig.inject(fault);
        QCOMPARE(rig.takeAlarms(),
                 (QStringList{"raised fire input/1/7/2", "raised open-circuit input/1/7/1",
                              "raised equipment output/2/1/4", "raised equipment input/1/2/1",
                              "raised communication transponder/2/3", "raised communication panel/2"}));
        QCOMPARE(rig.master.point("input/2/12/4"), "unknown");
        QVERIFY(rig.master.replayed()->points() == rig.monitor().points());
        QVERIFY(tap.pipeline().monitor().points() == rig.monitor().points());
        rig.inject("clear", 2s);
        QCOMPARE(rig.takeAlarms().filter("cleared").size(), 6);
        QCOMPARE(alarmLines(tap.conditions).size(), 12);
    }

    void aFireLatchesUntilResetUnlessAutoResetIsOn()
    {
        FireRig rig(small());
        for (const char* fault : {"fire 1/1/1", "fire 1/2/1", "fire 1/1/1 off"})
            rig.inject(fault);
        QVERIFY(rig.master.conditions.back().latching);
        QCOMPARE(rig.master.point("fires"), "2");
        rig.master.entries.clear();
        rig.master.conditions.clear();
        QVERIFY(rig.command("reset") == Stage::Done);
        QVERIFY(rig.master.conditions.at(0).change == Change::Reset);
        QCOMPARE(rig.takeAlarms(), QStringList());
        QCOMPARE(rig.master.point("fires"), "1");
        QCOMPARE(rig.master.frames(Direction::Outbound).count("C0 05 01 11 00 3F F7"), 1);

        rig.command("auto-reset on");
        rig.inject("fire 1/2/1 off");
        QVERIFY(!rig.master.conditions.back().latching);
        QCOMPARE(rig.master.point("fires"), "0");
    }

    void aDeadLineIsOneAlarm()
    {
        FireRig rig({{"transponders", "2"}});
        rig.line.run(1s);
        rig.inject("noise 100", 60s);
        QCOMPARE(rig.takeAlarms(), QStringList{"raised communication link"});
        rig.inject("dead 5", 0s);
        rig.inject("noise 0", 5s);
        QCOMPARE(rig.takeAlarms(),
                 (QStringList{"cleared communication link", "raised communication panel/5"}));
        rig.master.pipeline().linkDown(rig.line.now());
        rig.line.run(60s);
        QCOMPARE(rig.takeAlarms(), QStringList());
        QCOMPARE(rig.master.point("input/1/1/1"), "normal");
    }

    void deadPanelsHardlySlowALiveOne()
    {
        FireRig rig({}, {{"panels", "1"}, {"transponders", "2"}}, fire::Tier::Receiver);
        rig.line.run(20s);
        QCOMPARE(rig.takeAlarms().size(), 7);
        Time last = epoch;
        int polls = 0;
        for (const LineEnd::Entry& entry : rig.master.entries) {
            const ByteView bytes = entry.frame.view().bytes;
            if (bytes.size() == 7 && bytes[2] == 1 && bytes[3] == 0x11) {
                QVERIFY(entry.time - std::exchange(last, entry.time) < 120ms);
                ++polls;
            }
        }
        QVERIFY(polls > 190);
    }

    void aCommandInterruptsPolling()
    {
        FireRig rig({{"transponders", "2"}});
        rig.line.run(3002ms);
        rig.master.entries.clear();
        QVERIFY(rig.command("inhibit input/8/2/3") == Stage::Indicated);
        QCOMPARE(rig.master.frames(Direction::Outbound).front(), toSpacedHex(fireFrame("08 03 02 04")));
    }

    void whatEndedWhileAPanelRestartedUnnoticedDoesNotStandForEver_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("point");
        QTest::addColumn<QString>("healthy");
        QTest::newRow("fire") << "fire 1/7/2"
                              << "input/1/7/2"
                              << "normal";
        QTest::newRow("open") << "open input/2/3/1"
                              << "input/2/3/1"
                              << "normal";
        QTest::newRow("silent") << "silent 1/12"
                                << "transponder/1/12"
                                << "ok";
    }

    void whatEndedWhileAPanelRestartedUnnoticedDoesNotStandForEver()
    {
        QFETCH(QString, fault);
        QFETCH(QString, point);
        QFETCH(QString, healthy);
        FireRig rig(small());
        rig.inject(fault, 40s);
        QCOMPARE(rig.takeAlarms().size(), 1);
        QVERIFY(rig.master.point(point) != healthy);
        rig.field.restart();
        rig.line.run(40s);
        QCOMPARE(rig.master.point(point), healthy);
        const QStringList alarms = rig.takeAlarms();
        QVERIFY(alarms.size() == 1 && alarms.front().startsWith("cleared"));
    }

    void inhibitsKeepTheOtherChannelsAlsoAfterARestart()
    {
        FireRig rig(small());
        const CommandId first = rig.master.submit("inhibit input/1/7/1");
        QVERIFY(rig.command("inhibit input/1/7/2") == Stage::Indicated);
        QVERIFY(rig.master.stage(first) == Stage::Indicated);
        rig.master.restart();
        QVERIFY(rig.command("inhibit input/1/7/4") == Stage::Indicated);
        QVERIFY(rig.command("transponder-info 1/7") == Stage::Done);
        QCOMPARE(rig.master.progress.back().detail, "inhibited inputs: 1, 2, 4");
        rig.inject("fire 1/7/2");
        QCOMPARE(rig.master.point("input/1/7/2"), "inhibited");
        QCOMPARE(rig.takeAlarms(), QStringList());
        rig.command("inhibit input/1/7/2 off");
        QCOMPARE(rig.takeAlarms(), QStringList{"raised fire input/1/7/2"});
    }

    void testsAreFollowedUntilTheFieldShowsThem()
    {
        FireRig rig(small());
        QVERIFY(rig.command("test input/2/3/1") == Stage::Indicated);
        QCOMPARE(rig.master.point("input/2/3/1"), "fire");
        QVERIFY(rig.command("test input/2/3/1 off") == Stage::Done);
        QCOMPARE(rig.master.point("input/2/3/1"), "normal");
        QVERIFY(rig.command("test output/2/3/4") == Stage::Indicated);
        QCOMPARE(rig.master.point("output/2/3/4"), "on");
        QVERIFY(rig.command("test output/2/3/4 off") == Stage::Indicated);
        QCOMPARE(rig.master.point("output/2/3/4"), "off");
        QVERIFY(rig.command("inhibit output/2/3/4") == Stage::Indicated);
        QVERIFY(rig.command("test output/2/3/4") == Stage::TimedOut);
        QCOMPARE(rig.master.point("output/2/3/4"), "inhibited");
    }

    void aCommandToADeadPanelIsTriedFourTimes()
    {
        FireRig rig(small());
        rig.line.run(1s);
        rig.inject("dead 2", 0s);
        QVERIFY(rig.command("stop-all") == Stage::TimedOut);
        QCOMPARE(rig.master.progress.back().detail, "No reply from panel 2. The others have accepted it.");
        QCOMPARE(rig.master.frames(Direction::Outbound).count(toSpacedHex(fireFrame("02 07"))), 4);
        QCOMPARE(rig.takeAlarms(), (QStringList{"raised equipment panel/1", "raised communication panel/2"}));
    }

    void nothingIsDetectedWhileAllAreStopped()
    {
        FireRig rig(small());
        QVERIFY(rig.command("stop-all") == Stage::Done);
        rig.inject("fire 1/7/2");
        QCOMPARE(rig.master.point("input/1/7/2"), "inhibited");
        rig.takeAlarms();
        rig.command("start-all");
        QCOMPARE(rig.takeAlarms(), (QStringList{"cleared equipment panel/1", "cleared equipment panel/2",
                                                "raised fire input/1/7/2"}));
    }

    void accumulationDelaysDetectorsButNotCallPoints()
    {
        FireRig rig(
            withFile(small(), "points", "p.csv", "panel,transponder,channel,type\n1,2,1,call-point\n"));
        QVERIFY(rig.command("accumulation 10") == Stage::Done);
        for (const char* fault : {"fire 1/1/1", "fire 1/2/1", "fire 1/3/1", "fire 1/3/1 off"})
            rig.inject(fault, 2s);
        QCOMPARE(rig.takeAlarms(), QStringList{"raised fire input/1/2/1"});
        rig.line.run(10s);
        QCOMPARE(rig.takeAlarms(), QStringList{"raised fire input/1/1/1"});
    }

    void wrongCommandsSayWhatIsAllowed()
    {
        FireRig rig(small());
        const auto refusal = [&rig](const QString& text) {
            return errorOf([&] { rig.master.engine().describe(parseCommand(text)); });
        };
        QCOMPARE(refusal("inhibit"), "Write this command like: inhibit input/1/7/1 on");
        QCOMPARE(refusal("inhibit 3/1/1"), "This link has no panel 3.");
        QVERIFY(refusal("test input/1/255/1").contains("transponders 1-254"));
        QVERIFY(refusal("accumulation 61").contains("from 0 to 60"));
        QCOMPARE(refusal("fire 1/13/1"),
                 "The simulator has no transponder/1/13. That panel has these transponders: 1-12.");
        QVERIFY(refusal("walk-test on floor/9").contains("nothing to test"));
    }

    void everyOfferedCommandFaultAndScenarioWorksWithItsDefaults()
    {
        for (const auto tier : {fire::Tier::Receiver, fire::Tier::Loop}) {
            const fire::FireProtocol protocol(tier);
            const auto engine = protocol.configure(protocol.defaultSetup());
            for (const bool faults : {false, true}) {
                for (const CommandSpec& spec : faults ? protocol.faults() : protocol.commands()) {
                    Command command{spec.verb};
                    for (const SettingSpec& parameter : spec.parameters)
                        command.arguments << parameter.defaultValue;
                    QCOMPARE(engine->describe(command).recipient == Recipient::Simulator, faults);
                }
            }
            for (const NamedScenario& scenario : protocol.scenarios())
                QCOMPARE(
                    errorOf([&] { static_cast<void>(Scenario(scenario.name, scenario.script, *engine)); }),
                    "");
        }
    }
};

FIELDWATCH_TEST(FireReceiverTest)

} // namespace fieldwatch::testing

#include "receiver_test.moc"
