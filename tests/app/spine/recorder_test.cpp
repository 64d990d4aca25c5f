#include "app/recording/input.h"
#include "app/recording/recorder.h"
#include "app/replay/replay_state.h"
#include "tests/app/support/terminal_peer.h"

#include <QProcess>

namespace fieldwatch::testing {

class RecorderTest : public QObject {
    Q_OBJECT

    const ProtocolRegistry protocols;
    const Bytes request = hex("10 08 02 49 53 16");

    LinkSetup bus() const
    {
        LinkSetup setup = protocols.get("profibus").defaultSetup();
        setup.name = "펌프실";
        return setup;
    }

    ReplayState folded(const QString& path) const
    {
        ReplayState state;
        readInput({path}, {}, protocols, state);
        return state;
    }

    void recordFrames(Recorder& recorder, int batches) const
    {
        for (int index = 0; index < batches * 20; ++index) {
            recorder.record(0, Frame{request, epoch + index * 1ms});
            if (index % 20 == 19)
                recorder.flush();
        }
    }

private slots:
    void tsharkReadsWhatWasWritten()
    {
        const QTemporaryDir folder;
        {
            Recorder recorder(folder.path(), "Site", {},
                              [](const QString& problem) { QFAIL(qPrintable(problem)); });
            const auto channel = recorder.addLink(bus());
            recorder.record(channel, Marker{Marker::Kind::LinkUp, epoch});
            recorder.record(channel, Frame{request, epoch + 123'456'789ns, 1, Direction::Outbound});
            recorder.record(channel,
                            Frame{hex("FF"), epoch + 1s, 2, Direction::Inbound, Rejection::BadCheck});
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("2026-01-05T09-30-00.000Z.pcapng"));
        QProcess tshark;
        tshark.start("tshark",
                     {"-r", recordingsIn(folder.path()).first(), "-T", "fields", "-E", "separator=|", "-e",
                      "frame.time_epoch", "-e", "frame.interface_name", "-e", "frame.packet_flags_direction",
                      "-e", "frame.packet_flags_crc_error", "-e", "data.data", "-e", "frame.comment"});
        QVERIFY2(tshark.waitForFinished(4 * patience), "tshark is not installed");
        QCOMPARE(tshark.exitCode(), 0);
        QCOMPARE(QString::fromUtf8(tshark.readAllStandardOutput()),
                 "1767605400.000000000|펌프실||||link-up\n"
                 "1767605400.123456789|펌프실|0x00000002|0|100802495316|\n"
                 "1767605401.000000000|펌프실|0x00000001|1|ff|rejected bad-check\n");
    }

    void rotatedFilesLoseNothingAndEachOpensAlone()
    {
        const QTemporaryDir folder;
        {
            Recorder recorder(folder.path(), {}, {4000, 1 << 20}, [](const QString&) {});
            recorder.record(recorder.addLink(bus()), Marker{Marker::Kind::LinkUp, epoch});
            recordFrames(recorder, 20);
        }
        const QStringList files = recordingsIn(folder.path());
        QVERIFY(files.size() >= 5);
        for (const QString& file : files) {
            QVERIFY(QFileInfo(file).size() <= 4000);
            const ReplayState alone = folded(file);
            QVERIFY(alone.links().at(0).connected && alone.links()[0].frames > 0);
        }
        const ReplayState all = folded(folder.path());
        QCOMPARE(all.links().size(), 1U);
        QCOMPARE(all.links()[0].frames, 400U);
    }

    void theQuotaTakesTheOldestAndOnlyOurOwn()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("incident.pcapng"), QByteArray(50'000, 'x'));
        {
            RecordingFile anotherProgram(folder.path(), epoch - 1h);
            anotherProgram.append(Bytes(100));
            Recorder recorder(folder.path(), {}, {4000, 16'000}, [](const QString&) {});
            recorder.addLink(bus());
            recordFrames(recorder, 50);
        }
        QVERIFY(QFile::remove(folder.filePath("incident.pcapng")));
        QVERIFY(QFile::remove(folder.filePath("2026-01-05T08-30-00.000Z.pcapng")));
        qint64 total = 0;
        for (const QString& file : recordingsIn(folder.path()))
            total += QFileInfo(file).size();
        QVERIFY2(total > 8000 && total <= 16'000, qPrintable(QString::number(total)));
        QVERIFY(folded(folder.path()).links().at(0).folded == epoch + 999ms);
    }

    void aFailingDiskIsReportedOnceAndTheLossIsMarked()
    {
        const QTemporaryDir parent;
        const QString folder = parent.filePath("recordings");
        writeFile(folder, "a file where the folder should be");
        QStringList problems;
        {
            Recorder recorder(folder, {}, {}, [&](const QString& problem) { problems << problem.left(12); });
            recorder.addLink(bus());
            recordFrames(recorder, 3);
            QCOMPARE(recorder.statistics().packetsLost, 60U);
            QVERIFY(QFile::remove(folder));
            recordFrames(recorder, 1);
        }
        QCOMPARE(problems, QStringList({"Cannot write", ""}));
        QVERIFY(readFile(recordingsIn(folder).first()).contains("lost 60"));
        QCOMPARE(folded(folder).links().at(0).frames, 20U);
    }

    void aLinksFilesTravelWithItsRecording()
    {
        const QTemporaryDir folder;
        LinkSetup setup = protocols.get("fire").defaultSetup();
        QByteArray list = "panel,transponder,channel,type,name\n";
        for (int transponder = 1; transponder <= 254; ++transponder) {
            QByteArray name;
            for (int part = 0; part < 40; ++part)
                name +=
                    QByteArray::number(qulonglong(qHash(QString::number(transponder * 100 + part), 0)), 36);
            list += "1," + QByteArray::number(transponder) + ",1,smoke," + name + '\n';
        }
        setup.settings.set("points", "points.csv");
        setup.settings.attach("points", {{"points.csv", list}});
        {
            Recorder recorder(folder.path(), {}, {}, [](const QString&) {});
            recorder.record(recorder.addLink(setup), Marker{Marker::Kind::Start, epoch});
        }
        // More than one pcapng option can hold.
        QVERIFY(QFileInfo(recordingsIn(folder.path()).first()).size() > 70'000);
        QVERIFY(folded(folder.path()).links().at(0).link->setup.settings.files("points") ==
                setup.settings.files("points"));
    }
};

FIELDWATCH_TEST(RecorderTest)

} // namespace fieldwatch::testing

#include "recorder_test.moc"
