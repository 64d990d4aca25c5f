#include "tests/protocols/eis/eis_testing.h"

namespace fieldwatch::testing {

/// The paper's exchanges and error cases. The frames' CRCs were worked out bit by bit, apart from this code.
class ExchangeTest : public QObject {
    Q_OBJECT

    using End = LoneEnd<eis::EisProtocol>;

    static Settings smallStation() { return withElementList("kind,number\nswitch,21\ntrack,258\n"); }

    /// Leaves the master idle, with 03 as its next number.
    static void bringUp(End& ldts)
    {
        ldts.answerTo("02 07 00 11 00 01 00 15 01 06 E2 03");
        ldts.answerTo("02 02 01 41 AE 07 03");
        ldts.answerTo("02 03 02 31 01 2D 1A 03");
    }

private slots:
    void masterStartsWithImageClockAndPolls()
    {
        End ldts(Role::Master, {{"time-zone", "Asia/Seoul"}});
        QCOMPARE(ldts.sent(), "02 03 00 10 01 06 5C 03");
        QCOMPARE(ldts.answerTo("02 07 00 11 01 01 00 15 05 66 E2 03"), "02 02 01 20 EB 86 03");
        QCOMPARE(ldts.answerTo("02 07 01 11 00 03 01 02 01 01 39 03"),
                 "02 08 02 40 1A 01 05 12 1E 00 07 66 03");
        QCOMPARE(ldts.answerTo("02 02 02 41 AE 0D 03"), "");
        QCOMPARE(ldts.after(199ms), "");
        QCOMPARE(ldts.after(1ms), "02 02 03 20 E8 0A 03");
        QCOMPARE(ldts.answerTo("02 03 03 31 02 30 9A 03"), "");
        QCOMPARE(ldts.end.point("switch/21"), "normal");
        QCOMPARE(ldts.end.point("switch/21/LK"), "true");
        QCOMPARE(ldts.end.point("track/258"), "occupied");
        QCOMPARE(ldts.end.point("mode"), "automatic");
    }

    void masterSendsEachControl_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::newRow("switch 21 normal") << "02 06 03 30 01 00 15 01 E5 6C 03";
        QTest::newRow("switch 21 reverse") << "02 06 03 30 01 00 15 02 EF 6C 03";
        QTest::newRow("signal 300 hold") << "02 06 03 30 02 01 2C 01 F2 46 03";
        QTest::newRow("signal 3 release") << "02 06 03 30 02 00 03 02 EC A4 03";
        QTest::newRow("route 7 set") << "02 06 03 30 04 00 07 01 E5 44 03";
        QTest::newRow("route 7 cancel") << "02 06 03 30 04 00 07 02 EF 44 03";
        QTest::newRow("mode local") << "02 06 03 30 05 00 01 01 E6 C4 03";
        QTest::newRow("mode ctc") << "02 06 03 30 05 00 01 02 EC C4 03";
        QTest::newRow("mode automatic") << "02 06 03 30 05 00 01 04 F8 C4 03";
        QTest::newRow("mode emergency") << "02 06 03 30 05 00 01 08 D0 C4 03";
        QTest::newRow("train 258 K101") << "02 08 03 50 01 02 4B 31 30 31 95 91 03";
        QTest::newRow("train 258") << "02 04 03 50 01 02 AF BF 03";
        QTest::newRow("clock") << "02 08 03 40 1A 01 05 09 1E 00 DD 77 03";
        QTest::newRow("refresh") << "02 03 03 10 01 3A 5C 03";
    }

    void masterSendsEachControl()
    {
        QFETCH(QString, frame);
        End ldts(Role::Master, {{"time-zone", "UTC"}});
        bringUp(ldts);
        ldts.end.submit(QTest::currentDataTag());
        QCOMPARE(ldts.sent(), frame);
    }

    void anAckIsNoProofOfMovement()
    {
        End ldts(Role::Master);
        bringUp(ldts);
        const CommandId id = ldts.end.submit("switch 21 reverse");
        QCOMPARE(ldts.end.stage(id), Stage::Pending);
        ldts.answerTo("02 02 03 41 AD 8B 03");
        QCOMPARE(ldts.end.stage(id), Stage::Accepted);
        QCOMPARE(ldts.end.point("switch/21"), "normal");
        ldts.after(200ms);
        ldts.answerTo("02 07 04 21 00 01 00 15 20 B0 66 03");
        QCOMPARE(ldts.end.point("switch/21"), "moving-to-reverse");
        QCOMPARE(ldts.end.stage(id), Stage::Accepted);
        ldts.after(200ms);
        ldts.answerTo("02 07 05 21 00 01 00 15 02 6F E7 03");
        QCOMPARE(ldts.end.stage(id), Stage::Indicated);
    }

