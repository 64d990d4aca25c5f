#include "tests/widgets/ctc/ctc_rig.h"
#include "widgets/ctc/editor/editor_canvas.h"

#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace fieldwatch::testing {

class EditorTest : public QObject {
    Q_OBJECT

    struct Sheet : CtcRig<> {
        explicit Sheet(const Settings& settings) : CtcRig(settings) { clickTab(panel, "editor"); }

        ctc::EditorCanvas* canvas() const { return child<ctc::EditorCanvas>(panel); }
        const eis::Station& station() const { return canvas()->diagram().station(); }
        QPoint at(QPointF grid) const { return canvas()->mapFromScene(grid * ctc::cell); }
        void clickAt(QPointF grid) const
        {
            QTest::mouseClick(canvas()->viewport(), Qt::LeftButton, {}, at(grid));
        }

        void drag(QPointF from, QPointF to) const
        {
            QTest::mousePress(canvas()->viewport(), Qt::LeftButton, {}, at(from));
            QTest::mouseMove(canvas()->viewport(), at(to));
            QTest::mouseRelease(canvas()->viewport(), Qt::LeftButton, {}, at(to));
        }

        void enter(const QString& name, const QString& text) const
        {
            auto* editor = child<QWidget>(panel, name);
            QVERIFY(editor->isVisible());
            typeInto(editor, text);
            QTest::keyClick(editor, Qt::Key_Return);
        }
    };

private slots:
    void aStationDrawnFromNothingCanBeWorked()
    {
        Sheet sheet({});
        sheet.press("tool-track");
        sheet.drag({2, 6}, {8, 6});
        sheet.enter("track", "1");
        sheet.clickAt({11, 5});
        sheet.clickAt({14, 1});
        sheet.enter("track", "3");
        sheet.drag({14, 2}, {22, 2});
        sheet.drag({8, 6}, {22, 6});
        sheet.enter("track", "2");
        sheet.press("tool-switch");
        sheet.clickAt({10, 6});
        sheet.enter("number", "7");
        sheet.enter("track", "2");
        sheet.press("tool-signal");
        sheet.clickAt({8, 6});
        sheet.enter("number", "4");
        sheet.enter("name", "<b>1A");
        sheet.press("tool-route");
        sheet.clickAt({7.5, 5});
        sheet.clickAt({5, 6});
        QVERIFY(sheet.station().routesFrom({eis::Kind::Signal, 4}).empty());
        sheet.clickAt({7.5, 5});
        sheet.clickAt({18, 2});
        sheet.enter("number", "12");
        QCOMPARE(child<QLabel>(sheet.panel, "flaws")->text(), "");
        savePicture(sheet.panel, "ctc-editor-new");
        sheet.press("apply");

        CtcRig drawn(sheet.changed);
        clickElement(drawn.diagram(), "signal/4");
        clickElement(drawn.diagram(), "track/3");
        drawn.screen.run(3s);
        QCOMPARE(drawn.commands(), QStringList{"route 12 set"});
        QCOMPARE(drawn.office.point("switch/7"), "reverse");
        QCOMPARE(drawn.office.point("signal/4"), "proceed");
    }

    void everyChangeCanBeUndone()
    {
        Sheet sheet(withDemoStation());
        const eis::Station before = sheet.station();
        sheet.drag({10, 7}, {10, 9});
        QVERIFY(child<QLabel>(sheet.panel, "flaws")->text().endsWith('6'));
        savePicture(sheet.panel, "ctc-editor");
        QTest::keyClick(sheet.canvas(), Qt::Key_R);
        QTest::keyClick(sheet.canvas(), Qt::Key_Left, Qt::ShiftModifier);
        sheet.enter("number", "77");
        sheet.canvas()->setFocus();
        QTest::keyClick(sheet.canvas(), Qt::Key_Delete);
        QCOMPARE(sheet.station().pieces.size(), before.pieces.size() - 1);
        QVERIFY(!sheet.station().find({eis::Kind::Switch, 77}));
        const eis::Station after = sheet.station();
        for (int step = 0; step < 5; ++step) {
            QVERIFY(sheet.station() != before);
            sheet.press("undo");
        }
        QVERIFY(sheet.station() == before);
        QVERIFY(!child<QWidget>(sheet.panel, "apply")->isEnabled());
        for (int step = 0; step < 5; ++step)
            sheet.press("redo");
        QVERIFY(sheet.station() == after);
    }

    void theKeyboardDraws()
    {
        Sheet sheet({});
        sheet.press("tool-track");
        for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Return, Qt::Key_Right, Qt::Key_Right, Qt::Key_Return})
            QTest::keyClick(sheet.canvas(), key);
        QCOMPARE(sheet.station().pieces.size(), 1U);
        QCOMPARE(sheet.station().pieces[0].to.x - sheet.station().pieces[0].at.x, 2);
    }

    void aTakenRouteNumberIsRefused()
    {
        Sheet sheet(withDemoStation());
        const eis::Station before = sheet.station();
        sheet.press("tool-route");
        sheet.clickAt({7.5, 6});
        sheet.clickAt({27.5, 6});
        sheet.enter("number", "2");
        QVERIFY(sheet.station() == before);
        QCOMPARE(child<QSpinBox>(sheet.panel, "number")->value(), 1);
        QVERIFY(child<QLabel>(sheet.panel, "hint")->text().contains("1A-2T"));
    }
};

FIELDWATCH_TEST(EditorTest)

} // namespace fieldwatch::testing

#include "editor_test.moc"
