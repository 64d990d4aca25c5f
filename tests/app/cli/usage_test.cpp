#include "tests/app/cli/cli_process.h"

namespace fieldwatch::testing {

class UsageTest : public QObject {
    Q_OBJECT

private slots:
    void aFailureHasItsStatusAndItsCause_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        for (const auto& [line, status, message] :
             std::initializer_list<std::tuple<const char*, int, const char*>>{
                 {"frobnicate", 2, "Unknown subcommand \"frobnicate\". Use one of: run,"},
                 {"decode --json --output x.pcapng x", 2, "asks for another format"},
                 {"decode --protocol profibus --set gsd=/no/a --set gsd=/no/b x", 1, "Cannot read /no/a"},
                 {"run /nowhere/site.json --scenario storm", 1, "--scenario is ignored"},
                 {"run --protocol fire --port x --scenario fire --set points=/nowhere", 1,
                  "it needs --port simulator"},
                 {"run", 2, "a site file, --demo, or --protocol with --port"},
                 {"run --protocol modbus --port x", 2, "Unknown protocol \"modbus\""},
                 {"run --protocol fire --port x --set panels=9", 2, "from 1 to 8"},
                 {"run --protocol fire --port x --set panels", 2, "KEY=VALUE"},
                 {"run --protocol fire --port x --set colour=red", 2, "Unknown setting \"colour\""},
                 {"run --protocol fire --port tcp://localhost", 2, "tcp://HOST:PORT"},
                 {"run --protocol eis-b --port x --role master", 2, "has no role"},
                 {"run /nowhere/site.json", 1, "Cannot read /nowhere/site.json"},
                 {"simulate --protocol fire --port /dev/ttyUSB99", 1, "does not exist"},
                 {"simulate --protocol fire --port x --scenario flood", 1,
                  "no scenario or file named \"flood\""},
                 {"command --protocol fire --port x explode", 2, "lists the commands"},
                 {"decode --protocol profibus /nowhere.hex", 1, "Cannot read /nowhere.hex"},
                 {"decode --json --csv x", 2, "excludes"},
                 {"state --at yesterday x", 2, "is not a time"},
                 {"events --data /nowhere", 1, "There is no journal"},
                 {"--language ko events --data /nowhere", 1, "이력이 없습니다"}})
            QTest::newRow(line) << line << status << message;
    }

    void aFailureHasItsStatusAndItsCause()
    {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, message);
        CliProcess cli(line.split(' '));
        QCOMPARE(cli.finish(), status);
        QVERIFY2(cli.errors.contains(message), qPrintable(cli.errors));
        QCOMPARE(cli.output, "");
    }

    void badFramesAreDataAndNoFailure()
    {
        CliProcess cli({"decode", "--protocol", "profibus", "--json", "-"});
        QCOMPARE(cli.finish(toByteArray(hex("10 08 02 49 54 16 10 08 02 49 53 16"))), 0);
        const auto lines = cli.json();
        QCOMPARE(lines.size(), 2U);
        QCOMPARE(lines[0]["ok"], false);
        QCOMPARE(lines[0]["cause"], "bad-check");
        QCOMPARE(lines[1]["bytes"], "100802495316");
        QVERIFY(lines[1]["time"].isNull() && lines[1]["fields"].isObject() &&
                !lines[1]["summary"].toString().isEmpty());
    }

    void stateCountsFramesAndRejectedBytes()
    {
        CliProcess cli({"state", "--protocol", "profibus", "--json", "-"});
        QCOMPARE(cli.finish("00 01 02\n10 08 02 49 53 16\n10 02 08 00 0A 16\n"), 0);
        const QJsonObject state = cli.json().at(0);
        QCOMPARE(state["frames"], 2);
        QCOMPARE(state["rejected_bytes"], 3);
        QCOMPARE(state["points"]["station/8/kind"], "slave");
    }

    void aDateStandsForItsWholeDay()
    {
        const auto framesOf = [](const QString& from, const QString& until) {
            CliProcess cli(
                {"decode", "--protocol", "profibus", "--json", "--from", from, "--until", until, "-"});
            cli.finish("2026-01-04 23:59:59.999 10 08 02 49 53 16\n2026-01-05 00:00:00 10 08 02 49 53 16\n"
                       "2026-01-05 23:59:59.999 10 08 02 49 53 16\n2026-01-06 00:00:00 10 08 02 49 53 16\n");
            QList<int> frames;
            for (const QJsonObject& line : cli.json())
                frames << line["frame"].toInt();
            return frames;
        };
        QCOMPARE(framesOf("2026-01-05", "2026-01-05"), (QList<int>{2, 3}));
        QCOMPARE(framesOf("2026-01-04", "2026-01-05 00:00"), (QList<int>{1, 2}));
    }

    void aTimeRangeNeedsInputWithTimes()
    {
        CliProcess cli({"decode", "--protocol", "profibus", "--from", "2026-01-05", "-"});
        QCOMPARE(cli.finish("10 08 02 49 53 16\n"), 2);
        QVERIFY2(cli.errors.contains("this input has no times"), qPrintable(cli.errors));
    }

    void aCommandThatIsCutShortSaysSo()
    {
        const QTemporaryDir data;
        // Its station listens for a minute before it sends.
        CliProcess cli({"command", "--protocol", "profibus", "--port", "simulator", "--set",
                        "listen-time=60000", "--data", data.path(), "--duration", "0", "scan"});
        QCOMPARE(cli.finish(), 1);
        QVERIFY2(cli.errors.contains("Stopped before the command had ended"), qPrintable(cli.errors));
    }

    void inspectNamesTheColumnsThatItIgnores()
    {
        CliProcess cli({"inspect", "--json", "-"});
        QCOMPARE(cli.finish("name,port,byte,type,offset\nSpeed,0x110,2,UNSIGNED16,5\n"), 0);
        QVERIFY2(cli.errors.contains("are ignored: offset."), qPrintable(cli.errors));
        QCOMPARE(cli.json().at(0).value("variables")[0]["name"], "Speed");
    }

    void inspectSaysHowRulesAreChecked()
    {
        CliProcess cli({"inspect", sourcePath("resources/demo/fire-rules.csv")});
        QCOMPARE(cli.finish(), 1);
        QVERIFY2(cli.errors.contains("Inspect a site that names it in the setting \"rules\""),
                 qPrintable(cli.errors));
    }

    void aPropertyFileCanBeInspected()
    {
        CliProcess cli({"inspect", "--json", sourcePath("tests/protocols/lon/sample.properties.json")});
        QCOMPARE(cli.finish(), 0);
        QCOMPARE(cli.json().at(0).value("properties")[0]["value"], "45 s");
    }

    void aSiteCanBeInspected()
    {
        CliProcess cli({"inspect", "--json", sourcePath("tests/app/samples/site-1.json")});
        QCOMPARE(cli.finish(), 0);
        QCOMPARE(cli.json().at(0).value("links")[1]["baud"], 93750);
    }
};

FIELDWATCH_TEST(UsageTest)

} // namespace fieldwatch::testing

#include "usage_test.moc"
