#include "app/gui/bookmark_file.h"
#include "tests/app/replay_window/replay_rig.h"

#include <QApplication>
#include <QComboBox>
#include <QGraphicsTextItem>
#include <QInputDialog>
#include <QLabel>
#include <QLineSeries>
#include <QPushButton>
#include <QScrollBar>

namespace fieldwatch::testing {

class AnalysisTest : public QObject {
    Q_OBJECT

    static TrendChart* chartPoint(QWidget& page, const QString& point)
    {
        typeInto(child<QWidget>(page, "trend-search"), point);
        clickRow(child<RowTable>(page, "trend-points"), 0);
        QCoreApplication::processEvents();
        return child<TrendChart>(page);
    }

private slots:
    void bookmarksOfFormat1StillOpen()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("bookmarks.json"),
                  readFile(sourcePath("tests/app/samples/bookmarks-1.json")));
        const auto [place, time, number, bytes, note] = loadBookmarks(folder.path()).at(0);
        QCOMPARE(place, "Pumps");
        QCOMPARE(time.time_since_epoch().count(), 1'767'605'400'123'456'789);
        QCOMPARE(number, 42U);
        QCOMPARE(toHex(bytes), "100802495316");
        QCOMPARE(note, "펌프 3 정지");
    }

    void filtersWithCompletionAndErrors()
    {
        ReplayRig rig;
        rig.open();
        QCOMPARE(rig.status(), "600 frames");
        rig.enter("filter", "not ok or direction == in");
        QVERIFY(eventually([&] { return rig.status() == u"2 of 600 frames"; }));
        QCOMPARE(rig.table().textAt(1, 0), "401");
        clickRow(&rig.table(), 0);
        QCOMPARE(rig.position(), 20100ms);

        auto* filter = child<QLineEdit>(rig.workspace().traffic(), "filter");
        rig.enter("filter", "size > big");
        QCOMPARE(filter->selectedText(), "big");
        QCOMPARE(rig.status(), "Character 8: A number is needed here.");
        savePicture(rig.window, "replay-filter-error");
        rig.enter("filter", "pannel == 1");
        QVERIFY(eventually([&] { return rig.status() == u"No frame has a field named \"pannel\"."; }));

        typeInto(filter, "opc");
        QWidget* popup = QApplication::activePopupWidget();
        QVERIFY(popup);
        QTest::keyClick(popup, Qt::Key_Down);
        QTest::keyClick(popup, Qt::Key_Return);
        QCOMPARE(filter->text(), "opcode ");
    }

    void savesAFilter()
    {
        ReplayRig rig;
        rig.open();
        rig.enter("filter", "size == 9");
        rig.press("saved-filters");
        ReplayRig::pick("Save this filter");
        QCOMPARE(rig.window.preferences().savedFilters, QStringList("size == 9"));
        rig.enter("filter", "");
        QCOMPARE(rig.status(), "600 frames");
        rig.press("saved-filters");
        ReplayRig::pick("size == 9");
        QVERIFY(eventually([&] { return rig.status() == u"1 of 600 frames"; }));
    }

    void searchesBothWaysAndAround()
    {
        ReplayRig rig;
        rig.open();
        rig.enter("find", "55aa");
        QVERIFY(eventually([&] { return rig.table().currentFrame() == 401; }));
        QCOMPARE(rig.position(), 40100ms);
        rig.enter("find", "poll");
        QVERIFY(eventually([&] { return rig.table().currentFrame() == 402; }));
        QTest::keyClick(child<QWidget>(rig.window, "find"), Qt::Key_Return, Qt::ShiftModifier);
        QVERIFY(eventually([&] { return rig.table().currentFrame() == 400; }));
        rig.enter("find", "no such words");
        QVERIFY(eventually([&] { return rig.status().startsWith("No frame holds"); }));
    }

    void aBookmarkOutlastsTheReplay()
    {
        ReplayRig rig;
        rig.open();
        rig.enter("position", toClockText(epoch + 7s));
        QTest::keyClick(&rig.window, Qt::Key_B, Qt::ControlModifier);
        auto* note = child<QLineEdit>(*child<QInputDialog>(rig.window));
        typeInto(note, "<b>여기</b> & on");
        QTest::keyClick(note, Qt::Key_Return);
        QCOMPARE(loadBookmarks(rig.data.path()).at(0).note, "<b>여기</b> & on");
        rig.window.activateWindow();
        rig.open();
        rig.press("bookmarks");
        ReplayRig::pick(toLocalText(epoch + 7s));
        QCOMPARE(rig.position(), 7s);
        savePicture(rig.window, "replay-bookmark");
        rig.press("bookmarks");
        ReplayRig::pick("Remove");
        QVERIFY(loadBookmarks(rig.data.path()).empty());
    }

    void showsTimesThreeWays()
    {
        ReplayRig rig;
        rig.open();
        QTest::keyClick(rig.table().scrollBar(), Qt::Key_Home);
        QCOMPARE(rig.table().textAt(1, 1), toClockText(epoch) + ".200");
        rig.press("time-display");
        ReplayRig::pick("UTC");
        QCOMPARE(rig.table().textAt(1, 1), "09:30:00.200Z");
        rig.press("time-display");
        ReplayRig::pick("Time difference");
        QCOMPARE(rig.table().textAt(1, 1), "+0.100000");
    }

    void aTrendsCursorIsTheReplaysPosition()
    {
        ReplayRig rig;
        rig.open();
        QWidget& page = rig.goTo("replay-trends");
        TrendChart* chart = chartPoint(page, "input/1/7/2");
        const auto* value = child<QLabel>(page, "trend-value");
        QVERIFY(eventually([&] { return value->text() == u"fire"; }));
        const auto at = [chart](Duration time) {
            return QPoint(int(chart->xOf(epoch + time)), chart->height() / 2);
        };
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, at(10s));
        QVERIFY(std::chrono::abs(rig.position() - 10s) < 200ms);
        QVERIFY(value->text() != u"fire");
        QVERIFY(eventually([&] { return child<RowTable>(page, "trend-points")->textAt(0, 1) != u"fire"; }));
        rig.enter("position", toClockText(epoch + 21s));
        QCOMPARE(value->text(), "fire");
        savePicture(rig.window, "replay-trend");

        const int before = at(30s).x() - at(15s).x();
        QTest::mousePress(chart->viewport(), Qt::LeftButton, {}, at(15s));
        QTest::mouseRelease(chart->viewport(), Qt::LeftButton, {}, at(30s));
        QVERIFY(at(30s).x() - at(15s).x() > 3 * before);
        click(child<QWidget>(page, "whole-trend"));
        QCOMPARE(at(30s).x() - at(15s).x(), before);
    }

    void aChartHasItsLabelsAsSoonAsItIsPresented()
    {
        TrendChart chart(0);
        chart.resize(600, 200);
        chart.show();
        QCoreApplication::processEvents();
        Trend trend;
        trend.add(epoch, std::int64_t(14));
        trend.add(epoch + 1s, std::int64_t(214));
        chart.present(trend, {epoch, epoch + 2s}, true);
        QVERIFY(std::ranges::any_of(chart.scene()->items(), [](QGraphicsItem* item) {
            const auto* label = qgraphicsitem_cast<QGraphicsTextItem*>(item);
            return label && label->isVisible() && label->toPlainText() == u"200";
        }));
    }

    void aLiveTrendFollowsTheLink()
    {
        ReplayRig rig;
        TerminalPeer peer;
        rig.start({rig.link("fire", Role::Listen, peer.path(), {{"panels", "1"}})});
        QWidget& page = rig.goTo("trends");
        chartPoint(page, "panel/1");
        const auto* value = child<QLabel>(page, "trend-value");
        QVERIFY(eventually([&] {
            peer.write(hex(QString(firePoll) + fireReport));
            return value->text() == u"ok";
        }));
        peer.unplug();
        QVERIFY(eventually([&] { return value->text() == u"Unknown"; }));
        savePicture(rig.window, "live-trend");
    }

    void anExportedAddressIsNoDateToASpreadsheet()
    {
        ReplayRig rig;
        // A long frame from station 1/0 to station 2/1.
        writeFile(rig.path, toByteArray(hex("FF0021 10 85 06 FFFF 01")));
        rig.window.openReplay({{rig.path}, {"eis-b"}});
        rig.awaitReplay();
        click(child<QWidget>(rig.goTo("replay-eis-b"), "show-traffic"));
        rig.press("export-traffic");
        const QString csv = rig.folder.filePath("frames.csv");
        chooseFileNext(csv);
        click(&rig.dialog("export-dialog").actionButton());
        QVERIFY(eventually([&] { return QFile::exists(csv); }));
        QVERIFY2(readFile(csv).contains(",'1/0,'2/1,"), readFile(csv).constData());
    }

    void exportsASelectionAndARange()
    {
        ReplayRig rig;
        rig.open();
        QTest::keyClick(&rig.table(), Qt::Key_Home);
        QTest::keyClick(&rig.table(), Qt::Key_Down, Qt::ShiftModifier);
        QTest::keyClick(&rig.table(), Qt::Key_Down, Qt::ShiftModifier);
        rig.press("export-traffic");
        const QString csv = rig.folder.filePath("three.csv");
        chooseFileNext(csv);
        click(&rig.dialog("export-dialog").actionButton());
        QVERIFY(eventually([&] { return QFile::exists(csv); }));
        QCOMPARE(readFile(csv).count('\n'), 4);

        rig.press("export-traffic");
        FormDialog& dialog = rig.dialog("export-dialog");
        QTest::keyClick(child<QComboBox>(dialog, "scope"), Qt::Key_End);
        typeInto(child<QWidget>(dialog, "from"), toLocalText(epoch + 20s));
        typeInto(child<QWidget>(dialog, "until"), toLocalText(epoch + 19s));
        click(&dialog.actionButton());
        QVERIFY(dialog.isVisible());
        savePicture(dialog, "replay-export");
        typeInto(child<QWidget>(dialog, "until"), toLocalText(epoch + 20100ms));
        const QString part = rig.folder.filePath("part.pcapng");
        chooseFileNext(part);
        click(&dialog.actionButton());
        QVERIFY(eventually([&] { return QFile::exists(part); }));
        QCOMPARE(ReadTraffic({part}).lines,
                 (QStringList{"profibus in DC 02 02", QString("fire out ") + firePoll, "profibus in DC 02 02",
                              QString("fire in ") + fireReport}));
    }
};

FIELDWATCH_TEST(AnalysisTest)

} // namespace fieldwatch::testing

#include "analysis_test.moc"
