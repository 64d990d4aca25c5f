#include "tests/widgets/fire/fire_screen.h"
#include "widgets/fire/key_row.h"

#include <QComboBox>
#include <QTabWidget>

namespace fieldwatch::testing {

class FireMainScreenTest : public QObject {
    Q_OBJECT

    static void pressKey(FireScreen& screen, Qt::Key key)
    {
        QVERIFY(QTest::qWaitForWindowActive(&screen.panel));
        QTest::keyClick(&screen.panel, key);
        screen.run();
    }

private slots:
    void noDataNeverLooksNormal()
    {
        FireScreen screen(towerSettings());
        QCOMPARE(screen.banner(), "Fire state unknown");
        QCOMPARE(screen.lamp("fire"), Tone::Unknown);
        screen.run(2s);
        QCOMPARE(screen.banner(), "No fire");
        for (const Lamp* lamp : child<fire::LampColumn>(screen.panel)->findChildren<Lamp*>())
            QVERIFY2(lamp->tone() == Tone::Good, qPrintable(lamp->text()));
        screen.inject("dead 3");
        QCOMPARE(screen.lamp("fire"), Tone::Unknown);
        QCOMPARE(screen.banner(), "No fire reported");
        screen.inject("fire input/2/18/3");
        screen.rig.view.connected = false;
        screen.run();
        QCOMPARE(screen.lamp("openCircuit"), Tone::Unknown);
        QCOMPARE(screen.lamp("fire"), Tone::Alarm);
        for (const Lamp* lamp : child<fire::LampColumn>(screen.panel)->findChildren<Lamp*>())
            QVERIFY2(lamp->tone() != Tone::Good, qPrintable(lamp->text()));
        QVERIFY(!child<QWidget>(screen.panel, "stopAllKey")->isEnabled());
    }

    void everyLampIsDrivenBySomethingReal_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QStringList>("red");
        const auto row = [](const char* cause, const QStringList& red) {
            QTest::newRow(cause) << cause << red;
        };
        row("fire 2/18/3", {"fire", "outputs"});
        row("fire 2/19/2", {"fire", "callPoint", "outputs"});
        row("open 2/18/3", {"openCircuit"});
        row("fire 2/20/1", {"equipment"});
        row("dead 2", {"panels"});
        row("silent 2/18", {"transponders"});
        row("noise 25", {"line"});
        row("block pumps", {"blocked"});
        row("inhibit 2/18/3", {"inhibited"});
        row("walk-test", {"test"});
        row("stop-all", {"stopped", "keys"});
        row("auto-reset", {"keys"});
    }

    void everyLampIsDrivenBySomethingReal()
    {
        QFETCH(QString, cause);
        QFETCH(QStringList, red);
        FireScreen screen(towerSettings());
        const bool fault =
            screen.link.master.engine().describe(parseCommand(cause)).recipient == Recipient::Simulator;
        screen.run();
        (fault ? screen.link.field : screen.link.master).submit(cause);
        screen.run(3s);
        QStringList lit;
        for (const Lamp* lamp : child<fire::LampColumn>(screen.panel)->findChildren<Lamp*>()) {
            if (lamp->tone() == Tone::Alarm &&
                !(cause.startsWith("noise") && lamp->objectName() == u"panelsLamp"))
                lit << lamp->objectName().chopped(4);
        }
        QCOMPARE(lit, red);
    }

    void theFirstAndTheLatestFireStayInViewAndThePlanJumps()
    {
        FireScreen screen(towerSettings());
        clickTab(screen.panel, "points");
        for (const char* fault :
             {"open 1/4/2", "open output/1/9/1", "silent 3/2", "fire 2/18/3", "fire 2/18/1"})
            screen.inject(fault);
        QCOMPARE(child<QTabWidget>(screen.panel)->currentWidget()->objectName(), "events");
        QCOMPARE(screen.shown<QComboBox>("floor")->currentText(), "Floor 7: fire");
        screen.inject("fire 3/1/3");
        QCOMPARE(screen.banner(), "Floor 7, Electrical room | Floor 8, Pantry");
        QCOMPARE(screen.shown<QComboBox>("floor")->currentText(), "Floor 8: fire");
        for (const auto& [category, count] :
             {std::pair("fire", 3), {"open-circuit", 1}, {"equipment", 1}, {"communication", 1}}) {
            QCOMPARE(screen.shown<QLabel>(QString(category) + "-count")->text(), QString::number(count));
            QCOMPARE(screen.shown<RowTable>(QString(category) + "-list")->rowCount(), count);
        }
        auto* open = screen.shown<RowTable>("open-circuit-list");
        clickRow(open, 0);
        QCOMPARE(screen.shown<QComboBox>("floor")->currentText(), "Basement 1");
        QTest::keyClick(open, Qt::Key_Return);
        QCOMPARE(screen.requestedFrame(), "01 82 01 04 02");
    }

