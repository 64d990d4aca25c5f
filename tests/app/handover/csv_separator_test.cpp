#include "protocols/core/table.h"
#include "tests/app/support/terminal_peer.h"
#include "tests/support/widget_testing.h"
#include "widgets/common/csv_saving.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QProcess>
#include <QTimer>

namespace fieldwatch::testing {

class CsvSeparatorTest : public QObject {
    Q_OBJECT

    static QByteArray printedBy(const QStringList& arguments)
    {
        QProcess program;
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(programPath("fieldwatch-cli"), QStringList{"--language", "en"} + arguments);
        program.waitForFinished(patience);
        return program.readAll();
    }

private slots:
    void everySeparatorSurvivesARoundTrip()
    {
        const QString name = "水泵, \"펌프\"; 20 °C\tx";
        const QByteArray rows = csvByteOrderMark + csvRow({"address", "name"}) + csvRow({"1", name});
        QVERIFY(withSeparator(rows, CsvSeparator::Tab).contains("address\tname\r\n1\t\""));
        for (const auto separator : {CsvSeparator::Comma, CsvSeparator::Semicolon, CsvSeparator::Tab}) {
            const Table table = readTable(withSeparator(rows, separator), "t.csv", {{"address"}, {"name"}});
            QCOMPARE(table.rows.at(0).text("name"), name);
        }
    }

    void theFileDialogOffersTheSeparators()
    {
        const QTemporaryDir folder;
        QTimer user;
        connect(&user, &QTimer::timeout, this, [&] {
            const auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            if (!dialog)
                return;
            user.stop();
            QTest::keyClick(child<QComboBox>(*dialog, "fileTypeCombo"), Qt::Key_Down);
            auto* name = child<QLineEdit>(*dialog, "fileNameEdit");
            name->setText(folder.filePath("a.csv"));
            QTest::keyClick(name, Qt::Key_Return);
        });
        user.start(10);
        QVERIFY(saveCsvAs(nullptr, "Export", "a.csv", csvRow({"a", "b,c"})));
        QCOMPARE(readFile(folder.filePath("a.csv")), "a;\"b,c\"\r\n");
    }

    void theCommandLineOffersThemToo()
    {
        const QTemporaryDir data;
        writeFile(data.filePath("journal.sqlite"),
                  readFile(sourcePath("tests/app/samples/journal-1.sqlite")));
        QVERIFY(printedBy({"events", "--data", data.path(), "--csv", "--separator", "semicolon"})
                    .contains("Z;본관;fire;input/1/7/2;raised;\"Fire: Floor 3, 전기실"));
        const QString recording = sourcePath("tests/app/samples/recording-1.pcapng");
        printedBy({"decode", "--separator", "tab", "--output", data.filePath("a.csv"), recording});
        const QByteArray table = readFile(data.filePath("a.csv"));
        QVERIFY(table.startsWith("\xEF\xBB\xBFtime\tlink\t") && table.contains("\ttrue\t"));
        QVERIFY(printedBy({"decode", "--json", "--separator", "tab", recording}).contains("only for CSV"));
    }
};

FIELDWATCH_TEST(CsvSeparatorTest)

} // namespace fieldwatch::testing

#include "csv_separator_test.moc"
