#include "tests/protocols/profibus/profibus_testing.h"
#include "tests/support/panel_rig.h"
#include "tests/support/widget_testing.h"
#include "widgets/common/card.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/profibus/address_grid.h"
#include "widgets/profibus/profibus_panel.h"
#include "widgets/profibus/ring_view.h"
#include "widgets/profibus/state_diagram.h"

#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTemporaryDir>

namespace fieldwatch::testing {

class ProfibusPanelTest : public QObject {
    Q_OBJECT

    struct Desk {
        explicit Desk(Role role,
                      const Settings& settings = withDemoGsd({{"join", "false"}, {"highest-address", "15"}}),
                      bool withPlant = true)
            : end(line.add(protocol, role, settings)),
              plant(withPlant ? &line.add(protocol, Role::Simulator, settings) : nullptr),
              panel(panelContext(protocol, role, settings)), rig(panel, line, end, role)
        {
            QObject::connect(&panel, &Panel::settingsChangeRequested,
                             [this](const Settings& wanted) { changes = wanted; });
            rig.run(3s);
        }
        QString label(const char* name) const { return child<QLabel>(panel, name)->text(); }
        QString tile(const char* name) const { return child<StatTile>(panel, name)->value(); }
        QPushButton* button(const char* name) const { return child<QPushButton>(panel, name); }
        RowTable* table(const char* name) const { return child<RowTable>(panel, name); }
        void press(const char* name, Duration wait)
        {
            click(button(name));
            rig.run(wait);
        }

        profibus::ProfibusProtocol protocol;
        SimulatedLine line{{19200, Parity::Even}};
        LineEnd& end;
        LineEnd* plant;
        profibus::ProfibusPanel panel;
        PanelRig rig;
        std::optional<Settings> changes;
    };

    static QString bytesOfFrame(const LineEnd& end, const QSignalSpy& requests)
    {
        const auto number = requests.last().first().value<FrameNumber>();
        const auto entry = std::ranges::find(
            end.entries, number, [](const LineEnd::Entry& each) { return each.frame.view().number; });
        return toSpacedHex(entry->frame.view().bytes);
    }

private slots:
    void theLiveListShowsEachState()
    {
        Desk desk(Role::Listen);
        for (const char* fault : {"diagnosis 12", "wrong-module 22", "wrong-device 35", "remove 48"})
            desk.plant->submit(fault);
        desk.rig.run(4s);
        auto* grid = child<profibus::AddressGrid>(desk.panel);
        QCOMPARE(grid->describeCell(2), "Master 2: In the ring");
        QCOMPARE(grid->describeCell(11), "Slave 11 (Remote I/O 16): Exchanging data\nIdent number 0xFE10");
        QVERIFY(grid->describeCell(35).contains("Parameter fault"));
        QCOMPARE(desk.table("stations")->rowCount(), 13);
        QCOMPARE(desk.label("actual"), "11\n2 B in");
        savePicture(desk.panel, "profibus-live");

        QTest::mouseClick(grid, Qt::LeftButton, {}, grid->cellRect(11).center().toPoint());
        QCOMPARE(desk.label("inputs").size(), 14);
        QTest::keyClick(grid, Qt::Key_Right);
        QVERIFY(desk.label("diagnosis").contains("Motor thermistor tripped"));
        QVERIFY(desk.table("stations")->currentId() == 12);
        const QSignalSpy requests(&desk.panel, &Panel::frameRequested);
        QTest::keyClick(grid, Qt::Key_Return);
        QVERIFY(bytesOfFrame(desk.end, requests).contains("3E 3C 08 0C 00 02 FE 20"));

        clickRow(desk.table("stations"), 11);
        QCOMPARE(child<Lamp>(desk.panel, "state")->text(), "Lost");
        desk.press("forget", 300ms);
        QCOMPARE(grid->describeCell(48), "Address 48: nothing heard");
        desk.panel.resize(1150, 400);
        savePicture(desk.panel, "profibus-live-low");
    }

    void aCapturedStartUpShowsItsSlaveAndThenGoesStale()
    {
        REQUIRE_CORPUS();
        Desk desk(Role::Listen, {}, false);
        QCOMPARE(desk.table("stations")->rowCount(), 0);
        for (const Bytes& frame : corpusFrames("et200s_ident80e0_startup.hex"))
            desk.line.inject(frame);
        desk.rig.run(1s);
        QCOMPARE(desk.table("stations")->textAt(1, 2), "0x80E0");
        QCOMPARE(desk.table("stations")->textAt(1, 3), "Exchanging data");
        auto* overlay = child<StaleOverlay>(*child<profibus::AddressGrid>(desk.panel));
        QVERIFY(!overlay->isVisible());
        desk.rig.run(5s);
        QVERIFY(overlay->isVisible());
        QVERIFY(desk.label("notice").contains("silent since"));
        savePicture(desk.panel, "profibus-stale");
    }

