#include "tests/protocols/lon/lon_testing.h"
#include "tests/support/panel_rig.h"
#include "tests/support/widget_testing.h"
#include "widgets/common/lamp.h"
#include "widgets/common/series_chart.h"
#include "widgets/lon/lon_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace fieldwatch::lon {

class PanelTest : public QObject {
    Q_OBJECT

    /// The panel over the simulated building, after it has been read.
    struct Screen {
        explicit Screen(Role role = Role::Master, const Settings& settings = {})
            : network(settings, role), panel(panelContext(network.protocol, role, settings)),
              rig(panel, network.line, network.tool, role)
        {
            rig.run(8s);
        }

        RowTable* table(const QString& name) const { return child<RowTable>(panel, name); }
        void press(const QString& name) const { click(child<QPushButton>(panel, name)); }
        QString tile(const QString& name) const { return child<StatTile>(panel, name)->value(); }
        void type(const QString& name, const QString& text) const
        {
            typeInto(child<QWidget>(panel, name), text);
        }

        void choose(const QString& tableName, const QString& firstCell, Qt::KeyboardModifiers keys = {}) const
        {
            RowTable* rows = table(tableName);
            for (int row = 0; row < rows->rowCount(); ++row) {
                if (rows->textAt(row, 0) == firstCell)
                    QTest::mouseClick(rows->viewport(), Qt::LeftButton, keys,
                                      rows->visualRect(rows->model()->index(row, 0)).center());
            }
            QCoreApplication::processEvents();
        }

        QStringList rows(const QString& tableName) const
        {
            QStringList lines;
            const RowTable* shown = table(tableName);
            for (int row = 0; row < shown->rowCount(); ++row) {
                QStringList cells;
                for (int column = 0; column < shown->model()->columnCount(); ++column)
                    cells << shown->textAt(row, column);
                lines << cells.join('|');
            }
            return lines;
        }

        Network network;
        LonPanel panel;
        PanelRig rig;
    };

private slots:
    void showsEveryPage()
    {
        Screen screen;
        screen.rig.run(25s);
        screen.choose("deviceTable", "1/21");
        for (const char* page :
             {"timing", "properties", "variables", "status", "bindings", "advice", "delivery", "scheduler"}) {
            clickTab(screen.panel, page);
            savePicture(screen.panel, QString("lon-") + page);
        }
        QVERIFY2(screen.panel.minimumSizeHint().width() <= 900 &&
                     screen.panel.minimumSizeHint().height() <= 380,
                 QTest::toString(screen.panel.minimumSizeHint()));
        QCOMPARE(screen.rows("deviceTable").at(2), "1/21|Room 201 VAV");
        QCOMPARE(screen.rows("deviceTable").last(), "–|Unconfigured · 027E10000000 Room sensor");
        QVERIFY(screen.rows("variableTable")
                    .last()
                    .contains(QRegularExpression(R"(^nvoAirflow\|output\|SNVT_flow\|\d+ l/s\|.*\|10 s$)")));
        QVERIFY(screen.rows("bindingTable")
                    .contains("1/11 nvoSpaceTemp|0x0100|1/21|acknowledged|3|1|1/21 nviSpaceTemp"));
    }

    void aServicePinShowsOnEveryLiveLinkButNotInAReplay()
    {
        for (const LinkOrigin origin : {LinkOrigin::Local, LinkOrigin::Remote, LinkOrigin::Replay}) {
            Network network;
            PanelContext context = panelContext(network.protocol, Role::Listen);
            context.origin = origin;
            LonPanel panel(context);
            PanelRig rig(panel, network.line, network.tool, Role::Listen);
            rig.run(8s);
            network.field.submit("service-pin 1/21");
            rig.run(2s);
            const auto* devices = child<RowTable>(panel, "deviceTable");
            QCOMPARE(devices->textAt(2, 0), "1/21");
            QCOMPARE(devices->textAt(2, 1).startsWith("Service pin"), origin != LinkOrigin::Replay);
        }
    }

