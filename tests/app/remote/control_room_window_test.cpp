#include "app/gui/broker_dialog.h"
#include "tests/app/remote/broker_rig.h"
#include "tests/app/support/window_rig.h"
#include "translations/language.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"
#include "widgets/common/style.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace fieldwatch::testing {

class ControlRoomWindowTest : public QObject {
    Q_OBJECT

    static void chooseBrokerInTheMenu(const WindowRig& rig)
    {
        child<QAction>(rig.window, "broker")->trigger();
    }

    static bool bannerCounts(const WindowRig& rig, const QString& category, const QString& count)
    {
        return eventually([&] {
            return child<QAbstractButton>(rig.workspace().banner(), "category-" + category)->text() == count;
        });
    }

    static bool showsPage(const WindowRig& rig, const QString& name)
    {
        return eventually([&] { return rig.workspace().currentPage()->objectName() == name; });
    }

    /// The notice of the link on show has that text. With none, there is no notice.
    static bool notices(const WindowRig& rig, const QString& text)
    {
        const auto* notice = child<QLabel>(*rig.workspace().currentPage(), "link-notice");
        return eventually(
            [&] { return text.isEmpty() ? notice->text().isEmpty() : notice->text().contains(text); });
    }

    static QAbstractButton* tileOf(const WindowRig& rig, const QString& station)
    {
        const auto tiles = rig.window.findChildren<QAbstractButton*>("station-tile");
        const auto found = std::ranges::find(tiles, station, &QWidget::accessibleName);
        return found == tiles.end() ? nullptr : *found;
    }

    static bool tileSays(const WindowRig& rig, const QString& station, const QString& text)
    {
        return eventually([&] {
            return tileOf(rig, station) && tileOf(rig, station)->isVisible() &&
                   tileOf(rig, station)->accessibleDescription() == text;
        });
    }

private slots:
    void aRemoteFireReachesTheBannerAndOpensItsPanelWhichCannotSend()
    {
        const Broker broker;
        BrokerSite north(broker.config("north"), {BrokerSite::fireLink()});
        WindowRig rig;
        chooseBrokerInTheMenu(rig);
        FormDialog& dialog = rig.dialog("broker-dialog");
        QTest::keyClick(child<QComboBox>(dialog, "role"), Qt::Key_Down);
        typeInto(child<QLineEdit>(dialog, "address"), "no such address");
        click(&dialog.actionButton());
        QVERIFY(child<QLabel>(dialog, "problem")->text().contains("Write HOST:PORT") &&
                !rig.window.liveSite());
        typeInto(child<QLineEdit>(dialog, "address"), broker.address());
        click(&dialog.actionButton());
        QVERIFY(showsPage(rig, "stations") && tileSays(rig, "north", "Normal") &&
                bannerCounts(rig, "fire", "0"));

        north.inject("fire input/1/7/2 on");
        QVERIFY(bannerCounts(rig, "fire", "1") && tileSays(rig, "north", "Fire: 1"));
        click(child<QAbstractButton>(rig.window, "most-urgent"));
        QVERIFY(showsPage(rig, "remote-fire") && notices(rig, {}));
        QVERIFY(eventually([&] { return child<QLabel>(rig.panel(), "fire-count")->text() == u"1"; }));
        QVERIFY(!child<QAbstractButton>(rig.panel(), "resetKey")->isEnabled());
        click(child<QAbstractButton>(rig.panel(), "acknowledgeKey"));
        QVERIFY(rig.station().desk().alarms()->at(0).acknowledged);
        emit rig.panel().commandRequested({"reset"});
        north.inject("fire input/1/8/1 on");
        QVERIFY(eventually([&] { return child<QLabel>(rig.panel(), "fire-count")->text() == u"2"; }));
        QCOMPARE(north.station->links()[0]->commands().size(), 2);

        north.stop();
        QVERIFY(notices(rig, "The station is offline. What is shown is"));
        QVERIFY(bannerCounts(rig, "communication", "1") && bannerCounts(rig, "fire", "2"));
        QVERIFY(bannerCounts(rig, "equipment", "–"));
        savePicture(rig.window, "remote-link-offline");
        north.start();
        QVERIFY(notices(rig, {}));
        click(child<QAbstractButton>(*rig.workspace().currentPage(), "close-remote"));
        QVERIFY(showsPage(rig, "stations"));
        QVERIFY(child<QLabel>(rig.goTo("overview"), "no-links")->text().startsWith("This control room"));
    }

    void aStationThatIsOutOfServiceCanBeForgotten()
    {
        const Broker broker;
        WindowRig rig;
        rig.window.openSite({.broker = broker.config()});
        QVERIFY(BrokerSite(broker.config("old")).connects());
        QVERIFY(tileSays(rig, "old", "Offline"));
        click(child<QPushButton>(rig.window, "acknowledge-all"));
        click(tileOf(rig, "old"));
        click(child<QPushButton>(rig.window, "forget-station"));
        rig.confirm();
        QVERIFY(eventually([&] { return !tileOf(rig, "old") && rig.station().desk().alarms()->empty(); }));
    }

