#include "tests/protocols/mvb/mvb_testing.h"
#include "tests/support/panel_rig.h"
#include "tests/support/widget_testing.h"
#include "widgets/common/card.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/mvb/mastership_timeline.h"
#include "widgets/mvb/mvb_panel.h"
#include "widgets/mvb/period_view.h"

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTemporaryDir>

namespace fieldwatch::mvb {

class MvbPanelTest : public QObject {
    Q_OBJECT

    struct Desk {
        explicit Desk(const Settings& settings = withDemoLists({{"turn", "3"}}))
            : line({.baud = 2'000'000}), listener(line.add(mvbProtocol(), Role::Listen, settings)),
              simulator(line.add(mvbProtocol(), Role::Simulator, settings)),
              panel(panelContext(mvbProtocol(), Role::Listen, settings)),
              rig(panel, line, listener, Role::Listen)
        {
            simulator.keepsEntries = false;
            connect(&panel, &Panel::frameRequested, [this](FrameNumber frame) { shownFrame = frame; });
        }

        void inject(const QString& fault, Duration wait = 500ms)
        {
            simulator.submit(fault);
            rig.run(wait);
        }

        RowTable* table(const QString& name) const { return child<RowTable>(panel, name); }
        QString label(const QString& name) const { return child<QLabel>(panel, name)->text(); }

        /// A field of the frame that the panel last asked to show.
        QString shown(const QString& key) const
        {
            for (const LineEnd::Entry& entry : listener.entries) {
                if (entry.frame.view().number == shownFrame)
                    return fieldText(listener.engine(), entry.frame.view(), key);
            }
            return {};
        }

        SimulatedLine line;
        LineEnd& listener;
        LineEnd& simulator;
        MvbPanel panel;
        PanelRig rig;
        FrameNumber shownFrame = 0;
    };

    static void saveEveryPage(MvbPanel& panel, const QString& stem)
    {
        for (const char* page : {"ports", "devices", "variables", "planner", "bus"}) {
            clickTab(panel, page);
            savePicture(panel, stem + '-' + page);
        }
    }

private slots:
    void nothingIsKnownBeforeTraffic()
    {
        Desk desk{Settings()};
        QCOMPARE(desk.label("master"), "Unknown");
        QCOMPARE(desk.table("lines")->textAt(0, 1), "Unknown");
        QVERIFY(desk.panel.minimumSizeHint().width() <= 900 && desk.panel.minimumSizeHint().height() <= 380);
        saveEveryPage(desk.panel, "mvb-empty");
    }

    void aTakeoverIsShownWithItsOutage()
    {
        Desk desk;
        desk.rig.run(4s);
        desk.inject("kill-master", 4s);
        desk.inject("silence-source 0x030");
        saveEveryPage(desk.panel, "mvb-demo");
        desk.panel.resize(1150, 400);
        saveEveryPage(desk.panel, "mvb-low");
        QCOMPARE(child<StatTile>(desk.panel, "outage")->value(), "5.2 ms");
        QCOMPARE(desk.label("master"), "0x003");
        QCOMPARE(desk.table("administrators")->textAt(0, 1), "Standby");
        QCOMPARE(desk.table("administrators")->textAt(1, 1), "Lost");
        QCOMPARE(desk.table("events")->textAt(1, 1), "Takeover");
        QCOMPARE(desk.table("events")->textAt(1, 2), "0x002 → 0x001");

        auto* timeline = child<MastershipTimeline>(desk.panel);
        const TimeStrip::Mark transfer = timeline->marks().at(1);
        QVERIFY(timeline->marks().at(2).text.contains("5.2 ms"));
        QTest::mouseClick(timeline, Qt::LeftButton, {}, transfer.area.center().toPoint());
        QCOMPARE(desk.shown("f_code"), "8");
        const QList<QPointF> load =
            child<SeriesChart>(*child<QWidget>(desk.panel, "bus"))->series().at(1).points;
        QVERIFY(load.size() > 100 && load.last().y() > 10 && load.last().y() < 20);
    }