    void aRouteTakenBetweenTwoPollsCountsAsSet()
    {
        End ldts(Role::Master);
        bringUp(ldts);
        const CommandId id = ldts.end.submit("route 7 set");
        ldts.answerTo("02 02 03 41 AD 8B 03");
        ldts.after(200ms);
        ldts.answerTo("02 0B 04 21 00 04 00 07 02 04 00 07 04 34 9E 03");
        QCOMPARE(ldts.end.stage(id), Stage::Indicated);
    }

    void masterRepeatsThreeTimesOnNakThenProbes()
    {
        End ldts(Role::Master);
        bringUp(ldts);
        const CommandId id = ldts.end.submit("switch 21 reverse");
        const CommandId queued = ldts.end.submit("route 1 set");
        const QString control = ldts.sent();
        for (int repeat = 0; repeat < 3; ++repeat)
            QCOMPARE(ldts.answerTo("02 02 03 51 CE 0B 03"), control);
        QCOMPARE(ldts.answerTo("02 02 03 51 CE 0B 03"), "02 02 00 20 E8 00 03");
        QCOMPARE(ldts.end.stage(id), Stage::TimedOut);
        QCOMPARE(ldts.end.stage(queued), Stage::Refused);
        QCOMPARE(ldts.end.stage(ldts.end.submit("route 1 set")), Stage::Refused);
        QCOMPARE(alarmLines(ldts.end), QStringList{"raised communication link"});
        QCOMPARE(ldts.answerTo("02 02 00 41 AD 81 03"), "02 03 01 10 01 11 DC 03");
        QCOMPARE(alarmLines(ldts.end).last(), "cleared communication link");
        QVERIFY(!stationMonitor(ldts.end).image().current({eis::Kind::Switch, 21}));
    }

    void deltaSRunsFromTheEtx()
    {
        End ldts(Role::Master);
        const QString first = ldts.sent();
        // Eight characters take 8.3 ms.
        QCOMPARE(ldts.after(1008ms), "");
        QCOMPARE(ldts.after(1ms), first);
        QCOMPARE(ldts.after(2020ms), first + " | " + first);
        QCOMPARE(ldts.after(2020ms), "02 02 00 20 E8 00 03 | 02 02 00 20 E8 00 03");
        ldts.after(60s);
        QCOMPARE(alarmLines(ldts.end), QStringList{"raised communication link"});
    }

    void masterIgnoresDamagedMisnumberedAndMisshapenReplies()
    {
        End ldts(Role::Master);
        bringUp(ldts);
        const QString poll = ldts.after(200ms);
        QCOMPARE(
            ldts.answerTo(
                "02 07 09 21 00 01 00 15 02 AF EB 03 02 06 03 21 00 01 00 15 72 81 03 02 02 03 41 00 00 03 02 02 03 20 E8 0A 03"),
            "");
        QCOMPARE(ldts.end.point("switch/21"), "normal");
        QCOMPARE(ldts.after(1010ms), poll);
    }

    void numbersWrapFromFFTo01()
    {
        StationRig rig;
        rig.line.run(60s);
        const QStringList sent = rig.office.frames(Direction::Outbound);
        QCOMPARE(sent.at(0x7F), "02 02 7F 20 EE 02 03");
        QCOMPARE(sent.at(0xFF), "02 02 FF 20 E7 82 03");
        QCOMPARE(sent.at(0x100), "02 02 01 20 EB 86 03");
        QCOMPARE(rig.office.point("link/naks"), "0");
    }

    void clockIsSentDailyAtThree()
    {
        // The line starts at 23:30 in this zone.
        StationRig rig({{"time-zone", "Pacific/Kiritimati"}, {"poll-period", "60000"}});
        rig.line.run(30h);
        QStringList clocks;
        for (const QString& frame : rig.office.frames(Direction::Outbound)) {
            if (frame.mid(9, 2) == "40")
                clocks << frame.mid(12, 17);
        }
        QCOMPARE(clocks, QStringList({"1A 01 05 17 1E 00", "1A 01 06 03 00 00", "1A 01 07 03 00 00"}));
    }

