#include "protocols/profibus/diagnosis.h"
#include "protocols/profibus/dp_master.h"
#include "protocols/profibus/dp_slave.h"
#include "protocols/profibus/gsd_files.h"
#include "protocols/profibus/gsd_reader.h"
#include "protocols/profibus/operator_commands.h"
#include "protocols/profibus/virtual_bus.h"
#include "tests/protocols/profibus/profibus_testing.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringEncoder>

#include <random>

namespace fieldwatch::testing {

class ProfibusGsdTest : public QObject {
    Q_OBJECT

    static QList<QStringList> corpusTable(const QString& name)
    {
        QList<QStringList> rows;
        for (const QString& line :
             QString(readFile(corpusPath("profibus/" + name))).split('\n', Qt::SkipEmptyParts).sliced(1))
            rows << line.split('\t');
        return rows;
    }

    static Attachment corpusGsd(const QString& name)
    {
        return {name, readFile(corpusPath("profibus/gsd/" + name))};
    }

    static profibus::SlaveSetup setupOf(const Attachment& file, const QString& words)
    {
        return profibus::setupToStart(parseCommand("start " + words).arguments,
                                      profibus::readGsdLibrary({file}));
    }

    /// The data of a captured SD2 frame, after its two SAP bytes.
    static QString capturedData(const QString& file, std::size_t index)
    {
        const Bytes frame = corpusFrames(file).at(index);
        return toSpacedHex(ByteView(frame).subspan(9, frame.size() - 11));
    }

    static QString quirkyText()
    {
        return "Title that is no part of it\n#PROFIBUS_DP ; a comment\nvendor_name=\"M\u00FCller; S\u00F6hne  \"\n"
               "Model_Name = \"Long \\  \nname\"\nIdent_Number = 0X0a35\nModular_Station=1\nUser_Prm_Data = 1,2,3\n"
               "Ext_User_Prm_Data_Const(0) = 0xF0, \\ ; first\n; between\n 010, 0\nExt_User_Prm_Data_Ref(1) = 7\n"
               "Ext_User_Prm_Data_Ref(0) = 8\nUnit_Diag_Bit(010) = \"Tenth\"\nUnit_Diag_Not_Bit(0) = \"Not zeroth\"\n"
               "Unit_Diag_Area = 4-6\nValue(5) = \"Five\"\nUnit_Diag_Area_End\nChannel_Diag(16) = \"Own\"\nNew_Keyword = 1\n"
               "ExtUserPrmData = 7 \"Limit\"\nSigned16 -2 -27648-27648\nEndExtUserPrmData\n"
               "ExtUserPrmData = 8 \"a=b\"\nBitArea(3-4) 1 0,1,3\nPrm_Text_Ref = 1\nEndExtUserPrmData\n"
               "PrmText = 1\nText(0) = \"1\"\nText(1) = \"Slow\"\nText(3) = \"Slow\"\nEndPrmText\n"
               "Module=\"Same\"0xC0,0x01,0x7D\n1\nEndmodule\nModule=\"Same\" 0xF3\nEndModule\n#Other\nModule=\"Ignored\" 0x10";
    }

private slots:
    void everyCorpusFileGivesTheExpectedValues()
    {
        REQUIRE_CORPUS();
        const profibus::ProfibusProtocol protocol;
        QMap<QString, QJsonArray> modules;
        for (const QStringList& row : corpusTable("gsd_expected.tsv")) {
            QVERIFY(protocol.canInspect({"renamed.txt", corpusGsd(row[0]).content}));
            const QJsonObject gsd = protocol.inspect(corpusGsd(row[0]));
            QCOMPARE(gsd["ident"].toInt(), row[1].toInt(nullptr, 16));
            QCOMPARE(gsd["vendor"].toString(), row[2]);
            QCOMPARE(gsd["model"].toString(), row[3]);
            QCOMPARE(gsd["modular"].toBool(), row[6] == u"1");
            modules[row[0]] = gsd["modules"].toArray();
            QCOMPARE(modules[row[0]].size(), row[4].toInt());
        }
        QCOMPARE(modules.size(), 34);
        const QList<QStringList> expected = corpusTable("gsd_modules.tsv");
        QCOMPARE(expected.size(), 1312);
        for (const QStringList& row : expected) {
            const QJsonObject module = modules[row[0]][row[1].toInt()].toObject();
            QCOMPARE(module["name"].toString(), row[2]);
            QCOMPARE(module["configuration"].toString(), row[3]);
            QCOMPARE(module["input_bytes"].toInt(), row[4].toInt());
            QCOMPARE(module["output_bytes"].toInt(), row[5].toInt());
        }
    }

