#include "tests/protocols/fire/fire_rig.h"

namespace fieldwatch::testing {

class FireCauseAndEffectTest : public QObject {
    Q_OBJECT

    /// Transponders 1-10 serve B2, B1 and floors 1-8. Each has two detectors in zones of their own, a bell,
    /// a shutter and a release.
    static Settings tower(const QByteArray& rules)
    {
        QString list = "panel,transponder,channel,type,floor,zone\n";
        for (int number = 1; number <= 10; ++number) {
            const QString floor = number <= 2 ? QString("B%1").arg(3 - number) : QString::number(number - 2);
            list += QString("1,%1,1,smoke,%2,%2a\n1,%1,2,heat,%2,%2b\n1,%1,3,smoke,%2,%2a\n"
                            "1,%1,1,bell,%2,%2a\n1,%1,2,shutter,%2,%2a\n1,%1,3,release,%2,%2b\n")
                        .arg(QString::number(number), floor);
        }
        return withFile(withFile({{"panels", "1"}}, "points", "p.csv", list.toUtf8()), "rules", "r.csv",
                        "when,zone,outputs,output zone\n" + rules);
    }

    /// The transponders that report this output on.
    static QString on(FireRig& rig, int channel)
    {
        std::vector<int> numbers;
        for (int number = 1; number <= 10; ++number) {
            if (rig.monitor().status({fire::Side::Output, {1, number}, channel}) == fire::PointStatus::On)
                numbers.push_back(number);
        }
        return fire::rangesText(numbers);
    }

private slots:
    void theStagedAlarmRingsTheFloorsOfTheRule_data()
    {
        QTest::addColumn<QByteArray>("rule");
        QTest::addColumn<int>("fire");
        QTest::addColumn<QString>("ringing");
        QTest::newRow("floor 2 and the four above") << QByteArray("staged") << 4 << "4-8";
        QTest::newRow("floor 1, four above, basements") << QByteArray("staged") << 3 << "1-7";
        QTest::newRow("B1, floor 1, basements") << QByteArray("staged") << 2 << "1-3";
        QTest::newRow("B2, basements") << QByteArray("staged") << 1 << "1-2";
        QTest::newRow("earlier: floor 2 and 3") << QByteArray("staged-earlier") << 4 << "4-5";
        QTest::newRow("earlier: floor 1") << QByteArray("staged-earlier") << 3 << "1-4";
        QTest::newRow("whole building") << QByteArray("fire") << 4 << "1-10";
        QTest::newRow("same floor") << QByteArray("floor") << 4 << "4";
        QTest::newRow("same zone") << QByteArray("zone") << 4 << "4";
    }

    void theStagedAlarmRingsTheFloorsOfTheRule()
    {
        QFETCH(QByteArray, rule);
        QFETCH(int, fire);
        QFETCH(QString, ringing);
        FireRig rig(tower(rule + ",,bell"));
        rig.inject(QString("fire 1/%1/1").arg(fire));
        QCOMPARE(on(rig, 1), ringing);
        QCOMPARE(on(rig, 2), "none");
    }

    void aFireOnNoKnownFloorRingsEverywhere()
    {
        FireRig rig(tower("staged,,bell"));
        rig.inject("fire 1/9/4");
        QCOMPARE(on(rig, 1), "1-10");
    }

    void crossZonesNeedBoth()
    {
        FireRig rig(tower("cross-zone,3A + 3b,release\ncross-zone,5a,output/1/1/2\nzone,3b,shutter,7a+8a"));
        rig.inject("fire 1/5/1");
        rig.inject("fire 1/5/3");
        rig.inject("fire 1/7/1");
        QCOMPARE(on(rig, 2) + on(rig, 3), "nonenone");
        rig.inject("fire 1/5/2");
        QCOMPARE(on(rig, 3), "5");
        QCOMPARE(on(rig, 2), "9-10");
        rig.inject("fire 1/7/3");
        QCOMPARE(on(rig, 2), "1, 9-10");
    }

    void silenceStopsOnlyBellsAndANewFireSoundsAgain()
    {
        FireRig rig(tower("floor,,bell + shutter"));
        rig.inject("fire 1/4/1");
        rig.command("silence-bells");
        rig.inject("fire 1/4/1 off");
        rig.inject("fire 1/4/1 on");
        QCOMPARE(on(rig, 1), "none");
        QCOMPARE(on(rig, 2), "4");
        rig.inject("fire 1/6/1");
        QCOMPARE(on(rig, 1), "4, 6");
        rig.inject("clear");
        QCOMPARE(on(rig, 1), "4, 6");
        rig.command("reset");
        QCOMPARE(on(rig, 1) + on(rig, 2), "nonenone");
        QVERIFY(rig.master.replayed()->points() == rig.monitor().points());
    }

