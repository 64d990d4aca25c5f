#include "protocols/lon/transactions.h"
#include "protocols/lon/xif.h"
#include "tests/protocols/lon/lon_testing.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QtEndian>

namespace fieldwatch::lon {

class CorpusTest : public QObject {
    Q_OBJECT

    static QByteArray corpusFile(const QString& name) { return readFile(corpusPath("lon/" + name)); }
    static Attachment xifFile(const QString& name) { return {name, corpusFile("xif/" + name)}; }

    /// The rows of a table with a heading.
    static std::vector<QStringList> rowsOf(const QString& name)
    {
        std::vector<QStringList> rows;
        for (const QString& line : QString(corpusFile(name)).split('\n', Qt::SkipEmptyParts).sliced(1))
            rows.push_back(line.split('\t'));
        return rows;
    }

    /// The corpus has only little-endian pcap files of raw IP.
    static FrameLog readCapture(const QString& name)
    {
        const QByteArray file = corpusFile(name);
        const auto decoder = engineWith()->makePacketDecoder(qFromLittleEndian<int>(file.constData() + 20));
        FrameLog log;
        for (qsizetype at = 24; at < file.size();) {
            const int length = qFromLittleEndian<int>(file.constData() + at + 8);
            decoder->feed(viewOf(file).subspan(std::size_t(at) + 16, std::size_t(length)), epoch, log);
            at += 16 + length;
        }
        return log;
    }

    static void compareWithTshark(const Dissection& ours, const QStringList& row)
    {
        const auto number = [&row](int column) { return QString::number(row[column].toInt(nullptr, 0)); };
        const auto same = [&](const char* key, int column) {
            return fieldOf(ours, key) == (row[column].isEmpty() ? "(absent)" : number(column));
        };
        const QByteArray place = "frame " + row[0].toLatin1();
        QCOMPARE(fieldOf(ours, "priority"), row[1] == "1" ? "true" : "false");
        QCOMPARE(fieldOf(ours, "address_format").left(1), number(4));
        QCOMPARE(fieldOf(ours, "source"), number(5) + '/' + number(6));
        QCOMPARE(fieldOf(ours, "destination"), number(4) == "0"   ? "broadcast"
                                               : number(4) == "3" ? row[9].toUpper()
                                                                  : number(7) + '/' + number(8));
        QCOMPARE(fieldOf(ours, "domain"), row[10] == "<MISSING>" ? "" : row[10].toUpper());
        QVERIFY2(same("backlog", 2) && same("transaction", 13) && same("selector", 15) && same("code", 16),
                 place);
        if (!row[18].isEmpty())
            return;
        const QString pdu = number(3) == "3"   ? "unacknowledged"
                            : number(3) == "0" ? (number(11) == "0" ? "acknowledged" : "ack")
                                               : (number(12) == "0" ? "request" : "response");
        QCOMPARE(fieldOf(ours, "pdu"), pdu);
        if (!row[14].isEmpty())
            QCOMPARE(fieldOf(ours, "nv_direction"), number(14) == "1" ? "output" : "input");
        if (!row[17].isEmpty())
            QCOMPARE(fieldOf(ours, row[15].isEmpty() ? "data" : "value"), row[17].toUpper());
    }

private slots:
    void init() { REQUIRE_CORPUS(); }

    void xifFilesGiveTheExpectedCounts()
    {
        int files = 0;
        for (const QString& line : QString(corpusFile("EXPECTED.md")).split('\n')) {
            const QStringList cells = line.split('|');
            if (!cells.value(1).trimmed().endsWith(".xif", Qt::CaseInsensitive))
                continue;
            const Xif xif = readXif(xifFile(cells[1].trimmed()));
            const QJsonObject json = toJson(xif);
            int inVariables = 0;
            std::array<int, 3> fileBytes{};
            for (const auto& entry : json["properties"].toArray()) {
                const QJsonObject property = entry.toObject();
                inVariables += property["storage"] == "variable";
                fileBytes.at(std::size_t(property["file"].toInt())) += property["bytes"].toInt();
                QCOMPARE(property["default_hex"].toString().size(), 2 * property["bytes"].toInt());
            }
            QCOMPARE(QString("| %1 | %2 | %3 | %4 | %5 | %6 | %7 | %8 / %9 |")
                         .arg(cells[1].trimmed(), json["version"].toString(), json["program_id"].toString())
                         .arg(json["variables"].toArray().size())
                         .arg(xif.tagCount)
                         .arg(inVariables)
                         .arg(json["properties"].toArray().size() - inVariables)
                         .arg(fileBytes[1])
                         .arg(fileBytes[2]),
                     line);
            ++files;
        }
        QCOMPARE(files, 17);
    }

