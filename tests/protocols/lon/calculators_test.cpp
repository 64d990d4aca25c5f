#include "protocols/lon/calculators.h"
#include "protocols/lon/delivery.h"
#include "protocols/lon/send_rules.h"
#include "tests/protocols/lon/lon_testing.h"

#include <QJsonObject>

#include <cmath>

namespace fieldwatch::lon {

class CalculatorsTest : public QObject {
    Q_OBJECT

    /// Level 10, with 20 from second 12 to 13, and 15 from second 30 on.
    static Signal spikeAndStep() { return {{0, 10}, {12, 20}, {13, 10}, {30, 15}, {60, 15}}; }

    static QString updatesOf(const SendRules& rules)
    {
        QStringList updates;
        for (const SendPreview::Update& update : previewSending(spikeAndStep(), rules).updates)
            updates << QString::number(update.at.seconds) + "FCTH"[std::size_t(update.reason)];
        return updates.join(' ');
    }

private slots:
    // Table 1 of "A Study on the Design Method to Prevent the Event-Loss in LonWorks".
    void reproducesThePapersTableAndASimulationAgrees()
    {
        constexpr std::array<std::array<double, 3>, 6> printed{{{0.9987, 0.9998, 0.9999},
                                                                {0.9964, 0.9993, 0.9999},
                                                                {0.9922, 0.9984, 0.9997},
                                                                {0.9849, 0.9968, 0.9994},
                                                                {0.9725, 0.9940, 0.9987},
                                                                {0.9516, 0.9889, 0.9976}}};
        constexpr int trials = 20'000;
        for (std::size_t row = 0; row < printed.size(); ++row) {
            for (std::size_t column = 0; column < 3; ++column) {
                const Delivery delivery{2 << row, 3 + int(column), 0.1};
                // The paper prints 0.9999 where rounding would give 1.
                QCOMPARE(std::min(std::round(paperDelivery(delivery) * 1e4) / 1e4, 0.9999),
                         printed[row][column]);
                for (const LossModel model : {LossModel::Paper, LossModel::Independent}) {
                    const double exact =
                        model == LossModel::Paper ? paperDelivery(delivery) : independentDelivery(delivery);
                    const double allowed = 4 * std::sqrt(exact * (1 - exact) / trials) + 1.0 / trials;
                    QVERIFY(std::abs(simulateDelivery(delivery, model, trials, unsigned(row * 3 + column)) -
                                     exact) < allowed);
                }
            }
        }
    }

    void calculatesDelivery()
    {
        const Calculator calculator = deliveryCalculator();
        const auto run = [&](const char* loss) {
            return calculator.run(
                Settings{{"nodes", "64"}, {"retries", "3"}, {"loss", loss}}.validated(calculator.inputs));
        };
        QCOMPARE(run("0.1")["paper"].toDouble(), 0.951573369817453);
        QCOMPARE(run("0.1")["independent"].toDouble(), 0.993620118399461);
        QCOMPARE(run("0")["paper"].toDouble(), 1);
        QCOMPARE(run("1")["paper"].toDouble(), 0);
    }

    void priorityTasksCostMoreEventsThanBypassMode()
    {
        TaskSet tasks{3, 10, 1ms, 5ms, 3};
        QCOMPARE(scanTime(tasks, Scheduling::WhenClauses), Duration(40ms));
        QCOMPARE(scanTime(tasks, Scheduling::Bypass), Duration(13ms));
        double before = 0;
        for (const int priority : {0, 4, 8, 16}) {
            tasks.priorityTasks = priority;
            const double lost = simulateLostEvents(tasks, Scheduling::WhenClauses);
            QVERIFY(lost > before);
            QVERIFY(priority == 0 || lost > 2 * simulateLostEvents(tasks, Scheduling::Bypass));
            before = lost;
        }
    }

    // With tasks that take no time, an event is tested every T seconds, and 1 - (1 - e^-rT) / rT are lost.
    void theSchedulerSimulationMeetsTheory()
    {
        const double events = 20 * 0.040;
        const double expected = 1 - (1 - std::exp(-events)) / events;
        QVERIFY(std::abs(simulateLostEvents({0, 40, 1ms, 0ms, 20}, Scheduling::WhenClauses) - expected) <
                0.03);
        QVERIFY(std::abs(simulateLostEvents({20, 20, 1ms, 0ms, 20}, Scheduling::Bypass) - expected) < 0.03);
    }

    void knowsTheWatchdog()
    {
        const Calculator calculator = schedulerCalculator();
        const auto run = [&](const char* time) {
            return calculator.run(Settings{{"run-time", time}}.validated(calculator.inputs));
        };
        QCOMPARE(run("839")["trips_watchdog"], false);
        QCOMPARE(run("840")["trips_watchdog"], true);
        QCOMPARE(run("100")["bypass_trips_watchdog"], true);
    }

    void previewsWhatRulesWouldSend()
    {
        QCOMPARE(updatesOf({}), "0F 12C 13C 30C");
        QCOMPARE(updatesOf({25s, 0s, 6}), "0F 12C 13C 38H");
        QCOMPARE(updatesOf({0s, 10s, 1}), "0F 12C 22T 32T");
        QCOMPARE(updatesOf({10s, 20s, 0}), "0F 20H 40T 60H");

        const SendPreview throttled = previewSending(spikeAndStep(), {10s, 20s, 0});
        QVERIFY((throttled.missed == std::vector<SignalPoint>{{12, 20}}));
        QCOMPARE(throttled.perMinute, 3);
        QVERIFY(previewSending(spikeAndStep(), {}).missed.empty());
        QCOMPARE(previewSending(spikeAndStep(), {0s, 0s, 11}).missed.size(), 2U);
    }
};

FIELDWATCH_TEST(CalculatorsTest)

} // namespace fieldwatch::lon

#include "calculators_test.moc"
