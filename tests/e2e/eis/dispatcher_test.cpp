#include "tests/app/support/window_rig.h"
#include "tests/widgets/ctc/ctc_rig.h"
#include "widgets/common/stale_overlay.h"

#include <QApplication>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>

namespace fieldwatch::testing {

/// The real window on a real link: two threads, a pseudo-terminal between them, and the clock.
class DispatcherTest : public QObject {
    Q_OBJECT

    struct Desk : WindowRig {
        Desk()
        {
            const Settings quick{{"poll-period", "30"},
                                 {"switch-time", "500"},
                                 {"train-step", "40"},
                                 {"control-timeout", "600"}};
            start({link("eis", Role::Master, "simulator", withDemoStation(quick))});
        }

        Link& line() const { return *station().links().front(); }
        ctc::TrackDiagram* diagram() { return child<ctc::TrackDiagram>(panel()); }
        bool isHatched() { return child<StaleOverlay>(*diagram())->isVisible(); }
        bool isLive()
        {
            return eventually([this] { return point("mode") == u"ctc" && !isHatched(); });
        }
        bool reaches(const QString& name, const QString& value) const
        {
            return eventually([&] { return point(name) == value; });
        }
        bool shows(QPointF gridPoint, const QColor& color)
        {
            return eventually([&] { return colorAt(diagram(), gridPoint) == color; });
        }

        Stage run(const QString& command) const
        {
            line().submit(parseCommand(command), "instructor");
            const auto stage = [this] { return line().commands().back().progress.stage; };
            eventually([&stage] { return isFinal(stage()); });
            return stage();
        }
    };

private slots:
    void aClickedRouteIsSetAndItsTrainPasses()
    {
        const Theme screen = Theme::of(ThemeKind::Dark);
        const QPointF inLoop(20, 11);
        Desk desk;
        QVERIFY(desk.isLive());
        // The blades are held half way, so that even a stalling PC sees them move.
        QCOMPARE(desk.run("jam-switch 22 on"), Stage::Done);
        clickElement(desk.diagram(), "signal/1");
        clickElement(desk.diagram(), "signal/5");
        QCOMPARE(desk.line().commands().size(), 1U);
        desk.confirm();
        QVERIFY(desk.reaches("switch/22", "moving-to-reverse"));
        QCOMPARE(desk.point("signal/1"), "stop");
        savePicture(desk.window, "ctc-window");
        desk.run("jam-switch 22 off");
        QVERIFY(desk.reaches("switch/22", "reverse"));
        QVERIFY(desk.reaches("signal/1", "caution"));
        QVERIFY(desk.shows(inLoop, screen.good));
        QVERIFY(
            eventually([&desk] { return desk.line().commands().at(1).progress.stage == Stage::Indicated; }));

        desk.run("run-train left");
        QVERIFY(desk.reaches("route/3", "idle"));
        QVERIFY(desk.shows(inLoop, screen.alarm));
        QVERIFY(desk.reaches("track/4", "clear"));
        QCOMPARE(desk.point("signal/1"), "stop");
    }

    void aDeadLineHatchesTheDiagramAndRefusesControls()
    {
        Desk desk;
        QVERIFY(desk.isLive());
        desk.run("silence 3600");
        QVERIFY(eventually([&desk] { return desk.isHatched(); }));
        clickElement(desk.diagram(), "signal/1");
        clickElement(desk.diagram(), "signal/5");
        QVERIFY(!child<QPushButton>(desk.panel(), "hold")->isEnabled());
        QVERIFY(!QApplication::activeModalWidget());
        QCOMPARE(desk.run("route 3 set"), Stage::Refused);
        savePicture(desk.window, "ctc-window-silent");

        desk.run("silence 0");
        QVERIFY(desk.isLive());
        QCOMPARE(desk.point("route/3"), "idle");
    }

    void ticksAndAnEditedDiagramAreSavedWithTheSite()
    {
        Desk desk;
        QVERIFY(desk.isLive());
        clickTab(desk.panel(), "bits");
        click(child<QWidget>(desk.panel(), "tick-reported"));
        clickTab(desk.panel(), "editor");
        auto* name = child<QLineEdit>(desk.panel(), "station-name");
        typeInto(name, "Bada");
        QTest::keyClick(name, Qt::Key_Return);
        const QPointer<Panel> before(&desk.panel());
        click(child<QWidget>(desk.panel(), "apply"));
        QVERIFY(eventually([&before] { return before.isNull(); }));

        const QTemporaryDir folder;
        desk.station().save(folder.filePath("site.json"));
        QVERIFY(readFile(folder.filePath("eis-station.json")).contains(R"("station": "Bada")"));
        QVERIFY(readFile(folder.filePath("eis-checklist.csv")).contains("switch/21,21,0,NP,yes,no,20"));
    }
};

FIELDWATCH_TEST(DispatcherTest)

} // namespace fieldwatch::testing

#include "dispatcher_test.moc"