    void xifFilesGiveTheExpectedTimingProperties()
    {
        QStringList found;
        for (const QString& name : QDir(corpusPath("lon/xif")).entryList({"*.xif"})) {
            const Xif xif = readXif(xifFile(name));
            for (const auto& entry : toJson(xif)["properties"].toArray()) {
                const QJsonObject property = entry.toObject();
                if (property["role"].isNull())
                    continue;
                const int variable = property["variable"].toInt();
                const QString place = property["storage"] == "variable"
                                          ? QString("NV %1 %2")
                                                .arg(variable)
                                                .arg(xif.interface.variables[std::size_t(variable)].name)
                                          : QString("file %1 offset %2")
                                                .arg(property["file"].toInt())
                                                .arg(property["offset"].toInt());
                found << QStringList{name,
                                     QString::number(property["scpt"].toInt()),
                                     property["name"].toString(),
                                     QString::number(QStringList{"device", "block", "variable"}.indexOf(
                                         property["applies_to"].toString())),
                                     property["select"].toString(),
                                     place,
                                     QString::number(property["bytes"].toInt()),
                                     toSpacedHex(hex(property["default_hex"].toString())).toLower()}
                             .join('\t');
            }
        }
        QStringList expected;
        for (const QStringList& row : rowsOf("expected-timing-cps.tsv"))
            expected << row.join('\t');
        found.sort();
        expected.sort();
        QCOMPARE(found, expected);
    }