    void aSuspendedMasterFetchesTheImageAgain()
    {
        End ldts(Role::Master);
        bringUp(ldts);
        ldts.end.pipeline().advance(ldts.line.now() + 1min);
        QCOMPARE(ldts.sent(), "02 02 03 20 E8 0A 03");
        QCOMPARE(ldts.answerTo("02 02 03 41 AD 8B 03"), "02 03 04 10 01 55 DC 03");
    }

    void interlockingAnswersEachMessage()
    {
        End eis(Role::Simulator, smallStation());
        QCOMPARE(eis.answerTo("02 03 00 10 01 06 5C 03"), "02 0B 00 11 00 01 00 15 01 03 01 02 00 43 1A 03");
        QCOMPARE(eis.answerTo("02 08 01 40 1A 01 05 12 1E 00 0D 56 03"), "02 02 01 41 AE 07 03");
        QCOMPARE(eis.answerTo("02 02 02 20 EB 8C 03"), "02 03 02 31 01 2D 1A 03");
        QCOMPARE(eis.answerTo("02 02 03 20 E8 0A 03"), "02 02 03 41 AD 8B 03");
        QCOMPARE(eis.answerTo("02 06 04 50 01 02 31 32 62 4D 03"), "02 02 04 41 AE 19 03");
        QCOMPARE(eis.answerTo("02 06 05 30 01 00 15 02 EA FC 03"), "02 02 05 41 AD 9F 03");
        QCOMPARE(eis.answerTo("02 06 06 30 05 00 01 01 E3 DC 03"), "02 02 06 41 AD 95 03");
        eis.after(3s);
        QCOMPARE(eis.answerTo("02 02 07 20 EB 92 03"), "02 03 07 31 00 6C 9A 03");
        QCOMPARE(eis.answerTo("02 02 08 20 EB B0 03"), "02 0B 08 21 00 01 00 15 20 01 00 15 02 DF E6 03");
        QCOMPARE(eis.answerTo("02 02 09 20 E8 36 03"), "02 02 09 41 AD B7 03");
    }

    void aRepeatGetsThePreviousReplyAndRunsNothing()
    {
        End eis(Role::Simulator, smallStation());
        QCOMPARE(eis.answerTo("02 02 00 20 E8 00 03"), "02 02 00 41 AD 81 03");
        for (int transmission = 0; transmission < 4; ++transmission)
            QCOMPARE(eis.answerTo("02 06 01 30 01 00 15 02 EC 1C 03"), "02 02 01 41 AE 07 03");
        QCOMPARE(stationSimulator(eis.end).controlCount(), 1U);
        QCOMPARE(eis.answerTo("02 02 02 20 EB 8C 03"), "02 07 02 21 00 01 00 15 20 D0 60 03");
        eis.after(3s);
        QCOMPARE(eis.answerTo("02 02 02 20 EB 8C 03"), "02 07 02 21 00 01 00 15 20 D0 60 03");
        QCOMPARE(eis.answerTo("02 02 00 20 E8 00 03"), "02 07 00 21 00 01 00 15 02 3F E2 03");
        QCOMPARE(eis.answerTo("02 02 00 20 E8 00 03"), "02 02 00 41 AD 81 03");
    }

    void nakOnBadCrc()
    {
        End eis(Role::Simulator, smallStation());
        eis.answerTo("02 02 00 20 E8 00 03");
        QCOMPARE(eis.answerTo("02 06 01 30 01 00 15 02 02 FF 03"), "02 02 01 51 CD 87 03");
        QCOMPARE(eis.after(5s), "");
        QCOMPARE(stationSimulator(eis.end).controlCount(), 0U);
        QCOMPARE(eis.answerTo("02 02 01 20 EB 86 03"), "02 02 01 41 AE 07 03");
    }

    void nakOnBadSequenceNumber()
    {
        End eis(Role::Simulator, smallStation());
        QCOMPARE(eis.answerTo("02 02 01 20 EB 86 03"), "02 02 01 51 CD 87 03");
        eis.answerTo("02 02 00 20 E8 00 03");
        QCOMPARE(eis.answerTo("02 06 02 30 01 00 15 02 EC 94 03"), "02 02 02 51 CD 8D 03");
        QCOMPARE(stationSimulator(eis.end).controlCount(), 0U);
        QCOMPARE(eis.answerTo("02 02 01 20 EB 86 03"), "02 02 01 41 AE 07 03");
    }

