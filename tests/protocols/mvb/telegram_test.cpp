#include "tests/protocols/mvb/mvb_testing.h"

#include "protocols/mvb/serial_forms.h"

#include <random>

namespace fieldwatch::mvb {

class MvbTelegramTest : public QObject {
    Q_OBJECT

    static QString field(const Telegram& telegram, const QString& key)
    {
        Bytes record;
        appendRecord(record, telegram);
        return fieldText(*mvbEngine(), {.bytes = record}, key);
    }

    static QStringList decoded(const QByteArray& stream)
    {
        return telegramLines(decodeAll(*mvbEngine(), viewOf(stream)));
    }

    const QByteArray shortGatewayFrame = toByteArray(hex("7E 21 02 00 FF 19 0B 0B 11 19 29 00 03 8C 5D 7E"));
    const QByteArray escapedGatewayFrame =
        toByteArray(hex("7E 21 04 00 A0 00 01 BE 50 00 06 00 13 00 0D 00 0C 10 69 00 00 08 70 00 5F 0E 7D "
                        "5E 03 05 00 AB 00 00 00 00 00 00 83 12 7E"));

private slots:
    void checkOctetsAreThoseOfRealTrains()
    {
        for (const char* frame :
             {"0000FF", "000134", "4390D6", "91107E", "F001C8", "438078", "000800008F", "645DEAA5725E0001C8"})
            QCOMPARE(toHex(withChecks(withoutChecks(hex(frame)).view()).view()), frame);
    }

    void everySingleBitErrorIsCaught()
    {
        const Bytes good =
            hex("971E000000821406 DF 1E0B310F0017058C F8 000000000000034D C9 119411A811A80405 88");
        QVERIFY(passesChecks(good));
        for (std::size_t bit = 0; bit < 8 * good.size(); ++bit) {
            Bytes bad = good;
            bad[bit / 8] ^= std::uint8_t(1 << bit % 8);
            QVERIFY(!passesChecks(bad));
        }
    }

    void telegramsLastAsMeasuredOnATrain()
    {
        QCOMPARE(telegramTime(FCode::Process16), 52us);
        QCOMPARE(telegramTime(FCode::Process128), 132us);
        QCOMPARE(telegramTime(FCode::Process256), 228us);
    }

    void aVersion1RecordIsRead()
    {
        const Bytes record = hex("B1 17 00 83 0960 00000000000F4240 01E0 0190 03 F001C8 438078");
        const Telegram telegram = readTelegram(record).value_or(Telegram());
        QCOMPARE(telegram.reply, Reply::Good);
        QCOMPARE(telegram.reception[Line::A], Reception::Good);
        QCOMPARE(telegram.reception[Line::B], Reception::Missing);
        QCOMPARE(telegram.probes[Line::B].channel, 3);
        QVERIFY(telegram.probes[Line::B].inverted);
        QCOMPARE(telegram.sampleRate, 24'000'000);
        QCOMPARE(telegram.start, 1ms);
        QCOMPARE(telegram.length, 48us);
        QCOMPARE(telegram.replyGap, 4us);
        Bytes again;
        appendRecord(again, telegram);
        QCOMPARE(again, record);

        Bytes newer = record;
        newer[0] = 0xB2;
        QVERIFY(mvbEngine()->dissect({.bytes = newer}, {}).summary.contains("this version"));
    }

    void textTellsADamagedReplyFromAMissingOne()
    {
        QCOMPARE(
            decoded("0.0021969,000134,971e07\n0.003,000134,\r\n0.004,000134,971e08\n0.005,4390d6,971e07\n"
                    "0.006,000134,?\n0.007,000135,971e07\n0.008,nonsense\n"),
            (QStringList{"000134 971e07", "000134 missing", "000134 damaged", "4390d6 damaged",
                         "000134 damaged", "bad-check", "bad-content"}));
    }

    void unixTimesKeepTheirMicroseconds()
    {
        QCOMPARE(parseSeconds("1767605400.0000017"), 1'767'605'400'000'001'700ns);
        QCOMPARE(parseSeconds("2.5e-05"), 25us);
        QVERIFY(!parseSeconds("99999999999999999999"));
        QVERIFY(!parseSeconds("1e300"));
    }

    void gatewayFramesAreReadAndWritten()
    {
        const auto engine = mvbEngine();
        for (const QByteArray& frame : {shortGatewayFrame, escapedGatewayFrame}) {
            Bytes again;
            appendGatewayFrame(again, readTelegram(viewOf(frame)).value_or(Telegram()));
            QCOMPARE(toByteArray(again), frame);
        }
        QCOMPARE(fieldText(*engine, {.bytes = viewOf(shortGatewayFrame)}, "address"), "255");
        QCOMPARE(fieldText(*engine, {.bytes = viewOf(shortGatewayFrame)}, "data"), "190B0B1119290003");
        QVERIFY(fieldText(*engine, {.bytes = viewOf(escapedGatewayFrame)}, "data").contains("0E7E03"));
    }