    void framesDecodeAsInTshark_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"dx-exchange.pcap", "dx-exchange.txt", "wiki-capture-7-datagrams.pcap",
                                 "wiki-capture-7-datagrams.hex"})
            QTest::newRow(file) << file;
    }

    void framesDecodeAsInTshark()
    {
        QFETCH(QString, file);
        const bool capture = file.endsWith(".pcap");
        QCOMPARE(LonProtocol().isForeignFile(viewOf(corpusFile("frames/" + file))), !capture);
        const FrameLog log =
            capture ? readCapture("frames/" + file) : importText(corpusFile("frames/" + file));
        const auto ours = dissectAll(log);
        const auto theirs = rowsOf("frames/" + file.section('.', 0, 0) + ".tshark.tsv");
        QCOMPARE(ours.size(), theirs.size());
        for (std::size_t index = 0; index < ours.size(); ++index) {
            QCOMPARE(log.frames[index].view().ok(), theirs[index][18].isEmpty());
            compareWithTshark(ours[index], theirs[index]);
        }
    }

    void theSerialLogHoldsTheSameFrames()
    {
        QStringList serial;
        for (const StoredFrame& frame : importText(corpusFile("frames/dx-exchange-u50-serial.txt")).frames) {
            QVERIFY(frame.view().ok());
            if (const Envelope envelope(frame.view().bytes); envelope.carriesLonTalk())
                serial << toSpacedHex(envelope.lonTalk());
        }
        QCOMPARE(serial, importText(corpusFile("frames/dx-exchange.txt")).lines());
    }

    void ourRequestsAreThoseThatARealStackAnswered()
    {
        using namespace request;
        const Destination neuron = Destination::of(NeuronId{1, 2, 3, 4, 5, 0xA6});
        const Destination node = Destination::of(NodeAddress{35, 12});
        const auto ask = [](const Destination& to, Bytes apdu) {
            return Message{to, Service::Request, std::move(apdu), 1s};
        };
        const auto tell = [](const Destination& to, Bytes apdu) {
            return Message{to, Service::Acknowledged, std::move(apdu), 1s};
        };
        const std::vector<Message> script{
            ask(neuron, plain(Code::QueryStatus)),
            ask(neuron, queryId(QueryScope::Unconfigured)),
            ask(neuron, respondToQuery(true)),
            ask(neuron, queryId(QueryScope::Selected)),
            ask(Destination::wholeDomain(), queryId(QueryScope::Selected)),
            ask(neuron, respondToQuery(false)),
            ask(neuron, queryDomain(0)),
            ask(neuron, queryDomain(1)),
            ask(neuron, queryAddress(0)),
            ask(neuron, queryVariableConfig(3)),
            ask(neuron, queryVariableConfig(7)),
            ask(node, pollVariable(3, true)),
            ask(node, pollVariable(3, false)),
            ask(neuron, readMemory(MemoryMode::ReadOnly, 0, 41)),
            ask(neuron, readMemory(MemoryMode::Configuration, 0, 25)),
            ask(neuron, querySelfIdentification(0, 32)),
            ask(neuron, querySelfIdentification(32, 32)),
            ask(neuron, fetchVariable(3)),
            tell(node, updateVariable(3, hex("08 66"))),
            ask(neuron, fetchVariable(3)),
            ask(neuron, hex("73 FF 00 03")),
            ask(neuron, fetchVariable(99)),
            tell(node, updateVariable(3, hex("09 C4"))),
            ask(node, pollVariable(3, true)),
            ask(node, pollVariable(0x55, true)),
            ask(neuron, updateAddress(1, {{1, 5, 0x23, 4, 2}})),
            ask(neuron, queryAddress(1)),
            ask(neuron,
                updateVariableConfig(
                    7, {.selector = 0x123, .output = true, .service = Service::Repeated, .addressIndex = 1})),
            ask(neuron, queryVariableConfig(7)),
            ask(neuron, writeMemory(MemoryMode::Configuration, 2, WriteForm::ConfigurationChecksum,
                                    viewOf("ROOM~1"))),
            ask(neuron, readMemory(MemoryMode::Configuration, 2, 6)),
            tell(neuron, plain(Code::Wink)),
            tell(neuron, setMode(Mode::Offline)),
            ask(neuron, plain(Code::QueryStatus)),
            ask(neuron, fetchVariable(3)),
            tell(neuron, setMode(Mode::Online)),
            ask(neuron, plain(Code::ClearStatus)),
            ask(neuron, plain(Code::QueryStatus))};
        QCOMPARE(toSpacedHex(fetchVariable(259)), "73 FF 01 03");

        // The exchange twice sends under the previous number on purpose, which a sender of ours never does.
        Sender sender(Domain::of(hex("51")), {1, 126});
        std::size_t next = 0;
        int number = 0;
        Time now = epoch;
        for (const StoredFrame& stored : importText(corpusFile("frames/dx-exchange.txt")).frames) {
            const Frame frame = stored.view();
            const Packet packet = parsePacket(frame.bytes);
            if (frame.direction == Direction::Inbound) {
                sender.onPacket(packet);
            } else if (std::exchange(number, packet.transaction) != packet.transaction) {
                QVERIFY(!sender.takeFrame(now += 1s));
                if (const auto outcome = sender.takeOutcome())
                    QCOMPARE(outcome->result == Outcome::Result::NoAnswer, next == 2);
                sender.begin(script.at(next++), now);
                QCOMPARE(toSpacedHex(sender.takeFrame(now).value_or(Bytes())), toSpacedHex(frame.bytes));
            }
        }
        QCOMPARE(next, script.size());
    }

    void theMonitorLearnsTheRealDevice()
    {
        const auto monitor = engineWith()->makeMonitor();
        ConditionLog conditions;
        for (const StoredFrame& frame : importText(corpusFile("frames/dx-exchange.txt")).frames)
            monitor->onFrame(frame.view(), conditions);
        const std::vector<Point> points = monitor->points();
        QCOMPARE(pointText(points, "devices"), "1");
        QCOMPARE(pointText(points, "device/35/12/neuron_id"), "0102030405A6");
        QCOMPARE(pointText(points, "device/35/12/program_id"), "9F:FF:FF:00:00:00:00:01");
        QCOMPARE(pointText(points, "device/35/12/state"), "online");
        QCOMPARE(pointText(points, "device/35/12/location"), "ROOM~1");
        QCOMPARE(pointText(points, "device/35/12/variable/nv3"), "hex:09 C4");
        QCOMPARE(pointText(points, "channel/duplicates"), "1");
    }

    // The master is given no XIF file, so it must find all this in the device.
    void everyXifMakesADeviceThatCanBeReadAndEdited()
    {
        for (const QString& name : QDir(corpusPath("lon/xif")).entryList({"*.xif"})) {
            const Interface wanted = readXif(xifFile(name)).interface;
            Network network(
                withFiles({{"survey", "false"}, {"read-size", "200"}}, "simulated-xif", {xifFile(name)}));
            network.tool.keepsEntries = false;
            const CommandProgress listed = network.run("properties 1/1");
            QVERIFY2(listed.stage == Stage::Done, qPrintable(name + listed.detail));
            QCOMPARE(listed.output.contains("file transfer"), name == "honeywell_T7350CS.XIF");
            const Device& device = *network.monitor().devices().at(0);
            QCOMPARE(device.interface->variables.size(), wanted.variables.size());
            bool timed = false;
            for (std::size_t index = 0; index < wanted.properties.size(); ++index) {
                const Property& property = wanted.properties[index];
                if (!property.variable && wanted.needsFileTransfer())
                    continue;
                QCOMPARE(device.interface->properties.at(index).key, property.key);
                QCOMPARE(device.properties[index].value, property.defaultValue);
                timed = timed || property.timing() == Timing::Heartbeat;
            }
            const CommandProgress written = network.run("set 1/1 heartbeat@all 7.5 allow-memory");
            QVERIFY2(written.stage == (timed ? Stage::Indicated : Stage::Refused),
                     qPrintable(name + written.detail));
        }
    }
};

FIELDWATCH_TEST(CorpusTest)

} // namespace fieldwatch::lon

#include "corpus_test.moc"
