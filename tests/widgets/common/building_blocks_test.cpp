#include "tests/support/widget_testing.h"
#include "widgets/common/card.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/row_table.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/settings_form.h"
#include "widgets/common/theme.h"
#include "widgets/common/zoom_view.h"

#include <QChartView>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QValueAxis>

namespace fieldwatch::testing {

class BuildingBlocksTest : public QObject {
    Q_OBJECT

private slots:
    void aSelectionFollowsItsRowThroughRefreshes()
    {
        RowTable table({{"Name"}});
        table.setRows({{1, {{"one"}}}, {2, {{"two", Tone::Warning, true}}}});
        table.show();
        clickRow(&table, 1);
        const QSignalSpy changes(&table, &RowTable::selectedIdsChanged);
        table.setRows({{2, {{"two"}}}, {3, {{"three"}}}, {1, {{"one"}}}});
        QVERIFY(table.currentId() == 2);
        QCOMPARE(changes.size(), 0);
        table.setRows({{3, {{"three"}}}});
        QVERIFY(!table.currentId());
        QCOMPARE(changes.size(), 1);
    }

    void aGrowingColumnFitsItsTextAndNeverShrinks()
    {
        RowTable table({{"To", "8"}, {"Summary"}});
        table.setGrowingColumns({0});
        const int needed = table.fontMetrics().horizontalAdvance("027E1000010B");
        QVERIFY(table.columnWidth(0) < needed);
        table.setRows({{1, {{"027E1000010B"}}}});
        table.setRows({{2, {{"8"}}}});
        QVERIFY(table.columnWidth(0) > needed);
    }

    void aGrowingColumnLeavesRoomForItsLamp()
    {
        RowTable table({{"", "8"}, {"Summary"}});
        table.setGrowingColumns({0});
        table.setRows({{1, {{"Normal, under test", Tone::Good, true, true}}}});
        QVERIFY(table.columnWidth(0) >= table.sizeHintForIndex(table.model()->index(0, 0)).width());
    }

    void aLongTextWrapsAndItsRowShrinksAgain()
    {
        RowTable table({{"Alarm"}});
        table.setWrappingColumn(0);
        table.resize(em(&table) * 15, em(&table) * 20);
        table.show();
        const int oneLine = table.verticalHeader()->defaultSectionSize();
        const Row wordy{1,
                        {{"Fire: Basement 2, Switchgear room, circuit A (Smoke detector, zone B2 Gas A)"}}};
        const Row brief{2, {{"Fire"}}};
        table.setRows({wordy, brief});
        QVERIFY(QTest::qWaitFor([&] { return table.rowHeight(0) > oneLine && table.rowHeight(1) == oneLine; },
                                60000));
        table.setRows({brief, wordy});
        QVERIFY(table.rowHeight(0) == oneLine && table.rowHeight(1) > oneLine);
        table.resize(em(&table) * 60, table.height());
        QVERIFY(QTest::qWaitFor([&] { return table.rowHeight(1) == oneLine; }, 60000));
    }

    void aNarrowTableScrollsRatherThanHideItsMainColumn()
    {
        RowTable table({{"Name"}, {"Data", QString(30, 'W')}});
        table.setRows({{1, {{"Switch 21"}}}});
        table.resize(table.columnWidth(1), 200);
        table.show();
        QTRY_VERIFY(table.columnWidth(0) > table.fontMetrics().horizontalAdvance("Switch 21"));
        table.resize(table.columnWidth(1) + 400, 200);
        QTRY_VERIFY(table.columnWidth(0) + table.columnWidth(1) == table.viewport()->width());
    }

    void usersTextStaysText()
    {
        RowTable table({{"Name"}});
        table.setRows({{1, {{"<b>x</b>"}}}});
        QVERIFY(table.model()->index(0, 0).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;x"));
        const Card card("<i>title</i>");
        QCOMPARE(child<QLabel>(card)->textFormat(), Qt::PlainText);
    }

    void aFormGivesWhatWasTyped()
    {
        SettingsForm form({{"timeout", "Timeout", SettingKind::Integer, "100", 1, 5000, "ms"},
                           {"echo", "Echo", SettingKind::Boolean, "false"},
                           {"plans", "Plans", SettingKind::Files, "a.svg\nb.svg"}});
        form.show();
        typeInto(child<QDoubleSpinBox>(form, "timeout"), "250");
        QTest::keyClick(child<QCheckBox>(form, "echo"), Qt::Key_Space);
        QVERIFY(form.values() == Settings({{"timeout", "250"}, {"echo", "true"}, {"plans", "a.svg\nb.svg"}}));
    }

    void aChartEndsOnRoundNumbers()
    {
        SeriesChart chart;
        chart.resize(500, 240);
        chart.show();
        chart.setAxisTitles("s", "ms");
        chart.setSeries({{"Rotation", {{0, 12}, {1, 37}, {2, 20}}}});
        const auto axes = child<QChartView>(chart)->chart()->axes(Qt::Vertical);
        QCOMPARE(qobject_cast<QValueAxis*>(axes.first())->max(), 40.0);
        savePicture(chart, "chart");
    }

    void zoomingOutStopsAtTheWholeDrawing()
    {
        QGraphicsScene scene(0, 0, 1000, 500);
        ZoomView view;
        view.setScene(&scene);
        view.resize(504, 400);
        view.show();
        QCOMPARE(view.transform().m11(), 0.5);
        QTest::keyClick(&view, Qt::Key_Plus);
        QCOMPARE(view.transform().m11(), 0.625);
        QTest::keyClick(&view, Qt::Key_Minus);
        QTest::keyClick(&view, Qt::Key_Minus);
        QCOMPARE(view.transform().m11(), 0.5);
    }

    void aFileIsSavedWhereTheUserSays()
    {
        const QTemporaryDir folder;
        chooseFileNext(folder.filePath("list.csv"));
        QVERIFY(saveFileAs(nullptr, "Export", "x.csv", "a,b"));
        QCOMPARE(readFile(folder.filePath("list.csv")), "a,b");
    }
};

FIELDWATCH_TEST(BuildingBlocksTest)

} // namespace fieldwatch::testing

#include "building_blocks_test.moc"
