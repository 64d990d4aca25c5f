#include "protocols/core/code_page.h"
#include "protocols/core/table_preview.h"
#include "tests/app/support/window_rig.h"
#include "widgets/common/row_table.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QProcess>
#include <QPushButton>
#include <QStringEncoder>

namespace fieldwatch::testing {

class TableImportTest : public QObject {
    Q_OBJECT

    static TablePreview previewOf(const QString& protocolId, const QString& key, const QByteArray& content)
    {
        const ProtocolRegistry protocols;
        const Protocol& protocol = protocols.get(protocolId);
        const auto kind = dynamic_cast<const TableSource&>(protocol).table(key, protocol.defaultSetup());
        return kind ? previewTable({"t.csv", content}, *kind) : TablePreview();
    }

    static QByteArray encoded(const char* encoding, const QString& text)
    {
        return QStringEncoder(encoding).encode(text);
    }

    static QDialog* shownPreview(const QWidget& parent)
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return parent.findChild<QDialog*>("table-preview");
    }

private slots:
    void everyTableShowsWhatWasUnderstood()
    {
        const TablePreview variables = previewOf(
            "mvb", "variables",
            encoded(
                "windows-1252",
                "Zug 1\r\n;;\r\n TYPE ;Name;Port;Byte;Scale;Notiz\r\nunsigned16; Kühler ;256;2;0,01;x\r\n"));
        QCOMPARE(variables.problems, QStringList());
        QVERIFY(variables.encoding == TextEncoding::Western && variables.separator == ';' &&
                variables.headerLine == 3);
        QCOMPARE(variables.columns.front().usedAs, "type");
        QCOMPARE(variables.columns.back().written + variables.columns.back().usedAs, "Notiz");
        QCOMPARE(variables.rows.at(0).cells.join('|'), "Kühler|0x100|2||UNSIGNED16|0.01|0|");

        const TablePreview elements =
            previewOf("eis", "elements", encoded("UTF-16LE", "종류\t번호\t이름\n선로전환기\t21\t21호\n"));
        QVERIFY(elements.encoding == TextEncoding::Utf16 && elements.separator == '\t');
        QCOMPARE(elements.rows.at(0).cells.join('|'), "switch/21|Switch|21호|||");
        QCOMPARE(previewOf("mvb", "ports", "port,bits,period\n16,64,32\n").rows.at(0).cells.join('|'),
                 "0x010||8|32 ms||");
    }

    void everyFaultyRowIsNamedAtOnce()
    {
        const TablePreview preview = previewOf(
            "fire", "points",
            "panel,transponder,channel,type\n1,1,1,smoke\n1,255,1,smoke\n\n1,1,1,heat\n1,2,,heat\n1,3,1,heat\n");
        QCOMPARE(preview.problems,
                 QStringList(
                     {"t.csv, row 3, column \"transponder\": 255 is out of range: it must be from 1 to 254.",
                      "t.csv, row 5: input/1/1/1 is already in row 2.",
                      "t.csv, row 6, column \"channel\": the cell is empty."}));
        QVERIFY(preview.rows.at(1).cells.isEmpty());
        QCOMPARE(preview.rows.at(4).cells.front(), "input/1/3/1");
        QVERIFY(previewOf("eis", "elements", "kind,number,offset\nswitch,1,5\nswitch,2,5\n")
                    .problems.value(0)
                    .startsWith("t.csv, row 3: switch/2 has the same offset"));
        QVERIFY(previewOf("eis", "elements", "kind,number\n").problems.value(0).contains("no rows"));
        QVERIFY(previewOf("mvb", "variables", "PK\x03\x04").problems.value(0).contains("Save As"));
    }

    void aNumberThatMayHaveAThousandsSeparatorIsRefused()
    {
        const auto problem = [](const QByteArray& first, const QByteArray& second) {
            return previewOf("mvb", "variables",
                             "name;port;byte;type;scale\na;1;0;WORD8;" + first + "\nb;1;1;WORD8;" + second)
                .problems.join(' ');
        };
        QVERIFY(problem("0,5", "1.234").startsWith("t.csv, row 3, column \"scale\": \"1.234\" could have"));
        QVERIFY(problem("0.5", "1,234").contains("thousands separator"));
        QCOMPARE(problem("0,5", "1,234") + problem("0.5", "1.234") + problem("0,5", "0.125"), "");
    }

    void pointsMustFitTheLink()
    {
        const ProtocolRegistry protocols;
        const LinkSetup setup{.protocol = "fire", .role = Role::Master, .settings = {{"panels", "1"}}};
        const auto kind = dynamic_cast<const TableSource&>(protocols.get("fire")).table("points", setup);
        const TablePreview preview =
            kind ? previewTable({"t.csv", "panel,transponder,channel,type\n2,1,1,heat\n"}, *kind)
                 : TablePreview();
        QVERIFY(preview.problems.value(0).startsWith("t.csv, row 2: panel 2 would never be polled"));
    }

