#include "tests/protocols/eis/eis_testing.h"

namespace fieldwatch::testing {

/// The demo station, seen and worked through the link. Route 1 is 1A-1T, 2 is 1A-2T, 4 is 2A-1T and 7 is
/// 3A-BT.
class InterlockingTest : public QObject {
    Q_OBJECT

private slots:
    void aSwitchTakesTimeToMove()
    {
        StationRig rig;
        const Time start = rig.line.now();
        rig.office.submit("switch 21 reverse");
        QVERIFY(rig.reaches("switch/21", "moving-to-reverse"));
        QVERIFY(rig.reaches("switch/21", "reverse"));
        QVERIFY(rig.line.now() - start >= 2s);
        QCOMPARE(alarmLines(rig.office), QStringList());
    }

    void aLockedOrOccupiedSwitchRefuses()
    {
        StationRig rig;
        QCOMPARE(rig.control("route 1 set"), Stage::Indicated);
        QCOMPARE(rig.control("switch 21 reverse"), Stage::TimedOut);
        QVERIFY(rig.office.progress.back().detail.startsWith("Switch 21: normal, locked."));
        rig.inject("fail-track 10 on");
        QCOMPARE(rig.control("switch 52 reverse"), Stage::TimedOut);
        rig.inject("fail-track 10 off");
        QCOMPARE(rig.control("switch 52 reverse"), Stage::Indicated);
    }

    void routesConflict()
    {
        StationRig rig;
        QCOMPARE(rig.control("route 1 set"), Stage::Indicated);
        QCOMPARE(rig.control("route 2 set"), Stage::TimedOut);
        QCOMPARE(rig.control("route 4 set"), Stage::TimedOut);
        QCOMPARE(rig.control("route 5 set"), Stage::Indicated);
        QCOMPARE(rig.control("route 1 cancel"), Stage::Indicated);
        QCOMPARE(rig.office.point("switch/21/LK"), "false");
        QCOMPARE(rig.office.point("track/5"), "clear");
    }

    void aSignalLooksAheadAndCanBeHeld()
    {
        StationRig rig;
        rig.control("route 1 set");
        QCOMPARE(rig.office.point("signal/1"), "caution");
        rig.control("route 7 set");
        QCOMPARE(rig.office.point("signal/1"), "proceed");
        QCOMPARE(rig.control("signal 1 hold"), Stage::Indicated);
        QCOMPARE(rig.office.point("signal/1"), "stop");
        QCOMPARE(rig.control("signal 1 release"), Stage::Indicated);
        QCOMPARE(rig.office.point("signal/1"), "proceed");
        rig.inject("lose-detection 22 on");
        QCOMPARE(rig.office.point("signal/1"), "stop");
    }

    void aRouteReleasesBehindItsTrain()
    {
        StationRig rig;
        QCOMPARE(rig.control("train 1 K7"), Stage::Done);
        rig.inject("run-train left");
        rig.line.run(20s);
        QCOMPARE(rig.office.point("track/2/train"), "K7");
        QCOMPARE(rig.office.point("track/3"), "clear");
        rig.office.submit("route 3 set");
        QVERIFY(rig.reaches("route/3", "requested"));
        QCOMPARE(rig.office.point("signal/1"), "stop");
        QVERIFY(rig.reaches("signal/1", "caution"));
        QVERIFY(rig.reaches("track/3", "occupied"));
        QCOMPARE(rig.office.point("signal/1"), "stop");
        QCOMPARE(rig.office.point("route/3"), "releasing");
        QVERIFY(rig.reaches("track/3", "clear"));
        QCOMPARE(rig.office.point("switch/21/LK"), "false");
        QCOMPARE(rig.office.point("switch/22/LK"), "true");
        QCOMPARE(rig.office.point("track/7"), "route-locked");
        QVERIFY(rig.reaches("route/3", "idle"));
        QCOMPARE(rig.office.point("track/7/train"), "K7");
        QCOMPARE(stationSimulator(rig.field).trains().at(0).number, "K7");
        rig.control("route 9 set");
        QVERIFY(rig.reaches("track/13/train", "K7"));
        QVERIFY(rig.reaches("track/13", "clear"));
        QVERIFY(stationMonitor(rig.office).trainNumbers().empty());
    }

    void aNumberFollowsItsTrainOverASwitchThatLosesDetection()
    {
        StationRig rig;
        rig.control("train 1 K7");
        rig.inject("run-train left");
        rig.control("route 1 set");
        QVERIFY(rig.reaches("track/3", "occupied"));
        rig.inject("lose-detection 22");
        QVERIFY(rig.reaches("track/5/train", "K7"));
    }

    void aRouteCancelledBeforeATrainStaysLocked()
    {
        StationRig rig;
        rig.inject("run-train left");
        rig.control("route 1 set");
        QVERIFY(rig.reaches("signal/1/approach-locked", "true"));
        QCOMPARE(rig.control("route 1 cancel"), Stage::Indicated);
        rig.line.run(9s);
        QCOMPARE(rig.office.point("signal/1"), "stop");
        QCOMPARE(rig.office.point("switch/21/LK"), "true");
        rig.line.run(2s);
        QCOMPARE(rig.office.point("switch/21/LK"), "false");
    }

