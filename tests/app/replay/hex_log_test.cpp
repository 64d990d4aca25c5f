#include "tests/app/replay/recorded_traffic.h"

#include <QStringEncoder>

#include <ctime>

namespace fieldwatch::testing {

class HexLogTest : public QObject {
    Q_OBJECT

    ReadTraffic read(const QByteArray& content, const QString& protocol = "profibus") const
    {
        writeFile(m_folder.filePath("log.txt"), content);
        return ReadTraffic({m_folder.filePath("log.txt")}, {protocol});
    }

private slots:
    void initTestCase()
    {
        qputenv("TZ", "KST-9");
        tzset();
    }

    void forms_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("marked");
        const auto row = [](const char* name, const char* text, bool marked = false) {
            QTest::newRow(name) << QString(text) << marked;
        };
        row("blanks", "10 08 02 49 53 16\nDC 02 02\n");
        row("none", "100802495316dc0202");
        row("split", "10 08\r\n02 49 53 16 DC\r02 02");
        row("groups", "1008 0249 5316\ndc02 02");
        row("commas", "10,08,02,49,53,16,\nDC, 02, 02");
        row("semicolons", "10;08;02;49;53;16\nDC;02;02;");
        row("colons", "10:08:02:49:53:16\nDC-02-02");
        row("array", "{0x10, 0x8, 0X02, 0x49, 0x53, 0x16},\n0xdc0x020x02");
        row("notations", "\\x10\\x08\\x02 $49 53h 16H\n<DC><02>[02]");
        row("comments", "# 펌프실 face\n10 08 02 49 53 16 ; ask 8\n\n\tDC 02 02 // token");
        row("marks", "TX: 10 08 02\n 49 53 16\nrx: DC 02 02", true);
        row("korean", "[송신] 10 08 02 49 53 16\n[수신] DC 02 02", true);
        row("counts", "Tx(6): 10 08 02 49 53 16\nRx(3): DC 02 02", true);
        row("chevrons", ">> 10 08 02 49 53 16\n<< DC 02 02", true);
        row("arrows", "-> 10 08 02 49 53 16\n<- DC 02 02", true);
        row("monitor", "09:30:00.100 -> 10 08 02 49 53 16\n09:30:00.200 -> DC 02 02");
        row("mark, then arrow", "[TX] 09:30:00.100 -> 10 08 02 49 53 16\n[RX] 09:30:00.200 -> DC 02 02",
            true);
        row("colours", "\x1B[1;32mTX\x1B[0m 10 08 02 49 53 16\n\x1B[31mRX DC 02 02\x1B[0m", true);
        row("spreadsheet", "\"0.100\",\"TX\",\"10 08 02 49 53 16\"\n\"0.200\",\"RX\",\"DC 02 02\"", true);
        row("xxd", "00000000: 1008 0249 5316 dc02 02                   ...IS....\n");
        row("hexdump", "00000000  10 08 02 49 53 16 dc 02  02                       |...IS....|\n00000009\n");
    }

    void forms()
    {
        QFETCH(QString, text);
        QFETCH(bool, marked);
        const QStringList expected{(marked ? "profibus out " : "profibus in ") + QString(statusRequest),
                                   "profibus in DC 02 02"};
        using Encoding = QStringConverter::Encoding;
        for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16LE, Encoding::Utf16BE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const ReadTraffic traffic = read(QStringEncoder(encoding, mark)(text));
                QCOMPARE(traffic.lines, expected);
                QCOMPARE(traffic.warnings, QStringList());
            }
        }
    }

    void timesShowAsWritten_data()
    {
        QTest::addColumn<QString>("stamp");
        QTest::addColumn<QString>("shown");
        QTest::newRow("local") << "[2026-01-05 09:30:00.123]"
                               << "2026-01-05 09:30:00.123";
        QTest::newRow("utc") << "2026-01-05T00:30:00,123Z"
                             << "2026-01-05 09:30:00.123";
        QTest::newRow("unix") << "(1767605400.123)"
                              << "2026-01-05 18:30:00.123";
        QTest::newRow("time of day") << "02:14:30:123"
                                     << "1970-01-02 02:14:30.123";
        QTest::newRow("afternoon") << "2:14:30.123 PM"
                                   << "1970-01-02 14:14:30.123";
        QTest::newRow("korean") << "[오전 12:14:30]"
                                << "1970-01-02 00:14:30.000";
    }

    void timesShowAsWritten()
    {
        QFETCH(QString, stamp);
        QFETCH(QString, shown);
        QCOMPARE(toLocalText(read(stamp.toUtf8() + ' ' + statusRequest).frames.at(0).view().time), shown);
    }

    void anAmbiguousDateIsNotGuessed()
    {
        const ReadTraffic traffic = read("1/5/2026 09:30:00.100 [TX] - DC 02 02");
        QCOMPARE(traffic.lines, QStringList("profibus out DC 02 02"));
        QCOMPARE(toLocalText(traffic.frames.at(0).view().time), "1970-01-02 09:30:00.100");
        QVERIFY(traffic.warnings.join(' ').contains("only the times of day"));
    }

    void timesGoOnOverMidnight()
    {
        const ReadTraffic traffic = read("23:59:59.5 DC 02 02\n00:00:00.5 DC 02 02");
        QCOMPARE(traffic.frames.at(1).view().time - traffic.frames.at(0).view().time, 1s);
    }

    void aDumpsRepeatedLinesAreRestored()
    {
        const QByteArray line = "  10 08 02 49 53 16 e5 e5  10 08 02 49 53 16 e5 e5  |...IS......IS...|\n";
        QCOMPARE(read("00000000" + line + "*\n00000030  dc 02 02   |...|\n00000033\n")
                     .lines.filter(statusRequest)
                     .size(),
                 6);
        QCOMPARE(read("00000000" + line + "*\n00000020\n").lines.filter(statusRequest).size(), 4);
        QCOMPARE(read("00000000" + line + "00000010  1? garbled\n00000020" + line)
                     .lines.filter(statusRequest)
                     .size(),
                 4);
    }

    void aBadLineIsNamedAndSkipped()
    {
        const ReadTraffic traffic = read("DC 02 02\r\n10 0G 02\r\nDC 02 02\r\n" + QByteArray(500, 0));
        QCOMPARE(traffic.lines, QStringList(2, "profibus in DC 02 02"));
        QVERIFY(traffic.warnings.join(' ').contains("line 2: \"0G\" is not bytes in hex."));
        QVERIFY(errorOf([&] { read("Minutes of the meeting\n"); }).contains("line 1"));
    }

    void suggestsTheProtocol()
    {
        const ProtocolRegistry protocols;
        for (const auto& protocol : protocols.all()) {
            LiveRun live(*protocol);
            while (live.watcher->entries.size() < 150)
                live.run(100ms);
            QByteArray log;
            for (const LineEnd::Entry& entry : live.watcher->entries)
                log += toSpacedHex(entry.frame.view().bytes).toLatin1() + '\n';
            QCOMPARE(read(log, {}).links.at(0).setup.protocol, protocol->id());
        }
        QVERIFY(errorOf([&] { read("01 23 45 67 89 AB", {}); }).contains("--protocol"));
    }

    void suggestsFromOneEndlessLine()
    {
        const ReadTraffic traffic = read((QByteArray(statusRequest) + ' ').repeated(12'000), {});
        QCOMPARE(traffic.lines, QStringList(12'000, QString("profibus in ") + statusRequest));
    }

private:
    QTemporaryDir m_folder;
};

FIELDWATCH_TEST(HexLogTest)

} // namespace fieldwatch::testing

#include "hex_log_test.moc"
