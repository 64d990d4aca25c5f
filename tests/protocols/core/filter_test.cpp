#include "protocols/core/filter.h"
#include "tests/support/testing.h"

#include <random>

namespace fieldwatch::testing {

class FilterTest : public QObject {
    Q_OBJECT

    static bool passes(const Filter& filter)
    {
        const Bytes bytes = hex("68 05 AB 16");
        const Field control{"fc",         {}, std::int64_t(0x49),
                            "FDL status", {}, {{"request", {}, true}, {"fcb", {}, false}}};
        const Dissection dissection{"8",
                                    "LDTS",
                                    "Poll",
                                    "펌프 \"A\" runs",
                                    {{"source", {}, std::int64_t(8)},
                                     control,
                                     {"data", {}, QString("0012")},
                                     {"volts", {}, 1.5},
                                     {"ring", {}, std::vector<std::int64_t>{2, 4}},
                                     {"reply", {}, {}}}};
        return filter.matches({bytes, epoch + 1500ns, 7, Direction::Outbound, Rejection::BadCheck},
                              [&]() -> const Dissection& { return dissection; });
    }

private slots:
    void matches()
    {
        for (const char* text : {"",
                                 "source == 8 and not ok",
                                 "SOURCE==0x08&&!ok",
                                 "source in (1, 8)",
                                 "source != 9",
                                 "source >= 8",
                                 "volts < 1.6",
                                 "fc & 0x40",
                                 "fc == 'fdl status'",
                                 "request",
                                 "fcb == false",
                                 "data == 0012",
                                 "ring contains 4",
                                 "reply == null",
                                 "destination == ldts",
                                 "function contains pol",
                                 "bytes contains \"05 ab\"",
                                 "bytes == 68:05:AB:16",
                                 "size == 4",
                                 "frame > 6",
                                 "direction == out",
                                 "cause == bad-check",
                                 "time > \"2026-01-05 09:30:00Z\"",
                                 "time == 2026-01-05T09:30:00.000001Z",
                                 "summary contains 펌프",
                                 "text contains \"\\\"a\\\"\"",
                                 "request or ok and fcb",
                                 "not missing"})
            QVERIFY2(passes(Filter(text)), text);
        for (const char* text :
             {"ok", "source == 9", "source != 8", "source < 8", "fc & 0x80", "fcb", "data == 12", "ring == 3",
              "reply", "missing == 1", "missing != 1", "destination != LDTS", "bytes contains 5A",
              "direction == in", "cause == noise", "(request or ok) and fcb"})
            QVERIFY2(!passes(Filter(text)), text);
    }

    void errorsPointAtTheMistake()
    {
        // The bar stands before the mistake.
        for (QString text : {"source |= 8", "source == |", "source == 8 |ok", "(ok|", "ok|)", "ok and |and",
                             "|8 == source", "size > |big", "bytes == |6", "bytes |> 10", "direction == |up",
                             "cause == |crc", "time > |noon", "text == |\"open", "source in |8"}) {
            const qsizetype expected = text.indexOf('|');
            qsizetype position = -1;
            try {
                passes(Filter(text.remove('|')));
            } catch (const FilterError& error) {
                position = error.position;
            }
            QVERIFY2(position == expected, qPrintable(text));
        }
    }

    void hasLimits()
    {
        QVERIFY(errorOf([] { passes(Filter(QString(2000, '(') + "ok")); }).contains("64"));
        QVERIFY(errorOf([] { passes(Filter(QString(5000, 'a'))); }).contains("4096"));
    }

    void anyTextParsesOrIsRefusedInPlace()
    {
        const QStringList parts{"ok", "source", "bytes", " ", " and ", "not ", "(",  ")", "==", "<",
                                "&",  "|",      " in ",  ",", "\"",    "'",    "\\", "8", "가", "\n"};
        std::mt19937 random(2);
        for (int round = 0; round < 3000; ++round) {
            QString text;
            for (auto count = random() % 8; count > 0; --count)
                text += parts[qsizetype(random() % std::size_t(parts.size()))];
            QCOMPARE(errorOf([&] { passes(Filter::search(text)); }), QString());
            try {
                passes(Filter(text));
            } catch (const FilterError& error) {
                QVERIFY(error.position >= 0 && error.position <= text.size());
            }
        }
    }

    void searchesBytesAndText()
    {
        for (const char* text : {"05ab", "0x05, 0xAB", "펌프", "\"A\"", "fdl STATUS"})
            QVERIFY2(passes(Filter::search(text)), text);
        for (const char* text : {"AB 05", "valve", ","})
            QVERIFY2(!passes(Filter::search(text)), text);
    }
};

FIELDWATCH_TEST(FilterTest)

} // namespace fieldwatch::testing

#include "filter_test.moc"