    void thePeriodShowsThePhasesOfItsMode()
    {
        for (const auto& [mode, second] : {std::pair("standard", "Sporadic"), std::pair("hr", "Broadcast")}) {
            Desk desk(withDemoLists({{"mode", mode}}));
            desk.rig.run(1200ms);
            savePicture(desk.panel, QString("mvb-") + mode);
            auto* period = child<PeriodView>(desk.panel);
            QCOMPARE(period->phases().size(), 3);
            QCOMPARE(period->phases()[0].name, "Periodic");
            QCOMPARE(period->phases()[1].name, second);
            QTest::keyClick(period, Qt::Key_Return);
            QCOMPARE(desk.shown("address"), "256");
            QTest::keyClick(period, Qt::Key_Left);
            QTest::keyClick(period, Qt::Key_Return);
            QCOMPARE(desk.shown("basic_period_us"), QString(mode) == u"hr" ? "1000" : "(absent)");
        }
    }

    void aCutLineIsShownAndALostLinkLooksOld()
    {
        Desk desk;
        desk.inject("cut-line A");
        QCOMPARE(desk.table("lines")->textAt(0, 1), "Silent");
        QCOMPARE(desk.table("lines")->textAt(1, 2), "Trusted");
        QVERIFY(!child<StaleOverlay>(desk.panel)->isVisible());
        desk.rig.view.connected = false;
        desk.rig.present();
        savePicture(desk.panel, "mvb-lost");
        QVERIFY(child<StaleOverlay>(desk.panel)->isVisible());
        QCOMPARE(desk.label("master"), "Unknown");
        clickTab(desk.panel, "variables");
        QVERIFY(desk.table("variableTable")->textAt(1, 1).startsWith("was "));
    }

    void theLongestPortDataIsShownWhole()
    {
        Desk desk;
        desk.rig.run(2200ms);
        clickTab(desk.panel, "ports");
        typeInto(child<QLineEdit>(*child<QWidget>(desk.panel, "ports")), "0x111");
        const RowTable* table = desk.table("portTable");
        const int column = table->model()->columnCount() - 1;
        QCOMPARE(table->textAt(0, column).simplified().split(' ').size(), 16);
        QCoreApplication::processEvents();
        const QSize needed = QFontMetrics(monospaceFont(table->font())).size(0, table->textAt(0, column));
        QVERIFY(needed.width() <= table->columnWidth(column) && needed.height() <= table->rowHeight(0));
    }

    void portsAreFilteredOpenedAndSaved()
    {
        Desk desk;
        desk.rig.run(2200ms);
        clickTab(desk.panel, "ports");
        desk.inject("silence-source 0x030");
        RowTable* table = desk.table("portTable");
        QCOMPARE(table->rowCount(), 14);
        typeInto(child<QLineEdit>(*child<QWidget>(desk.panel, "ports")), "doors");
        QCOMPARE(table->rowCount(), 1);
        QCOMPARE(table->textAt(0, 1), "Stale");
        QCOMPARE(table->textAt(0, 3), "64 ms");
        clickRow(table, 0);
        QVERIFY(desk.label("portData").endsWith("01FF"));
        QTest::keyClick(table, Qt::Key_Return);
        QCOMPARE(desk.shown("address"), "768");
        QCOMPARE(desk.shown("reply"), "missing");

        const QTemporaryDir folder;
        chooseFileNext(folder.filePath("seen.csv"));
        click(child<QPushButton>(desk.panel, "savePorts"));
        QVERIFY(readFile(folder.filePath("seen.csv")).contains("0x401,16,1024,0x040"));
    }

    void aDeviceShowsItsFlags()
    {
        Desk desk;
        desk.rig.run(500ms);
        clickTab(desk.panel, "devices");
        QCOMPARE(desk.table("deviceTable")->rowCount(), 10);
        QCOMPARE(desk.table("flags")->textAt(7, 0), "MAS");
        clickRow(desk.table("deviceTable"), 3);
        QCOMPARE(desk.table("flags")->textAt(4, 0), "LAT");
    }

