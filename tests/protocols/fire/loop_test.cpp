#include "tests/protocols/fire/fire_rig.h"

namespace fieldwatch::testing {

class FireLoopTest : public QObject {
    Q_OBJECT

    static constexpr auto loop = fire::Tier::Loop;

private slots:
    void aTransponderAlternatesFireAndOpenCircuitFireFirst()
    {
        const fire::FireProtocol protocol(loop);
        SimulatedLine line(protocol.defaultLine());
        LineEnd& field = line.add(protocol, Role::Simulator);
        line.inject(hex("C0 01 01 00 3D"));
        field.submit("open 1/1/2");
        field.submit("fire 1/1/1");
        for (int poll = 0; poll < 3; ++poll)
            line.inject(hex("C0 01 01 00 3D"));
        QCOMPARE(field.frames(Direction::Outbound),
                 (QStringList{"C0 01 A0 00 9E", "C0 01 81 01 BC", "C0 01 82 02 BA", "C0 01 81 01 BC"}));
    }

    void anEarlierRunsAcknowledgementCallsNothingNormal()
    {
        const fire::FireProtocol protocol(loop);
        SimulatedLine line(protocol.defaultLine());
        LineEnd& master = line.add(protocol, Role::Master, {{"transponders", "1"}});
        line.inject(hex("C0 01 A0 00 9E"));
        QCOMPARE(master.point("input/1/1/1"), "unknown");
        line.runUntil([&] { return master.frames(Direction::Outbound).size() == 2; }, 1s);
        line.inject(hex("C0 01 A0 00 9E"));
        QCOMPARE(master.point("input/1/1/1"), "normal");
    }

    void alternationAndLostRepliesClearNothing()
    {
        FireRig rig({{"transponders", "4"}}, loop);
        rig.inject("open 1/2/2");
        rig.inject("fire 1/2/1");
        int replies = 0;
        rig.field.tamper = [&replies](Bytes& frame) {
            if (++replies % 3 == 0)
                frame.clear();
        };
        rig.line.run(10s);
        QCOMPARE(rig.takeAlarms(),
                 (QStringList{"raised open-circuit input/1/2/2", "raised fire input/1/2/1"}));
        rig.field.tamper = nullptr;
        rig.inject("fire 1/2/1 off");
        QCOMPARE(rig.takeAlarms(), QStringList{"cleared fire input/1/2/1"});
        QVERIFY(rig.master.replayed()->points() == rig.monitor().points());
    }

    void aSilentTransponderGetsFourTriesAndThenOnePerScan()
    {
        FireRig rig({{"transponders", "3"}}, loop);
        rig.inject("silent 1/2", 400ms);
        QString polled;
        for (const QString& frame : rig.master.frames(Direction::Outbound))
            polled += frame[4];
        QCOMPARE(polled.left(12), "122223123123");
        QCOMPARE(rig.takeAlarms(), QStringList{"raised communication transponder/1/2"});
        QCOMPARE(rig.master.point("input/1/2/1"), "unknown");
        rig.inject("noise 100", 30s);
        rig.inject("clear");
        QCOMPARE(rig.takeAlarms(), (QStringList{"raised communication link", "cleared communication link",
                                                "cleared communication transponder/1/2"}));
    }

    void aSearchFindsWhatIsThereAndAlarmsForNothingElse()
    {
        FireRig rig(
            {},
            withFile({}, "points", "p.csv",
                     "panel,transponder,channel,type\n1,3,1,heat\n1,4,1,heat\n1,192,1,heat\n1,254,1,heat"),
            loop);
        LineEnd& tap = rig.line.add(rig.protocol, Role::Listen);
        QVERIFY(rig.command("scan") == Stage::Done);
        QCOMPARE(rig.master.progress.back().detail, "Transponders that answer: 3-4, 192, 254");
        QVERIFY(rig.line.now() < epoch + 11s);
        rig.line.run(120s);
        rig.inject("fire 1/192/1");
        QCOMPARE(rig.takeAlarms(), QStringList{"raised fire input/1/192/1"});
        QCOMPARE(alarmLines(tap.conditions), QStringList{"raised fire input/1/192/1"});
    }

    void everyCommandOfTheLoopReachesTheTransponder()
    {
        FireRig rig({{"transponders", "2"}, {"panel", "3"}}, loop);
        QVERIFY(rig.command("test input/3/1/2") == Stage::Indicated);
        for (const char* command :
             {"inhibit 3/1/2", "test output/3/1/4", "accumulation 30", "stop-all", "start-all"})
            QVERIFY(rig.command(command) == Stage::Done);
        QCOMPARE(rig.master.point("input/3/1/2"), "inhibited");
        for (const char* frame : {"C0 01 05 02 37", "C0 01 03 02 39", "C0 01 06 08 30", "C0 02 09 1E 16",
                                  "C0 02 07 00 36", "C0 02 08 00 35"})
            QCOMPARE(rig.master.frames(Direction::Outbound).count(frame), 1);
        QVERIFY(rig.command("inhibit output/3/1/1") == Stage::Refused);
    }

    void anAcknowledgedCommandDoesNotClearAFire()
    {
        FireRig rig({{"transponders", "1"}}, loop);
        rig.inject("fire 1/1/1");
        rig.command("test output/1/1/1");
        QCOMPARE(rig.takeAlarms(), QStringList{"raised fire input/1/1/1"});
    }

    void anEchoIsNoSecondRequest()
    {
        FireRig rig({{"transponders", "1"}}, loop);
        for (int echo = 0; echo < 5; ++echo)
            rig.master.pipeline().receive(hex("C0 01 01 00 3D"), rig.line.now());
        rig.line.run(1s);
        QCOMPARE(rig.master.point("misses"), "0");
    }

    void aFrameThatNoiseHappensToSpellIsNoFire()
    {
        const fire::FireProtocol protocol(loop);
        SimulatedLine line(protocol.defaultLine());
        LineEnd& tap = line.add(protocol, Role::Listen);
        line.inject(hex("12 34 C0 01 81 01 BC"));
        line.run(2s);
        QCOMPARE(tap.conditionLines(), QStringList());
        line.inject(hex("C0 01 81 01 BC"));
        QCOMPARE(tap.conditionLines(), QStringList{"raised fire input/1/1/1"});
    }
};

FIELDWATCH_TEST(FireLoopTest)

} // namespace fieldwatch::testing

#include "loop_test.moc"
