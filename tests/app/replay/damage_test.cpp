#include "tests/app/replay/recorded_traffic.h"

#include <random>

namespace fieldwatch::testing {

class DamageTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t packets = 30;

    QString path() const { return m_folder.filePath("a.pcapng"); }

    /// Each packet holds its number. Offsets end with the file's size.
    static RecordingDraft numbered()
    {
        RecordingDraft draft({listeningSetup("profibus")});
        for (std::size_t packet = 0; packet < packets; ++packet)
            draft.frame(0, 1ms * int(packet), toHex(Bytes{0xDC, std::uint8_t(packet), 2}));
        draft.offsets.push_back(draft.content.size());
        return draft;
    }

    static QList<int> numbersIn(const ReadTraffic& read)
    {
        QList<int> numbers;
        for (const StoredFrame& frame : read.frames)
            numbers << frame.view().bytes[1];
        return numbers;
    }

private slots:
    void aTornOrZeroedTailLosesOnlyItsPackets()
    {
        const RecordingDraft whole = numbered();
        for (std::size_t size = whole.offsets[27]; size < whole.content.size(); ++size) {
            for (const std::size_t zeros : {0U, 700U}) {
                RecordingDraft draft = whole;
                draft.content.resize(size);
                draft.content.resize(size + zeros);
                const ReadTraffic read({draft.save(path())});
                // The high bytes of a block's closing length are zero anyway.
                const auto end = std::ranges::upper_bound(whole.offsets, size + (zeros > 0 ? 3 : 0)) - 1;
                const auto kept = end - whole.offsets.begin();
                QCOMPARE(std::ssize(read.frames), kept);
                if (*end == draft.content.size())
                    QCOMPARE(read.warnings, QStringList());
                else
                    QVERIFY(read.warnings.join(' ').contains(
                        QString("from offset %1, hold no whole packet. Everything up to packet %2 ")
                            .arg(*end)
                            .arg(kept)));
            }
        }
    }

    void damageInTheMiddleLosesOnlyThePacketsItTouches()
    {
        const RecordingDraft whole = numbered();
        std::mt19937 random(1);
        for (int round = 0; round < 150; ++round) {
            RecordingDraft draft = whole;
            const std::size_t start = whole.offsets[1] + random() % 800;
            const std::size_t end = start + 52 + random() % 300;
            for (std::size_t at = start; at < end; ++at)
                draft.content[at] = round % 2 == 0 ? 0 : std::uint8_t(random());
            if (round % 3 == 0)
                draft.content.insert(draft.content.begin() + std::ptrdiff_t(start + 9), 3, 0xEE);
            const ReadTraffic read({draft.save(path())});
            const QList<int> numbers = numbersIn(read);
            for (std::size_t packet = 0; packet < packets; ++packet) {
                if (whole.offsets[packet + 1] <= start || whole.offsets[packet] >= end)
                    QVERIFY(numbers.contains(int(packet)));
            }
            QVERIFY(numbers.size() < qsizetype(packets));
            QVERIFY(read.warnings.value(0).contains("are damaged"));
            const RecordedFrames table(indexOf({path()}), 0);
            QCOMPARE(table.last(), read.frames.size());
            for (FrameNumber frame = table.last(); frame > 0; --frame)
                QCOMPARE(table.at(frame).value_or(StoredFrame()).view().time,
                         read.frames[frame - 1].view().time);
        }
    }

    void theWarningSaysWhichPacketsAreLost()
    {
        RecordingDraft draft = numbered();
        // Only the block's type.
        draft.content[draft.offsets[5]] = 0;
        const ReadTraffic read({draft.save(path())});
        QCOMPARE(read.frames.size(), packets - 1);
        QCOMPARE(
            read.warnings,
            QStringList(
                path() +
                QString(
                    ": 48 bytes at offset %1 are damaged. Only the packets there, right after packet 5 (2026-01-05T09:30:00.004000Z), are lost.")
                    .arg(draft.offsets[5])));
    }

    void aLostInterfaceGivesItsPacketsToNoOtherLink()
    {
        RecordingDraft draft({listeningSetup("fire"), listeningSetup("profibus")});
        draft.frame(0, 1ms, firePoll);
        draft.frame(1, 2ms, statusRequest);
        std::fill_n(draft.content.begin(), 150, 0);
        const ReadTraffic read({draft.save(path())});
        QCOMPARE(read.lines, QStringList(QString("profibus in ") + statusRequest));
        QVERIFY(read.warnings.value(0).contains("before the first packet"));
        QVERIFY(read.warnings.value(1).contains("1 packets have no readable link"));
    }

    void severalForeignFilesAreRefused()
    {
        writeFile(path(), statusRequest);
        QVERIFY(errorOf([&] { ReadTraffic({path(), path()}); }).contains("one at a time"));
    }

    void readsATornPcapOfAnotherTool()
    {
        writeFile(path(), toByteArray(hex("A1B2C3D4 0002 0004 00000000 00000000 0000FFFF 00000101"
                                          "695B8498 00000007 00000006 00000006 100802495316"
                                          "695B8499 00000000 00000006 00000006 1008")));
        const ReadTraffic read({path()});
        QCOMPARE(read.lines, QStringList(QString("profibus in ") + statusRequest));
        QCOMPARE(read.frames[0].view().time, epoch + 7us);
        QVERIFY(read.warnings.last().contains("offset 46, after packet 1"));
    }

private:
    QTemporaryDir m_folder;
};

FIELDWATCH_TEST(DamageTest)

} // namespace fieldwatch::testing

#include "damage_test.moc"