    void theRingPageNamesFaults()
    {
        Desk desk(Role::Listen);
        clickTab(desk.panel, "token-ring");
        desk.plant->submit("token-lost");
        desk.plant->submit("add 5");
        desk.rig.run(20s);
        desk.plant->submit("remove 4");
        desk.rig.run(4s);
        QCOMPARE(desk.label("las"), "Active stations (LAS): 2, 5, 6");
        QCOMPARE(desk.table("faults")->textAt(1, 1), "1");
        QVERIFY(desk.table("faults")->textAt(5, 3).contains("Master 4"));
        QVERIFY(desk.tile("mean").endsWith("ms") && desk.tile("load").endsWith('%'));
        QVERIFY(child<SeriesChart>(desk.panel)->series().at(1).points.size() > 40);
        QVERIFY(!child<QLabel>(desk.panel, "coarse")->isVisible());
        savePicture(desk.panel, "profibus-ring");

        auto* ring = child<profibus::RingView>(desk.panel);
        const QSignalSpy requests(&desk.panel, &Panel::frameRequested);
        QTest::mouseClick(ring, Qt::LeftButton, {}, ring->centreOf(5).toPoint());
        QCOMPARE(bytesOfFrame(desk.end, requests), "DC 06 05");
        desk.press("reset-counters", 300ms);
        QCOMPARE(desk.table("faults")->textAt(1, 1), "0");
    }

    void coarseTimesAreMarked()
    {
        Desk desk(Role::Listen, {}, false);
        clickTab(desk.panel, "token-ring");
        for (int batch = 0; batch < 100; ++batch) {
            desk.line.inject(hex("DC 02 01 DC 01 02 DC 02 01 DC 01 02"));
            desk.line.run(16ms);
        }
        desk.rig.present();
        QVERIFY(child<QLabel>(desk.panel, "coarse")->isVisible());
        QVERIFY(desk.tile("maximum").startsWith("≈") && !desk.tile("mean").startsWith("≈"));
    }

    void aListenerCannotSend()
    {
        Desk desk(Role::Listen);
        clickTab(desk.panel, "own-station");
        QVERIFY(!desk.button("join")->isEnabled() && !desk.button("scan")->isEnabled() &&
                !desk.button("set-address")->isEnabled());
        QVERIFY(desk.label("advice").contains("not a master"));
        clickTab(desk.panel, "test-master");
        QVERIFY(!desk.button("start")->isEnabled());
        QVERIFY(desk.panel.minimumSizeHint().width() <= 900);
        QVERIFY(desk.panel.minimumSizeHint().height() <= 380);
    }

    void joinsScansAndChangesAnAddress()
    {
        using State = profibus::FdlState;
        Desk desk(Role::Master);
        clickTab(desk.panel, "own-station");
        auto* diagram = child<profibus::StateDiagram>(desk.panel);
        QVERIFY(diagram->currentState() == State::Offline);
        QVERIFY(desk.label("advice").contains("default slot time"));
        desk.press("join", 8s);
        QCOMPARE(desk.tile("neighbours"), "6, 2");
        QVERIFY(diagram->wasJustTaken(State::ActiveIdle, State::UseToken));
        QVERIFY(!diagram->wasJustTaken(State::UseToken, State::AwaitDataResponse));

        desk.press("scan", 9s);
        QVERIFY(child<QPlainTextEdit>(desk.panel, "found")
                    ->toPlainText()
                    .contains("9  slave  0xFE10 Remote I/O 16"));
        savePicture(desk.panel, "profibus-station");
        typeInto(child<QSpinBox>(desk.panel, "managed-slave"), "9");
        typeInto(child<QSpinBox>(desk.panel, "new-address"), "100");
        desk.press("set-address", 3s);
        QCOMPARE(
            desk.label("outcome"),
            "Change the address of slave 9 to 100 – Indicated. The slave now answers at 100 instead of 9.");
        desk.press("leave", 2s);
        QVERIFY(diagram->currentState() == State::Offline);
    }

