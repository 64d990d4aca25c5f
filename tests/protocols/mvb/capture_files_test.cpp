#include "tests/protocols/mvb/mvb_testing.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <zip.h>

namespace fieldwatch::mvb {

class MvbCaptureFilesTest : public QObject {
    Q_OBJECT

    const QByteArray samples =
        sampled(idleHalves(60us) + masterHalves("91107E") + idleHalves(60us) + masterHalves("F001C8") +
                    idleHalves(4us) + slaveHalves("438078") + idleHalves(60us),
                12e6);
    const QStringList expected{"91107e missing", "f001c8 438078"};
    const QByteArray metadata = "[device 1]\ncapturefile=logic-1\nsamplerate=12 MHz\nunitsize=1\n";

    /// Calls `row` with the time in seconds and the level, for each change and for the last sample.
    QByteArray changes(const std::function<QString(double, int)>& row) const
    {
        QString text;
        for (qsizetype index = 0; index < samples.size(); ++index) {
            if (index == 0 || samples[index] != samples[index - 1] || index == samples.size() - 1)
                text += row(double(index) / 12e6, samples[index]);
        }
        return text.toUtf8();
    }

    QByteArray vcd() const
    {
        return "$timescale\n 1ns\n$end\n$scope module top $end\n$var wire 8 # bus $end\n$var wire 1 ! clock $end\n"
               "$var wire 1 a1 line $end\n$upscope $end\n$enddefinitions $end\n$dumpvars\nx!\nb1010 #\n$end\n" +
               changes([](double time, int level) {
                   return QString("#%1\n%2a1\n").arg(qRound(time * 1e9)).arg(level);
               });
    }

    static QByteArray zipOf(const std::vector<std::pair<QByteArray, QByteArray>>& entries)
    {
        const QTemporaryDir folder;
        zip_t* const zip = zip_open(qPrintable(folder.filePath("a.sr")), ZIP_CREATE, nullptr);
        for (const auto& [name, content] : entries)
            zip_file_add(zip, name,
                         zip_source_buffer(zip, content.constData(), zip_uint64_t(content.size()), 0), 0);
        zip_close(zip);
        return readFile(folder.filePath("a.sr"));
    }

    static QStringList linesOfFile(const QByteArray& file, const Settings& settings = {})
    {
        return telegramLines(importAll(file, settings));
    }
    static QString failureOf(const QByteArray& file)
    {
        return errorOf([&] { importAll(file); });
    }

private slots:
    void sigrokPartsAreJoinedInNumericOrder()
    {
        QByteArray wide;
        for (const char sample : samples)
            wide += QByteArray(1, 0) + sample;
        std::vector<std::pair<QByteArray, QByteArray>> entries{
            {"version", "2"}, {"metadata", QByteArray(metadata).replace("size=1", "size=2")}};
        for (int part = 12; part > 0; --part)
            entries.emplace_back("logic-1-" + QByteArray::number(part), wide.mid((part - 1) * 555, 555));
        QCOMPARE(linesOfFile(zipOf(entries)), expected);
        entries.erase(entries.begin() + 4);
        QVERIFY(failureOf(zipOf(entries)).contains("Part 10"));
    }

    void aDamagedSigrokFileSaysSo()
    {
        const QByteArray good = zipOf({{"version", "1"}, {"metadata", metadata}, {"logic-1", samples}});
        QCOMPARE(linesOfFile(good), expected);
        QVERIFY(failureOf(good.left(good.size() - 30)).contains("cut short"));
        QByteArray flipped = good;
        flipped[good.indexOf("PK\x01\x02") - 10] = char(~flipped[good.indexOf("PK\x01\x02") - 10]);
        QVERIFY(failureOf(flipped).contains("\"logic-1\""));
        QVERIFY(failureOf(zipOf({{"version", "2"},
                                 {"metadata", QByteArray(metadata).replace("12 MHz", "1 MHz")},
                                 {"logic-1", samples}}))
                    .contains("below 3 MHz"));
        QVERIFY(failureOf(zipOf({{"version", "2"}, {"metadata", metadata}, {"logic-1", QByteArray(999, 1)}}))
                    .contains("No MVB frame"));
    }

    void vcdOfOtherToolsIsRead()
    {
        QCOMPARE(linesOfFile(vcd()), expected);
        QCOMPARE(linesOfFile("\xEF\xBB\xBF" + vcd().replace("\n", "\r\n")), expected);
        const QByteArray bad = vcd().append("#5\n").replace("\n", "\r\n");
        QCOMPARE(failureOf(bad),
                 QString("Line %1: The time \"5\" is unreadable, or earlier than the one before.")
                     .arg(bad.count('\n')));
    }

    void csvWithARowPerSample()
    {
        QByteArray rows;
        for (const char sample : samples)
            rows += sample != 0 ? "0,1\n" : "0,0\n";
        QCOMPARE(linesOfFile("; Samplerate: 12 MHz\nlogic,logic\n" + rows), expected);
        QCOMPARE(linesOfFile("D0,D1\n" + rows, {{"sample-rate", "12m"}}), expected);
        QVERIFY(failureOf("D0,D1\n" + rows).contains("Set sample-rate"));
        QVERIFY(failureOf("; Samplerate: 12 MHz\nlogic,V\n0,1\n1,3.3\n").startsWith("Line 4: \"3.3\""));
    }

    void csvWithARowPerChange()
    {
        const QByteArray file = "Time [s],Channel 0\n" + changes([](double time, int level) {
                                    return QString("%1,%2\n").arg(time - 1e-4, 0, 'f', 9).arg(level);
                                });
        QCOMPARE(linesOfFile(file), expected);
        QCOMPARE(linesOfFile(QByteArray(file).replace(',', ';').replace('.', ',')), expected);
    }

    void rawSamplesNeedNoSetting() { QCOMPARE(linesOfFile(samples), expected); }

    void telegramTextKeepsItsTimes()
    {
        const QString text = "seconds,master,slave\r\n0.5,91107e,\r\n\r\n0.75,F001C8,438078\r\n0.8,f0";
        QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        for (const QByteArray& file : {text.toUtf8(), QByteArray(utf16(text))}) {
            const FrameLog log = importAll(file);
            QCOMPARE(telegramLines(log), expected + QStringList{"bad-content"});
            QCOMPARE(log.frames[1].view().time, Time(750ms));
        }
    }

    void aDamagedFirstLineIsNotTakenForAHeading()
    {
        QCOMPARE(linesOfFile("2026 depot run\nn/a,91107e,\n0.5,91107e,\n"),
                 (QStringList{"bad-content", "91107e missing"}));
    }

    void otherFilesAreLeftAlone()
    {
        for (const QByteArray& file :
             {QByteArray(), QByteArray("10 08 02 49 53 16\n").repeated(20), QByteArray("01\n").repeated(20),
              QByteArray("panel,transponder\n") + QByteArray("1,7\n").repeated(20),
              toByteArray(hex("7E 21 02 00 FF 19 0B 0B 11 19 29 00 03 8C 5D 7E")).repeated(500),
              zipOf({{"notes.txt", "x"}})})
            QVERIFY2(!mvbProtocol().isForeignFile(viewOf(file)), file.left(20));
    }
};

FIELDWATCH_TEST(MvbCaptureFilesTest)

} // namespace fieldwatch::mvb

#include "capture_files_test.moc"
