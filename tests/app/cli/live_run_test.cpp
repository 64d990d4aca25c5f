#include "tests/app/cli/cli_process.h"

#include <QDir>
#include <QJsonDocument>

#include <random>

#include <sys/ioctl.h>

namespace fieldwatch::testing {

class LiveRunTest : public QObject {
    Q_OBJECT

    static QStringList fireRun(const QString& data, const QString& scenario)
    {
        return {"run",        "--protocol", "fire",  "--role",          "master", "--port", "simulator",
                "--scenario", scenario,     "--set", "transponders=60", "--data", data,     "--json"};
    }

    static int tsharkPackets(const QString& data)
    {
        QProcess tshark;
        tshark.start("tshark",
                     {"-r", QDir(data + "/recordings").entryInfoList(QDir::Files).first().filePath()});
        return tshark.waitForFinished(4 * patience) && tshark.exitCode() == 0
                   ? int(tshark.readAllStandardOutput().count('\n'))
                   : -1;
    }

private slots:
    void afterAKillEveryPrintedEventIsInTheJournal()
    {
        std::mt19937 random(9);
        for (int round = 0; round < 4; ++round) {
            const QTemporaryDir data;
            CliProcess run(fireRun(data.path(), "storm"));
            const qsizetype wanted = 1 + random() % 1500;
            QVERIFY(eventually([&] { return run.output.count('\n') >= wanted; }));
            run.kill();

            CliProcess events({"events", "--data", data.path(), "--json"});
            QCOMPARE(events.finish(), 0);
            QVERIFY(events.output.startsWith(run.output.left(run.output.lastIndexOf('\n'))));
            CliProcess decode({"decode", "--json", data.path()});
            QCOMPARE(decode.finish(), 0);
            QVERIFY(!decode.json().empty());
            if (round == 0)
                QVERIFY(tsharkPackets(data.path()) > std::ssize(decode.json()));
        }
    }

    void sigtermStopsCleanly()
    {
        const QTemporaryDir data;
        TerminalPeer peer;
        CliProcess run({"run", "--protocol", "profibus", "--port", peer.path(), "--data", data.path()});
        QVERIFY(run.says("is open at 19200 8E1"));
        peer.write(hex("10 08 02 49 53 16 68 05"));
        QVERIFY(eventually([&] { return peer.isDrained(); }));
        QCOMPARE(run.terminate(), 0);
        CliProcess state({"state", "--json", data.path()});
        QCOMPARE(state.finish(), 0);
        QCOMPARE(state.json().at(0)["frames"], 1);
        QCOMPARE(state.json().at(0)["rejected_bytes"], 2);
        QVERIFY(peer.received.empty());
    }

    void aForbiddenPortNamesTheRemedy()
    {
        const TerminalPeer peer;
        const QString device = QFileInfo(peer.path()).canonicalFilePath();
        QVERIFY(QFile::setPermissions(device, {}));
        CliProcess simulate({"simulate", "--protocol", "fire", "--port", device}, {.unprivileged = true});
        QCOMPARE(simulate.finish(), 1);
        QVERIFY2(simulate.errors.contains("No permission to open " + device) &&
                     simulate.errors.contains("usermod -aG"),
                 qPrintable(simulate.errors));
    }

    void theLockOfAnotherUsersKilledProgramKeepsNoPortBusy()
    {
        const TerminalPeer peer;
        const QString device = QFileInfo(peer.path()).canonicalFilePath();
        QVERIFY(
            QFile::setPermissions(device, QFile::permissions(device) | QFile::ReadOther | QFile::WriteOther));
        const QStringList simulate{"simulate", "--protocol", "profibus", "--port", device};
        CliProcess killed(simulate);
        QVERIFY(eventually([&] { return !peer.received.empty(); }));
        CliProcess meanwhile(simulate, {.unprivileged = true});
        QCOMPARE(meanwhile.finish(), 1);
        QVERIFY2(meanwhile.errors.contains("is busy"), qPrintable(meanwhile.errors));
        killed.kill();

        // A real port forgets this when its last user goes; a pseudo-terminal's other end keeps it.
        QCOMPARE(::ioctl(peer.deviceDescriptor(), TIOCNXCL), 0);
        CliProcess next(simulate + QStringList{"--duration", "0.2"}, {.unprivileged = true});
        QVERIFY2(next.finish() == 0, qPrintable(next.errors));
    }

    void aPortThatNeverOpensFailsTheRun()
    {
        const QTemporaryDir data;
        CliProcess run(
            {"run", "--protocol", "fire", "--port", "/dev/ttyUSB99", "--data", data.path(), "--json"});
        QVERIFY(run.says("does not exist"));
        QCOMPARE(run.terminate(), 1);
        const auto events = run.json();
        QCOMPARE(events.size(), 1U);
        QCOMPARE(QStringList({events[0]["category"].toString(), events[0]["source"].toString(),
                              events[0]["change"].toString()}),
                 QStringList({"communication", "link", "raised"}));
    }

    void aBadDiskAlarmsAndSupervisionGoesOn_data()
    {
        QTest::addColumn<bool>("full");
        QTest::newRow("full") << true;
        QTest::newRow("read-only") << false;
    }

    void aBadDiskAlarmsAndSupervisionGoesOn()
    {
        QFETCH(bool, full);
        const QTemporaryDir data;
        if (!full)
            QVERIFY(QFile::setPermissions(data.path(), QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther |
                                                           QFile::ExeOther));
        CliProcess run(fireRun(data.path(), "fire"), {!full, full ? std::optional(2000) : std::nullopt});
        QVERIFY2(run.says(R"("source":"journal")") && run.says(R"("source":"recording")"),
                 qPrintable(run.errors));
        QVERIFY2(run.says(R"("category":"fire")"), qPrintable(run.errors));
        QCOMPARE(run.terminate(), 0);
        QCOMPARE(run.output, "");
        if (full && !QDir(data.filePath("recordings")).isEmpty())
            QVERIFY(tsharkPackets(data.path()) > 0);
    }

    void theJournalExportsAsCsvForExcel()
    {
        const QTemporaryDir data;
        writeFile(data.filePath("journal.sqlite"),
                  readFile(sourcePath("tests/app/samples/journal-1.sqlite")));
        CliProcess events({"events", "--data", data.path(), "--csv", "--search", "전기실"});
        QCOMPARE(events.finish(), 0);
        QVERIFY(events.output.startsWith("\xEF\xBB\xBFtime,link,category,source,change,text"));
        QVERIFY2(events.output.contains("Z,본관,fire,input/1/7/2,raised,\"Fire: Floor 3, 전기실"),
                 events.output);
    }

    void aCommandIsCarriedOutAndJournalled()
    {
        const QTemporaryDir data;
        CliProcess command({"command", "--protocol", "fire", "--port", "simulator", "--set", "panels=1",
                            "--set", "reply-timeout=1000", "--data", data.path(), "--json", "panel-info",
                            "1"});
        QCOMPARE(command.finish(), 0);
        QCOMPARE(command.json().front()["stage"], "pending");
        CliProcess events({"events", "--data", data.path(), "--category", "operator", "--json"});
        QCOMPARE(events.finish(), 0);
        QCOMPARE(events.json().front()["change"], "requested");
        QCOMPARE(events.json().back()["change"], command.json().back()["stage"]);
        QVERIFY(!events.json().back()["user"].toString().isEmpty());
    }
};

FIELDWATCH_TEST(LiveRunTest)

} // namespace fieldwatch::testing

#include "live_run_test.moc"
