#include "protocols/lon/xif.h"
#include "tests/protocols/lon/lon_testing.h"

#include <QJsonArray>
#include <QJsonObject>

#include <random>

namespace fieldwatch::lon {

class InterfaceTest : public QObject {
    Q_OBJECT

    static QByteArray sampleText() { return readFile(sourcePath("tests/protocols/lon/sample.xif")); }

    static QStringList summaryOf(const Interface& interface)
    {
        QStringList lines;
        for (const Property& property : interface.properties) {
            lines << QString("%1 %2 %3 %4")
                         .arg(property.key, interface.labelOf(property), interface.ownerText(property),
                              property.type.format(property.defaultValue));
        }
        return lines;
    }

private slots:
    void readsAndWritesStandardTypes_data()
    {
        QTest::addColumn<int>("type");
        QTest::addColumn<QString>("bytes");
        QTest::addColumn<QString>("text");
        QTest::newRow("temp_p") << 105 << "08 66"
                                << "21.5 °C";
        QTest::newRow("below zero") << 105 << "FE 0C"
                                    << "-5 °C";
        QTest::newRow("invalid") << 105 << "7F FF"
                                 << "invalid";
        QTest::newRow("temp") << 39 << "0B 7C"
                              << "20 °C";
        QTest::newRow("time_sec") << 107 << "FF FE"
                                  << "6553.4 s";
        QTest::newRow("lev_percent") << 81 << "27 11"
                                     << "50.005 %";
        QTest::newRow("lev_cont") << 21 << "C7"
                                  << "99.5 %";
        QTest::newRow("elapsed_tm") << 87 << "00 01 02 03 04 01 F4"
                                    << "93784.5 s";
        QTest::newRow("float") << 63 << "41 AC 00 00"
                               << "21.5 °C";
        QTest::newRow("32 bits") << 146 << "00 01 E2 40"
                                 << "12345.6 kWh";
        QTest::newRow("switch") << 95 << "C8 01"
                                << "100 %, on";
        QTest::newRow("occupancy") << 109 << "03"
                                   << "standby";
        QTest::newRow("unknown type") << 250 << "01 02"
                                      << "hex:01 02";
    }

    void readsAndWritesStandardTypes()
    {
        QFETCH(int, type);
        QFETCH(QString, bytes);
        QFETCH(QString, text);
        QCOMPARE(ValueType::standard(type).format(hex(bytes)), text);
        QCOMPARE(toSpacedHex(ValueType::standard(type).parse(text)), bytes);
    }

    void refusesValuesOutOfRangeOrBetweenSteps()
    {
        const ValueType seconds = ValueType::standard(snvt::seconds);
        QCOMPARE(seconds.parse("2 min"), hex("04 B0"));
        QCOMPARE(seconds.parse("off"), hex("00 00"));
        QCOMPARE(errorOf([&] { seconds.parse("6553.5"); }),
                 "\"6553.5\" is not a value from 0 s to 6553.4 s.");
        QCOMPARE(errorOf([&] { seconds.parse("0.04"); }), "\"0.04\" is not a multiple of 0.1 s.");
        for (const char* wrong : {"-1", "nan", "inf", "", "1,5", "5 °C", "hex:00"})
            QVERIFY2(!errorOf([&] { seconds.parse(wrong); }).isEmpty(), wrong);
    }

    void everyValueHasAnExactText()
    {
        std::mt19937 random(3);
        for (int index = 1; index < 170; ++index) {
            const ValueType type = ValueType::standard(index);
            for (int round = 0; round < 20 && type.size > 0; ++round) {
                Bytes value(type.size);
                std::ranges::generate(value,
                                      [&] { return std::uint8_t(round % 2 == 0 ? random() : random() % 4); });
                QCOMPARE(type.parse(type.exactText(value)), value);
            }
        }
    }

    void knowsEveryTimingType()
    {
        const std::vector<std::tuple<int, int, Timing, QString>> types{
            {49, 2, Timing::Heartbeat, "0.1 s"},        {48, 2, Timing::ReceiveTimeout, "0.1 s"},
            {52, 2, Timing::Throttle, "0.1 s"},         {22, 7, Timing::Heartbeat, "0.001 s"},
            {21, 7, Timing::ReceiveTimeout, "0.001 s"}, {24, 7, Timing::Throttle, "0.001 s"},
            {27, 2, Timing::MinDelta, "1 lx"},          {64, 2, Timing::MinDelta, "0.01 °C"},
            {88, 1, Timing::MinDelta, "0.5 %"},         {62, 2, Timing::MinDelta, "0.005 %"},
            {63, 2, Timing::MinDelta, "1 ppm"},         {47, 2, Timing::MinDelta, "1 l/s"},
            {43, 2, Timing::MinDelta, "0.02 °"},        {315, 2, Timing::MinDelta, "0.1 W"}};
        for (const auto& [index, size, timing, step] : types) {
            Interface interface {
                .variables = {{.name = "nvoLux", .output = true, .type = ValueType::standard(snvt::lux)}},
                .files = {
                    toBytes(viewOf("1.1;2,0,0\x80," + QByteArray::number(index) + ',' +
                                   QByteArray::number(size) + ';'))
                }
            };
            interface.complete();
            Bytes one(std::size_t(size), 0);
            one.back() = 1;
            QCOMPARE(interface.properties.at(0).timing(), timing);
            QCOMPARE(interface.properties[0].type.format(one), step);
            QCOMPARE(interface.properties[0].type.range().least, 0);
        }
    }

