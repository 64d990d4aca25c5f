#include "tests/widgets/fire/fire_screen.h"
#include "widgets/fire/transponder_map.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTemporaryDir>

namespace fieldwatch::testing {

class FirePagesTest : public QObject {
    Q_OBJECT

private slots:
    void theMapIsWorkedByMouseAndKeys()
    {
        FireScreen screen({{"panels", "2"}, {"transponders", "30"}});
        screen.inject("open 2/8/1");
        clickTab(screen.panel, "map");
        auto* map = screen.shown<fire::TransponderMap>();
        const int cell = map->symbolOf({2, 7}).value_or(0);
        QTest::mouseClick(map->viewport(), Qt::LeftButton, {}, map->symbolArea(cell).center().toPoint());
        QTest::keyClick(map, Qt::Key_Right);
        QCOMPARE(screen.shown<RowTable>()->textAt(0, 0), "Input 2/8/1");
        QCOMPARE(screen.shown<RowTable>()->textAt(0, 2), "Open circuit");
        QTest::keyClick(map, Qt::Key_Return);
        QCOMPARE(screen.requestedFrame(), "02 82 01 08 01");
        const double before = map->symbolArea(cell).width();
        QTest::keyClick(map, Qt::Key_Plus);
        QVERIFY(map->symbolArea(cell).width() > before);
    }

    void aPointIsFoundInhibitedAndTested()
    {
        FireScreen screen(towerSettings());
        screen.run(2s);
        clickTab(screen.panel, "points");
        typeInto(screen.shown<QLineEdit>("search"), "pantry 7f");
        auto* table = screen.shown<RowTable>();
        QCOMPARE(table->rowCount(), 1);
        clickRow(table, 0);
        screen.press("inhibit");
        QCOMPARE(table->textAt(0, 2), "Inhibited");
        QVERIFY(screen.shown<Lamp>("commandStatus")->text().contains(describe(Stage::Indicated)));
        screen.press("inhibit");
        QCOMPARE(table->textAt(0, 2), "Normal");
        screen.press("test");
        QCOMPARE(screen.banner(), "Floor 7, Pantry");

        clickTab(screen.panel, "points");
        typeInto(screen.shown<QLineEdit>("search"), "fire pump output");
        clickRow(table, 0);
        screen.press("test");
        QCOMPARE(table->textAt(0, 2), "On, under test");
        screen.press("test");
        QCOMPARE(table->textAt(0, 2), "Off");

        auto* accumulation = screen.shown<QPushButton>("accumulation");
        accumulation->menu()->actions().at(3)->trigger();
        QCOMPARE(accumulation->text(), "Accumulation: not known");
        screen.run();
        QCOMPARE(accumulation->text(), "Accumulation: 30 s");
    }

    void aWalkTestTicksOffAndExportsItsList()
    {
        FireScreen screen(towerSettings());
        screen.run();
        clickTab(screen.panel, "walk-test");
        auto* scope = screen.shown<QComboBox>("scope");
        for (int step = scope->findText("Floor 7"); step > 0; --step)
            QTest::keyClick(scope, Qt::Key_Down);
        screen.press("walkTest");
        QCOMPARE(screen.banner(), "Walk test: Floor 7");
        QCOMPARE(screen.shown<RowTable>("untested")->rowCount(), 13);
        screen.inject("fire 2/18/3");
        screen.inject("fire 2/18/3 off");
        screen.press("walkTest");
        QCOMPARE(screen.banner(), "No fire");
        QCOMPARE(screen.shown<RowTable>("untested")->rowCount(), 12);
        QCOMPARE(screen.shown<RowTable>("passed")->textAt(0, 1), "Floor 7, Electrical room");

        const QTemporaryDir folder;
        chooseFileNext(folder.filePath("walk.csv"));
        screen.press("exportWalkTest");
        const QByteArray written = readFile(folder.filePath("walk.csv"));
        QVERIFY(written.contains("input/2/18/3,Smoke detector,Electrical room,7,7F East,Passed,2026-"));
        QCOMPARE(written.count("Untested"), 12);
    }

    void rulesShowWhatTheyDriveAndGroupsAreBlocked()
    {
        FireScreen screen(towerSettings());
        screen.inject("fire 2/18/3");
        screen.run();
        clickTab(screen.panel, "cause-and-effect");
        auto* rules = screen.shown<RowTable>("rules");
        // Floors 7 to 11, each with two bells, a strobe and a voice alarm.
        QCOMPARE(rules->textAt(0, 2), "20 of 20 on");
        QCOMPARE(rules->textAt(1, 2), "2 of 2 on");
        auto* shutters = screen.shown<QCheckBox>("block-shutters");
        QTest::keyClick(shutters, Qt::Key_Space);
        QVERIFY(!shutters->isChecked());
        screen.run();
        QVERIFY(shutters->isChecked());
        QCOMPARE(rules->textAt(1, 2), "Blocked");
        QCOMPARE(screen.link.master.point("output/2/18/1"), "off");
    }

    void onlyATableThatTheLinkAcceptsIsImported()
    {
        FireScreen screen({{"panels", "1"}, {"transponders", "2"}});
        const QTemporaryDir folder;
        clickTab(screen.panel, "points");
        for (const char* channel : {"4", "5"}) {
            const QString path = folder.filePath(QString("list%1.csv").arg(channel));
            writeFile(path, QByteArray("중계반,중계기,회로,종류\n1,1,") + channel + ",연기\n");
            chooseFileNext(path);
            screen.press("importPoints");
            auto* preview = child<QDialog>(screen.panel, "table-preview");
            click(child<QWidget>(*preview, "import"));
            QCOMPARE(preview->isVisible(), channel == QByteArray("5"));
            delete preview;
            QCOMPARE(screen.changed.file("points").value_or(Attachment()).name, "list4.csv");
        }
    }

    void aLoopIsSearchedAndItsMissesAreCounted()
    {
        FireScreen screen({{"transponders", "10"}}, fire::Tier::Loop);
        screen.run();
        screen.inject("silent 1/4");
        clickTab(screen.panel, "scan");
        const auto* table = screen.shown<RowTable>("transponders");
        QCOMPARE(table->textAt(3, 2), "No reply");
        QVERIFY(table->textAt(3, 4).toInt() >= 4);
        QCOMPARE(table->textAt(4, 4), "0");
        screen.press("searchLoop");
        screen.run(15s);
        QVERIFY(screen.shown<Lamp>("commandStatus")->text().contains("Transponders that answer: 1-3, 5-10"));
    }
};

FIELDWATCH_TEST(FirePagesTest)

} // namespace fieldwatch::testing

#include "pages_test.moc"
