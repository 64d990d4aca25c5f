#include "tests/protocols/mvb/mvb_testing.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace fieldwatch::mvb {

class MvbCommandLineTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    static QList<QJsonObject> jsonOf(const QStringList& arguments)
    {
        QProcess process;
        process.start(programPath("fieldwatch-cli"), arguments + QStringList{"--json"});
        process.waitForFinished(patienceMs);
        QList<QJsonObject> lines;
        while (process.canReadLine())
            lines << QJsonDocument::fromJson(process.readLine()).object();
        return lines;
    }

    /// Runs a link until it has printed `awaited`, and gives the state at the end of its recording.
    static QJsonObject stateAfter(const QStringList& options, const QByteArray& awaited,
                                  const QByteArray& input = {})
    {
        const QTemporaryDir data;
        QProcess process;
        process.start(programPath("fieldwatch-cli"),
                      QStringList{"run", "--protocol", "mvb", "--json", "--data", data.path()} + options);
        process.write(input);
        process.closeWriteChannel();
        QByteArray output;
        while (!output.contains(awaited) && process.waitForReadyRead(patienceMs))
            output += process.readAllStandardOutput();
        process.terminate();
        process.waitForFinished(patienceMs);
        const QFileInfo recording = QDir(data.filePath("recordings")).entryInfoList({"*.pcapng"}).value(0);
        return jsonOf({"state", recording.filePath()}).value(0);
    }

private slots:
    void aTakeoverIsMeasuredAcrossAPseudoTerminal()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("kill.txt"), "1 kill-master\n");
        for (const auto& [mode, outage] : {std::pair("mode=standard", 5.2), std::pair("mode=hr", 1.0)}) {
            const QJsonObject points = stateAfter({"--port", "simulator", "--baud", "2000000", "--set", mode,
                                                   "--scenario", folder.filePath("kill.txt")},
                                                  "took over")["points"]
                                           .toObject();
            QCOMPARE(points["master"], 2);
            QVERIFY(std::abs(points["outage_ms"].toDouble() - outage) < 0.0002);
        }
    }

    void samplesAreReadFromAPipe()
    {
        const QString poll =
            masterHalves("F001C8") + idleHalves(4us) + slaveHalves("438078") + idleHalves(900us);
        const QJsonObject state = stateAfter({"--port", "-", "--set", "input=samples"}, R"("source":"link")",
                                             sampled(idleHalves(50us) + poll.repeated(100), 16e6));
        QCOMPARE(state["frames"], 100);
        QCOMPARE(state["points"]["device/0x001/status"], 0x4380);
    }

    void aSigrokFileGivesALinePerTelegram()
    {
        REQUIRE_CORPUS();
        const QList<QJsonObject> lines =
            jsonOf({"decode", "--protocol", "mvb", corpusPath("mvb/sigrok_mvb_samples/pd_24MHz.sr")});
        QCOMPARE(lines.size(), 1428);
        QCOMPARE(lines[0]["fields"]["f_code"], 9);
        QCOMPARE(lines[0]["fields"]["address"], 0x110);
        QVERIFY(lines[0]["fields"]["data"].isNull());
        QCOMPARE(std::ranges::count_if(
                     lines, [](const QJsonObject& line) { return line["fields"]["data"].isString(); }),
                 53);
    }

    void thePlannerReadsAPortList()
    {
        const QJsonObject plan =
            jsonOf({"calc", "mvb-plan", "--ports", sourcePath("resources/demo/mvb-ports.csv")}).value(0);
        // The 8-byte port of every period and one of 32 bytes: 84 + 228 µs.
        QCOMPARE(plan["peak_load_us"], 312);
        QCOMPARE(plan["standard"]["fits"], true);
    }
};

FIELDWATCH_TEST(MvbCommandLineTest)

} // namespace fieldwatch::mvb

#include "command_line_test.moc"
