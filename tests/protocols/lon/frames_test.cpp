#include "protocols/lon/dissector.h"
#include "tests/protocols/lon/lon_testing.h"

#include <random>

namespace fieldwatch::lon {

class FramesTest : public QObject {
    Q_OBJECT

    static Dissection dissected(const QString& frame)
    {
        return dissectAll(importText(frame.toLatin1())).back();
    }

    static Bytes inIp852(const QString& frame)
    {
        Bytes packet = hex("00 00 01 01 00 00 00 00 00 00 00 07 00 00 00 09 00 00 00 00 " + frame);
        packet[1] = std::uint8_t(packet.size());
        return packet;
    }

    static Bytes inUdp(const QString& linkHeader, ByteView payload, const QString& ports = "06 5C 06 5C")
    {
        Bytes packet =
            hex(linkHeader + " 45 00 00 00 00 00 00 00 40 11 00 00 0A 00 00 01 0A 00 00 02 " + ports);
        append(packet, Bytes{0, std::uint8_t(payload.size() + 8), 0, 0});
        append(packet, payload);
        return packet;
    }

    static FrameLog captured(int linkType, ByteView packet, const Settings& settings = {})
    {
        FrameLog log;
        engineWith(settings)->makePacketDecoder(linkType)->feed(packet, epoch, log);
        return log;
    }

private slots:
    void crcMatchesPublishedVectors()
    {
        QCOMPARE(frameCrc(viewOf("123456789")), 0xD64E);
        QCOMPARE(frameCrc(hex("01 09 01 AA 01 A9 01 03 81 0D 00 CA")), 0x099E);
        QCOMPARE(frameCrc(hex("00 09 01 A9 01 AA 01 23")), 0x096C);
    }

    void readsEveryAddressFormatAndPdu_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::addColumn<QString>("fields");
        QTest::newRow("broadcast") << "00 30 05 87 03 3D 01"
                                   << "source=5/7;destination=subnet 3;domain=;pdu=unacknowledged;code=61";
        QTest::newRow("group")
            << "83 06 01 82 09 AA BB CC 17 81 23 07 D0"
            << "priority=true;backlog=3;destination=group 9;domain=AABBCC;pdu=repeated;transaction=7;selector=291;value=07D0";
        QTest::newRow("member")
            << "40 09 01 05 01 82 09 04 51 27"
            << "alternate_path=true;address_format=2b;source=1/5;destination=1/2;group=9;member=4;pdu=ack";
        QTest::newRow("neuron")
            << "01 1F 01 FE 00 0A 0B 0C 0D 0E 0F 01 02 03 04 05 06 83 51"
            << "destination=0A0B0C0D0E0F;domain=010203040506;pdu=request;authenticate=true;code=81";
        QTest::newRow("reminder") << "02 05 01 82 09 01 43 03 05 00 80"
                                  << "pdu=reminder;transaction=3";
        QTest::newRow("reminder with message") << "02 15 01 82 09 01 53 01 06 C0 10"
                                               << "pdu=reminder-message;selector=16;nv_direction=output";
        QTest::newRow("challenge") << "01 29 01 82 01 83 01 85 01 02 03 04 05 06 07 08"
                                   << "pdu=challenge;transaction=5;challenge=0102030405060708";
        QTest::newRow("group reply") << "00 29 01 83 01 82 01 65 01 02 03 04 05 06 07 08 09"
                                     << "pdu=reply;group=9";
        QTest::newRow("enhanced") << "01 89 01 82 01 83 01 01 23 80 01 05"
                                  << "version=2;transaction=291;selector=1;value=05";
        QTest::newRow("with CRC") << "01 09 01 AA 01 A9 01 03 81 0D 00 CA 09 9E"
                                  << "value=00CA;crc=2462";
    }