    void buildsTheCapturedEt200sStartUp()
    {
        REQUIRE_CORPUS();
        const QString capture = "et200s_ident80e0_startup.hex";
        const QString choices = "watchdog=13x15 response-delay=11 byte:0=0xC0 ";
        const QString modules =
            R"( "module=6ES7 138-4CA00-0AA0 PM-E DC24V" "module=6ES7 131-4BD00-0AA0 4DI DC24V")"
            R"( "module=6ES7 131-4BD00-0AA0 4DI DC24V")";
        // The captured master sent the device bytes of the IM151's file. Three constants differ in this one.
        const auto setup =
            setupOf(corpusGsd("SI0180E0.GSG"), "8 " + choices + "byte:1=0 byte:4=0x21 byte:7=0" + modules);
        QCOMPARE(toSpacedHex(encode(setup.parameters())), capturedData(capture, 5));
        QCOMPARE(toSpacedHex(setup.configuration()), capturedData(capture, 7));
        const auto im151 = setupOf(corpusGsd("si02806a.gse"), "8 " + choices + modules);
        QCOMPARE(toSpacedHex(im151.parameters().user), capturedData(capture, 5).sliced(7 * 3));
    }

    void everyCorpusDeviceStartsUpAsItsOwnSlave()
    {
        REQUIRE_CORPUS();
        const profibus::BusParameters bus = profibus::BusParameters::standard(500000);
        for (const QStringList& row : corpusTable("gsd_expected.tsv")) {
            if (row[4] == u"0")
                continue;
            const profibus::SlaveSetup setup = setupOf(corpusGsd(row[0]), "8");
            profibus::FdlStation station(1, profibus::FdlStation::Mode::Master, bus);
            profibus::DpMaster master(station);
            profibus::DpSlave slave({8, setup.gsd}, bus);
            profibus::VirtualBus wire(bus);
            wire.attach(station);
            wire.attach(slave.station());
            station.start(wire.now());
            slave.powerOn(wire.now());
            master.start(setup, profibus::DpMaster::OnFailure::GiveUp);
            for (int events = 0; events < 100; ++events)
                wire.step();
            const profibus::SlaveRun& run = *master.find(8);
            QVERIFY2(run.takenVersion,
                     qPrintable(row[0] + ": " + (run.failure ? describe(*run.failure) : "")));
        }
    }

    void readsEveryQuirkInEveryEncoding()
    {
        using Flag = QStringEncoder::Flag;
        const QString text = quirkyText();
        const auto encoded = [&](QStringEncoder::Encoding encoding, Flag flag) {
            return QByteArray(QStringEncoder(encoding, flag).encode(text));
        };
        for (const QByteArray& content :
             {text.toUtf8(), text.toLatin1().replace("\n", "\r\n"),
              text.toLatin1().replace("\n", "\r") + "\r\x1A", encoded(QStringEncoder::Utf8, Flag::WriteBom),
              encoded(QStringEncoder::Utf16LE, Flag::WriteBom),
              encoded(QStringEncoder::Utf16BE, Flag::WriteBom),
              encoded(QStringEncoder::Utf16LE, Flag::Default)}) {
            const profibus::SlaveSetup setup = setupOf({"q.gsd", content}, "3 module=same module=#2");
            QCOMPARE(setup.gsd->vendor, QString("M\u00FCller; S\u00F6hne"));
            QCOMPARE(setup.gsd->model, "Long name");
            QCOMPARE(setup.gsd->modules.size(), 2U);
            QCOMPARE(toSpacedHex(encode(setup.parameters())), "88 C8 01 00 0A 35 00 E8 FF FE");
            QCOMPARE(describe(profibus::ioSizeOf(setup.configuration())), "132 B in, 10 B out");
        }
    }

