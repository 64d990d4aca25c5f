#include "tests/protocols/mvb/mvb_testing.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace fieldwatch::mvb {

class MvbListsTest : public QObject {
    Q_OBJECT

    /// `row` is byte, bit, type, scale and bias.
    static Variable variable(const QByteArray& row, BitOrder order = BitOrder::LeastFirst)
    {
        return readVariableList({"v.csv", "name,port,byte,bit,type,scale,bias\nx,1," + row + '\n'}, order)
            .at(0);
    }

    static QString portError(const QByteArray& rows)
    {
        return errorOf([&] { readPortList({"p.csv", "port,bytes,period_ms,sinks\n" + rows}); });
    }

private slots:
    void standardTypesAreDecoded_data()
    {
        QTest::addColumn<QString>("data");
        QTest::addColumn<QString>("value");
        const auto row = [](const char* columns, const char* data, const char* value) {
            QTest::newRow(columns) << data << value;
        };
        row("1,0,BOOLEAN1", "0001", "true");
        row("1,7,BOOLEAN1", "FF7F", "false");
        row("0,0,ANTIVALENT2", "D800", "error");
        row("0,2,ANTIVALENT2", "D800", "true");
        row("0,4,ANTIVALENT2", "D800", "false");
        row("0,6,ANTIVALENT2", "D800", "undefined");
        row("0,2,CHECK2", "0800", "forced");
        row("0,4,BCD4", "7A00", "7");
        row("0,0,BCD4", "7A00", "");
        row("0,0,ENUM4", "7A00", "10");
        row("0,,UNSIGNED16", "FFFE", "65534");
        row("0,,INTEGER16", "FFFE", "-2");
        row("1,,INTEGER8,0.5,10", "0080", "-54");
        row("0,,UNSIGNED32", "80000001", "2147483649");
        row("0,,INTEGER64", "8000000000000001", "-9223372036854775807");
        row("0,,UNSIGNED64", "FFFFFFFFFFFFFFFF", "1.844674407e+19");
        row("0,,BITSET16", "8001", "32769");
        row("0,,CHARACTER8", "E900", "é");
        row("0,,UNIPOLAR2.16", "C000", "300");
        row("0,,BIPOLAR2.16", "C000", "-100");
        row("0,,BIPOLAR4.16", "8000", "-800");
        row("0,,REAL32", "C0200000", "-2.5");
        row("4,,REAL32", "000000007FC00000", "");
        row("0,,TIMEDATE48", "695B849880000000", "2026-01-05T09:30:00.500000Z");
        row("2,,WORD8", "0102", "");
    }

    void standardTypesAreDecoded()
    {
        QFETCH(QString, data);
        QFETCH(QString, value);
        QCOMPARE(toText(variable(QTest::currentDataTag()).read(hex(data))), value);
    }

    void bitsMayCountFromEitherEnd()
    {
        QCOMPARE(variable("0,0,BOOLEAN1", BitOrder::MostFirst).read(hex("8000")), Value(true));
        QCOMPARE(variable("0,0,BOOLEAN1", BitOrder::LeastFirst).read(hex("8000")), Value(false));
    }

    void writingTouchesOnlyItsOwnBitsAndSaturates()
    {
        Bytes data = hex("FFFF");
        variable("0,2,ENUM4").write(data, 0);
        variable("1,,INTEGER8,0.5").write(data, -1000);
        QCOMPARE(toHex(data), "C380");
    }

    void valuesAreShownWithTheirResolution()
    {
        QCOMPARE(variable("0,,UNSIGNED16,0.01").text(12.5), "12.50");
        QCOMPARE(variable("0,,BIPOLAR4.16").text(50.0), "50.00 %");
    }

    void mistakesNameTheirPlace()
    {
        for (const char* row :
             {"0,,BOOLEAN1", "0,7,ANTIVALENT2", "0,3,WORD8", "31,,WORD16", "0,,WORD7", "0,,WORD8,0"})
            QVERIFY2(errorOf([&] { variable(row); }).contains(QRegularExpression("v\\.csv.*2")), row);
        for (const char* rows : {"1,3,16", "1,2,0", "4096,2,16", "1,2,16,door"})
            QVERIFY2(portError(rows).contains(QRegularExpression("p\\.csv.*2")), rows);
        QVERIFY(portError("1,2,16\n0x001,4,16").contains("0x001"));
    }

    void aPortListSurvivesWriting()
    {
        const Attachment demo = withDemoLists().file("ports").value_or(Attachment());
        const MvbProtocol protocol = mvbProtocol();
        QVERIFY(protocol.canInspect(demo));
        const QJsonObject read = protocol.inspect(demo);
        QCOMPARE(read["ports"][3]["name"], "Traction converter, car 1");
        QCOMPARE(read["ports"][0]["sinks"], (QJsonArray{0x10, 0x11, 0x20}));
        QCOMPARE(protocol.inspect({"again.csv", writePortList(readPortList(demo))}), read);
    }

    void onlyItsOwnListsAreInspected()
    {
        const QJsonObject read =
            mvbProtocol().inspect(withDemoLists().file("variables").value_or(Attachment()));
        QCOMPARE(read["variables"][1]["unit"], "km/h");
        QVERIFY(mvbProtocol().canInspect({"broken.csv", "name,port,byte,type\nTotal,,,\n"}));
        QVERIFY(!mvbProtocol().canInspect({"fire.csv", "panel,transponder,channel,type\n1,1,1,smoke\n"}));
    }
};

FIELDWATCH_TEST(MvbListsTest)

} // namespace fieldwatch::mvb

#include "lists_test.moc"