    void groupsAreBlocked()
    {
        FireRig rig(tower("floor,,bell + shutter"));
        rig.command("block shutters");
        rig.inject("fire 1/4/1");
        QCOMPARE(on(rig, 1) + on(rig, 2), "4none");
        rig.command("block shutters off");
        QCOMPARE(on(rig, 2), "4");
    }

    void outputsSurviveARestartOfEitherEnd()
    {
        FireRig rig(tower("floor,,bell + shutter"));
        rig.inject("fire 1/4/1");
        rig.inject("dead 1");
        rig.field.restart();
        rig.line.run(2s);
        QCOMPARE(on(rig, 1) + on(rig, 2), "44");
        rig.master.restart();
        rig.line.run(3s);
        QCOMPARE(on(rig, 1) + on(rig, 2), "44");
        rig.command("silence-bells");
        QCOMPARE(on(rig, 1) + on(rig, 2), "none4");
        rig.command("reset");
        QCOMPARE(on(rig, 2), "none");
    }

    void anOutputThatDoesNotFollowIsAnEquipmentFault()
    {
        FireRig rig(tower("floor,,bell"));
        rig.master.tamper = [](Bytes& frame) {
            if (frame[3] == 0x0A)
                frame = fireFrame("01 0A 04 00");
        };
        rig.inject("fire 1/4/1", 5s);
        QCOMPARE(rig.takeAlarms(), (QStringList{"raised fire input/1/4/1", "raised equipment output/1/4/1"}));
        rig.inject("clear");
        rig.command("reset");
        QCOMPARE(rig.takeAlarms(),
                 (QStringList{"cleared fire input/1/4/1", "cleared equipment output/1/4/1"}));
    }

    void aWalkTestTicksDrivesNothingAndLeavesTheRestLive()
    {
        FireRig rig(tower("floor,,bell"));
        rig.command("walk-test on floor/2F");
        for (const char* fault : {"fire 1/4/1", "fire 1/4/1 off", "fire 1/4/2"})
            rig.inject(fault);
        QCOMPARE(rig.master.point("walk-test/passed"), "2");
        QCOMPARE(rig.takeAlarms(), QStringList());
        QCOMPARE(on(rig, 1), "none");
        rig.inject("fire 1/6/1");
        QCOMPARE(on(rig, 1), "6");
        rig.command("walk-test off");
        QCOMPARE(rig.takeAlarms(), (QStringList{"raised fire input/1/6/1", "raised fire input/1/4/2"}));
        QCOMPARE(on(rig, 1), "4, 6");
    }

    void aForgottenWalkTestEndsByItself()
    {
        FireRig rig({{"panels", "1"}, {"transponders", "1"}, {"walk-test-limit", "1"}});
        rig.command("walk-test");
        rig.inject("fire 1/1/1", 59s);
        QCOMPARE(rig.takeAlarms(), QStringList());
        rig.line.run(2s);
        QCOMPARE(rig.takeAlarms(), QStringList{"raised fire input/1/1/1"});
        QVERIFY(rig.master.replayed()->points() == rig.monitor().points());
    }

    void rulesMayHaveAColumnOfRemarks()
    {
        for (const QByteArray& header : {QByteArray("Remarks"), QByteArray("비고")}) {
            const Settings settings = withFile(tower(""), "rules", "r.csv",
                                               "when,zone,outputs," + header + "\nzone,3a,bell,Checked");
            QCOMPARE(errorOf([&] { FireRig rig(settings); }), QString());
        }
    }

    void aRuleThatCouldNeverActIsRefused()
    {
        const auto refusal = [](const Settings& settings) { return errorOf([&] { FireRig rig(settings); }); };
        QCOMPARE(refusal(tower("zone,9a,bell")),
                 "r.csv, row 2, column \"zone\": the point list has no zone \"9a\".");
        QVERIFY(refusal(tower("zone,3b,bell")).contains("\"bell\" matches no output"));
        QVERIFY(refusal(tower("cross-zone,3b,release")).contains("too few fire inputs"));
        QVERIFY(refusal(tower("fire,3a,bell")).contains("only zone and cross-zone rules"));
        QVERIFY(refusal(withFile(tower(""), "rules", "r.csv", "when,zones,outputs\nzone,3a,bell"))
                    .contains("\"zones\" is not known"));
        QVERIFY(refusal(withFile(tower(""), "rules", "r.csv", "# Fieldwatch rules 2\nwhen,outputs\n"))
                    .contains("newer"));
    }
};

FIELDWATCH_TEST(FireCauseAndEffectTest)

} // namespace fieldwatch::testing

#include "cause_and_effect_test.moc"