    void theTwoCodePagesAreRead_data()
    {
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QString>("names");
        for (const char* names : {"Größe Büro Süd", "PÄÄOVI, Sisäänkäynti", "Hôtel l’entrée – «Élan» Œuvre",
                                  "Estação nº 2", "5 m³/h, 20 °C ±1, 3 µs", "Þýðing Ærø"})
            QTest::newRow(names) << QByteArray("windows-1252") << QString(names);
        for (const char* names :
             {"층", "A동 B층", "AHU실", "EPS실 3층", "온도 ℃", "지하 주차장 (東) 출입구", "똠방각하"})
            QTest::newRow(names) << QByteArray("windows-949") << QString(names);
    }

    void theTwoCodePagesAreRead()
    {
        QFETCH(QByteArray, encoding);
        QFETCH(QString, names);
        QString read;
        QCOMPARE(errorOf([&] { read = decodeText(encoded(encoding, "name\n" + names), "t.csv"); }), "");
        QCOMPARE(read, "name\n" + names);
    }

    void anotherCodePageIsNotMisread_data()
    {
        QTest::addColumn<QString>("names");
        QTest::newRow("windows-1251") << "Насосная, коридор";
        QTest::newRow("windows-1253") << "Αντλιοστάσιο";
        QTest::newRow("windows-1250") << "Kotłownia";
        QTest::newRow("IBM850") << "Küche Süd";
        QTest::newRow("macintosh") << "Küche Süd";
        QTest::newRow("Shift_JIS") << "電気室の感知器";
        QTest::newRow("EUC-JP") << "電気室の感知器、廊下のベル";
        QTest::newRow("GBK") << "水泵房 配电室 走廊";
        QTest::newRow("Big5") << "水泵房 配電室 走廊";
    }

    void anotherCodePageIsNotMisread()
    {
        QFETCH(QString, names);
        const QString problem =
            errorOf([&] { decodeText(encoded(QTest::currentDataTag(), "name\r\n" + names), "t.csv"); });
        QVERIFY2(problem.startsWith("t.csv, line 2: ") && problem.contains("encoding"), qPrintable(problem));
    }

    void everyOfferedCodePageIsReadAsNamed()
    {
        const std::map<int, std::pair<QByteArray, QString>> samples{{949, {"\x8C\x63\xB9\xE6", "똠방"}},
                                                                    {1252, {"\xE8\xFE", "èþ"}},
                                                                    {1250, {"\xE8\xF8", "čř"}},
                                                                    {1254, {"\xFE\xF0", "şğ"}},
                                                                    {1257, {"\xE0\xFE", "ąž"}},
                                                                    {1251, {"\xC4\xE0", "Да"}},
                                                                    {1253, {"\xC1\xE2", "Αβ"}},
                                                                    {1255, {"\xE0", "\u05D0"}},
                                                                    {1256, {"\xC7", "\u0627"}},
                                                                    {936, {"\xB1\xC3\xB7\xBF", "泵房"}},
                                                                    {950, {"\xA4\xF4", "水"}},
                                                                    {932, {"\x90\x85", "水"}},
                                                                    {874, {"\xA1", "ก"}},
                                                                    {1258, {"\xD0\xF5", "Đơ"}},
                                                                    {850, {"\x81", "ü"}}};
        QCOMPARE(codePages().size(), samples.size());
        for (const CodePage& page : codePages()) {
            const auto& [bytes, text] = samples.at(page.number);
            const Attachment copy = utf8CopyOf({"a.b.csv", bytes}, page);
            QCOMPARE(copy.name + ' ' + decodeText(copy.content, copy.name), "a.b-utf8.csv " + text);
        }
        QCOMPARE(errorOf([] {
                     utf8CopyOf({"t.csv", "name\r\n\xE8 \r\n"}, {936, "Chinese"});
                 }),
                 "t.csv, line 2: the text is not in Chinese. Choose another encoding.");
        QVERIFY(isInSomeCodePage("\xE8 ") && !isInSomeCodePage("č") &&
                !isInSomeCodePage(encoded("UTF-16LE", "č 1")));
    }

