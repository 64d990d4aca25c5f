#include "tests/protocols/mvb/mvb_testing.h"

namespace fieldwatch::mvb {

class MvbCorpusTest : public QObject {
    Q_OBJECT

    static QByteArray corpusFile(const QString& name) { return readFile(corpusPath("mvb/" + name)); }

    static QList<QStringList> expectedRows(const QString& name)
    {
        QList<QStringList> rows;
        for (const QString& line :
             QString(corpusFile("expected/" + name)).remove('\r').split('\n', Qt::SkipEmptyParts).mid(1))
            rows << line.split(',');
        return rows;
    }

    static QStringList expectedLines(const QString& name)
    {
        QStringList lines;
        for (const QStringList& row : expectedRows(name))
            lines << row[5] + ' ' + (row[3] == u"ok" ? row[6] : row[3] == u"none" ? "missing" : "damaged");
        return lines;
    }

private slots:
    void init() { REQUIRE_CORPUS(); }

    void the24MHzCaptureIsReadExactly()
    {
        const QList<QStringList> rows = expectedRows("pd_24MHz.telegrams.csv");
        QCOMPARE(rows.size(), 1428);
        for (const char* name : {"sigrok_mvb_samples/pd_24MHz.sr", "converted/pd_24MHz.vcd"}) {
            const FrameLog log = importAll(corpusFile(name));
            QCOMPARE(telegramLines(log), expectedLines("pd_24MHz.telegrams.csv"));
            for (qsizetype index = 0; index < rows.size(); ++index) {
                // The list gives the first falling edge, which is half a bit into the frame.
                const double sample =
                    toSeconds(log.frames[std::size_t(index)].view().time.time_since_epoch()) * 24e6 + 8;
                QCOMPARE(qRound(sample), rows[index][0].toInt());
            }
        }
    }

    void the24MHzCaptureShowsASoundBus()
    {
        Watcher watcher;
        watcher.import(corpusFile("sigrok_mvb_samples/pd_24MHz.sr"));
        QCOMPARE(watcher.point("replies/good"), "53");
        QCOMPARE(watcher.point("basic_period_ms"), "1");
        QVERIFY(!watcher.bus().master());
        QVERIFY(std::abs(watcher.point("load_percent").toDouble() - 31.0) < 0.3);
        QCOMPARE(watcher.conditions(), QStringList());
        const PeriodPicture& picture = watcher.bus().periods().busiest();
        QVERIFY(picture.telegrams.front().carriesProcessData());
        QVERIFY(picture.periodicEnd > 400us && picture.periodicEnd < 700us);
    }

    void theShort3MHzCaptureIsTheSameInEveryFormat()
    {
        for (const char* name :
             {"sigrok_mvb_samples/pd_3MHz.sr", "converted/pd_3MHz.csv", "converted/pd_3MHz.bin"})
            QCOMPARE(telegramLines(importAll(corpusFile(name))).filter(" "),
                     expectedLines("pd_3MHz.telegrams.csv"));
    }

    void theLongCaptureGivesPortsMasterAndNoAlarm()
    {
        Watcher watcher;
        watcher.import(corpusFile("sigrok_mvb_samples/md_pd_3MHz.sr"));
        const std::vector<Point> points = watcher.bus().points();
        QCOMPARE(watcher.bus().portTable().ports().size(), 73);
        for (const QStringList& row : expectedRows("md_pd_3MHz.ports.csv")) {
            QCOMPARE(pointText(points, "port/" + row[0] + "/period_ms"), row[3]);
            QCOMPARE(pointText(points, "port/" + row[0] + "/bytes"), row[2]);
        }
        QCOMPARE(pointText(points, "master"), "1");
        QCOMPARE(pointText(points, "device/0x001/status"), QString::number(0x4380));
        QCOMPARE(pointText(points, "device/0x056/status"), QString::number(0x1000));
        QCOMPARE(pointText(points, "device/0x004"), "present");
        QCOMPARE(pointText(points, "basic_period_ms"), "1");
        QCOMPARE(watcher.conditions(), QStringList());

        const TelegramCounts& counts = watcher.bus().counts();
        const auto near = [](std::int64_t count, double wanted) {
            return std::abs(double(count) / wanted - 1) < 0.01;
        };
        QVERIFY(near(counts.polls, 268'467));
        QVERIFY(near(counts.goodReplies, 6'145));
        QVERIFY(near(counts.damagedReplies + counts.collisions, 1'473));
        QVERIFY(near(counts.missingReplies, 260'849));
    }

    void aLogOfAnsweredPollsShowsNoOutage()
    {
        QByteArray text;
        for (const QStringList& row : expectedRows("md_pd_3MHz.answered.csv")) {
            if (row[3] == u"ok")
                text +=
                    (QString::number(row[0].toDouble() / 3e6, 'f', 7) + ',' + row[5] + ',' + row[6] + '\n')
                        .toLatin1();
        }
        Watcher watcher({{"stale-periods", "16"}});
        watcher.import(text);
        QCOMPARE(watcher.point("master"), "1");
        QCOMPARE(watcher.point("port/0x050/period_ms"), "128");
        QCOMPARE(watcher.conditions(), QStringList());
    }
};

FIELDWATCH_TEST(MvbCorpusTest)

} // namespace fieldwatch::mvb

#include "corpus_test.moc"