    void theChartFollowsWhatIsTypedAndNothingIsSentUntilWrite()
    {
        Screen screen;
        const QSignalSpy commands(&screen.panel, &Panel::commandRequested);
        const QString before = screen.tile("rate");
        screen.type("SCPTminDeltaTemp@nv0", "5");
        QCOMPARE(screen.tile("rate"), before + " → 3.0");
        QVERIFY(screen.tile("missedSwings").toInt() > 0);
        screen.type("SCPTminSendTime@nv0", "30");
        QCOMPARE(screen.tile("rate"), before + " → 2.0");
        QVERIFY(child<QLabel>(screen.panel, "timingNote")->text().contains("longer than its heartbeat"));
        screen.rig.run(1s);
        savePicture(screen.panel, "lon-typed");
        screen.type("SCPTminSendTime@nv0", "0");
        screen.type("SCPTminDeltaTemp@nv0", "0.05");
        QCOMPARE(screen.tile("missedSwings"), "0");
        QCOMPARE(screen.rows("changeTable"), QStringList({"1/11|Throttle, nvoSpaceTemp +1|5 s → 0 s|",
                                                          "1/11|Min delta, nvoSpaceTemp|0.3 °C → 0.05 °C|"}));

        screen.type("SCPTminDeltaCO2@nv1", "40");
        QCOMPARE(child<QComboBox>(screen.panel, "output")->currentText(), "nvoCO2");
        screen.press("discard");
        QCOMPARE(child<QDoubleSpinBox>(screen.panel, "SCPTminSendTime@nv0")->value(), 5);
        QVERIFY(!child<QPushButton>(screen.panel, "write")->isVisible());
        QCOMPARE(commands.size(), 0);
    }

    void chartsARecordedSignal()
    {
        Screen screen;
        screen.rig.run(60s);
        QTest::keyClick(child<QComboBox>(screen.panel, "source"), Qt::Key_Down);
        const QList<Reading> history = screen.network.monitor().devices().front()->variable(0).history;
        const QList<QPointF> drawn = child<SeriesChart>(screen.panel, "sendChart")->series().at(0).points;
        QCOMPARE(drawn.size(), history.size());
        QCOMPARE(drawn.last().y(), history.last().value);
    }

    void writesToSeveralKindsOfDeviceAndOffersTheOldValue()
    {
        Screen screen;
        for (const char* device : {"1/21", "1/31", "1/61"})
            screen.choose("deviceTable", device, Qt::ControlModifier);
        screen.type("SCPTmaxSendTime@nv0", "30");
        const QStringList changes = screen.rows("changeTable");
        QCOMPARE(changes.at(1), "1/21|Heartbeat, nvoAirflow|10 s → 30 s|memory write, checksum unconfirmed");
        QVERIFY(changes.at(3).contains("needs authentication"));
        screen.panel.resize(1150, 400);
        savePicture(screen.panel, "lon-many");
        screen.press("write");
        screen.rig.run(5s);
        QCOMPARE(child<Lamp>(screen.panel, "stage")->text(), "Written and read back");
        QCOMPARE(screen.network.tool.point("device/1/31/property/SCPTmaxSndT@nv3"), "30");

        screen.choose("deviceTable", "1/11");
        QCOMPARE(screen.rows("changeTable"), QStringList());
        screen.press("previous SCPTmaxSendTime@nv0");
        screen.press("write");
        screen.rig.run(2s);
        QCOMPARE(screen.network.tool.point("device/1/11/property/SCPTmaxSendTime@nv0"), "20");
    }

    void aFailedWriteKeepsTheDraftAndShowsWhatTheDeviceHolds()
    {
        Screen screen;
        screen.network.field.submit("ignore-writes 1/11");
        screen.type("SCPTmaxSendTime@nv0", "30");
        screen.press("write");
        screen.rig.run(2s);
        QCOMPARE(child<Lamp>(screen.panel, "stage")->tone(), Tone::Warning);
        QCOMPARE(screen.rows("changeTable"), QStringList("1/11|Heartbeat, nvoSpaceTemp +1|20 s → 30 s|"));
    }

