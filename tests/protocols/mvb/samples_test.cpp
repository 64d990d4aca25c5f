#include "protocols/mvb/sample_rate.h"
#include "tests/protocols/mvb/mvb_testing.h"

#include <random>

namespace fieldwatch::mvb {

class MvbSamplesTest : public QObject {
    Q_OBJECT

    const QString longReply = "971e000000821406df1e0b310f0017058cf8000000000000034dc9119411a811a8040588";
    const QString gap = idleHalves(3400ns);
    const QString rest = idleHalves(60us);
    const QString train = rest + masterHalves("91107E") + rest + masterHalves("4390D6") + gap +
                          slaveHalves(longReply) + gap + masterHalves("F001C8") + gap +
                          slaveHalves("438078") + rest;
    const QStringList trainLines{"91107e missing", "4390d6 " + longReply, "f001c8 438078"};

    static FrameLog decode(const QByteArray& samples, Settings settings = {{"sample-rate", "12 MHz"}})
    {
        settings.set("input", "samples");
        return decodeAll(*mvbEngine(settings), viewOf(samples));
    }

    static QStringList linesAt12MHz(const QString& halves)
    {
        return telegramLines(decode(sampled(halves, 12e6)));
    }

    static Telegram telegramOf(const FrameLog& log, std::size_t index)
    {
        return readTelegram(log.frames.at(index).view().bytes).value_or(Telegram());
    }

    /// Line A on channel 2, and line B 5 µs later on channel 5. Channel 0 carries a clock.
    static QByteArray twoLines(const QString& a, const QString& b)
    {
        QByteArray samples = sampled(a, 12e6);
        const QByteArray late = QByteArray(60, 1) + sampled(b, 12e6) + QByteArray(samples.size(), 1);
        for (qsizetype index = 0; index < samples.size(); ++index)
            samples[index] = char(samples[index] << 2 | late[index] << 5 | (index / 4 & 1));
        return samples;
    }

private slots:
    void theLineCodeOfARealMasterFrame()
    {
        const QString frame = "101100011100010101"
                              "1001011001010110"
                              "0101011001010101"
                              "0110101010101001"
                              "00";
        QCOMPARE(linesAt12MHz(rest + frame + rest), QStringList{"91107e missing"});
    }

    void anyRateFrom3MHzUp()
    {
        for (const double megahertz :
             {3.0, 3.125, 3.5, 4.0, 4.5, 5.0, 6.0, 6.25, 7.0, 8.0, 10.0, 16.0, 25.0, 100.0}) {
            for (const double phase : {0.07, 0.31, 0.53, 0.89}) {
                const FrameLog log = decode(sampled(train, megahertz * 1e6, phase),
                                            {{"sample-rate", QString::number(megahertz)}});
                QVERIFY2(telegramLines(log) == trainLines,
                         qPrintable(QString("%1 MHz, phase %2").arg(megahertz).arg(phase)));
            }
        }
    }

    void unequalHighsAndLowsAndSpikesAreTolerated()
    {
        for (const double skew : {-0.2, 0.2}) {
            for (const char* rate : {"6", "8", "12"})
                QCOMPARE(telegramLines(decode(sampled(train, QString(rate).toDouble() * 1e6, 0.3, skew),
                                              {{"sample-rate", rate}})),
                         trainLines);
        }
        QByteArray spiked = sampled(train, 24e6);
        spiked[100] = 0;
        spiked[24 * 60 + 100] = char(spiked[24 * 60 + 100] ^ 1);
        QCOMPARE(telegramLines(decode(spiked, {{"sample-rate", "24"}})), trainLines);
    }

    void polarityIsFoundWhateverTheIdleLevel()
    {
        const auto flipped = [](QString halves) {
            return halves.replace('0', 'x').replace('1', '0').replace('x', '1');
        };
        const FrameLog log = decode(sampled(flipped(train), 12e6).mid(4));
        QCOMPARE(telegramLines(log), trainLines);
        QVERIFY(telegramOf(log, 0).probes[Line::A].inverted);
        // A fail-safe receiver idles high even when its wires are swapped.
        QCOMPARE(linesAt12MHz(rest + flipped(masterHalves("F001C8")) + gap + flipped(slaveHalves("438078")) +
                              rest),
                 QStringList{"f001c8 438078"});
    }

    void timesAreThoseOfTheStartBit()
    {
        const Telegram status = telegramOf(
            decode(sampled(rest + masterHalves("F001C8") + gap + slaveHalves("438078") + rest, 12e6, 0)), 0);
        QVERIFY(std::chrono::abs(status.start - 60us) < 100ns);
        QVERIFY(std::chrono::abs(status.replyGap - 4us) < 100ns);
        QVERIFY(std::chrono::abs(status.length - 48us) < 200ns);
    }

