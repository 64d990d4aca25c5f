#include "protocols/core/framing_detection.h"
#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"

#include <random>

namespace fieldwatch::testing {

class LengthFramingTest : public QObject {
    Q_OBJECT

    static constexpr LengthFraming railway{.start = 0x02, .end = 0x03, .order = ByteOrder::LowFirst};
    static constexpr LengthFraming firePanel{
        .start = 0xC0, .crc = Crc16::Ibm3740, .length = LengthMeaning::BodyAndCrc};

    static QStringList cutAll(const LengthFraming& framing, const QString& stream)
    {
        FrameLog log;
        LengthFrameDecoder decoder(framing);
        decoder.feed(hex(stream), std::nullopt, log);
        decoder.flush(Flush::End, log);
        return log.lines();
    }

    static Bytes noise(std::mt19937& random, std::size_t size)
    {
        Bytes bytes(size);
        std::ranges::generate(bytes, [&random] { return std::uint8_t(random()); });
        return bytes;
    }

private slots:
    void variantsGiveTheirCataloguedCheckValues()
    {
        QStringList found;
        for (const Crc16 variant : allCrc16)
            found << keyOf(variant) + ' ' + toHexNumber(crc16(variant, hex("313233343536373839")), 4);
        QCOMPARE(
            found.join(", "),
            "umts 0xFEE8, arc 0xBB3D, modbus 0x4B37, cms 0xAEE7, usb 0xB4C8, maxim 0x44C2, "
            "ibm-3740 0x29B1, xmodem 0x31C3, kermit 0x2189, x-25 0x906E, mcrf4xx 0x6F91, genibus 0xD64E");
    }

    void buildsKnownFrames()
    {
        QCOMPARE(toSpacedHex(firePanel.build(hex("01 11 00"))), "C0 05 01 11 00 3F F7");
        QCOMPARE(toSpacedHex(firePanel.build(hex("01 81 01 07 02"))), "C0 07 01 81 01 07 02 49 69");
        QCOMPARE(toSpacedHex(railway.build(hex("00 20"))), "02 02 00 20 E8 00 03");
        QCOMPARE(toSpacedHex(railway.with({{"crc", "modbus"}}).build(hex("01 41"))), "02 02 01 41 11 A0 03");
        QCOMPARE(toSpacedHex(railway.body(hex("02 02 7F 20 EE 02 03"))), "7F 20");
        QVERIFY(railway.body(hex("02 09 7F 20 EE 02 03")).empty());
    }

    void lengthCountsWhatItIsToldTo()
    {
        const auto lengthByte = [](const char* meaning) {
            return int(railway.with({{"length", meaning}}).build(hex("01 31 01"))[1]);
        };
        QCOMPARE(lengthByte("data"), 1);
        QCOMPARE(lengthByte("body"), 3);
        QCOMPARE(lengthByte("body-and-crc"), 5);
        QCOMPARE(lengthByte("frame"), 8);
        QCOMPARE(railway.longestBody(), 255U);
        QCOMPARE(firePanel.longestBody(), 253U);
    }

    void spanStartsWhereItIsToldTo()
    {
        LengthFraming framing{.start = '1', .span = CrcSpan::FromStart};
        QCOMPARE(framing.expectedCrc(hex("313233343536373839 0000")), 0xFEE8);
        framing.span = CrcSpan::FromBody;
        QCOMPARE(framing.expectedCrc(hex("3109 313233343536373839 0000")), 0xFEE8);
    }

    void namesEachKindOfDamageAndGoesOn()
    {
        QCOMPARE(
            cutAll(railway, "55 0201 02020141AE0803 02027F20EE0203 02020141AE0704 020201"),
            QStringList({"noise: 55", "bad-length: 02 01", "bad-check: 02 02 01 41 AE 08 03",
                         "02 02 7F 20 EE 02 03", "bad-end: 02 02 01 41 AE 07 04", "truncated: 02 02 01"}));
    }

    void defaultsOfTheSpecsAreTheFraming()
    {
        QVERIFY(firePanel.toSettings() == Settings().validated(firePanel.specs()));
    }

    void detectsAnyFramingAmongNoise()
    {
        std::mt19937 random(4);
        for (std::size_t round = 0; round < 48; ++round) {
            const LengthFraming& usual = round % 2 == 0 ? railway : firePanel;
            const LengthFraming actual{usual.start,
                                       usual.end,
                                       allCrc16[round / 4],
                                       CrcSpan(random() % 3),
                                       ByteOrder(random() % 2),
                                       LengthMeaning(random() % 4)};
            Bytes stream;
            for (int frame = 0; frame < 8; ++frame) {
                append(stream, noise(random, random() % 30));
                append(stream, actual.build(noise(random, 2 + random() % 9)));
            }
            const Detection found = detectFraming(usual, {stream}).value_or(Detection{});
            QCOMPARE(describe(usual.with(found.settings)), describe(actual));
            QVERIFY(found.text.endsWith("8 frames agree."));
        }
    }

    void detectsFromOneExchangeOnTwoPorts()
    {
        const auto found = detectFraming(railway, {hex("02 02 00 20 A0 18 03"), hex("02 02 01 41 60 60 03")});
        QCOMPARE(found.value_or(Detection{}).settings.text("crc"), "arc");
    }

    void findsNothingInNoiseOrInOneRepeatedFrame()
    {
        std::mt19937 random(5);
        QVERIFY(!detectFraming(firePanel, {noise(random, 100'000)}));
        QVERIFY(!detectFraming(railway, {hex(QString("02 02 00 20 A0 18 03 ").repeated(20))}));
        QVERIFY(!detectFraming(railway, {}));
    }
};

FIELDWATCH_TEST(LengthFramingTest)

} // namespace fieldwatch::testing

#include "length_framing_test.moc"