    void diagnosisTakesTheVendorsWords()
    {
        const profibus::Gsd gsd = profibus::readGsd({"q.gsd", quirkyText().toUtf8()});
        const Bytes diagnosis = hex("08 0C 00 02 0A 35  03 50 04  43 05 01  82 81 30  80 43 26  C1 07");
        QCOMPARE(profibus::diagnosisInWords(diagnosis, &gsd),
                 QStringList({"reports a fault", "watchdog on", "Tenth", "Not zeroth", "Five",
                              "fault in module 1, 3, 9", "module 3, output 1: Own",
                              "module 1, input 3: wire break", "further bytes C1 07"}));
        QCOMPARE(profibus::extendedFindings(diagnosis, nullptr).first(), "device diagnosis 50 04");
    }

    void choicesGoByNameAndSurviveTheirSpelling()
    {
        const Attachment file{"q.gsd", quirkyText().toUtf8()};
        QCOMPARE(toSpacedHex(setupOf(file, "3 a=b=1 limit=300").parameters().user), "E0 01 2C");
        QCOMPARE(errorOf([&] { setupOf(file, "3 a=b=2"); }), R"("a=b" cannot be "2". Use: 1, Slow, Slow.)");
        QVERIFY(errorOf([&] { setupOf(file, "3 module=other"); }).contains(R"(has no module "other")"));
        QCOMPARE(errorOf([&] { setupOf(file, "3 module=#1 module=#1"); }),
                 "q.gsd: Too many input bytes: 248, where the device takes 244.");
        for (const std::int64_t value : {0, 1, 3}) {
            profibus::SlaveSetup setup =
                setupOf(file, "3 watchdog=13x15 groups=2 sync=on byte:4=9 Limit=-7 module=#2");
            setup.values[2] = value;
            const auto again = profibus::parseSlaveSetup(toWords(setup), profibus::readGsdLibrary({file}));
            QCOMPARE(encode(again.parameters()), encode(setup.parameters()));
            QCOMPARE(again.configuration(), setup.configuration());
        }
    }

    void aBadFileNamesItsLine()
    {
        const auto errorIn = [](const QByteArray& text) {
            return errorOf([&] { profibus::readGsd({"x.gsd", text}); });
        };
        const QByteArray head = "#Profibus_DP\nIdent_Number=1\n";
        QVERIFY(errorIn("hello").contains("has no line \"#Profibus_DP\""));
        QVERIFY(errorIn("#Profibus_DP\n").contains("has no Ident_Number"));
        QCOMPARE(errorIn(head + "Module=\"A\" 0x1G\nEndModule"),
                 R"(x.gsd, line 3: Module needs a number from 0 to 255, not "0x1G".)");
        QCOMPARE(errorIn(head + "\nModule=\"A\" 0x10\n"),
                 "x.gsd, line 4: Module is not closed by EndModule. The file may be cut short.");

        QCOMPARE(errorIn(head + "ExtUserPrmData=1 \"P\"\nUnsigned8 256 0-256\nEndExtUserPrmData"), "");
        const profibus::GsdLibrary library = profibus::readGsdLibrary(
            {{"bad.gsd", "hello"}, {"good.gsd", head + "Ext_User_Prm_Data_Ref(0)=9"}});
        QCOMPARE(library.failures.size(), 1);
        QVERIFY(library.find(1)->notes.front().grade == profibus::GsdNote::Grade::Check);
        QCOMPARE(library.find(1)->notes.front().line, 3);
    }

    void damagedFilesAreReadOrRefused()
    {
        std::mt19937 random(7);
        int read = 0;
        for (int round = 0; round < 1500; ++round) {
            QByteArray content = quirkyText().toLatin1();
            const QByteArray pool = "0123456789-,\"\\\n;=()x ";
            content[qsizetype(random() % content.size())] = pool[qsizetype(random() % pool.size())];
            read += errorOf([&] { toJson(*setupOf({"q.gsd", content}, "3").gsd); }).isEmpty() ? 1 : 0;
        }
        QVERIFY(read > 300 && read < 1500);
    }
};

FIELDWATCH_TEST(ProfibusGsdTest)

} // namespace fieldwatch::testing

#include "gsd_test.moc"