    void readsEveryAddressFormatAndPdu()
    {
        QFETCH(QString, frame);
        QFETCH(QString, fields);
        const Dissection dissection = dissected(frame);
        for (const QString& field : fields.split(';'))
            QCOMPARE(field.section('=', 0, 0) + '=' + fieldOf(dissection, field.section('=', 0, 0)), field);
    }

    void namesTheMembersOfAReminder()
    {
        const std::vector<Point> fields = keyedFields(dissected("02 05 01 82 09 01 43 03 05 00 80"));
        QVERIFY(std::ranges::count(fields, Point{"answered", std::vector<std::int64_t>{0, 2, 23}}) == 1);
    }

    void tellsResponsesWithOneCodeApartByTheirRequests()
    {
        const auto all =
            dissectAll(importText("01 19 01 FE 01 82 01 01 53\n01 19 01 FD 01 82 01 01 73 07\n"
                                  "00 19 01 82 01 FE 01 21 33\n00 19 01 82 01 FD 01 21 33 07 12 34\n"
                                  "00 19 01 82 01 FD 01 21 13\n00 19 01 83 01 FD 01 21 33\n"));
        QCOMPARE(all[2].function, "Clear status response");
        QCOMPARE(fieldOf(all[2], "request_frame"), "1");
        QCOMPARE(all[3].summary, "NV fetch response 7 = 12 34 (#1)");
        QCOMPARE(all[4].function, "NV fetch failed");
        QCOMPARE(all[5].function, "Response 0x33");
    }

    void marksACopyAsDuplicate()
    {
        const auto all =
            dissectAll(importText("01 09 01 82 01 83 01 04 80 01 05\n41 09 01 82 01 83 01 04 80 01 05\n"
                                  "01 09 01 82 01 83 01 05 80 01 05\n"));
        QCOMPARE(fieldOf(all[0], "duplicate") + fieldOf(all[1], "duplicate") + fieldOf(all[2], "duplicate"),
                 "falsetruefalse");
    }

    void cutsBothSerialLinks()
    {
        const QString doubled = "7E 72 01 0F 10 12 00 19 23 8C 01 FE 51 21 2D 52 4F 4F 4D 7E 7E 31 8C";
        const Bytes stream = hex("55 AA 7E 07 00 7B " + doubled +
                                 " 7E 00 02 E5 01 7E 32 01 4F 01 D0 2E 7E 52 01 2F 14 22 7E 10 00 72 "
                                 "7E 00 0B 1A 00 09 01 A9 01 AA 01 23 09 6D 7E 00 00 82 7E 22");
        const FrameLog log = decodeAll(*engineWith(), stream);
        QCOMPARE(log.lines(),
                 QStringList({"noise: 55 AA", "7E 07 00 7B", doubled, "7E 00 02 E5 01",
                              "bad-check: 7E 32 01 4F 01 D0 2E", "truncated: 7E 52 01 2F 14 22",
                              "7E 10 00 72", "bad-check: 7E 00 0B 1A 00 09 01 A9 01 AA 01 23 09 6D",
                              "7E 00 00 82", "truncated: 7E 22"}));
        QCOMPARE(chunkingFault(*engineWith(), stream), "");
        QCOMPARE(fieldOf(dissectAll(log)[2], "data"), "524F4F4D7E31");
        QCOMPARE(toSpacedHex(u50Message({.sequence = 3, .acknowledge = true}, InterfaceCommand::Send,
                                        hex("00 19 23 8C 01 FE 51 21 2D 52 4F 4F 4D 7E 31"))),
                 doubled);
    }

    void readsAU61LengthOf7EDoubledOrNot()
    {
        Bytes frame = hex("00 30 01 81 00 01");
        frame.resize(0x7D, 0x11);
        Bytes stream = u61Message(InterfaceCommand::Send, frame);
        QCOMPARE(decodeAll(*engineWith(), stream).lines(), QStringList(toSpacedHex(stream)));
        stream.insert(stream.begin() + 2, 0x7E);
        QCOMPARE(decodeAll(*engineWith(), stream).lines(), QStringList(toSpacedHex(stream)));
    }

