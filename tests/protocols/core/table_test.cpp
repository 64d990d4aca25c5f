#include "protocols/core/csv.h"
#include "protocols/core/table.h"
#include "protocols/core/text_file.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

#include <random>

namespace fieldwatch::testing {

class TableTest : public QObject {
    Q_OBJECT

    static Table read(const QByteArray& content)
    {
        return readTable(content, "t.csv",
                         {{"address", {"주소"}, true}, {"name", {"이름"}}, {"scale factor", {"배율"}}});
    }

    static QString contents(const QByteArray& content)
    {
        QStringList rows;
        for (const TableRow& row : read(content).rows) {
            rows << QString("%1|%2|%3")
                        .arg(QString::number(*row.integer("address", 1, 254)), row.text("name"),
                             QString::number(row.number("scale factor").value_or(1)));
        }
        return rows.join(" / ");
    }

private slots:
    void textComesInManyEncodings()
    {
        const QString text = "1,가똠\n2,b\n";
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            QCOMPARE(decodeText(QStringEncoder(encoding).encode(text), "f"), text);
            QCOMPARE(decodeText(QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text), "f"),
                     text);
        }
        QCOMPARE(decodeText("1,\xB0\xA1\x8C\x63\r\n2,b\r\x1A", "f"), text);
        QCOMPARE(decodeText("K\xFC"
                            "che 20 \xB0"
                            "C \x80",
                            "f"),
                 "Küche 20 °C €");
        QCOMPARE(decodeText("\xB0"
                            "C",
                            "f"),
                 "°C");
        QCOMPARE(decodeText("\xC4\xD6", "f", LegacyText::Western), "ÄÖ");
        QCOMPARE(decodeText("", "f"), "");
    }

    void damagedTextIsNotGuessedAt()
    {
        QVERIFY(errorOf([] {
                    decodeText("가나다라\nab\xFF\n", "f");
                }).startsWith("f, line 2: the text is damaged"));
        QVERIFY(errorOf([] { decodeText("\xB0\xA1\xB0\xA1\n\n\xB0\n", "f"); }).startsWith("f, line 3"));
        QCOMPARE(errorOf([] {
                     decodeText(QByteArray("\x7F"
                                           "ELF\0\0\0\0abcdefghi",
                                           17),
                                "f");
                 }),
                 "f is not a text file.");
    }

    void untidyFilesEqualTheCleanOne_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("clean") << QByteArray("address,name,scale factor\n7,\"a, b\",0.5\n8,가,\n");
        QTest::newRow("semicolon") << QByteArray(
            "sep=;\r\nADDRESS;Name;Scale_Factor\r\n7;a, b;0,5\r\n8,0;가");
        QTest::newRow("scientific, control")
            << QByteArray("address,name,scale factor\n7.00E+00,\"a,\x1B b\",5E-01\n8,가");
        QTest::newRow("tab") << QByteArray("배율\t이름\tnote\t주소\n0.5\ta, b\tx\t0x07\n\t가\t\t008\n");
        QTest::newRow("title") << QByteArray(
            "Name,of the site,\n,,\n\n address , name ,scale factor,\n\n"
            " 7 , \"a, b\" ,\"0,5\",\n,,\n# note\naddress,name,scale factor\n８,\u1100\u1161\u00A0\n");
    }

    void untidyFilesEqualTheCleanOne()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(contents(content), "7|a, b|0.5 / 8|가|1");
    }

    void errorsNameThePlaceAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("start");
        const auto row = [](const char* content, const char* start) {
            QTest::newRow(start) << QByteArray(content) << QString(start);
        };
        row("주소,name\n1,\"a\nb\"\n255,c",
            "t.csv, row 4, column \"주소\": 255 is out of range: it must be from 1 to 254.");
        row("address\n1.5", "t.csv, row 2, column \"address\": \"1.5\" is not a whole number.");
        row("address,name\n,a", "t.csv, row 2, column \"address\": the cell is empty.");
        row("address,배율\n1,\"1,234\"",
            "t.csv, row 2, column \"배율\": \"1,234\" could have a decimal comma");
        row("address,배율\n1,nan", "t.csv, row 2, column \"배율\": \"nan\" is not a number.");
        row("address,name\n1,a,b", "t.csv, row 2: there are more cells");
        row("address,name\n1,\"a\n2,\"b\"", "t.csv, row 2: a quotation mark is not closed.");
        row("name\na", "t.csv, row 1: the header lacks these columns: address (주소).");
        row("address,주소\n1,1", "t.csv, row 1: the header has the column address (주소) twice.");
        row("1,a", "t.csv has no header row.");
        row("PK\x03\x04", "t.csv is a spreadsheet workbook.");
    }

    void errorsNameThePlaceAndTheCause()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, start);
        QCOMPARE(errorOf([&] { contents(content); }).left(start.size()), start);
    }

    void choicesMatchLoosely()
    {
        const Table table = read("address,name,note\n1,Call Point\n2,연기\n3,\n4,fog");
        const std::vector<TableChoice<int>> choices{{1, {"call-point"}}, {2, {"smoke", "연기"}}};
        QCOMPARE(table.ignoredColumns, QStringList{"note"});
        QVERIFY(table.rows[0].choice("name", choices) == 1);
        QVERIFY(table.rows[1].choice("name", choices) == 2);
        QVERIFY(!table.rows[2].choice("name", choices));
        QCOMPARE(errorOf([&] { table.rows[3].choice("name", choices); }),
                 "t.csv, row 5, column \"name\": \"fog\" is not known. Use one of: call-point, smoke.");
    }

    void whatWeWriteReadsBack()
    {
        std::mt19937 random(1);
        const QString alphabet = "a가,;\t\"\n#-@ 1";
        for (int round = 0; round < 300; ++round) {
            QString name;
            for (int length = 0; length < 6; ++length)
                name += alphabet[qsizetype(random() % alphabet.size())];
            name = name.trimmed();
            const Table table = read(csvByteOrderMark + csvRow({"address", "name"}) + csvRow({"1", name}));
            QCOMPARE(table.rows.at(0).text("name"), name);
        }
    }
};

FIELDWATCH_TEST(TableTest)

} // namespace fieldwatch::testing

#include "table_test.moc"