    void theWindowIsAStationAndAsksForThePasswordThatItDidNotSave()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        const BrokerSite room(broker.config());
        const auto isOnline = [&] {
            return room.viewOf("north") && room.viewOf("north")->liveness == remote::Liveness::Online;
        };
        WindowRig rig;
        rig.start({BrokerSite::fireLink()});
        chooseBrokerInTheMenu(rig);
        FormDialog& dialog = rig.dialog("broker-dialog");
        QTest::keyClick(child<QCheckBox>(dialog, "tls"), Qt::Key_Space);
        for (const auto& [field, text] :
             {std::pair("station", QString("north")), std::pair("address", broker.address()),
              std::pair("ca-file", broker.path("broker.crt")), std::pair("user", QString("north")),
              std::pair("password", Broker::passwordOf("north"))})
            typeInto(child<QLineEdit>(dialog, field), text);
        click(&dialog.actionButton());
        QVERIFY(eventually(isOnline) && rig.station().isModified());
        const QString path = rig.data.filePath("site.json");
        rig.station().save(path);
        QVERIFY(readFile(path).contains("\"station\": \"north\"") && !readFile(path).contains("secret"));

        rig.window.open({path});
        rig.confirm();
        FormDialog& question = rig.dialog("broker-password");
        QVERIFY(eventually([&] { return !isOnline(); }) && bannerCounts(rig, "system", "1"));
        typeInto(child<QLineEdit>(question, "password"), Broker::passwordOf("north"));
        click(&question.actionButton());
        QVERIFY(eventually(isOnline));
    }

    void withAccountsAnOperatorAcknowledgesAndOnlyAnEngineerChangesTheBroker()
    {
        const Broker broker;
        WindowRig rig;
        Site site = loadSite(sourcePath("tests/app/samples/site-2.json"), rig.protocols);
        site.path.clear();
        site.links.clear();
        site.broker = broker.config();
        rig.window.openSite(site);
        QVERIFY(BrokerSite(broker.config("old")).connects());
        QVERIFY(tileSays(rig, "old", "Offline"));
        Station& station = rig.station();
        station.acknowledge(*station.desk().alarms());
        QVERIFY(!station.desk().alarms()->at(0).acknowledged);
        station.access().logIn("operator1", "operator-secret");
        station.acknowledge(*station.desk().alarms());
        QVERIFY(station.desk().alarms()->at(0).acknowledged);

        chooseBrokerInTheMenu(rig);
        QVERIFY(!rig.window.findChild<BrokerDialog*>());
        QVERIFY(!errorOf([&] { station.setBroker({}); }).isEmpty() && station.site().broker);
        station.access().logIn("engineer1", "engineer-secret");
        station.setBroker({});
        QVERIFY(!station.site().broker);
    }

    void everyProtocolsPanelOpensFromTheOverview()
    {
        const bool korean = qEnvironmentVariableIsSet("FIELDWATCH_TEST_KOREAN");
        if (korean) {
            installLanguage(Language::Korean);
            applyTheme(ThemeKind::Dark);
        }
        const Broker broker;
        WindowRig rig;
        rig.window.openSite({.broker = broker.config()});
        BrokerSite demo(broker.config("Hanul"));
        demo.stop();
        demo.site = demoSite(rig.protocols);
        demo.site.broker = broker.config("Hanul");
        demo.start();
        const BrokerSite depot(broker.config("Depot"), {BrokerSite::fireLink()});
        const BrokerSite library(broker.config("Library"), {BrokerSite::fireLink()});
        BrokerSite tunnel(broker.config("Tunnel"), {BrokerSite::fireLink()});
        auto* links = child<RowTable>(rig.window, "remote-links");
        QVERIFY(eventually([&] { return links->rowCount() == 8; }));
        tunnel.stop();

        for (const LinkConfig& link : demo.site.links) {
            rig.goTo("stations");
            int row = 0;
            while (links->textAt(row, 1) != link.setup.name)
                QVERIFY(++row < links->rowCount());
            clickRow(links, row, 5);
            QVERIFY(showsPage(rig, "remote-" + link.setup.protocol) && notices(rig, {}));
            const auto* page = qobject_cast<LinkPage*>(rig.workspace().currentPage());
            QVERIFY(eventually([&] { return page->trafficSource().store->last() > 0; }));
            savePicture(rig.window, "remote-" + link.setup.protocol);
        }
        rig.goTo("stations");
        savePicture(rig.window, "control-room");
        click(child<QPushButton>(rig.window, "broker-settings"));
        savePicture(rig.dialog("broker-dialog"), "broker-dialog");
    }
};

FIELDWATCH_TEST(ControlRoomWindowTest)

} // namespace fieldwatch::testing

#include "control_room_window_test.moc"