    void aTrainGoesIntoTheSidingAndBack()
    {
        StationRig rig;
        rig.control("train 1 S1");
        rig.inject("run-train left");
        rig.control("route 2 set");
        rig.control("route 13 set");
        QVERIFY(rig.reaches("route/13", "idle", 60s));
        QCOMPARE(rig.office.point("track/9/train"), "S1");
        rig.control("route 14 set");
        QVERIFY(rig.reaches("track/6/train", "S1", 60s));
    }

    void localModeRefusesRemoteControls()
    {
        StationRig rig;
        rig.inject("local-control on");
        QCOMPARE(rig.control("switch 21 reverse"), Stage::TimedOut);
        QVERIFY(rig.office.progress.back().detail.startsWith("The station is in local mode."));
        QCOMPARE(rig.control("mode ctc"), Stage::TimedOut);
        QCOMPARE(rig.control("mode emergency"), Stage::Indicated);
        QCOMPARE(rig.control("mode local"), Stage::Indicated);
        QCOMPARE(rig.control("mode automatic"), Stage::TimedOut);
        QCOMPARE(rig.control("mode ctc"), Stage::Indicated);
        QCOMPARE(rig.control("mode automatic"), Stage::Indicated);
    }

    void aJammedSwitchAlarmsAfterTenSeconds()
    {
        StationRig rig;
        rig.inject("jam-switch 21 on");
        rig.office.submit("switch 21 reverse");
        rig.line.run(10s);
        QCOMPARE(alarmLines(rig.office), QStringList());
        rig.line.run(500ms);
        QCOMPARE(alarmLines(rig.office), QStringList{"raised equipment switch/21"});
        rig.inject("jam-switch 21 off");
        QVERIFY(rig.reaches("switch/21", "reverse"));
        QCOMPARE(alarmLines(rig.office).last(), "cleared equipment switch/21");
    }

    void eachDefectRaisesAndClearsOneAlarm_data()
    {
        QTest::addColumn<QString>("source");
        QTest::newRow("cross-detection 31") << "switch/31";
        QTest::newRow("fail-switch 31") << "switch/31";
        QTest::newRow("fail-lamp 9") << "signal/9";
        QTest::newRow("fail-track 9") << "track/9";
        for (const char* fault : {"fail-channel-1", "fail-channel-2", "fail-power", "fail-crossing"})
            QTest::newRow(fault) << "station/1";
    }

    void eachDefectRaisesAndClearsOneAlarm()
    {
        QFETCH(QString, source);
        StationRig rig;
        rig.inject(QString(QTest::currentDataTag()) + " on");
        const ConditionKey key = rig.office.conditions.back().key;
        QCOMPARE(stationMonitor(rig.office).presence(key), Presence::Present);
        rig.inject(QString(QTest::currentDataTag()) + " off");
        QCOMPARE(stationMonitor(rig.office).presence(key), Presence::Absent);
        QCOMPARE(alarmLines(rig.office),
                 QStringList({"raised equipment " + source, "cleared equipment " + source}));
    }

    void faultsWorkWithTheirDefaultsAndScenariosLoad()
    {
        StationRig rig;
        for (const CommandSpec& fault : rig.protocol.faults())
            QCOMPARE(rig.field.stage(rig.field.submit(fault.verb)), Stage::Done);
        QCOMPARE(rig.field.stage(rig.field.submit("fail-lamp 99")), Stage::Refused);
        for (const NamedScenario& scenario : rig.protocol.scenarios())
            QCOMPARE(errorOf([&] { Scenario(scenario.name, scenario.script, rig.field.engine()); }), "");
        QCOMPARE(errorOf([&] {
                     rig.office.engine().describe({"switch", {"21"}});
                 }),
                 "Write it as: switch NUMBER normal|reverse");
        QCOMPARE(rig.control("train 1 123456789"), Stage::Refused);
    }

    void automaticTrafficFlowsWithItsNumbers()
    {
        StationRig rig(withDemoStation(
            {{"start-mode", "automatic"}, {"train-interval", "20"}, {"first-train-number", "1201"}}));
        std::set<QString> seen;
        for (int second = 0; second < 900; ++second) {
            rig.line.run(1s);
            for (const auto& [track, number] : stationMonitor(rig.office).trainNumbers()) {
                seen.insert(number);
                const auto& trains = stationSimulator(rig.field).trains();
                const auto train = std::ranges::find(trains, number, &eis::Train::number);
                const auto onTrack = [shown = track](const eis::Rail* rail) { return rail->track == shown; };
                const bool justLeft = train == trains.end() && (track == 1 || track == 13);
                QVERIFY2(justLeft || (train != trains.end() && std::ranges::any_of(train->rails, onTrack)),
                         qPrintable(number));
            }
        }
        QVERIFY2(seen.size() >= 25, qPrintable(QString::number(seen.size())));
        QCOMPARE(alarmLines(rig.office), QStringList());
        QVERIFY(rig.office.replayed()->points() == rig.office.pipeline().monitor().points());
    }
};

FIELDWATCH_TEST(InterlockingTest)

} // namespace fieldwatch::testing

#include "interlocking_test.moc"