    void aVariableIsTrendedAndABadListIsRefused()
    {
        Desk desk;
        QString trended;
        std::optional<Settings> changes;
        connect(&desk.panel, &Panel::trendRequested, [&](const QString& point) { trended = point; });
        connect(&desk.panel, &Panel::settingsChangeRequested,
                [&](const Settings& asked) { changes = asked; });
        desk.rig.run(500ms);
        clickTab(desk.panel, "variables");
        QVERIFY(desk.table("variableTable")->textAt(1, 1).endsWith(" km/h"));
        clickRow(desk.table("variableTable"), 1);
        click(child<QPushButton>(desk.panel, "trend"));
        QCOMPARE(trended, "variable/Train speed");

        const QTemporaryDir folder;
        writeFile(folder.filePath("bad.csv"), "name,port,byte,type\nx,1,0,WORD7\n");
        chooseFileNext(folder.filePath("bad.csv"));
        click(child<QPushButton>(desk.panel, "openVariables"));
        QVERIFY(child<QListWidget>(desk.panel, "preview-problems")->item(0)->text().contains("WORD7"));
        click(child<QPushButton>(desk.panel, "import"));
        QVERIFY(!changes);
        click(child<QPushButton>(desk.panel, "cancel-import"));
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        chooseFileNext(sourcePath("resources/demo/mvb-variables.csv"));
        click(child<QPushButton>(desk.panel, "openVariables"));
        click(child<QPushButton>(desk.panel, "import"));
        QCOMPARE(changes.value_or(Settings()).files("variables").size(), 1);
    }

    void thePlannerComparesTheModes()
    {
        Desk desk;
        clickTab(desk.panel, "planner");
        QCOMPARE(desk.table("verdicts")->textAt(0, 1), "Fits");
        const QTemporaryDir folder;
        writeFile(folder.filePath("plan.csv"), "port,bytes,period_ms\n1,32,1\n2,32,1\n3,32,2\n4,2,100\n");
        chooseFileNext(folder.filePath("plan.csv"));
        click(child<QPushButton>(desk.panel, "openPorts"));
        click(child<QPushButton>(desk.panel, "import"));
        savePicture(desk.panel, "mvb-plan");
        QCOMPARE(desk.table("verdicts")->textAt(0, 1), "Does not fit");
        QCOMPARE(desk.table("verdicts")->textAt(0, 2), "Fits");
        QCOMPARE(desk.table("verdicts")->textAt(6, 2), "1 ms (19.2 %)");
        QVERIFY(desk.label("remarks").contains("0x004"));

        QString adopted;
        connect(&desk.panel, &Panel::settingsChangeRequested,
                [&](const Settings& asked) { adopted = asked.text("ports"); });
        click(child<QPushButton>(desk.panel, "adoptPorts"));
        QCOMPARE(adopted, "plan.csv");
        QTest::keyClick(child<QDoubleSpinBox>(desk.panel), Qt::Key_PageUp);
        QCOMPARE(desk.table("verdicts")->textAt(6, 2), "2.5 ms (48.1 %)");
    }

    void aGatewaySaysWhatItCannotShow()
    {
        Desk desk(withDemoLists({{"input", "gateway"}}));
        desk.rig.run(500ms);
        saveEveryPage(desk.panel, "mvb-gateway");
        QVERIFY(desk.label("caveat").contains("no master"));
        QCOMPARE(desk.label("master"), "Unknown");
    }

    void aRealCaptureIsReadableAndTakesAVariableList()
    {
        REQUIRE_CORPUS();
        Watcher watcher;
        watcher.import(readFile(corpusPath("mvb/sigrok_mvb_samples/md_pd_3MHz.sr")));
        PanelContext context = panelContext(mvbProtocol(), Role::Listen);
        context.origin = LinkOrigin::Replay;
        MvbPanel panel(context);
        panel.resize(1150, 600);
        panel.show();
        panel.present({.monitor = watcher.bus().clone(), .connected = true});
        saveEveryPage(panel, "mvb-train");
        QCOMPARE(child<QLabel>(panel, "master")->text(), "0x001");
        QVERIFY(child<QLabel>(panel, "caveat")->text().contains("12 MHz"));
        QCOMPARE(child<RowTable>(panel, "portTable")->rowCount(), 73);
        QCOMPARE(child<RowTable>(panel, "verdicts")->textAt(0, 1), "Fits");

        const QTemporaryDir folder;
        writeFile(folder.filePath("own.csv"), "name,port,byte,type\nfirst,0x067,0,WORD8\n");
        clickTab(panel, "variables");
        chooseFileNext(folder.filePath("own.csv"));
        click(child<QPushButton>(panel, "openVariables"));
        click(child<QPushButton>(panel, "import"));
        QCOMPARE(child<RowTable>(panel, "variableTable")->textAt(0, 2), "Fresh");
    }
};

FIELDWATCH_TEST(MvbPanelTest)

} // namespace fieldwatch::mvb

#include "panel_test.moc"