    void editsOtherPropertiesByTypeOrAsBytes()
    {
        Screen screen;
        screen.choose("deviceTable", "1/21");
        clickTab(screen.panel, "properties");
        screen.choose("propertyTable", "SCPTdevMajVer");
        QVERIFY(!child<QLineEdit>(screen.panel, "propertyValue")->isEnabled());
        screen.choose("propertyTable", "SCPTmaxFlow");
        screen.type("propertyValue", "70000");
        QCOMPARE(child<QLabel>(screen.panel, "propertyHelp")->text(),
                 "\"70000\" is not a value from 0 l/s to 65534 l/s.");
        QCOMPARE(screen.rows("changeTable"), QStringList());
        screen.type("propertyValue", "400");
        screen.choose("propertyTable", "SCPTminFlow");
        click(child<QCheckBox>(screen.panel, "asBytes"));
        QCOMPARE(child<QLineEdit>(screen.panel, "propertyValue")->text(), "00 5A");
        screen.type("propertyValue", "00 50");
        savePicture(screen.panel, "lon-bytes");
        screen.press("write");
        screen.rig.run(4s);
        QVERIFY(screen.rows("propertyTable").contains("SCPTminFlow|VAV|80 l/s|90 l/s|SNVT_flow|file"));
        QVERIFY(screen.rows("propertyTable").contains("SCPTmaxFlow|VAV|400 l/s|420 l/s|SNVT_flow|file"));
    }

    void savesOneDeviceAndRestoresAnother()
    {
        Screen screen;
        const QTemporaryDir folder;
        screen.choose("deviceTable", "1/21");
        clickTab(screen.panel, "properties");
        chooseFileNext(folder.filePath("vav.json"));
        screen.press("saveProperties");
        screen.choose("deviceTable", "1/22");
        chooseFileNext(folder.filePath("vav.json"));
        screen.press("loadProperties");
        QCOMPARE(screen.rows("changeTable"),
                 QStringList(
                     "1/22|Max receive time, nviSpaceTemp|30 s → 80 s|memory write, checksum unconfirmed"));
    }

    void oneClickFixesEachPieceOfAdvice()
    {
        Screen screen;
        clickTab(screen.panel, "advice");
        for (int fix = 0; fix < 3; ++fix) {
            screen.press("fix0");
            QCoreApplication::processEvents();
            screen.rig.run(2s);
        }
        QVERIFY(!screen.panel.findChild<QPushButton*>("fix0"));
        QCOMPARE(screen.network.tool.point("device/1/22/property/SCPTmaxRcvTime@nv3"), "80");
    }

    void commandsADeviceAndChangesAService()
    {
        Screen screen;
        clickTab(screen.panel, "status");
        screen.press("offline");
        screen.rig.run(1s);
        QCOMPARE(screen.rows("deviceTable").first(), "1/11|Offline · Room 201 sensor");
        clickTab(screen.panel, "bindings");
        screen.choose("bindingTable", "1/12 nvoCO2");
        screen.type("retries", "5");
        screen.press("changeService");
        screen.rig.run(1s);
        QCOMPARE(screen.rows("bindingTable").filter("1/12 nvoCO2|0x0111|1/100|repeated|5|").size(), 1);
    }

    void aListenerShowsTrafficLeadsToFramesAndCannotSend()
    {
        Screen screen(Role::Listen);
        QSignalSpy frames(&screen.panel, &Panel::frameRequested);
        savePicture(screen.panel, "lon-listening");
        screen.choose("variableTable", "Selector 0x0100");
        screen.press("showFrame");
        QCOMPARE(frames.takeFirst().first().toULongLong(),
                 screen.network.monitor().devices().front()->streams.at(0).seen.frame);
        QVERIFY(!child<QPushButton>(screen.panel, "discover")->isEnabled());
        QVERIFY(!child<QPushButton>(screen.panel, "readVariables")->isEnabled());
        screen.rig.view.connected = false;
        screen.rig.present();
        clickTab(screen.panel, "timing");
        savePicture(screen.panel, "lon-lost");
    }

    void calculates()
    {
        Screen screen(Role::Listen);
        clickTab(screen.panel, "delivery");
        screen.type("nodes", "64");
        QCOMPARE(screen.tile("paper"), "95.1573 %");
        QCOMPARE(screen.tile("independent"), "99.3620 %");
        clickTab(screen.panel, "scheduler");
        screen.type("priority-tasks", "5");
        QCOMPARE(screen.tile("scan"), "60 ms");
        screen.type("run-time", "900");
        QVERIFY(child<QLabel>(screen.panel, "watchdog")->text().contains("resets the device"));
    }
};

FIELDWATCH_TEST(PanelTest)

} // namespace fieldwatch::lon

#include "panel_test.moc"
