#include "protocols/profibus/telegram.h"
#include "tests/protocols/profibus/profibus_testing.h"

#include <random>

namespace fieldwatch::testing {

class ProfibusDecoderTest : public QObject {
    Q_OBJECT

    const std::shared_ptr<const Engine> m_engine = profibusEngine();

    QStringList cutUp(const QString& stream) const { return decodeAll(*m_engine, hex(stream)).lines(); }

    /// Every kind of frame, with start delimiters in their data and as their addresses.
    static QStringList traffic()
    {
        return {"DC 02 01",
                framed("08 02 49"),
                framed("02 08 00"),
                framed("88 82 5D 3E 3E E5 DC 01 02 10"),
                "E5",
                "DC 10 02",
                framed("09 10 7D 68 05 05 68"),
                "A2 10 09 08 01 02 03 04 05 06 07 08 45 16",
                "DC 68 10",
                "DC 01 68",
                framed("08 01 5D 00"),
                "E5"};
    }

    static bool holdsInOrder(const QStringList& lines, const QStringList& wanted)
    {
        qsizetype next = 0;
        for (const QString& line : lines)
            next += next < wanted.size() && line == wanted[next] ? 1 : 0;
        return next == wanted.size();
    }

private slots:
    void cutsEveryKindOfFrame()
    {
        QCOMPARE(cutUp(traffic().join(' ')), traffic());
        QCOMPARE(chunkingFault(*m_engine, hex(traffic().join(' '))), "");
    }

    void encodesAsWorkedOutOnPaper()
    {
        using profibus::Sap;
        using Kind = profibus::Telegram::Kind;
        const Bytes eight = hex("01 02 03 04 05 06 07 08");
        QCOMPARE(toSpacedHex(profibus::encode({Kind::Request, 8, 2, {0x49}})), "10 08 02 49 53 16");
        QCOMPARE(
            toSpacedHex(profibus::encode({Kind::Request, 8, 2, {0x6D}, Sap::SlaveDiagnosis, Sap::Master})),
            "68 05 05 68 88 82 6D 3C 3E F1 16");
        QCOMPARE(
            toSpacedHex(profibus::encode({Kind::Response, 16, 9, {0x08}, Sap::Default, Sap::Default, eight})),
            "A2 10 09 08 01 02 03 04 05 06 07 08 45 16");
        QCOMPARE(toSpacedHex(profibus::encode(profibus::Telegram::token(1, 2))), "DC 02 01");
    }

    void namesEachCause()
    {
        QCOMPARE(cutUp("00 FF 10 08 02 49 53 16"), QStringList({"noise: 00 FF", "10 08 02 49 53 16"}));
        QCOMPARE(cutUp("10 08 02 49 54 16"), QStringList{"bad-check: 10 08 02 49 54 16"});
        QCOMPARE(cutUp("10 08 02 49 53 17"), QStringList{"bad-end: 10 08 02 49 53 17"});
        QCOMPARE(cutUp("68 05 05 68 88 82"), QStringList{"truncated: 68 05 05 68 88 82"});
        QCOMPARE(cutUp("68 05 F5 68 88 82 6D 3C 3E F1 16 E5"),
                 QStringList({"bad-length: 68 05 F5 68 88 82 6D 3C 3E F1 16", "E5"}));
    }

    void dataOfADamagedFrameMakesNoTokens()
    {
        const QString damaged = "68 08 08 68 02 08 08 E5 DC 03 04 E5 00 16";
        QCOMPARE(cutUp(damaged + " DC 02 01"), QStringList({"bad-check: " + damaged, "DC 02 01"}));
    }

    void noiseCostsNoGoodFrame()
    {
        const Bytes awkward = hex("E5 DC 68 10 A2 16 00 FF 05 02");
        std::mt19937 random(1);
        for (int round = 0; round < 400; ++round) {
            Bytes stream;
            for (const QString& frame : traffic()) {
                for (auto count = random() % (round % 10 == 0 ? 30 : 6); count > 0; --count)
                    stream.push_back(random() % 2 ? awkward[random() % awkward.size()]
                                                  : std::uint8_t(random()));
                append(stream, hex(frame));
            }
            QVERIFY2(holdsInOrder(decodeAll(*m_engine, stream).lines(), traffic()),
                     qPrintable(toSpacedHex(stream)));
            if (round % 8 == 0)
                QCOMPARE(chunkingFault(*m_engine, stream), "");
        }
    }

    void expectedFramesSurviveLongNoise()
    {
        const QString noise = QString(" 55").repeated(600) + ' ';
        const QStringList frames{framed("08 02 5D 00"), "E5", "DC 05 02", framed("08 05 49")};
        QVERIFY(holdsInOrder(cutUp(frames.join(noise)), frames));
    }

    void aCorruptLengthCostsNoLaterFrame()
    {
        const QStringList rest = traffic().sliced(4);
        for (const int spoilt : {1, 2, 3}) {
            for (int length = 0; length < 256; ++length) {
                Bytes stream = hex(traffic().sliced(3).join(' '));
                for (const int place : {1, 2}) {
                    if ((spoilt & place) != 0)
                        stream[std::size_t(place)] = std::uint8_t(length);
                }
                QVERIFY2(holdsInOrder(decodeAll(*m_engine, stream).lines(), rest),
                         qPrintable(toSpacedHex(stream)));
            }
        }
    }

    void endlessNoiseYieldsNextToNothing()
    {
        std::mt19937 random(2);
        Bytes stream(50'000);
        for (std::uint8_t& byte : stream)
            byte = std::uint8_t(random());
        const FrameLog log = decodeAll(*m_engine, stream);
        // Taken at face value, about 250 of these bytes would start a token or an SC.
        QVERIFY(std::ranges::count_if(log.frames,
                                      [](const StoredFrame& frame) { return frame.view().ok(); }) < 5);
        QCOMPARE(chunkingFault(*m_engine, ByteView(stream).first(5000)), "");
    }

    void aTokenIsPassedOnWithoutWaiting()
    {
        FrameLog log;
        m_engine->makeDecoder(Direction::Inbound)->feed(hex("DC 02 01"), epoch, log);
        QCOMPARE(log.lines(), QStringList{"DC 02 01"});
    }

    void readsPcapPackets()
    {
        QVERIFY(!m_engine->makePacketDecoder(1));
        const auto decoder = m_engine->makePacketDecoder(257);
        FrameLog log;
        for (const char* packet : {"68 05 05 68 88", "DC 10 02", "E5"})
            decoder->feed(hex(packet), epoch, log);
        QCOMPARE(log.lines(), QStringList({"truncated: 68 05 05 68 88", "DC 10 02", "E5"}));
    }
};

FIELDWATCH_TEST(ProfibusDecoderTest)

} // namespace fieldwatch::testing

#include "decoder_test.moc"
