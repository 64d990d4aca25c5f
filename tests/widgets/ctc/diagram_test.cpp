#include "tests/widgets/ctc/ctc_rig.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"
#include "widgets/common/stale_overlay.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace fieldwatch::testing {

class DiagramTest : public QObject {
    Q_OBJECT

    static RowTable* controls(const ctc::CtcPanel& panel)
    {
        return child<RowTable>(*child<QWidget>(panel, "diagram"), "controls");
    }

private slots:
    void aRouteIsEntryThenExitAndShowsOnlyOnceReported()
    {
        const Theme screen = Theme::of(ThemeKind::Dark);
        const QPointF inLoop(20, 3);
        CtcRig rig;
        rig.inject("run-train left");
        clickElement(rig.diagram(), "signal/1");
        QCOMPARE(rig.commands(), QStringList());
        savePicture(rig.panel, "ctc-selected");
        clickElement(rig.diagram(), "signal/4");
        QCOMPARE(rig.commands(), QStringList{"route 2 set"});
        rig.screen.present();
        QCOMPARE(controls(rig.panel)->textAt(0, 2), describe(Stage::Pending));
        QVERIFY(colorAt(rig.diagram(), inLoop) != screen.good);
        rig.screen.run(1s);
        QCOMPARE(controls(rig.panel)->textAt(0, 2), describe(Stage::Accepted));
        savePicture(rig.panel, "ctc-moving");
        rig.screen.run(2s);
        QCOMPARE(controls(rig.panel)->textAt(0, 2), describe(Stage::Indicated));
        QCOMPARE(colorAt(rig.diagram(), inLoop), screen.good);
        QCOMPARE(colorAt(rig.diagram(), {15, 3}), screen.good);
        QVERIFY(colorAt(rig.diagram(), {11.4, 7}) != screen.good);
        rig.screen.run(30s);
        QCOMPARE(colorAt(rig.diagram(), inLoop), screen.alarm);
    }

    void eachElementOffersItsControls()
    {
        CtcRig rig;
        clickElement(rig.diagram(), "switch/31");
        QVERIFY(!child<QPushButton>(rig.panel, "to-normal")->isEnabled());
        rig.press("to-reverse");
        rig.press("traffic");
        QCOMPARE(rig.frame, 2U);
        clickElement(rig.diagram(), "signal/3");
        clickElement(rig.diagram(), "track/13");
        rig.screen.run(1s);
        clickElement(rig.diagram(), "signal/3");
        rig.press("hold");
        rig.press("cancel");
        clickElement(rig.diagram(), "track/5");
        rig.press("train-number");
        typeInto(child<QLineEdit>(rig.panel, "train"), "KTX12345678");
        QTest::keyClick(child<QLineEdit>(rig.panel, "train"), Qt::Key_Return);
        rig.press("delete-number");
        QCOMPARE(rig.commands(), QStringList({"switch 31 reverse", "route 7 set", "signal 3 hold",
                                              "route 7 cancel", "train 5 KTX12345", "train 5"}));
    }

    void theStationsControlsAreInMenus()
    {
        CtcRig rig;
        for (const auto& [name, index] : {std::pair{"send", 0}, {"send", 1}, {"change-mode", 2}}) {
            QMenu* menu = child<QPushButton>(rig.panel, name)->menu();
            menu->popup({});
            QTest::mouseClick(menu, Qt::LeftButton, {},
                              menu->actionGeometry(menu->actions().at(index)).center());
        }
        QCOMPARE(rig.commands(), QStringList({"refresh", "clock", "mode local"}));
        rig.screen.present();
        QVERIFY(child<Lamp>(rig.panel, "mode")->isFlashing());
        rig.screen.run(2s);
        QCOMPARE(child<Lamp>(rig.panel, "mode")->tone(), Tone::Warning);
        clickElement(rig.diagram(), "switch/21");
        rig.press("to-reverse");
        rig.screen.run(16s);
        QCOMPARE(controls(rig.panel)->textAt(0, 2), describe(Stage::TimedOut));
    }