    void blanksKeysInEveryCarrier_data()
    {
        QTest::addColumn<QStringList>("frames");
        const QString key = " C1 C2 C3 7E C5 C6";
        const QString entry = " 51 00 00 00 00 00 23 8C 01" + key;
        QTest::newRow("update domain") << QStringList("01 19 01 FE 01 82 01 01 63 00" + entry);
        QTest::newRow("update key") << QStringList("01 09 01 FE 01 82 01 01 65 00" + key);
        QTest::newRow("query domain, unpaired") << QStringList("00 19 01 82 01 FE 01 21 2A" + entry);
        QTest::newRow("expanded key update") << QStringList("01 19 01 FE 01 82 01 01 60 0A 01" + key + key);
        QTest::newRow("memory write") << QStringList("01 19 01 FE 01 82 01 01 6E 02 00 22 06 04" + key);
        QTest::newRow("memory read") << QStringList{"01 19 01 FE 01 82 01 01 6D 02 00 19 0F",
                                                    "00 19 01 82 01 FE 01 21 2D" + entry};
    }

    void blanksKeysInEveryCarrier()
    {
        QFETCH(QStringList, frames);
        Bytes u50;
        Bytes u61;
        Bytes bunch;
        for (const QString& frame : frames) {
            append(u50, u50Message({}, InterfaceCommand::Received, withCrc(hex(frame))));
            append(u61, u61Message(InterfaceCommand::Send, hex(frame)));
            append(bunch, inIp852(frame));
        }
        Bytes damaged = u50;
        damaged.back() ^= 1;
        const auto engine = engineWith();
        const std::array logs{decodeAll(*engine, u50),
                              decodeAll(*engine, u61),
                              importText(frames.join('\n').toLatin1()),
                              captured(101, inUdp("", bunch)),
                              decodeAll(*engine, damaged),
                              decodeAll(*engine, ByteView(u50).first(u50.size() - 4))};
        for (std::size_t index = 0; index < logs.size(); ++index) {
            QCOMPARE(logs[index].frames.size(), std::size_t(frames.size()));
            QCOMPARE(logs[index].frames.back().view().ok(), index < 4);
            const QString shown = logs[index].lines().join(' ');
            QVERIFY2(!shown.contains("C1 C2") && !shown.contains("C5"), qPrintable(shown));
        }
        // What is recorded decodes again as a good frame.
        QVERIFY(decodeAll(*engine, logs[0].frames.back().view().bytes).frames.front().view().ok());
    }

    void aSavedStateHoldsNoKey()
    {
        // The monitor keeps a device's last requests, and bytes below 80 are saved as they are.
        const auto engine = engineWith();
        const auto monitor = engine->makeMonitor();
        const Bytes request =
            withCrc(hex("01 19 01 FE 01 82 01 01 63 00 44 4F 4D 41 49 4E 23 8C 06 53 45 43 52 45 54"));
        ConditionLog conditions;
        for (const StoredFrame& frame :
             decodeAll(*engine, u50Message({}, InterfaceCommand::Received, request)).frames)
            monitor->onFrame(frame.view(), conditions);
        const QByteArray state = toByteArray(monitor->save());
        QVERIFY(state.contains("DOMAIN"));
        QVERIFY(!state.contains("SE"));
    }