    void aFireIsSilencedAcknowledgedAndResetByItsKeys()
    {
        FireScreen screen(towerSettings());
        const auto lit = [&screen](const char* name) {
            return child<fire::PanelKey>(screen.panel, name)->isLit();
        };
        screen.inject("fire 2/18/3");
        QCOMPARE(screen.link.master.point("output/2/17/1"), "on");
        pressKey(screen, Qt::Key_F2);
        pressKey(screen, Qt::Key_F3);
        QVERIFY(lit("panelBellKey") && lit("zoneBellsKey"));
        QCOMPARE(screen.link.master.point("output/2/17/1"), "off");
        screen.inject("fire 2/18/1");
        QVERIFY(!lit("zoneBellsKey"));
        QCOMPARE(screen.link.master.point("output/2/17/1"), "on");

        QVERIFY(child<Lamp>(screen.panel, "fireLamp")->isFlashing());
        pressKey(screen, Qt::Key_F4);
        QVERIFY(!child<Lamp>(screen.panel, "fireLamp")->isFlashing());
        screen.inject("clear");
        QCOMPARE(screen.lamp("fire"), Tone::Alarm);
        QCOMPARE(screen.shown<RowTable>("fire-list")->textAt(0, 2), "Latched");
        pressKey(screen, Qt::Key_F5);
        QCOMPARE(screen.banner(), "No fire");
        QCOMPARE(screen.lamp("outputs"), Tone::Good);

        pressKey(screen, Qt::Key_F6);
        pressKey(screen, Qt::Key_F8);
        QVERIFY(lit("autoResetKey") && lit("stopAllKey"));
        QCOMPARE(screen.banner(), "Transponders stopped");
        screen.press("autoResetKey");
        pressKey(screen, Qt::Key_F9);
        QVERIFY(!lit("autoResetKey") && !lit("stopAllKey"));
    }

    void aLampTestShowsBothColoursAndHidesNoFire()
    {
        FireScreen screen({{"panels", "1"}, {"transponders", "2"}});
        screen.inject("fire 1/1/1");
        click(screen.shown<QWidget>("lampTestKey"));
        QCOMPARE(screen.lamp("stopped"), Tone::Alarm);
        QTRY_COMPARE_WITH_TIMEOUT(screen.lamp("stopped"), Tone::Good, 30'000);
        QCOMPARE(screen.lamp("fire"), Tone::Alarm);
    }

    void aFireFromBeforeARestartIsStillShown()
    {
        FireScreen screen(towerSettings());
        screen.alarms.restore({.link = "fire",
                               .key = {Category::Fire, "input/2/18/3", fire::kinds::active},
                               .present = false,
                               .latched = true});
        screen.run();
        QCOMPARE(screen.banner(), "Floor 7, Electrical room");
        QCOMPARE(screen.shown<QComboBox>("floor")->currentText(), "Floor 7: fire");
        screen.press("resetKey");
        QCOMPARE(screen.lamp("fire"), Tone::Good);
    }

    void everyPageFitsTheSmallestWindow()
    {
        FireScreen tower(towerSettings());
        tower.run(2s);
        savePicture(tower.panel, "fire-calm");
        for (const char* fault : {"open 1/4/2", "fire 2/18/3", "fire 2/18/1"})
            tower.inject(fault);
        FireScreen full({{"transponders", "254"}});
        FireScreen loop({{"transponders", "40"}}, fire::Tier::Loop);
        for (FireScreen* screen : {&full, &loop}) {
            for (const char* fault : {"open 1/4/2", "silent 1/20", "fire 1/18/3", "open output/1/30/1"})
                screen->inject(fault);
            screen->run(2s);
        }
        for (const auto& [screen, name] :
             {std::pair(&tower, "fire-"), {&full, "fire-full-"}, {&loop, "fire-loop-"}}) {
            const auto* tabs = child<QTabWidget>(screen->panel);
            for (int page = tabs->count() - 1; page >= 0; --page) {
                clickTab(screen->panel, tabs->widget(page)->objectName());
                savePicture(screen->panel, name + tabs->widget(page)->objectName());
            }
            QVERIFY2(QRect(0, 0, 900, 380).contains(QRect(QPoint(), screen->panel.minimumSizeHint())), name);
        }
        tower.panel.resize(1150, 400);
        savePicture(tower.panel, "fire-low");
    }
};

FIELDWATCH_TEST(FireMainScreenTest)

} // namespace fieldwatch::testing

#include "main_screen_test.moc"
