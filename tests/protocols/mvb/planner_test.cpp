#include "tests/protocols/mvb/mvb_testing.h"

#include "protocols/mvb/planner.h"

#include <QJsonObject>

#include <random>

namespace fieldwatch::mvb {

class MvbPlannerTest : public QObject {
    Q_OBJECT

    static PortList alike(int count, FCode code, Duration period)
    {
        PortList ports;
        for (int index = 0; index < count; ++index)
            ports.push_back({Address(index), code, period});
        return ports;
    }

    static QJsonObject calculate(std::size_t which, const Settings& inputs)
    {
        const Calculator calculator = mvbProtocol().calculators().at(which);
        return calculator.run(inputs.validated(calculator.inputs));
    }

private slots:
    void thePapersExample()
    {
        const QJsonObject result = calculate(1, {});
        QCOMPARE(result["t_t_us"].toDouble(), 105.7);
        // The sum of k P(k) to 10 is 4 P(k <= 9) = 4 x 0.991868.
        QVERIFY(std::abs(result["t_c_us"].toDouble() - 419.362) < 0.001);
        QVERIFY(std::abs(result["t_p_us"].toDouble() - 551.062) < 0.001);
        QVERIFY(std::abs(result["spare_us"].toDouble() - 422.938) < 0.001);
        QCOMPARE(result["most_further_telegrams"], 7);
        QVERIFY(std::abs(result["broadcast_probability"].toDouble() - 0.9489) < 0.00005);
    }

    void thePapersWorstCaseLeavesTheDelimiterOut()
    {
        QVERIFY(std::abs(calculate(1, {{"slave-time", "192"}})["broadcast_probability"].toDouble() - 0.4335) <
                0.00005);
        QVERIFY(std::abs(calculate(1, {{"slave-time", "198"}})["broadcast_probability"].toDouble() - 0.2381) <
                0.00005);
    }

    void aListMayFitOnlyHighReliability()
    {
        // Three telegrams of 228 µs in every period: over 650 µs, under 904 µs.
        const Plan plan = makePlan(alike(12, FCode::Process256, 4ms), 1ms);
        QCOMPARE(plan.peakLoad, 684us);
        QCOMPARE(plan.standard.overloadedPeriods, 1024);
        QVERIFY(!plan.standard.fits);
        QVERIFY(plan.highReliability.fits);
        QCOMPARE(plan.highReliability.broadcastShare, 1.0);
        QCOMPARE(plan.model.slaveTime.count(), 198.0);
        QCOMPARE(plan.model.furtherTelegrams, 2.0);
    }

    void aFullPeriodGoesWithoutTheBroadcast()
    {
        QCOMPARE(makePlan(alike(13, FCode::Process256, 4ms), 1ms).highReliability.broadcastShare, 0.75);
        QVERIFY(!makePlan(alike(16, FCode::Process256, 4ms), 1ms).highReliability.fits);
        QVERIFY(leavesRoomForBroadcast(904us, 1ms));
        QVERIFY(!leavesRoomForBroadcast(905us, 1ms));
    }

    void oddPeriodsAreReported()
    {
        const Plan plan = makePlan(
            {{1, FCode::Process16, 100ms}, {2, FCode::Process16, 1ms}, {3, FCode::Process16, 64ms}}, 2ms);
        QCOMPARE(plan.list.rounded, std::vector<Address>{1});
        QCOMPARE(plan.list.tooFast, std::vector<Address>{2});
        QVERIFY(!plan.standard.fits);
    }

    void everyPortIsPolledAtExactlyItsPeriod()
    {
        std::mt19937 random(11);
        PortList ports;
        for (Address address = 0; address < 80; ++address)
            ports.push_back({address, FCode(random() % 5), 1ms * (4 << random() % 9)});
        const PollList list = makePollList(ports, 1ms);
        std::vector<std::vector<std::int64_t>> polledIn(ports.size());
        for (std::size_t period = 0; period < list.polls.size(); ++period) {
            for (const std::size_t index : list.polls[period])
                polledIn[index].push_back(std::int64_t(period));
        }
        for (std::size_t index = 0; index < ports.size(); ++index) {
            const std::int64_t cycle = ports[index].period / 1ms;
            QCOMPARE(std::ssize(polledIn[index]), 1024 / cycle);
            for (const std::int64_t period : polledIn[index])
                QCOMPARE(period % cycle, polledIn[index].front());
        }
        QVERIFY(std::ranges::max(list.load) - std::ranges::min(list.load) <= 228us);
    }

    void theCalculatorComparesBothModes()
    {
        const QJsonObject result = calculate(
            0, withFile({{"basic-period", "2.5"}}, "ports", "port,bits,period_ms\n1,256,2.5\n2,16,5\n"));
        QCOMPARE(result["peak_load_us"], 280);
        QCOMPARE(result["mean_load_us"], 254);
        QCOMPARE(result["standard"]["budget_us"], 1625);
        QCOMPARE(qRound(result["hr"]["takeover_share"].toDouble() * 1000), 481);
    }
};

FIELDWATCH_TEST(MvbPlannerTest)

} // namespace fieldwatch::mvb

#include "planner_test.moc"
