#include "app/alarms/alarm_list.h"
#include "tests/support/testing.h"

#include <random>

namespace fieldwatch::testing {

class AlarmListTest : public QObject {
    Q_OBJECT

    const ConditionKey fault{Category::Equipment, "switch/21", "invalid"};
    const ConditionKey fire{Category::Fire, "input/1/7/2", {}};

    static Condition change(const ConditionKey& key, Change what, Duration at = {}, bool latching = false)
    {
        return {.time = epoch + at, .key = key, .change = what, .text = "text", .latching = latching};
    }

    static QString stateOf(const AlarmList& list, const ConditionKey& key)
    {
        const Alarm* alarm = list.find("link", key);
        return alarm ? describeState(*alarm) : "Normal";
    }

private slots:
    // The transitions of ISA-18.2: r raises, c clears, a acknowledges, l clears with a latch, x resets.
    void followsTheStateTable_data()
    {
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("state");
        for (const auto& [steps, state] :
             std::initializer_list<std::pair<const char*, const char*>>{{"r", "Unacknowledged"},
                                                                        {"ra", "Acknowledged"},
                                                                        {"rc", "Returned, unacknowledged"},
                                                                        {"rac", "Normal"},
                                                                        {"rca", "Normal"},
                                                                        {"rcr", "Unacknowledged"},
                                                                        {"racr", "Unacknowledged"},
                                                                        {"c", "Normal"},
                                                                        {"rar", "Acknowledged"},
                                                                        {"rl", "Latched, unacknowledged"},
                                                                        {"ral", "Latched"},
                                                                        {"rla", "Latched"},
                                                                        {"ralx", "Normal"},
                                                                        {"rlx", "Returned, unacknowledged"},
                                                                        {"rax", "Acknowledged"},
                                                                        {"ralr", "Acknowledged"}})
            QTest::newRow(steps) << steps << state;
    }

    void followsTheStateTable()
    {
        QFETCH(QString, steps);
        QFETCH(QString, state);
        AlarmList list;
        for (const QChar step : steps) {
            if (step == 'a')
                list.acknowledge("link", fire, epoch);
            else
                list.apply("link", change(fire,
                                          step == 'r'   ? Change::Raised
                                          : step == 'x' ? Change::Reset
                                                        : Change::Cleared,
                                          {}, step == 'l'));
        }
        QCOMPARE(stateOf(list, fire), state);
    }

    void aResetTouchesOnlyItsOwnLink()
    {
        AlarmList list;
        list.apply("link", change(fire, Change::Raised));
        list.apply("link", change(fire, Change::Cleared, {}, true));
        list.apply("other", change({}, Change::Reset));
        QCOMPARE(stateOf(list, fire), "Latched, unacknowledged");
    }

    void shelvingEndsByItselfAndNeverHoldsAFire()
    {
        AlarmList list;
        int sounds = 0;
        const AlarmObserver count = [&](const AlarmStep& step) { sounds += step.sounds ? 1 : 0; };
        list.apply("link", change(fire, Change::Raised));
        list.apply("link", change(fault, Change::Raised));
        QVERIFY(!list.shelve("link", fire, epoch, epoch + 1h));
        QVERIFY(list.shelve("link", fault, epoch, epoch + 1h));
        list.apply("link", change(fault, Change::Cleared, 1min), count);
        list.apply("link", change(fault, Change::Raised, 2min), count);
        list.expire(epoch + 59min, count);
        QCOMPARE(sounds, 0);
        list.expire(epoch + 1h, count);
        QCOMPARE(sounds, 1);
        QCOMPARE(stateOf(list, fault), "Unacknowledged");
    }

    void anAcknowledgedFireOutranksANewCriticalFault()
    {
        const Alarm oldFire{.id = 2, .key = fire, .priority = Priority::Low, .acknowledged = true};
        const Alarm newFault{.id = 1, .key = fault, .priority = Priority::Critical};
        QVERIFY(moreUrgent(oldFire, newFault));
        QVERIFY(moreUrgent(newFault, {.id = 0, .key = fault, .priority = Priority::High}));
    }

    void aStandingCauseIsAlwaysListed()
    {
        std::mt19937 random(7);
        AlarmList list;
        bool standing = false;
        for (int step = 0; step < 20'000; ++step) {
            const Time now = epoch + step * 1s;
            switch (random() % 6) {
            case 0: list.acknowledge("link", fault, now); break;
            case 1: list.shelve("link", fault, now, now + random() % 9 * 1s); break;
            case 2: list.apply("link", change({}, Change::Reset, step * 1s)); break;
            default:
                standing = random() % 2 == 0;
                list.apply("link", change(fault, standing ? Change::Raised : Change::Cleared, step * 1s,
                                          random() % 2 == 0));
            }
            const Alarm* alarm = list.find("link", fault);
            QCOMPARE(alarm && alarm->present, standing);
        }
    }
};

FIELDWATCH_TEST(AlarmListTest)

} // namespace fieldwatch::testing

#include "alarm_list_test.moc"
