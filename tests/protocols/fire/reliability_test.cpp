#include "tests/protocols/fire/fire_delay.h"

#include <random>

namespace fieldwatch::testing {

class FireReliabilityTest : public QObject {
    Q_OBJECT

private slots:
    void withATenthOfFramesLostEveryChangeIsReportedOnce_data()
    {
        QTest::addColumn<int>("seed");
        QTest::addColumn<int>("percent");
        for (int seed = 1; seed <= 3; ++seed)
            QTest::addRow("seed %d", seed) << seed << 10;
        QTest::newRow("so bad that panels fault all the time") << 4 << 35;
    }

    void withATenthOfFramesLostEveryChangeIsReportedOnce()
    {
        QFETCH(int, seed);
        QFETCH(int, percent);
        std::mt19937 random(seed);
        FireRig rig({{"panels", "3"}, {"transponders", "4"}});
        rig.master.keepsEntries = rig.field.keepsEntries = false;
        rig.master.tamper = rig.field.tamper = [&](Bytes& frame) {
            if (int(random() % 100) >= percent)
                return;
            if (random() % 2 == 0)
                frame.clear();
            else
                frame[random() % frame.size()] ^= std::uint8_t(1 + random() % 255);
        };
        std::map<QString, QStringList> expected;
        const auto change = [&](const QString& fault, const QString& category, const QString& source) {
            QStringList& changes = expected[category + ' ' + source];
            const bool on = changes.size() % 2 == 0;
            changes << (on ? "raised" : "cleared");
            rig.inject(fault + ' ' + source + (on ? " on" : " off"), 300ms);
        };
        for (int step = 0; step < 200; ++step) {
            const fire::PointId point{
                fire::Side::Input, {int(1 + random() % 3), int(1 + random() % 3)}, int(1 + random() % 2)};
            switch (random() % 5) {
            case 0:
                change("silent", "communication", nameOf(fire::TransponderId{point.transponder.panel, 4}));
                break;
            case 1: change("open", "open-circuit", nameOf(point)); break;
            case 2: rig.master.submit("reset"); [[fallthrough]];
            default: change("fire", "fire", nameOf(point));
            }
        }
        rig.line.run(60s);

        std::map<QString, QStringList> reported;
        for (const QString& line : rig.takeAlarms()) {
            if (!line.contains("panel/") && !line.endsWith("link"))
                reported[line.section(' ', 1)] << line.section(' ', 0, 0);
        }
        for (const auto& [what, changes] : expected)
            QVERIFY2(reported[what] == changes, qPrintable(what));
        QCOMPARE(reported.size(), expected.size());
    }

    void noiseOnTheLoopsNeitherLosesNorInventsAFire()
    {
        FireRig rig({{"panels", "1"}, {"transponders", "8"}});
        rig.inject("loop-noise 10");
        rig.inject("open 1/3/2");
        rig.inject("fire 1/3/1", 30s);
        QCOMPARE(rig.takeAlarms().filter("input/"),
                 (QStringList{"raised open-circuit input/1/3/2", "raised fire input/1/3/1"}));
    }

    void aFireArrivesWithinFiveSeconds_data()
    {
        QTest::addColumn<int>("panels");
        QTest::addColumn<int>("transponders");
        QTest::newRow("1016 on 8 loops") << 8 << 127;
        QTest::newRow("1016 on 4 loops") << 4 << 254;
        QTest::newRow("2032") << 8 << 254;
    }

    void aFireArrivesWithinFiveSeconds()
    {
        QFETCH(int, panels);
        QFETCH(int, transponders);
        for (const int dead : {0, 10}) {
            const Duration delay =
                fireDelay(panels, transponders, dead, justAfterPollOf(transponders - dead, transponders, 1));
            QVERIFY2(delay < 5s, qPrintable(toDurationText(delay)));
            // The wire time of a whole scan, and four timeouts for each dead one: this was the worst moment.
            QVERIFY2(delay > 5200us * transponders + 120ms * dead, qPrintable(toDurationText(delay)));
        }
    }

    void noneOf8128FiresIsLost()
    {
        FireRig rig({{"transponders", "254"}});
        rig.line.run(500ms);
        rig.inject("storm on", 3s);
        QStringList alarms = rig.takeAlarms();
        QCOMPARE(alarms.removeDuplicates(), 0);
        QCOMPARE(alarms.filter("raised fire input/").size(), 8128);
        QCOMPARE(alarms.size(), 8128);
    }
};

FIELDWATCH_TEST(FireReliabilityTest)

} // namespace fieldwatch::testing

#include "reliability_test.moc"
