#include "tests/support/testing.h"
#include "widgets/common/moments.h"

#include <ctime>

namespace fieldwatch::testing {

class MomentsTest : public QObject {
    Q_OBJECT

    static Time at(const char* text) { return fromIsoText(text).value_or(never); }

    QByteArray m_zone = qgetenv("TZ");

private slots:
    void initTestCase()
    {
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        tzset();
    }

    void cleanupTestCase()
    {
        if (m_zone.isNull())
            qunsetenv("TZ");
        else
            qputenv("TZ", m_zone);
        tzset();
    }

    void theRepeatedHourCarriesItsOffset()
    {
        QCOMPARE(momentText(at("2026-10-24T23:59:59Z")), "2026-10-25 01:59:59.000");
        QCOMPARE(momentText(at("2026-10-25T00:30:00Z")), "2026-10-25 02:30:00.000 +02:00");
        QCOMPARE(momentText(at("2026-10-25T01:30:00Z"), Fraction::Hidden), "2026-10-25 02:30:00 +01:00");
        QCOMPARE(momentText(at("2026-10-25T02:00:00Z")), "2026-10-25 03:00:00.000");
        QCOMPARE(momentText(at("2026-03-29T01:00:00Z")), "2026-03-29 03:00:00.000");
    }

    void everyMomentOfALongOrShortDayReadsBack()
    {
        for (const Time midnight : {at("2026-10-24T22:00:00Z"), at("2026-03-28T23:00:00Z")}) {
            for (Time time = midnight; time < midnight + 25h; time += 15min)
                QVERIFY2(readMoment(momentText(time), midnight, midnight, midnight + 25h) == time,
                         qPrintable(momentText(time)));
        }
    }

    void aFileWithoutDatesShowsNone()
    {
        const Time elapsed(1'234'567us);
        QCOMPARE(momentText(elapsed), "1.234567 s");
        QCOMPARE(exactMomentText(elapsed), "1.234567 s");
        QVERIFY(readMoment("1.234567 s", {}, {}, Time(2s)) == elapsed);
        QVERIFY(readMoment("0.5", {}, {}, Time(2s)) == Time(500ms));

        const Time evening = at("1970-01-02 23:59:00.0005");
        QCOMPARE(momentText(evening), "23:59:00.000");
        QVERIFY(readMoment("23:59:00.000", evening, evening, evening + 2min) == evening - 500us);
        QVERIFY(readMoment("00:00:30", evening, evening, evening + 2min) == evening - 500us + 90s);
        QVERIFY(!readMoment("0.5", evening, evening, evening + 2min));
    }
};

FIELDWATCH_TEST(MomentsTest)

} // namespace fieldwatch::testing

#include "moments_test.moc"
