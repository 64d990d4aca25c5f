#include "protocols/lon/property_file.h"
#include "tests/protocols/lon/lon_testing.h"

#include <QRegularExpression>

namespace fieldwatch::lon {

class EditingTest : public QObject {
    Q_OBJECT

    static Settings quiet() { return {{"survey", "false"}}; }
    static QString sampleFile() { return readFile(sourcePath("tests/protocols/lon/sample.properties.json")); }

    /// What the tool sent that changes a device.
    static QStringList writesOf(const Network& network)
    {
        return network.sentMessages().filter(QRegularExpression("^(6[6BCE]|[89AB]. .. )"));
    }

private slots:
    void aNewHeartbeatShowsOnTheWire_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<QString>("variable");
        QTest::addColumn<int>("selector");
        QTest::addColumn<QString>("write");
        QTest::newRow("variable") << "1/11"
                                  << "nvoSpaceTemp" << 0x0100 << "BF FC 00 A0";
        QTest::newRow("memory") << "1/21"
                                << "nvoAirflow" << 0x0120 << " 02 01 00 A0";
        QTest::newRow("elapsed time") << "1/31"
                                      << "nvoFrequency" << 0x0130 << " 07 01 00 00 00 00 10 00 00";
    }

    void aNewHeartbeatShowsOnTheWire()
    {
        QFETCH(QString, device);
        QFETCH(QString, variable);
        QFETCH(int, selector);
        QFETCH(QString, write);
        Network network({{"survey", "false"}, {"loss", "10"}});
        network.field.submit(QString("hold %1 %2 20").arg(device, variable));
        const CommandProgress result = network.run(QString("set %1 heartbeat 16 allow-memory").arg(device));
        QCOMPARE(result.stage, Stage::Indicated);
        QVERIFY2(result.detail.endsWith("0 s → 16 s"), qPrintable(result.detail));
        QVERIFY2(writesOf(network).last().endsWith(write), qPrintable(writesOf(network).last()));
        network.field.submit("loss 0");
        const Time since = network.line.now();
        network.line.run(50s);
        const auto updates = network.updates(std::uint16_t(selector), since);
        QVERIFY(updates.size() >= 3);
        QVERIFY(std::abs(updates[2].first - updates[1].first - 16) < 0.05);
    }

    void theOldValueIsReportedFirstAndCanBePutBack()
    {
        Network network(quiet());
        const CommandId id = network.tool.submit("set 1/11 min-delta@nv0 1.25");
        QVERIFY(network.line.runUntil([&] { return !network.tool.progress.empty(); }, 10s));
        QCOMPARE(network.tool.progress.back().detail, "1/11 SCPTminDeltaTemp@nv0: 0.3 °C → 1.25 °C");
        QCOMPARE(writesOf(network), QStringList());
        QVERIFY(network.line.runUntil([&] { return network.tool.stage(id) == Stage::Indicated; }, 10s));
        QCOMPARE(network.monitor().find(Destination::of(NodeAddress{1, 11}))->properties.at(2).previous,
                 hex("00 1E"));
        QCOMPARE(network.run(network.tool.progress.back().output.section(": ", 1)).stage, Stage::Indicated);
        QCOMPARE(network.tool.point("device/1/11/property/SCPTminDeltaTemp@nv0"), "0.3");
    }