    void damagedRepliesAreNotMissingOnes()
    {
        const QString poll = rest + masterHalves("4390D6") + gap;
        QCOMPARE(linesAt12MHz(poll + slaveHalves(longReply.left(70) + "89") + rest),
                 QStringList{"4390d6 damaged"});
        QCOMPARE(linesAt12MHz(poll + slaveHalves(longReply.left(36)) + rest), QStringList{"4390d6 damaged"});
        QCOMPARE(linesAt12MHz(poll + slaveHalves(longReply).replace(200, 20, QString(20, '1')) + rest),
                 QStringList{"4390d6 damaged"});
        QCOMPARE(linesAt12MHz(poll + rest + slaveHalves(longReply) + rest),
                 (QStringList{"4390d6 missing", "noise"}));
        QCOMPARE(linesAt12MHz(poll), QStringList{"4390d6 unseen"});
        QCOMPARE(linesAt12MHz(poll + slaveHalves(longReply).left(100)), QStringList{"4390d6 unseen"});
    }

    void aDamagedMasterFrameTakesItsReplyWithIt()
    {
        QCOMPARE(linesAt12MHz(train + masterHalves("F001C9") + gap + slaveHalves("438078") + rest),
                 trainLines + QStringList{"bad-check"});
    }

    void theReplyWindowIsASetting()
    {
        const QByteArray late =
            sampled(rest + masterHalves("F001C8") + rest + slaveHalves("438078") + rest, 12e6);
        QCOMPARE(telegramLines(decode(late, {{"sample-rate", "12"}, {"reply-window", "64"}})),
                 QStringList{"f001c8 438078"});
    }

    void twoLinesGiveOneTelegram()
    {
        QString broken = train;
        broken.replace(masterHalves("91107E"), QString(68, '1'))
            .replace(slaveHalves("438078"), slaveHalves("438079"));
        const FrameLog log = decode(twoLines(broken, train));
        QCOMPARE(telegramLines(log), trainLines);
        const std::array onLineA{Reception::Missing, Reception::Good, Reception::Damaged};
        for (std::size_t index = 0; index < onLineA.size(); ++index) {
            QCOMPARE(telegramOf(log, index).reception[Line::A], onLineA[index]);
            QCOMPARE(telegramOf(log, index).reception[Line::B], Reception::Good);
        }
        QCOMPARE(telegramOf(log, 0).probes[Line::A].channel, 2);
        QCOMPARE(telegramOf(log, 0).probes[Line::B].channel, 5);
    }

    void aNamedChannelCountsEvenIfItIsDead()
    {
        const FrameLog log =
            decode(twoLines(QString(train.size(), '1'), train), {{"sample-rate", "12"}, {"channel-a", "D2"}});
        QCOMPARE(telegramOf(log, 0).reception[Line::A], Reception::Missing);
        QCOMPARE(telegramOf(log, 0).reception[Line::B], Reception::Good);
        QVERIFY(errorOf([] { mvbEngine({{"channel-a", "1"}, {"channel-b", "1"}}); }).contains("channel-b"));
    }

    void wideSamplesAreRead()
    {
        QByteArray wide;
        for (const char sample : sampled(train, 12e6))
            wide += QByteArray(1, '\x55') + char(sample << 3);
        const FrameLog log = decode(wide, {{"sample-bytes", "2"}});
        QCOMPARE(telegramLines(log), trainLines);
        QCOMPARE(telegramOf(log, 0).probes[Line::A].channel, 11);
    }

    void theRateIsFoundFromTheFrames()
    {
        for (const std::int64_t rate :
             {3'000'000, 4'000'000, 6'000'000, 6'250'000, 12'000'000, 12'500'000, 24'000'000, 25'000'000})
            QCOMPARE(detectSampleRate(viewOf(sampled(train, double(rate))), 1), rate);
        QVERIFY(!detectSampleRate(viewOf(sampled(train, 14e6)), 1));
        for (const char* text : {"24 MHz", "24m", "24000000", "24", "24000 kHz"})
            QCOMPARE(parseSampleRate(text), 24'000'000);
        QVERIFY(errorOf([] { mvbEngine({{"sample-rate", "2 MHz"}}); }).contains("at least 3 MHz"));
    }

    void theResultDoesNotDependOnTheChunks()
    {
        std::mt19937 random(3);
        QByteArray samples = twoLines(train.repeated(30), train.repeated(30));
        for (int count = 0; count < 600; ++count)
            samples[qsizetype(random() % std::size_t(samples.size()))] = char(random());
        const FrameLog whole = decode(samples);
        QVERIFY(whole.frames.size() > 80);
        for (const std::size_t largest : {5U, 700U, 30'000U}) {
            FrameLog chunked;
            const auto decoder = mvbEngine({{"sample-rate", "12"}})->makeDecoder(Direction::Inbound);
            for (ByteView left = viewOf(samples); !left.empty();) {
                const std::size_t size = std::min(left.size(), 1 + random() % largest);
                decoder->feed(left.first(size), std::nullopt, chunked);
                decoder->flush(Flush::Pause, chunked);
                left = left.subspan(size);
            }
            decoder->flush(Flush::End, chunked);
            QCOMPARE(chunked.lines(), whole.lines());
        }
    }
};

FIELDWATCH_TEST(MvbSamplesTest)

} // namespace fieldwatch::mvb

#include "samples_test.moc"
