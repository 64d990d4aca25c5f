#include "app/gui/preferences.h"
#include "tests/app/support/window_rig.h"
#include "widgets/common/row_table.h"
#include "widgets/common/style.h"
#include "widgets/fire/plan_view.h"

#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

namespace fieldwatch::testing {

class AccountsWindowTest : public QObject {
    Q_OBJECT

    /// Opens a copy of the sample site with accounts, and returns its path.
    static QString openGuarded(WindowRig& rig)
    {
        QString path = rig.data.filePath("site.json");
        writeFile(path, readFile(sourcePath("tests/app/samples/site-2.json")));
        rig.window.open({path});
        eventually([&] { return rig.point("input/1/7/2") == u"normal"; });
        rig.goTo("fire");
        return path;
    }

    static void press(WindowRig& rig, Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        rig.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window, patience));
        QTest::keyClick(&rig.window, key, modifiers);
    }

    static void clickEntry(QMenu& menu, const QString& text)
    {
        const auto actions = menu.actions();
        const auto action =
            std::ranges::find_if(actions, [&](const QAction* each) { return each->text().startsWith(text); });
        QVERIFY(menu.isVisible() && action != actions.end());
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(*action).center());
    }

    static void chooseFromAccountMenu(WindowRig& rig, const QString& text)
    {
        auto* menu = child<QMenu>(rig.window, "account-menu");
        QMenuBar* bar = rig.window.menuBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(menu->menuAction()).center());
        clickEntry(*menu, text);
    }

    /// Types into the dialog's fields, and presses Enter in the last.
    static void fillIn(FormDialog& dialog, const std::vector<std::pair<QString, QString>>& fields)
    {
        for (const auto& [name, text] : fields)
            typeInto(child<QLineEdit>(dialog, name), text);
        QTest::keyClick(child<QLineEdit>(dialog, fields.back().first), Qt::Key_Return);
    }

    static void logIn(WindowRig& rig, const QString& role)
    {
        press(rig, Qt::Key_L, Qt::ControlModifier);
        fillIn(rig.dialog("log-in-dialog"), {{"name", role + '1'}, {"password", role + "-secret"}});
    }

    static QString badge(const WindowRig& rig)
    {
        const auto* name = child<QLabel>(rig.window, "account-name");
        return name->isVisible() ? name->text() : QString();
    }

    static QString textOf(const FormDialog& dialog, const QString& label)
    {
        return child<QLabel>(dialog, label)->text();
    }