    void readsAnXifFile()
    {
        const Xif xif = readXif({"sample.xif", sampleText()});
        const Interface& interface = xif.interface;
        QCOMPARE(summaryOf(interface), QStringList({"SCPTminSndT@device Throttle whole device 1.5 s",
                                                    "UCPT49@block1 nciMakers Probe[0] hex:AA BB CC",
                                                    "SCPTmaxSendTime@block1 Heartbeat Probe[0] 10 s",
                                                    "SCPTmaxSendTime@block2 Heartbeat Probe[1] 30 s",
                                                    "SCPTdevMajVer@block0 SCPTdevMajVer Node 3",
                                                    "SCPTsndDelta@nv1 Min delta nvoTemp[0] +1 0.5 °C",
                                                    "SCPTminDeltaLevel@nv3 Min delta nviLevel 2 %"}));
        QCOMPARE(interface.title(), "Twin sensor");
        QCOMPARE(interface.properties[3].type.range().most, 600);
        QCOMPARE(interface.properties[5].offset, 4U);
        QCOMPARE(interface.ruledBy(3), std::vector<std::size_t>{2});
        QCOMPARE(toJson(xif)["variables"].toArray().size(), 5);
        QCOMPARE(toJson(xif)["properties"].toArray().size(), 6);
        QVERIFY(errorOf([&] {
                    interface.findProperties("heartbeat");
                }).contains("SCPTmaxSendTime@block1, SCPTmaxSendTime@block2"));
        QCOMPARE(interface.findProperties("Heartbeat@block2"), std::vector<std::size_t>{3});

        const QByteArray untidy =
            "\xEF\xBB\xBF" + sampleText().replace("\n", "\r\n") + QByteArray("APPIMAGE\0\xFF\x01", 11);
        QCOMPARE(summaryOf(readXif({"sample.xif", untidy}).interface), summaryOf(interface));
    }

    void namesWhatIsWrongWithAnXifFile()
    {
        const auto failure = [](const QByteArray& text) {
            return errorOf([&] { readXif({"a.xif", text}); });
        };
        QVERIFY(failure("hello\n").contains("The program ID is missing"));
        QVERIFY(failure(sampleText().replace("nviLevel 3", "nviLevel 9"))
                    .startsWith("a.xif, line 25: \"VAR name 3\""));
        QVERIFY(failure(sampleText().replace("0x012C", "0x01ZC")).startsWith("a.xif, line 55: \"0x01ZC\""));
        QVERIFY(failure(sampleText().replace("165,1", "165,x")).startsWith("a.xif, line 47: Entry 2 "));
        QVERIFY(failure(sampleText().left(sampleText().indexOf("VAR nciMakers")))
                    .contains("announces 5 variables, but the file has 4"));
    }

    void survivesDamagedXifFiles()
    {
        std::mt19937 random(9);
        int read = 0;
        for (int round = 0; round < 300; ++round) {
            QByteArray text = sampleText();
            for (int change = 0; change < 3; ++change)
                text[qsizetype(random() % std::size_t(text.size()))] = "0129 \n\",;~x"[random() % 11];
            read += errorOf([&] { toJson(readXif({"a.xif", text})); }).isEmpty();
        }
        QVERIFY(read > 0 && read < 300);
    }

    void readsSelfIdentification()
    {
        Bytes data = hex("00 00 02 00 00 80 69 81 6B");
        append(data, viewOf(QByteArray("&3.2@1040\0\xF0\x11\x22nvoT\0@0|1\0\x10&2,0,0\x80,49\0", 35)));
        const Interface interface = parseSelfIdentification(data);
        QCOMPARE(interface.variables.at(0).name, "nvoT");
        QCOMPARE(interface.variables[0].type.typeName(), "SNVT_temp_p");
        QCOMPARE(interface.properties.at(0).key, "SCPTmaxSendTime@nv0");
        QVERIFY(errorOf([&] { parseSelfIdentification(ByteView(data).first(20)); }).contains("ends early"));
        QVERIFY(errorOf([] { parseSelfIdentification(hex("00 08 01 02")); }).contains("version 2"));
    }

    void readsAFileDirectory()
    {
        const auto files = parseDirectory(hex("20 03 03 05 00 02 A1 14 0A 6D 00 01 A4 19 00 02 00 01 AE 86"));
        QVERIFY((files == std::vector<FileExtent>{{0xA114, 0x305}, {0xA419, 0xA6D}, {0xAE86, 2}}));
        QVERIFY(!errorOf([] { parseDirectory(hex("30 02 00 05 00 02 A1 14 00 01 00 01 A4 19")); }).isEmpty());
    }
};

FIELDWATCH_TEST(InterfaceTest)

} // namespace fieldwatch::lon

#include "interface_test.moc"
