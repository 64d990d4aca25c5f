#include "tests/app/handover/pdf_text.h"
#include "tests/app/support/window_rig.h"
#include "widgets/common/card.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>

namespace fieldwatch::testing {

class FirstStartTest : public QObject {
    Q_OBJECT

    /// In code page 949, made with iconv: a title, the Korean header, 전기실, 3층 복도 and 똠방 창고.
    const QByteArray pointList = QByteArray::fromHex(
        "c6f7c0cec6ae20b8f1b7cf2c2c2c2c2c2c0d0a2c2c2c2c2c2c0d0ac1dfb0e8b9dd2cc1dfb0e8b1e22cc8b8b7"
        "ce2cc1beb7f92cc0ccb8a72cc3fe2cb1b8bfaa0d0a312c312c312cbfacb1e22cc0fcb1e2bdc72cc1f6c7cf31"
        "c3fe2cb5bfb0fc0d0a312c312c322cbfad2c33c3fe20bab9b5b52c33c3fe2cb5bfb0fc0d0a312c322c312cb9"
        "dfbdc5b1e22c8c63b9e620c3a2b0ed2c33c3fe2cbcadb0fc0d0a");

    static void chooseByKeys(QComboBox* box, const QString& key)
    {
        for (int step = 0; step < box->count() && box->currentData() != key; ++step)
            QTest::keyClick(box, box->findData(key) < box->currentIndex() ? Qt::Key_Up : Qt::Key_Down);
        QCOMPARE(box->currentData().toString(), key);
    }

    static void chooseFromFileMenu(const MainWindow& window, const QString& name)
    {
        QMenuBar* bar = window.menuBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(bar->actions().front()).center());
        auto* menu = QMenu::menuInAction(bar->actions().front());
        QVERIFY(eventually([menu] { return menu->isVisible(); }));
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(child<QAction>(window, name)).center());
    }

    static QString textOf(const QAbstractItemView& table)
    {
        QStringList cells;
        for (int row = 0; row < table.model()->rowCount(); ++row) {
            for (int column = 0; column < table.model()->columnCount(); ++column)
                cells << table.model()->index(row, column).data().toString();
        }
        return cells.join('|');
    }

private slots:
    void toASupervisedLinkWithKoreanNamesAndAReportByClicksAndKeys()
    {
        WindowRig rig;
        const QTemporaryDir files;
        writeFile(files.filePath("포인트.csv"), pointList);
        click(child<QAbstractButton>(rig.window, "connect"));
        FormDialog& link = rig.dialog("link-dialog");
        chooseByKeys(child<QComboBox>(link, "protocol"), "fire");
        typeInto(child<QComboBox>(link, "port")->lineEdit(), "simulator");
        chooseByKeys(child<QComboBox>(link, "role"), "master");
        typeInto(child<QLineEdit>(link, "name"), "본관 수신기");
        typeInto(child<QWidget>(link, "panels"), "1");
        typeInto(child<QWidget>(link, "reply-timeout"), "2000");
        QCoreApplication::processEvents();
        chooseFileNext(files.filePath("포인트.csv"));
        click(child<QWidget>(link, "browse-points"));
        auto* preview = child<QDialog>(link, "table-preview");
        QCOMPARE(child<StatTile>(*preview, "encoding")->value(), "Korean (949)");
        QCOMPARE(child<StatTile>(*preview, "header-row")->value(), "3");
        QCOMPARE(child<RowTable>(*preview, "preview-rows")->textAt(2, 3), "똠방 창고");
        savePicture(*preview, "table-preview");
        click(child<QPushButton>(*preview, "import"));
        click(&link.actionButton());

        QVERIFY(eventually([&] { return rig.window.liveSite() && rig.point("input/1/2/1") == u"normal"; }));
        clickTab(rig.panel(), "points");
        const auto* points = child<RowTable>(*child<QWidget>(rig.panel(), "points"));
        QVERIFY(eventually([&] { return points->isVisible() && textOf(*points).count("Normal") == 3; }));
        for (const char* name : {"전기실", "3층 복도", "똠방 창고"})
            QVERIFY2(textOf(*points).contains(name), name);

        chooseFromFileMenu(rig.window, "commissioning-report");
        FormDialog& report = rig.dialog("report-dialog");
        savePicture(report, "report-dialog");
        click(&report.actionButton());
        QVERIFY(child<QLabel>(report, "problem")->text().startsWith("Name the site"));
        typeInto(child<QLineEdit>(report, "site"), "한울 타워");
        typeInto(child<QLineEdit>(report, "customer"), "<b>한울</b> & Co");
        chooseFileNext(files.filePath("report"));
        click(&report.actionButton());
        click(&rig.dialog("report-saved").cancelButton());

        const QString text = pdfPages(readFile(files.filePath("report.pdf")), "first-start").join(' ');
        for (const char* expected :
             {"한울 타워", "Customer <b>한울</b> & Co", "본관 수신기", "포인트.csv", "2 of 2 expected found",
              "1/1/1 전기실 Smoke detector Basement 1 동관 Not tested", "1/1/2 3층 복도", "1/2/1 똠방 창고",
              "0 of 3 inputs passed", "is simulated", "Signature"})
            QVERIFY2(text.contains(expected), expected);
    }
};

FIELDWATCH_TEST(FirstStartTest)

} // namespace fieldwatch::testing

#include "first_start_test.moc"