    void theKeyboardSetsARoute()
    {
        CtcRig rig;
        const auto goTo = [&rig](const QString& text) {
            for (int step = 0; step < 40 && !rig.diagram()->accessibleDescription().contains(text); ++step)
                QTest::keyClick(rig.diagram(), Qt::Key_Right);
            QTest::keyClick(rig.diagram(), Qt::Key_Return);
        };
        goTo("(signal/1)");
        goTo("1A-3T");
        QCOMPARE(rig.commands(), QStringList{"route 3 set"});
    }

    void draggingPansAndSelectsNothing()
    {
        CtcRig rig;
        for (int step = 0; step < 4; ++step)
            rig.press("zoom-in");
        const eis::ElementId track{eis::Kind::Track, 5};
        const QPoint from = rig.diagram()->positionOf(track);
        QTest::mousePress(rig.diagram()->viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(rig.diagram()->viewport(), from + QPoint(90, 0));
        QTest::mouseRelease(rig.diagram()->viewport(), Qt::LeftButton, {}, from + QPoint(90, 0));
        QCOMPARE(rig.diagram()->positionOf(track), from + QPoint(90, 0));
        QVERIFY(!rig.diagram()->selection());
    }

    void aLostLinkIsHatchedAndTakesNoControls()
    {
        for (const bool portIsLost : {false, true}) {
            CtcRig rig;
            QVERIFY(!child<StaleOverlay>(*rig.diagram())->isVisible());
            rig.field.submit("silence 20");
            rig.screen.view.connected = !portIsLost;
            rig.screen.run(portIsLost ? 0s : 6s);
            QVERIFY(child<StaleOverlay>(*rig.diagram())->isVisible());
            QCOMPARE(child<QLabel>(rig.panel, "notice")->isVisible(), !portIsLost);
            QCOMPARE(child<Lamp>(rig.panel, "power-good")->tone(), Tone::Unknown);
            clickElement(rig.diagram(), "signal/1");
            clickElement(rig.diagram(), "signal/4");
            rig.press("hold");
            QCOMPARE(rig.commands(), QStringList());
            savePicture(rig.panel, portIsLost ? "ctc-no-port" : "ctc-silent");
            rig.screen.view.connected = true;
            rig.screen.run(25s);
            QVERIFY(!child<StaleOverlay>(*rig.diagram())->isVisible());
        }
    }

    void typeAWithoutAListSaysWhatItNeeds()
    {
        CtcRig<eis::TypeAProtocol> rig{Settings()};
        rig.screen.run(3s);
        const auto* advice = child<QLabel>(rig.panel, "no-levers");
        QVERIFY(advice->isVisible());
        QVERIFY(advice->text().contains("element list"));
        QCOMPARE(rig.screen.view.monitor->headline(), "64 bytes, which no element list names");
    }

    void typeAFeedsTheSamePanel()
    {
        CtcRig<eis::TypeAProtocol> rig(withDemoStation(
            {{"start-mode", "automatic"}, {"train-interval", "25"}, {"first-train-number", "1201"}}));
        rig.screen.run(3s);
        QCOMPARE(colorAt(rig.diagram(), {20, 7}), Theme::of(ThemeKind::Dark).good);
        savePicture(rig.panel, "ctc-demo");
        for (const char* fault :
             {"cross-detection 31", "fail-lamp 9", "fail-track 9", "fail-channel-2", "lose-detection 52"})
            rig.inject(fault);
        rig.control("signal 3 hold");
        rig.screen.run(4s);
        QCOMPARE(child<Lamp>(rig.panel, "channel-2-good")->tone(), Tone::Alarm);
        savePicture(rig.panel, "ctc-faults");
        const QSize small(900, 380);
        QCOMPARE(rig.panel.minimumSizeHint().expandedTo(small), small);
        rig.panel.resize(1150, 400);
        savePicture(rig.panel, "ctc-low");
    }
};

FIELDWATCH_TEST(DiagramTest)

} // namespace fieldwatch::testing

#include "diagram_test.moc"