    void nakWhenDeltaREndsBeforeEtx()
    {
        End eis(Role::Simulator, smallStation());
        eis.answerTo("02 02 00 20 E8 00 03");
        QCOMPARE(eis.answerTo("02 02"), "");
        QCOMPARE(eis.after(400ms), "");
        QCOMPARE(eis.answerTo("01 20"), "");
        QCOMPARE(eis.after(99ms), "");
        QCOMPARE(eis.after(20ms), "02 02 01 51 CD 87 03");
        QCOMPARE(eis.after(5s), "");
    }

    void aSlowFrameWithinDeltaRIsTaken()
    {
        End eis(Role::Simulator, smallStation());
        eis.answerTo("02 02 00");
        QCOMPARE(eis.after(490ms), "");
        QCOMPARE(eis.answerTo("20 E8 00 03"), "02 02 00 41 AD 81 03");
    }

    void oneNakForAWrongEndAndNoneForNoise()
    {
        End eis(Role::Simulator, smallStation());
        eis.line.inject(hex("55 AA 03"));
        QCOMPARE(eis.after(1s), "");
        eis.line.inject(hex("02 02 7F 20 EE 02 04"));
        QCOMPARE(eis.after(100ms), "02 02 7F 51 C8 03 03");
        QCOMPARE(eis.after(5s), "");
    }

    void aLargeImageComesInPartsOf63()
    {
        QByteArray list = "kind,number\n";
        for (int number = 1; number <= 130; ++number)
            list += "track," + QByteArray::number(number) + '\n';
        End eis(Role::Simulator, withElementList(list));
        QVERIFY(eis.answerTo("02 03 00 10 01 06 5C 03").startsWith("02 FF 00 11 01 03 00 01 00"));
        QVERIFY(eis.answerTo("02 02 01 20 EB 86 03").startsWith("02 FF 01 11 01 03 00 40 00"));
        QCOMPARE(eis.answerTo("02 02 02 20 EB 8C 03"),
                 "02 13 02 11 00 03 00 7F 00 03 00 80 00 03 00 81 00 03 00 82 00 67 B5 03");

        for (const char* length : {"data", "body", "body-and-crc", "frame"}) {
            StationRig rig(withElementList(list, {{"length", length}, {"crc", "arc"}}));
            rig.line.run(1s);
            QCOMPARE(differences(rig.office, rig.field), QStringList());
        }
    }

    void eachCrcVariantGivesItsFrames_data()
    {
        QTest::addColumn<QString>("poll");
        QTest::addColumn<QString>("ack");
        QTest::addColumn<QString>("nak");
        QTest::newRow("umts") << "02 02 00 20 E8 00 03"
                              << "02 02 01 41 AE 07 03"
                              << "02 02 01 51 CD 87 03";
        QTest::newRow("arc") << "02 02 00 20 A0 18 03"
                             << "02 02 01 41 60 60 03"
                             << "02 02 01 51 61 AC 03";
        QTest::newRow("modbus") << "02 02 00 20 D1 D8 03"
                                << "02 02 01 41 11 A0 03"
                                << "02 02 01 51 10 6C 03";
        QTest::newRow("cms") << "02 02 00 20 EB 8E 03"
                             << "02 02 01 41 AD 89 03"
                             << "02 02 01 51 CE 09 03";
    }

    void eachCrcVariantGivesItsFrames()
    {
        QFETCH(QString, poll);
        QFETCH(QString, ack);
        QFETCH(QString, nak);
        const Settings settings{{"crc", QTest::currentDataTag()}};
        End eis(Role::Simulator, settings);
        QCOMPARE(eis.answerTo("02 02 01 20 00 00 03"), nak);
        StationRig rig(settings);
        QCOMPARE(rig.field.frames(Direction::Outbound).at(1), ack);
        rig.inject("restart");
        QVERIFY(rig.office.frames(Direction::Outbound).contains(poll));
        const auto detected = rig.protocol.detect({hex(poll), hex(ack + nak)});
        QCOMPARE(detected.value_or(Detection{}).settings.text("crc"), QTest::currentDataTag());
    }
};

FIELDWATCH_TEST(ExchangeTest)

} // namespace fieldwatch::testing

#include "exchange_test.moc"