    void unwrapsCapturedPackets()
    {
        const Bytes packet = inIp852("01 09 01 AA 01 A9 01 03 81 0D 00 CA");
        const QString macs = "02 00 00 00 00 01 02 00 00 00 00 02 ";
        const QStringList wanted(toSpacedHex(packet));
        Bytes padded = inUdp(macs + "81 00 00 05 08 00", packet);
        append(padded, hex("00 00 00 00"));
        QCOMPARE(captured(1, padded).lines(), wanted);
        QCOMPARE(captured(113, inUdp(macs + "00 00 08 00", packet)).lines(), wanted);
        QCOMPARE(captured(276, inUdp("08 00 " + macs + "00 00 00 00 00 00", packet)).lines(), wanted);
        QCOMPARE(captured(0, inUdp("02 00 00 00", packet, "C0 00 C0 01")).lines(), wanted);
        Bytes six = hex("60 00 00 00 00 28 11 40");
        six.resize(40);
        append(six, ByteView(inUdp("", packet)).subspan(20));
        QCOMPARE(captured(101, six).lines(), wanted);
        QVERIFY(captured(101, inUdp("", hex("12 34 01 00 00 01 00 00"), "00 35 C0 00")).frames.empty());
        QCOMPARE(captured(101, inUdp("", ByteView(packet).first(25))).frames.at(0).view().rejection,
                 Rejection::Truncated);
        QVERIFY(!engineWith()->makePacketDecoder(105));
    }

    void takesTheCrcOfACaptureAsTold()
    {
        const Bytes packet = inIp852("01 09 01 AA 01 A9 01 03 81 0D 00 CA 09 9E");
        QCOMPARE(fieldOf(dissectFrame({packet}, {}, CaptureCrc::Detect), "value"), "00CA");
        QCOMPARE(fieldOf(dissectFrame({packet}, {}, CaptureCrc::Absent), "value"), "00CA099E");
        const Bytes without = inUdp("", inIp852("01 09 01 AA 01 A9 01 03 81 0D 00 CA"));
        QCOMPARE(captured(101, without, {{"capture-crc", "present"}}).frames.at(0).view().rejection,
                 Rejection::BadCheck);
    }

    void claimsOnlyItsOwnLogs()
    {
        const LonProtocol protocol;
        QVERIFY(protocol.isForeignFile(viewOf("# note\r\n1.5 dev 00 09 23 8C 01 FE 51 24 # ack\r\n")));
        QVERIFY(protocol.isForeignFile(viewOf("host>NI 7E 07 00 7B\n")));
        QVERIFY(!protocol.isForeignFile(viewOf("7E 07 00 7B\n7E 10 00 72\n")));
        QVERIFY(!protocol.isForeignFile(viewOf("C0 05 01 11 00 3F F7\nC0 07 01 81 01 07 02 49 69\n")));
        QVERIFY(!protocol.isForeignFile(viewOf("10 08 02 49 53 16\n68 05 05 68 88 82 6D 3C 3E F1 16\n")));
        QVERIFY(!protocol.isForeignFile(viewOf("02 03 00 10 01 12 34 03\n")));
        QVERIFY(!protocol.isForeignFile({}));
        QVERIFY(errorOf([] { importText("00 09 23 8C 01 FE 51 24\n00 0G\n"); }).startsWith("Line 2 "));
    }

    void copesWithAnyBytes()
    {
        std::mt19937 random(6);
        const auto engine = engineWith();
        const auto monitor = engine->makeMonitor();
        ConditionLog conditions;
        Bytes stream;
        for (FrameNumber number = 1; number <= 3000; ++number) {
            Bytes bytes(random() % 40);
            std::ranges::generate(bytes, [&random] {
                return std::uint8_t(random() % 4 == 0 ? 0x7E : random() % 3 == 0 ? 0 : random());
            });
            append(stream, bytes);
            if (number % 2 == 0)
                bytes = u50Message({}, InterfaceCommand::Send, bytes);
            const Frame frame{bytes, epoch, number};
            for (const Field& field : engine->dissect(frame, {}).fields)
                QVERIFY(field.range.offset + field.range.length <= bytes.size());
            monitor->onFrame(frame, conditions);
        }
        QCOMPARE(chunkingFault(*engine, stream), "");
        QVERIFY(static_cast<const LonMonitor&>(*monitor).devices().size() <= DeviceTable::capacity);
    }
};

FIELDWATCH_TEST(FramesTest)

} // namespace fieldwatch::lon

#include "frames_test.moc"
