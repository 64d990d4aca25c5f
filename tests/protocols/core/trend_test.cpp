#include "protocols/core/trend.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

class TrendTest : public QObject {
    Q_OBJECT

private slots:
    void thinningKeepsPeaksAndGaps()
    {
        Trend trend;
        for (std::int64_t index = 0; index < 200'000; ++index) {
            const Value value = index == 12'345 ? 900 : index == 77'777 ? -900 : index % 7;
            trend.add(epoch + index * 1ms, index == 150'001 ? Value() : value);
        }
        QVERIFY(trend.samples().size() <= Trend::capacity);
        const auto drawn = trend.thinned(epoch, epoch + 200s, 100);
        QVERIFY(drawn.size() <= 405);
        QVERIFY(std::ranges::is_sorted(drawn, {}, &Trend::Sample::time));
        for (const Trend::Sample& kept :
             {Trend::Sample{epoch + 12'345ms, 900}, {epoch + 77'777ms, -900}, {epoch + 150'001ms, {}}})
            QCOMPARE(std::ranges::count(drawn, kept), 1);
    }

    void aRangeStartsWithTheValueInForce()
    {
        Trend trend;
        trend.add(epoch, 1.5);
        trend.add(epoch + 1s, 1.5);
        trend.add(epoch + 9s, 2.5);
        QCOMPARE(trend.samples().size(), 2U);
        QCOMPARE(trend.thinned(epoch + 5s, epoch + 6s, 10), (std::vector<Trend::Sample>{{epoch + 5s, 1.5}}));
        QCOMPARE(trend.textAt(epoch - 1s), QString());
    }

    void flagsAmongWordsKeepTheirNames()
    {
        Trend trend;
        trend.add(epoch, QString("error"));
        trend.add(epoch + 1s, false);
        trend.add(epoch + 2s, true);
        QCOMPARE(trend.textAt(epoch), "error");
        QCOMPARE(trend.textAt(epoch + 1s), "false");
        QCOMPARE(trend.textAt(epoch + 2s), "true");
    }

    void aWordAmongNumbersRenamesNone()
    {
        Trend trend;
        trend.add(epoch, 21.5);
        trend.add(epoch + 1s, QString("invalid"));
        QCOMPARE(trend.textAt(epoch), "21.5");
        QCOMPARE(trend.textAt(epoch + 1s), QString());
    }

    void wordsAreBounded()
    {
        Trend trend;
        for (int index = 0; index < 100; ++index)
            trend.add(epoch + index * 1s, "train " + QString::number(index));
        QCOMPARE(trend.levels().size(), Trend::mostLevels);
        QCOMPARE(trend.textAt(epoch + 3s), "train 3");
        QCOMPARE(trend.textAt(epoch + 99s), "…");
    }
};

FIELDWATCH_TEST(TrendTest)

} // namespace fieldwatch::testing

#include "trend_test.moc"