    void commissionsASlave()
    {
        Desk desk(Role::Master);
        clickTab(desk.panel, "test-master");
        QCOMPARE(child<QSpinBox>(desk.panel, "slave-address")->value(), 9);
        desk.press("join-first", 8s);
        desk.press("start", 3s);
        QVERIFY(child<Lamp>(desk.panel, "step-3")->tone() == Tone::Alarm);
        QCOMPARE(desk.table("comparison")->textAt(1, 1), "–");
        QCOMPARE(desk.table("comparison")->textAt(1, 2), "20 (1 B out)");
        savePicture(desk.panel, "profibus-master-failed");

        clickRow(desk.table("catalogue"), 1);
        click(desk.button("add-module"));
        typeInto(child<QLineEdit>(desk.panel, "module-filter"), "2 ai");
        click(desk.button("add-module"));
        QTest::keyClick(child<QComboBox>(desk.panel, "Measuring range"), Qt::Key_Up);
        typeInto(child<QDoubleSpinBox>(desk.panel, "Upper limit"), "-2");
        QCOMPARE(desk.label("set-prm"), "B8 C8 01 00 FE 10 00 01 11 20 52 FF FE");
        desk.press("start", 3s);
        QVERIFY(child<Lamp>(desk.panel, "step-5")->tone() == Tone::Good);
        QVERIFY(!desk.end.frames(Direction::Outbound).filter("11 20 52 FF FE").isEmpty());

        typeInto(child<QLineEdit>(desk.panel, "new-outputs"), "5A 5A");
        QVERIFY(!desk.button("set-outputs")->isEnabled());
        typeInto(child<QLineEdit>(desk.panel, "new-outputs"), "5A");
        desk.press("set-outputs", 1s);
        QVERIFY(desk.label("run-inputs").startsWith("5A"));
        savePicture(desk.panel, "profibus-master");
        desk.press("stop", 2s);
        QCOMPARE(desk.end.point("station/9/outputs"), "00");
        QCOMPARE(desk.label("run-inputs"), "–");
    }

    void aSimulatorIsGivenItsSlave()
    {
        Desk desk(Role::Simulator, withDemoGsd({{"slave", "8 demo-valves.gsd"}}), false);
        clickTab(desk.panel, "own-station");
        QVERIFY(child<profibus::StateDiagram>(desk.panel)->currentState() == profibus::FdlState::PassiveIdle);
        clickTab(desk.panel, "test-master");
        QVERIFY(!desk.button("start")->isEnabled());
        click(desk.button("add-module"));
        click(desk.button("start"));
        QCOMPARE(desk.changes->text("slave"), R"(8 demo-valves.gsd "module=16 valves")");
    }

    void aDroppedFolderJoinsTheLibrary()
    {
        Desk desk(Role::Listen);
        clickTab(desk.panel, "gsd-library");
        QCOMPARE(desk.table("gsd-files")->textAt(0, 5), "11, 21, 36");
        savePicture(desk.panel, "profibus-library");
        const QTemporaryDir folder;
        QDir(folder.path()).mkdir("inner");
        writeFile(folder.filePath("inner/NEW.GSE"), "#Profibus_DP\nIdent_Number=7\n");
        writeFile(folder.filePath("readme.txt"), "not a GSD file");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.path())});
        auto* page = child<QWidget>(desk.panel, "gsd-library");
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(page, &enter);
        QCoreApplication::sendEvent(page, &drop);
        QCOMPARE(desk.changes->files("gsd").size(), 4U);
        QCOMPARE(desk.changes->files("gsd").back().name, "NEW.GSE");
        click(desk.button("remove-file"));
        QCOMPARE(desk.changes->files("gsd").front().name, "demo-motor-drive.gsd");
    }

    void theCalculatorFollowsItsInputs()
    {
        Desk desk(Role::Master, {}, false);
        clickTab(desk.panel, "bus-timing");
        constexpr int slotTimeRow = 12;
        QCOMPARE(desk.table("timing")->textAt(slotTimeRow, 2), "576.00");
        QVERIFY(!child<QLabel>(desk.panel, "timing-advice")->isVisible());
        QTest::keyClick(child<QComboBox>(desk.panel, "timing-preset"), Qt::Key_Down);
        QCOMPARE(desk.table("timing")->textAt(slotTimeRow, 2), "50.52");
        QVERIFY(child<QLabel>(desk.panel, "timing-advice")->isVisible());
        savePicture(desk.panel, "profibus-timing");
        typeInto(child<QDoubleSpinBox>(desk.panel, "t-sl"), "2000");
        click(desk.button("use-slot-time"));
        QCOMPARE(desk.changes->text("slot-time"), "2000");
    }
};

FIELDWATCH_TEST(ProfibusPanelTest)

} // namespace fieldwatch::testing

#include "panel_test.moc"