    void refusesWithoutWriting_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("cause");
        QTest::newRow("memory") << "set 1/21 heartbeat 5"
                                << "checksum";
        QTest::newRow("template range") << "set 1/21 heartbeat 601 allow-memory"
                                        << "from 0 s to 600 s";
        QTest::newRow("constant") << "set 1/21 SCPTdevMajVer 9 allow-memory"
                                  << "cannot be changed: constant";
        QTest::newRow("factory") << "set 1/31 UCPT2 0000 allow-memory"
                                 << "factory only";
        QTest::newRow("device specific") << "set 1/11,1/12 nciLocation Hall"
                                         << "specific to one device";
        QTest::newRow("authentication") << "set 1/61 heartbeat 5"
                                        << "needs authentication";
        QTest::newRow("file transfer") << "set 1/51 throttle 5"
                                       << "need file transfer";
        QTest::newRow("changed meanwhile") << "set 1/11 heartbeat \"25 s -> 30 s\""
                                           << "meanwhile become 20 s";
        QTest::newRow("second of two") << "set 1/11 heartbeat 30 1/12 throttle -1"
                                       << "1/12: \"-1\"";
        QTest::newRow("ambiguous") << "set 1/11 min-delta 1"
                                   << "several properties";
        QTest::newRow("unbound") << "service 1/41 nvoHumidity repeated 3"
                                 << "no bound output";
    }

    void refusesWithoutWriting()
    {
        QFETCH(QString, command);
        QFETCH(QString, cause);
        Network network(quiet());
        const CommandProgress result = network.run(command);
        QCOMPARE(result.stage, Stage::Refused);
        QVERIFY2(result.detail.contains(cause), qPrintable(result.detail));
        QCOMPARE(writesOf(network), QStringList());
    }

    void asksFirstAndWarnsOfMemoryWrites()
    {
        const auto engine = engineWith();
        const CommandInfo plain = engine->describe(parseCommand(u"set 1/11 heartbeat \"20 s -> 30 s\""));
        QCOMPARE(plain.text, "Write properties: 1/11 heartbeat: 20 s → 30 s");
        QVERIFY(plain.confirm && plain.warning.isEmpty());
        QVERIFY(engine->describe(parseCommand(u"set 1/21 heartbeat 30 allow-memory"))
                    .warning.contains("unconfirmed"));
        QVERIFY(!engine->describe(parseCommand(u"preview 1/21 heartbeat 30")).confirm);
    }

    // The simulated devices ignore a write whose flags are not honoured.
    void honoursFlags_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("writes");
        QTest::newRow("offline") << "set 1/21 SCPTmaxFlow 400"
                                 << "6C 00|6E[^|]*01 90|6C 01";
        QTest::newRow("disable")
            << "set 1/21 SCPTminFlow 80"
            << "BF FF 00 01 02|BF FF 00 01 01|BF FF 00 01 02|6E[^|]*00 50|BF FF 00 01 07";
        QTest::newRow("reset") << "set 1/31 SCPTrampUpTm 20"
                               << "6E[^|]*00 C8|6C 02";
        QTest::newRow("two writes") << "set 1/21 SCPTsetPnts 24,25,28,21,19,17"
                                    << "6E 00 .. .. 0B 01 09 60[^|]*|6E 00 .. .. 01 01 A4";
        QTest::newRow("bytes") << "set 1/31 UCPT1 \"DE AD BE EF\""
                               << "6E[^|]*DE AD BE EF";
    }

    void honoursFlags()
    {
        QFETCH(QString, command);
        QFETCH(QString, writes);
        Network network(quiet());
        QCOMPARE(network.run(command + " allow-memory").stage, Stage::Indicated);
        const QString sent = writesOf(network).join(';');
        QVERIFY2(sent.contains(QRegularExpression('^' + writes.replace('|', ';') + '$')), qPrintable(sent));
        QCOMPARE(network.tool.point("device/" + command.section(' ', 1, 1) + "/state"), "online");
    }

    void leavesAnOfflineDeviceOffline()
    {
        Network network(quiet());
        network.run("offline 1/21");
        QCOMPARE(network.run("set 1/21 SCPTmaxFlow 400 allow-memory").stage, Stage::Indicated);
        QVERIFY(!writesOf(network).contains("6C 01"));
    }

    void putsADeviceBackOnlineWhenTheLinkIsClosedMidway()
    {
        Network network(quiet());
        network.tool.submit("set 1/21 SCPTmaxFlow 400 allow-memory");
        QVERIFY(
            network.line.runUntil([&] { return network.tool.point("device/1/21/state") == "offline"; }, 10s));
        network.tool.pipeline().stop(network.line.now());
        network.line.run(1s);
        network.tool.restart();
        QVERIFY(network.run("status 1/21").output.contains("Online"));
    }

    void anAcknowledgementIsNoProof()
    {
        Network network(quiet());
        network.field.submit("ignore-writes 1/11");
        const CommandProgress result = network.run("set 1/11,1/12 heartbeat 30");
        QCOMPARE(result.stage, Stage::Refused);
        QVERIFY(result.detail.contains("reading back gives 20 s"));
        QCOMPARE(network.tool.point("device/1/11/property/SCPTmaxSendTime@nv0"), "20");
        QCOMPARE(network.tool.point("device/1/12/property/SCPTmaxSendTime@nv0"), "30");
    }

    void aRestartedToolIsNotTakenForADuplicate()
    {
        Network network(quiet());
        for (int value = 21; value < 40; ++value) {
            QCOMPARE(network.run(QString("set 1/11 heartbeat %1").arg(value)).stage, Stage::Indicated);
            for (int more = 0; more < value % 5; ++more)
                network.run("wink 1/11");
            network.tool.restart();
        }
    }

    void appliesToManyDevices()
    {
        Network network(quiet());
        const CommandProgress preview = network.run("preview all throttle 2");
        QCOMPARE(preview.output.count('\n'), 5);
        QCOMPARE(writesOf(network), QStringList());
        const CommandProgress result = network.run("set all throttle 2 allow-memory");
        QCOMPARE(result.stage, Stage::Indicated);
        QCOMPARE(result.detail.count("→ 2 s"), 5);
        QVERIFY(result.detail.contains("1/61 was passed over"));
        QCOMPARE(network.run("set 1/11,1/31 throttle 2").stage, Stage::Done);
    }

    void savesAndRestores()
    {
        Network network(quiet());
        const QString saved = network.run("save 1/21").output;
        QCOMPARE(PropertyFile::read(saved).properties.size(), 8U);
        network.run("set 1/21 heartbeat 33 1/21 SCPTlocation Attic allow-memory");
        network.tool.restart();
        QCOMPARE(network.run(toText(Command{"compare", {"1/21", saved}})).output,
                 "1/21 SCPTmaxSendTime@nv5: 33 s → 10 s\n1/21 SCPTlocation@device: Attic → Room 201 VAV\n");
        QCOMPARE(network.run(toText(Command{"restore", {"1/21", saved, "allow-memory"}})).stage,
                 Stage::Indicated);
        QCOMPARE(network.run("save 1/21").output, saved);
        QVERIFY(network.run(toText(Command{"restore", {"1/11", saved}}))
                    .detail.contains("The file is for program"));
    }

    void restoresAFileOfFormat1AndKeepsWhatIsSpecificToItsDevice()
    {
        Network network(quiet());
        QCOMPARE(network.run(toText(Command{"restore", {"all", sampleFile()}})).stage, Stage::Indicated);
        QCOMPARE(network.tool.point("device/1/11/location"), "Lobby");
        network.run("properties 1/12");
        QCOMPARE(network.tool.point("device/1/12/location"), "Room 202 sensor");
        QCOMPARE(network.tool.point("device/1/12/property/SCPTmaxSendTime@nv0"), "45");
        QCOMPARE(network.tool.point("device/1/12/property/SCPTminDeltaTemp@nv0"), "0.5");

        const auto failure = [](const QString& text) { return errorOf([&] { PropertyFile::read(text); }); };
        QVERIFY(failure(sampleFile().replace("\"45 s\"", "45 s")).contains("Line 7"));
        QVERIFY(failure(sampleFile().replace("\"format\": 1", "\"format\": 2")).contains("newer version"));
        QVERIFY(failure(sampleFile().replace("minSend", "maxSend")).startsWith("Property 2 "));
        QVERIFY(failure("{}").contains("no property file"));
    }

    void anXifFileSavesTheQuestionsButNeverGivesOffsets()
    {
        const QByteArray text = readFile(sourcePath("tests/protocols/lon/sample.xif"));
        const QByteArray otherRevision = QByteArray(text).replace("\"1.1;\"", "\"1.1;0,,6\\x80,1,2;\"");
        Network network(withFiles(withFiles(quiet(), "simulated-xif", {{"a.xif", text}}), "xif",
                                  {{"b.xif", otherRevision}}));
        QCOMPARE(network.run("set 1/1 heartbeat@block2 45 allow-memory").detail,
                 "1/1 SCPTmaxSendTime@block2: 30 s → 45 s");
        QVERIFY(network.sentMessages().filter(QRegularExpression("^72")).isEmpty());
    }
};

FIELDWATCH_TEST(EditingTest)

} // namespace fieldwatch::lon

#include "editing_test.moc"
