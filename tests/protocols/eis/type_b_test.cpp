#include "tests/protocols/eis/eis_testing.h"

namespace fieldwatch::testing {

class TypeBTest : public QObject {
    Q_OBJECT

    using End = LoneEnd<eis::TypeBProtocol>;

private slots:
    void theNinthBitStartsAFrame()
    {
        End tap(Role::Listen);
        const Bytes stream = hex(
            "12 FFFF 00 21  FF0021 10 05 3C  FF00FF 10 85 07 FFFF 00 01  FF0021 10 85 09 01  FF0021 10 85 02  FF0021 10");
        QCOMPARE(decodeAll(tap.end.engine(), stream).lines(),
                 QStringList({"noise: 12", "noise: FF FF", "noise: 00 21", "FF 00 21 10 05 3C",
                              "FF 00 FF 10 85 07 FF FF 00 01", "truncated: FF 00 21 10 85 09 01",
                              "bad-length: FF 00 21 10 85 02", "truncated: FF 00 21 10"}));
        QCOMPARE(chunkingFault(tap.end.engine(), stream), "");
    }

    void fieldsFollowFigureThree()
    {
        End tap(Role::Listen);
        const std::vector<Point> fields =
            keyedFields(tap.end.engine().dissect({hex("FF00 2B 10 85 07 FFFF 00 01")}, {}));
        QStringList found;
        for (const char* key :
             {"destination_type", "destination_id", "source", "long", "type", "length", "data"})
            found << pointText(fields, key);
        QCOMPARE(found.join(' '), "2 11 1/0 true 5 7 FF0001");
    }

    void theLongFlagMayBeInverted()
    {
        End tap(Role::Listen, {{"long-flag", "clear"}});
        tap.answerTo("FF0021 10 05 05 AA  FF0021 10 05 05 AB  FF0010 21 81 77");
        QCOMPARE(tap.end.point("message/0x10/0x21/0x05/data"), "AB");
        QCOMPARE(tap.end.point("message/0x10/0x21/0x05/frames"), "2");
        QCOMPARE(tap.end.point("message/0x21/0x10/0x01/frames"), "1");
        QCOMPARE(tap.after(1min), "");
        QCOMPARE(alarmLines(tap.end), QStringList{"raised communication link"});
    }

    void itNeverTalks()
    {
        QVERIFY(errorOf([] { End talker(Role::Master); }).contains("no role"));
    }
};

FIELDWATCH_TEST(TypeBTest)

} // namespace fieldwatch::testing

#include "type_b_test.moc"