private slots:
    void anEngineerSetsAccountsUpByClicksAndKeys()
    {
        WindowRig rig;
        rig.start({rig.link("fire", Role::Listen, "simulator")});
        QCOMPARE(badge(rig), "");
        chooseFromAccountMenu(rig, "Switch accounts on");
        FormDialog& first = rig.dialog("account-dialog");
        fillIn(first,
               {{"name", "기사 <b>&"}, {"password", "long enough"}, {"password-again", "long enuogh"}});
        QCOMPARE(textOf(first, "problem"), "The two passwords differ.");
        savePicture(first, "accounts-first");
        fillIn(first, {{"password-again", "long enough"}});
        QCOMPARE(badge(rig), "기사 <b>&");
        QCOMPARE(rig.station().site().accounts.users.at(0).password.iterations, 210'000);
        QVERIFY(rig.station().isModified());

        chooseFromAccountMenu(rig, "Manage accounts");
        FormDialog& editor = rig.dialog("accounts-editor");
        auto* table = child<RowTable>(editor);
        click(child<QPushButton>(editor, "add-account"));
        fillIn(rig.dialog("account-dialog"),
               {{"name", "night shift"}, {"password", "12345678"}, {"password-again", "12345678"}});
        QCOMPARE(table->textAt(1, 1), "Operator");
        clickRow(table, 1);
        click(child<QPushButton>(editor, "change-account"));
        QTest::keyClick(child<QComboBox>(rig.dialog("account-dialog"), "role"), Qt::Key_Up);
        click(&rig.dialog("account-dialog").actionButton());
        QCOMPARE(table->textAt(1, 1), "Viewer");

        clickRow(table, 0);
        click(child<QPushButton>(editor, "remove-account"));
        rig.confirm();
        QVERIFY(textOf(rig.dialog("confirmation"), "problem").contains("without an engineer"));
        click(&rig.dialog("confirmation").cancelButton());
        clickRow(table, 1);
        click(child<QPushButton>(editor, "remove-account"));
        rig.confirm();
        QCOMPARE(table->rowCount(), 1);
        typeInto(child<QSpinBox>(editor, "idle-limit"), "5");
        click(&editor.actionButton());
        QCOMPARE(rig.station().site().accounts.idleLimit, 5min);

        chooseFromAccountMenu(rig, "Manage accounts");
        click(child<QPushButton>(rig.dialog("accounts-editor"), "switch-off"));
        rig.confirm();
        QCOMPARE(badge(rig), "");
    }

    void aRefusalOffersToLogIn()
    {
        WindowRig rig;
        const QString path = openGuarded(rig);
        QCOMPARE(badge(rig), "Not logged in");
        press(rig, Qt::Key_F6);
        FormDialog& dialog = rig.dialog("log-in-dialog");
        QVERIFY(!dialog.isModal() && textOf(dialog, "reason").startsWith("Auto-reset"));
        fillIn(dialog, {{"name", "operator1"}, {"password", "guess"}});
        QCOMPARE(textOf(dialog, "problem"), "The name or the password is wrong.");
        savePicture(dialog, "accounts-log-in");
        savePicture(rig.window, "accounts-window");
        fillIn(dialog, {{"password", "operator-secret"}});
        QCOMPARE(badge(rig), "operator1");
        QCOMPARE(rig.point("auto-reset"), "false");
        press(rig, Qt::Key_F6);
        QVERIFY(eventually([&] { return rig.point("auto-reset") == u"true"; }));

        for (const Qt::Key key : {Qt::Key_W, Qt::Key_Q, Qt::Key_S, Qt::Key_N}) {
            press(rig, key, Qt::ControlModifier);
            QVERIFY(textOf(rig.dialog("log-in-dialog"), "reason").endsWith("Only an engineer may do this."));
            click(&rig.dialog("log-in-dialog").cancelButton());
        }
        QVERIFY(errorOf([&] { rig.window.openSite({}); }).startsWith("Close the site"));
        QVERIFY(rig.window.isVisible() && rig.station().site().path == path);

        click(child<QAbstractButton>(rig.window, "account"));
        clickEntry(*child<QMenu>(rig.window, "account-menu"), "Change password");
        fillIn(rig.dialog("password-dialog"), {{"present-password", "operator-secret"},
                                               {"password", "a new password"},
                                               {"password-again", "a new password"}});
        QCOMPARE(loadSite(path, rig.protocols).accounts.find("operator1")->password.iterations, 210'000);

        logIn(rig, "engineer");
        press(rig, Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!rig.window.liveSite());
        QCOMPARE(badge(rig), "");
    }

    void loggingOutClosesQuestionsAndLeavesAlarmsAlone()
    {
        WindowRig rig;
        openGuarded(rig);
        press(rig, Qt::Key_F11);
        logIn(rig, "engineer");
        QCOMPARE(badge(rig), "engineer1");
        rig.station().links().front()->submit(parseCommand(u"fire input/1/7/2"), {});
        const Sounder& sounder = rig.window.liveSite()->sounder();
        QVERIFY(eventually([&] { return sounder.playing() == Sound::Fire; }));
        press(rig, Qt::Key_F8);
        const QPointer<FormDialog> question = &rig.dialog("confirmation");

        // The idle timer ends a session in the same way.
        rig.station().access().logOut();
        QVERIFY(!question || !question->isVisible());
        QCOMPARE(badge(rig), "Not logged in");
        QCOMPARE(rig.station().links().front()->commands().size(), 1U);
        click(child<QPushButton>(rig.workspace().banner(), "silence"));
        click(child<QPushButton>(rig.workspace().banner(), "acknowledge-all"));
        QVERIFY(textOf(rig.dialog("log-in-dialog"), "reason").startsWith("Acknowledge"));
        QCOMPARE(sounder.playing(), Sound::Fire);
        QVERIFY(rig.panel().isVisible());
        QCOMPARE(child<QAbstractButton>(rig.workspace().banner(), "category-fire")->text(), "1");

        logIn(rig, "operator");
        click(child<QPushButton>(rig.workspace().banner(), "acknowledge-all"));
        QVERIFY(eventually([&] { return sounder.playing() == Sound::None; }));
        press(rig, Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(badge(rig), "Not logged in");
    }

    void aRefusedMoveOnAPlanIsTakenBack()
    {
        WindowRig rig;
        Site site = demoSite(rig.protocols);
        site.links.resize(1);
        site.links.front().scenario.clear();
        site.accounts = loadSite(sourcePath("tests/app/samples/site-2.json"), rig.protocols).accounts;
        rig.window.openSite(site);
        rig.goTo("fire");
        clickTab(rig.panel(), "plans");
        const auto* page = child<QWidget>(rig.panel(), "plans");
        click(child<QPushButton>(*page, "placePoints"));
        auto* plan = child<fire::PlanView>(*page);
        const auto place = [plan] { return plan->mapToScene(plan->symbolArea(0).center().toPoint()); };
        const auto isAt = [&](QPointF where) { return (place() - where).manhattanLength() < 5; };
        plan->select(0);
        const QPointF first = place();

        logIn(rig, "engineer");
        QTest::keyClick(plan, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(eventually([&] { return rig.station().isModified(); }));
        const QPointF allowed = place();
        QVERIFY(!isAt(first));
        logIn(rig, "operator");
        QTest::keyClick(plan, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(!isAt(allowed));
        QVERIFY(eventually([&] { return isAt(allowed); }));
    }

    void onlyAnEngineerPlaysOutOfAPort()
    {
        WindowRig rig;
        const TerminalPeer peer;
        openGuarded(rig);
        logIn(rig, "operator");
        rig.replay({sourcePath("tests/app/samples/recording-1.pcapng")});
        click(child<QToolButton>(rig.window, "replay-menu"));
        clickEntry(*qobject_cast<QMenu*>(QApplication::activePopupWidget()), "Play out of a port");
        FormDialog& dialog = rig.dialog("playout-dialog");
        typeInto(child<QComboBox>(dialog, "port")->lineEdit(), peer.path());
        click(&dialog.actionButton());
        rig.confirm();
        QVERIFY(textOf(rig.dialog("confirmation"), "problem").endsWith("Only an engineer may do this."));
        QVERIFY(!rig.window.findChild<FormDialog*>("progress"));
    }

    void theEditorFitsItsTexts_data()
    {
        QTest::addColumn<bool>("korean");
        QTest::newRow("ko") << true;
        QTest::newRow("en") << false;
    }

    void theEditorFitsItsTexts()
    {
        QFETCH(bool, korean);
        installLanguage(korean ? Language::Korean : Language::English);
        applyTheme(korean ? ThemeKind::Dark : ThemeKind::Light);
        const QString suffix = QTest::currentDataTag();
        WindowRig rig;
        openGuarded(rig);
        press(rig, Qt::Key_F6);
        savePicture(rig.dialog("log-in-dialog"), "accounts-log-in-" + suffix);
        logIn(rig, "engineer");
        savePicture(rig.window, "accounts-window-" + suffix);
        chooseFromAccountMenu(rig, korean ? "계정 관리" : "Manage accounts");
        FormDialog& editor = rig.dialog("accounts-editor");
        savePicture(editor, "accounts-editor-" + suffix);
        QVERIFY(editor.width() >= editor.minimumSizeHint().width());
        const auto* table = child<RowTable>(editor);
        QVERIFY(table->horizontalHeader()->length() <= table->viewport()->width());
        for (int row = 0; row < table->rowCount(); ++row) {
            for (const int column : {0, 1, 2})
                QVERIFY(table->fontMetrics().horizontalAdvance(table->textAt(row, column)) <
                        table->columnWidth(column));
        }
        click(child<QPushButton>(editor, "add-account"));
        savePicture(rig.dialog("account-dialog"), "accounts-add-" + suffix);
    }
};

FIELDWATCH_TEST(AccountsWindowTest)

} // namespace fieldwatch::testing

#include "accounts_window_test.moc"
