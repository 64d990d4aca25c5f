#include "tests/app/support/window_rig.h"
#include "widgets/common/lamp.h"
#include "widgets/traffic/hex_view.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QProcess>
#include <QPushButton>
#include <QScreen>
#include <QToolButton>
#include <QTreeWidget>

namespace fieldwatch::testing {

class SiteEditingTest : public QObject {
    Q_OBJECT

    const Bytes exchange = hex("10 08 02 49 53 16 10 02 08 00 0A 16");

    static void chooseFromLinkMenu(WindowRig& rig, const QString& text)
    {
        auto* button = child<QToolButton>(*rig.workspace().currentPage(), "link-menu");
        click(button);
        auto* menu = child<QMenu>(*button);
        const auto actions = menu->actions();
        const auto action = std::ranges::find(actions, text, &QAction::text);
        QVERIFY(action != actions.end());
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*action).center());
    }

private slots:
    void fromTheFirstStartToASavedSiteByClicksAndKeys()
    {
        WindowRig rig;
        TerminalPeer peer;
        savePicture(rig.window, "welcome");
        click(child<QAbstractButton>(rig.window, "connect"));
        FormDialog& dialog = rig.dialog("link-dialog");
        click(&dialog.actionButton());
        QVERIFY(child<QLabel>(dialog, "problem")->text().startsWith("Name a port"));

        typeInto(child<QComboBox>(dialog, "port")->lineEdit(), peer.path());
        typeInto(child<QLineEdit>(dialog, "name"), "펌프실 <b>&");
        QTimer bus;
        connect(&bus, &QTimer::timeout, [&] { peer.write(exchange); });
        bus.start(20);
        click(child<QPushButton>(dialog, "test"));
        auto* apply = child<QPushButton>(dialog, "apply-suggestion");
        QVERIFY(eventually([&] { return apply->isVisible(); }));
        QVERIFY(child<QLabel>(dialog, "advice")->text().contains("look like PROFIBUS"));
        savePicture(dialog, "tested");
        click(apply);
        typeInto(child<QComboBox>(dialog, "baud")->lineEdit(), "45450");
        click(&dialog.actionButton());

        QVERIFY(eventually([&] { return rig.window.liveSite() && rig.point("station/8/kind") == u"slave"; }));
        QCOMPARE(peer.baud(), 45450);
        QVERIFY(peer.received.empty());
        QCOMPARE(rig.workspace().currentPage()->objectName(), "profibus");

        QVERIFY(!rig.window.close());
        chooseFileNext(rig.data.filePath("site.json"));
        click(child<QPushButton>(rig.dialog("confirmation"), "save-and-close"));
        QVERIFY(eventually([&] { return !rig.window.isVisible(); }));
        const Site saved = loadSite(rig.data.filePath("site.json"), rig.protocols);
        QCOMPARE(saved.links.at(0).setup.name, "펌프실 <b>&");
        QCOMPARE(describe(saved.links[0].setup.line), "45450 8E1");
        QCOMPARE(rig.window.preferences().recent, QStringList(saved.path));
    }

    void oneLinkIsChangedAndRemovedWhileTheOtherRunsOn()
    {
        WindowRig rig;
        const TerminalPeer first;
        const TerminalPeer second;
        rig.start({rig.link("profibus", Role::Listen, first.path()),
                   rig.link("fire", Role::Listen, second.path())});
        const QPointer<Link> other = rig.station().link("fire");
        chooseFromLinkMenu(rig, "Settings…");
        FormDialog& dialog = rig.dialog("link-dialog");
        typeInto(child<QComboBox>(dialog, "baud")->lineEdit(), "187500");
        QTest::keyClick(child<QComboBox>(dialog, "rts"), Qt::Key_End);
        savePicture(dialog, "link-settings");
        click(&dialog.actionButton());
        QVERIFY(eventually([&] { return first.baud() == 187'500; }));
        QVERIFY(rig.station().link("profibus")->config().port.rts == RtsUse::OffToSend);
        QCOMPARE(rig.workspace().currentPage()->objectName(), "profibus");

        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        chooseFromLinkMenu(rig, "Remove…");
        rig.confirm();
        QVERIFY(eventually([&] { return rig.station().links().size() == 1; }));
        QVERIFY(other && other->status().connected);
    }

    void rejectedBytesShowWithTheirCauseAndAFieldMarksItsBytes()
    {
        WindowRig rig;
        TerminalPeer peer;
        rig.start({rig.link("profibus", Role::Listen, peer.path())});
        click(child<QToolButton>(rig.window, "show-traffic"));
        peer.write(hex("10 08 02 49 54 16"));
        peer.write(exchange);
        auto* table = child<RowTable>(rig.window, "frames");
        QVERIFY(eventually([&] { return table->rowCount() == 3; }));
        QVERIFY2(table->textAt(0, 5).contains("Wrong checksum"), qPrintable(table->textAt(0, 5)));
        QCOMPARE(table->textAt(1, 3) + '>' + table->textAt(1, 4), "2>8");

        clickRow(table, 1);
        auto* bytes = child<HexView>(rig.window);
        QCoreApplication::processEvents();
        QTest::mouseClick(bytes->viewport(), Qt::LeftButton, {}, bytes->rectOf(1).center());
        QCOMPARE(child<QTreeWidget>(rig.window, "fields")->currentItem()->text(1), "8");
        QCOMPARE(bytes->marked().offset, 1U);
        savePicture(rig.window, "traffic");
    }

    void aLostLinkSaysWhyAndHowOldItsDataIs()
    {
        WindowRig rig;
        TerminalPeer peer;
        rig.start({rig.link("profibus", Role::Listen, peer.path())});
        const auto* health = child<Lamp>(rig.window, "link-health");
        const auto* notice = child<QLabel>(rig.window, "link-notice");
        QVERIFY(health->tone() != Tone::Good);
        peer.write(exchange);
        QVERIFY(eventually([&] { return rig.point("station/8/kind") == u"slave"; }));
        peer.unplug();
        QVERIFY(eventually([&] { return notice->isVisible() && notice->text().endsWith("s old."); }));
        QCOMPARE(health->text(), "Not connected");
        savePicture(rig.window, "lost");
        peer.plugIn();
        QVERIFY(eventually([&] { return !notice->isVisible(); }));
    }

    void aDetachedPanelGoesOnWhileAnotherPageIsShown()
    {
        WindowRig rig;
        TerminalPeer peer;
        rig.start({rig.link("profibus", Role::Listen, peer.path())});
        const Panel& panel = rig.panel();
        const auto* health = child<Lamp>(rig.window, "link-health");
        chooseFromLinkMenu(rig, "Detach");
        rig.goTo("alarms");
        QVERIFY(panel.isVisible() && panel.window() != &rig.window);
        peer.unplug();
        QVERIFY(eventually([&] { return health->text() == u"Not connected"; }));
        panel.window()->close();
        QVERIFY(eventually([&] { return panel.window() == &rig.window; }));
    }

    void aDetachedPanelStaysInItsWindowWhenItsSettingsChange()
    {
        WindowRig rig;
        const TerminalPeer peer;
        rig.start({rig.link("fire", Role::Listen, peer.path())});
        QWidget* window = &rig.panel();
        chooseFromLinkMenu(rig, "Detach");
        window = window->window();
        window->resize(700, 500);
        QVERIFY(eventually([&] { return window->size() == QSize(700, 500); }));
        rig.station().changeSettings("fire", {{"panels", "2"}});
        QVERIFY(eventually([&] { return rig.workspace().currentPage()->findChild<Panel*>(); }));
        QVERIFY(rig.panel().isVisible() && rig.panel().window() != &rig.window);
        QCOMPARE(rig.panel().window()->size(), QSize(700, 500));
    }

    void listeningToASimulatorThatOnlyAnswersSaysSo()
    {
        WindowRig rig;
        rig.start({rig.link("fire", Role::Listen, "simulator", {{"panels", "1"}})});
        QVERIFY(
            eventually([&] { return child<QLabel>(rig.window, "link-notice")->text().contains("master"); }));
    }

    void operatorModeFillsTheScreenAndKeepsTheBanner()
    {
        WindowRig rig;
        QVERIFY(QTest::qWaitForWindowActive(&rig.window));
        QTest::keyClick(&rig.window, Qt::Key_F11);
        QVERIFY(rig.window.isFullScreen() && !rig.window.menuBar()->isVisible() &&
                rig.workspace().banner().isVisible());
        QTest::keyClick(&rig.window, Qt::Key_F11);
        QVERIFY(!rig.window.isFullScreen() && rig.window.menuBar()->isVisible());
    }

    void aWindowThatIsAsTallAsTheScreenOpensMaximised()
    {
        const ProtocolRegistry protocols;
        const QTemporaryDir data;
        MainWindow tall(protocols, {}, data.path());
        tall.resize(tall.screen()->availableSize());
        tall.showWithinScreen();
        QVERIFY(tall.isMaximized());
        MainWindow low(protocols, {}, data.path());
        low.resize(low.screen()->availableSize() / 2);
        low.showWithinScreen();
        QVERIFY(low.isVisible() && !low.isMaximized());
    }

    void theLayoutIsRemembered()
    {
        const TerminalPeer peer;
        int height = 0;
        {
            WindowRig rig;
            rig.start({rig.link("profibus", Role::Listen, peer.path())});
            rig.window.resize(780, 700);
            click(child<QToolButton>(rig.window, "show-traffic"));
            QCoreApplication::processEvents();
            height = rig.window.height();
            rig.window.preferences().save();
        }
        const ProtocolRegistry protocols;
        const MainWindow window(protocols, Preferences::load());
        QCOMPARE(window.height(), height);
        QVERIFY(window.workspace().trafficAction().isChecked());
    }

    void theProgramTakesPicturesOfEveryPageWithoutADisplay()
    {
        const QTemporaryDir folder;
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(variable);
        program.setProcessEnvironment(environment);
        program.start(programPath("fieldwatch"),
                      {"--demo", "--language", "ko", "--theme", "dark", "--screenshots", folder.path()});
        QVERIFY(program.waitForFinished(8 * patience));
        QVERIFY(program.exitStatus() == QProcess::NormalExit && program.exitCode() == 0);
        for (const char* page :
             {"overview", "fire", "eis", "profibus", "mvb", "lon", "alarms", "journal", "trends", "replay"}) {
            const QImage picture(folder.filePath(QString(page) + ".png"));
            QCOMPARE(picture.size(), QSize(1366, 768));
            QVERIFY2(picture.pixelColor(5, 760).lightness() < 60, page);
        }
    }
};

FIELDWATCH_TEST(SiteEditingTest)

} // namespace fieldwatch::testing

#include "site_editing_test.moc"