    void aMisreadTableIsImportedInTheEncodingThatTheUserNames()
    {
        WindowRig rig;
        const TerminalPeer peer;
        const QString path = rig.data.filePath("list.csv");
        const QByteArray czech = encoded("windows-1250", "name,port,byte,type\nčerpadlo,1,0,WORD8\n");
        writeFile(path, czech);
        writeFile(rig.data.filePath("list-utf8.csv"), "somebody else's");
        rig.window.askForLink();
        FormDialog& dialog = rig.dialog("link-dialog");
        QTest::keyClicks(child<QWidget>(dialog, "protocol"), "MVB");
        typeInto(child<QLineEdit>(*child<QWidget>(dialog, "port")), peer.path());
        typeInto(child<QLineEdit>(dialog, "variables"), path);
        click(&dialog.actionButton());
        QCOMPARE(child<RowTable>(dialog, "preview-rows")->textAt(0, 1), "èerpadlo");
        QTest::keyClicks(child<QComboBox>(dialog, "code-page"), "Central");
        QCOMPARE(child<RowTable>(dialog, "preview-rows")->textAt(0, 1), "čerpadlo");
        click(child<QPushButton>(dialog, "import"));
        QVERIFY(eventually([&] { return rig.window.liveSite() && rig.station().links().size() == 1; }));
        const Attachment used =
            rig.station().site().links.front().setup.settings.file("variables").value_or(Attachment());
        QCOMPARE(used.name, "list-utf8-2.csv");
        QVERIFY(used.content.contains("čerpadlo"));
        QCOMPARE(readFile(path), czech);
        QCOMPARE(readFile(rig.data.filePath("list-utf8.csv")), "somebody else's");
    }

    void anAmbiguousFileShowsBothReadings()
    {
        QCOMPARE(
            errorOf([] { decodeText("name\nP\xC4\xC4OVI\n", "t.csv"); }),
            "t.csv, line 2: the encoding is ambiguous. A word reads \"PÄÄOVI\" as Western (1252) and \"P컴OVI\" as Korean (949). Save the file as UTF-8.");
    }

    void inspectNamesTheCauseThoughItFindsNoHeader()
    {
        for (const auto& [content, cause] :
             {std::pair(QByteArray("PK\x03\x04"), "Save As"),
              std::pair(encoded("windows-1251", "kind,number,name\nswitch,1,Стрелка"),
                        "line 2: the encoding")}) {
            const QTemporaryDir folder;
            writeFile(folder.filePath("list"), content);
            QProcess program;
            program.start(programPath("fieldwatch-cli"),
                          {"--language", "en", "inspect", folder.filePath("list")});
            QVERIFY(program.waitForFinished(patience));
            const QByteArray message = program.readAllStandardError();
            QVERIFY2(message.contains(cause), message);
        }
    }

    void aTypedTableIsPreviewedBeforeTheLinkTakesIt()
    {
        WindowRig rig;
        const TerminalPeer peer;
        rig.start({rig.link("mvb", Role::Listen, peer.path())});
        const QString path = rig.data.filePath("variables.csv");
        writeFile(path, "name,port,byte,type\nspeed,1,0,WORD8\nspeed,1,1,WORD8\ndoor,0x1000,0,WORD8\n");
        rig.window.askForLink();
        FormDialog& dialog = rig.dialog("link-dialog");
        QTest::keyClicks(child<QWidget>(dialog, "protocol"), "MVB");
        typeInto(child<QLineEdit>(*child<QWidget>(dialog, "port")), "simulator");
        typeInto(child<QLineEdit>(dialog, "variables"), path);
        click(&dialog.actionButton());
        QVERIFY(shownPreview(dialog));
        QCOMPARE(child<QListWidget>(dialog, "preview-problems")->count(), 2);
        QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
        savePicture(*shownPreview(dialog), "table-preview-problems");
        click(child<QPushButton>(dialog, "cancel-import"));
        QVERIFY(!shownPreview(dialog) && dialog.isVisible());

        writeFile(path, "name,port,byte,type\nspeed,1,0,WORD8\n");
        click(&dialog.actionButton());
        QCOMPARE(rig.station().links().size(), 1U);
        click(child<QPushButton>(dialog, "import"));
        QVERIFY(eventually([&] { return rig.station().links().size() == 2; }));
    }

    void aPanelImportsOnlyWhatWasAgreedTo()
    {
        WindowRig rig;
        const TerminalPeer peer;
        rig.start({rig.link("eis", Role::Listen, peer.path())});
        writeFile(rig.data.filePath("elements.csv"), "kind;number;name\nswitch;21;21호\n");
        const auto imported = [&rig] {
            return rig.station().site().links.front().setup.settings.file("elements").has_value();
        };
        clickTab(rig.panel(), "bits");
        for (const char* answer : {"cancel-import", "import"}) {
            QCoreApplication::processEvents();
            QVERIFY(!shownPreview(rig.panel()) && !imported());
            chooseFileNext(rig.data.filePath("elements.csv"));
            click(child<QPushButton>(rig.panel(), "open-list"));
            click(child<QPushButton>(rig.panel(), answer));
        }
        QVERIFY(eventually(imported));
    }
};

FIELDWATCH_TEST(TableImportTest)

} // namespace fieldwatch::testing

#include "table_import_test.moc"