    void gatewayFramesMayShareAFlag()
    {
        const QStringList lines =
            decoded(shortGatewayFrame + shortGatewayFrame.mid(1) + "\x7E\x7E" + shortGatewayFrame);
        QCOMPARE(lines, QStringList(3, decoded(shortGatewayFrame).first()));
    }

    void aDamagedGatewayFrameCostsNoOther()
    {
        QByteArray damaged = shortGatewayFrame;
        damaged[6] = 0;
        const QString good = decoded(shortGatewayFrame).first();
        QCOMPARE(decoded(damaged + shortGatewayFrame).first(), "bad-check");
        QCOMPARE(
            decoded(damaged + shortGatewayFrame + shortGatewayFrame.left(7) + shortGatewayFrame).count(good),
            2);
    }

    void serialStreamsMayBeCutAnywhere()
    {
        std::mt19937 random(5);
        QByteArray stream;
        for (int round = 0; round < 300; ++round) {
            QByteArray piece = std::array{QByteArray("12.25,000134,971e07,AB\n"), shortGatewayFrame,
                                          escapedGatewayFrame}[random() % 3];
            if (random() % 3 == 0)
                piece[qsizetype(random() % std::size_t(piece.size()))] = char(random());
            stream += piece;
        }
        QCOMPARE(chunkingFault(*mvbEngine(), viewOf(stream)), QString());
    }

    void statusWordsAreNamed()
    {
        QCOMPARE(flagsText({0x4380}), "BA ACT MAS LAT");
        QCOMPARE(flagsText({0x5708}), "BA MD AX0 ACT MAS ERD");
        QCOMPARE(flagsText({0x2C00}), "GW STD DYD");
        QCOMPARE(field(pollAt(0ns, 0xF001, "4380"), "mas"), "true");
        QCOMPARE(field(pollAt(0ns, 0xF005, "1100"), "mas"), "(absent)");
    }

    void eventPollsAndOffersAreNamed()
    {
        QCOMPARE(field(pollAt(0ns, 0x9110, "C004"), "event_address"), "4");
        QCOMPARE(field(pollAt(0ns, 0x9110, "C004"), "event_f_code"), "12");
        QCOMPARE(field(pollAt(0ns, 0x9010), "event_mode"), "0");
        QCOMPARE(field(pollAt(0ns, 0xDFFC), "group"), "0");
        QCOMPARE(field(pollAt(0ns, 0xDFFD), "group"), "1");
        QCOMPARE(field(pollAt(0ns, 0xDFF8), "group"), "00");
        QCOMPARE((EventGroup{2, 0}.pollWord()), 0xDFF8);
        QCOMPARE(field(pollAt(0ns, 0xE123, "C123"), "event_address"), "291");
        QCOMPARE(field(pollAt(0ns, 0x8002, "8000"), "accepted"), "true");
        QCOMPARE(field(pollAt(0ns, 0x8002, "0005"), "accepted"), "false");
        QCOMPARE(field(pollAt(0ns, 0x5123, "0005"), "reply"), "damaged");
    }

    void messageHeadersAreNamed()
    {
        const Telegram packet =
            pollAt(0ns, 0xC004, "1005 8004 0B 0001 0002 9A 0004 00000012" + QString(32, '0'));
        QCOMPARE(field(packet, "destination"), "5");
        QCOMPARE(field(packet, "source"), "4");
        QCOMPARE(field(packet, "origin"), "2");
        QCOMPARE(field(packet, "packet"), "last-data");
        QCOMPARE(field(packet, "from_caller"), "true");
        QCOMPARE(field(packet, "payload"), "000400000012");
    }

    void anyBytesAreSurvivedAndFieldsStayInsideThem()
    {
        Watcher watcher(withDemoLists());
        std::mt19937 random(7);
        const std::function<bool(const Field&, std::size_t)> inside = [&](const Field& one,
                                                                          std::size_t size) {
            return one.range.offset + one.range.length <= size &&
                   std::ranges::all_of(one.children, [&](const Field& child) { return inside(child, size); });
        };
        for (int round = 0; round < 4000; ++round) {
            Telegram telegram = pollAt(round * 100us, std::uint16_t(random()));
            Bytes data(replySize(telegram.code()));
            std::ranges::generate(data, [&random] { return std::uint8_t(random()); });
            telegram.answer(withChecks(data));
            Bytes bytes;
            std::array{appendRecord, appendTextLine, appendGatewayFrame}[random() % 3](bytes, telegram);
            if (random() % 2 == 0)
                bytes[random() % bytes.size()] = std::uint8_t(random());
            if (random() % 8 == 0)
                bytes.resize(random() % bytes.size());
            const Frame frame{.bytes = bytes, .time = epoch + round * 1ms};
            watcher.onFrame(frame);
            for (const Field& one : watcher.engine->dissect(frame, {}).fields)
                QVERIFY2(inside(one, bytes.size()), qPrintable(toHex(bytes)));
        }
    }
};

FIELDWATCH_TEST(MvbTelegramTest)

} // namespace fieldwatch::mvb

#include "telegram_test.moc"
