#include "tests/e2e/lon/simulated_channel.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace fieldwatch::lon {

using namespace fieldwatch::testing;

class LonCommandLineTest : public QObject {
    Q_OBJECT

    struct Run {
        int status = -1;
        QByteArray output;
        QByteArray errors;

        QJsonObject json() const { return QJsonDocument::fromJson(output.split('\n').first()).object(); }
    };

    static Run cli(const QStringList& arguments)
    {
        QProcess process;
        process.start(programPath("fieldwatch-cli"), arguments);
        const bool ended =
            QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, patienceMs);
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

private slots:
    void savesChangesAndRestoresOverALossyChannel_data()
    {
        QTest::addColumn<QString>("link");
        QTest::newRow("U50") << "interface=u50";
        QTest::newRow("U61") << "interface=u61";
    }

    void savesChangesAndRestoresOverALossyChannel()
    {
        QFETCH(QString, link);
        const QTemporaryDir folder;
        SimulatedChannel channel({"--set", link, "--set", "loss=10"});
        QVERIFY(channel.waitUntilAlive());
        const auto command = [&](const QStringList& words) {
            return cli(QStringList{"command", "--protocol", "lon", "--port", channel.port(), "--data",
                                   folder.path(), "--set", link, "--set", "retries=15", "--set",
                                   "reply-timeout=64", "--set", "read-size=100"} +
                       words);
        };
        const Run saved = command({"save", "1/21"});
        QVERIFY2(saved.status == 0, saved.errors);
        const QString file = folder.filePath("vav.json");
        writeFile(file, saved.output);

        const Run refused = command({"set", "1/21", "heartbeat", "4"});
        QVERIFY2(refused.status == 1 && refused.errors.contains("allow-memory"), refused.errors);
        QCOMPARE(command({"set", "1/21", "heartbeat", "4", "allow-memory"}).status, 0);
        QCOMPARE(command({"compare", "1/21", '@' + file}).output.trimmed(),
                 "1/21 SCPTmaxSendTime@nv5: 4 s → 10 s");
        QCOMPARE(command({"restore", "1/21", '@' + file, "allow-memory"}).status, 0);

        const QStringList journal =
            QString(cli({"events", "--data", folder.path()}).output).split('\n').filter("10 s → 4 s");
        QCOMPARE(journal.size(), 3);
        QVERIFY(journal.first().contains("requested") && journal.last().contains("indicated"));
    }

    void keysReachNoExport()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("log.txt"),
                  "0.5 tool 01 19 01 FE 01 82 01 01 63 00 51 00 00 00 00 00 23 8C 01 C1 C2 C3 C4 C5 C6\n");
        for (const QStringList& form : {QStringList(), QStringList("--json"), QStringList("--csv")}) {
            const QByteArray output =
                cli(QStringList{"decode", "--protocol", "lon", folder.filePath("log.txt")} + form).output;
            QVERIFY(output.contains("Update domain") && !output.contains("C3"));
        }
    }

    void decodesEveryKindOfCorpusFile()
    {
        REQUIRE_CORPUS();
        for (const char* name : {"dx-exchange.txt", "dx-exchange.pcap", "dx-exchange-u50-serial.txt"}) {
            const QJsonObject points =
                cli({"state", "--protocol", "lon", "--json", corpusPath("lon/frames/") + name})
                    .json()["points"]
                    .toObject();
            QCOMPARE(points["channel/frames"], 81);
            QCOMPARE(points["device/35/12/neuron_id"], "0102030405A6");
        }
        for (const char* name : {"wiki-capture-7-datagrams.hex", "wiki-capture-7-datagrams.pcap"}) {
            const Run run = cli({"decode", "--protocol", "lon", "--json", corpusPath("lon/frames/") + name});
            const QJsonObject fields = run.json()["fields"].toObject();
            QCOMPARE(run.output.count('\n'), 7);
            QCOMPARE(fields["source"], "1/42");
            QCOMPARE(fields["selector"], 0x010D);
            QCOMPARE(fields["value"], "00CA");
        }
    }

    void inspectsAndCalculates()
    {
        const QJsonObject xif =
            cli({"inspect", "--json", sourcePath("tests/protocols/lon/sample.xif")}).json();
        QCOMPARE(xif["program_id"], "9F:FF:FF:05:01:04:04:77");
        QCOMPARE(xif["variables"].toArray().size(), 5);
        const QJsonObject chance =
            cli({"calc", "lon-delivery", "--nodes", "64", "--retries", "3", "--loss", "0.1", "--json"})
                .json();
        QCOMPARE(chance["paper"].toDouble(), 0.951573369817453);
        QCOMPARE(cli({"calc", "lon-delivery", "--nodes", "64", "--retries", "16", "--loss", "0.1"}).status,
                 2);
    }
};

FIELDWATCH_TEST(LonCommandLineTest)

} // namespace fieldwatch::lon

#include "command_line_test.moc"
