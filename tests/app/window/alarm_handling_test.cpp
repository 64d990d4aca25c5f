#include "app/gui/fault_dialog.h"
#include "tests/app/support/window_rig.h"
#include "widgets/alarms/event_table.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QWindow>

namespace fieldwatch::testing {

class AlarmHandlingTest : public QObject {
    Q_OBJECT

    static LinkConfig fireLink(const WindowRig& rig)
    {
        return rig.link("fire", Role::Master, "simulator",
                        {{"panels", "1"}, {"transponders", "10"}, {"reply-timeout", "2000"}});
    }

    static bool counts(const WindowRig& rig, const QString& category, const QString& count)
    {
        return eventually([&] {
            return child<QAbstractButton>(rig.workspace().banner(), "category-" + category)->text() == count;
        });
    }

    static void inject(const WindowRig& rig, const QString& fault)
    {
        rig.station().links().front()->submit(parseCommand(fault), "test");
    }

private slots:
    void withNothingSupervisedNoLampIsGreen()
    {
        const WindowRig rig;
        QVERIFY(counts(rig, "fire", "–"));
        QCOMPARE(child<QAbstractButton>(rig.window, "most-urgent")->text(), "Nothing is supervised");
    }

    void whileOneLinkIsUnheardOrDownNoFireIsNotClaimed()
    {
        WindowRig rig;
        TerminalPeer peer;
        rig.start({rig.link("fire", Role::Listen, peer.path(), {{"silence-timeout", "600"}}),
                   rig.link("eis", Role::Master, "simulator")});
        QVERIFY(eventually([&] { return rig.station().links().back()->status().isHeard(); }));
        QVERIFY(counts(rig, "system", "0") && counts(rig, "fire", "–"));
        peer.write(hex("C0 05 01 11 00 3F F7"));
        QVERIFY(counts(rig, "fire", "0"));
        peer.unplug();
        QVERIFY(counts(rig, "fire", "–") && counts(rig, "system", "0"));
    }

    void whileNothingAnswersOnAnOpenPortNoFireIsNotClaimed()
    {
        WindowRig rig;
        const TerminalPeer peer;
        rig.start({rig.link("fire", Role::Master, peer.path(), {{"panels", "1"}})});
        QVERIFY(counts(rig, "communication", "1") && counts(rig, "fire", "–") && counts(rig, "system", "0"));
    }

    void whileTheTranspondersAreStoppedNoFireIsNotClaimed()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        QVERIFY(eventually([&] { return rig.point("input/1/7/2") == u"normal"; }) &&
                counts(rig, "fire", "0"));
        inject(rig, "stop-all");
        QVERIFY(counts(rig, "fire", "–"));
        inject(rig, "start-all");
        QVERIFY(counts(rig, "fire", "0"));
    }

    void aFireSoundsUntilSilencedAndTheNextOneSoundsAgain()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        const Sounder& sounder = rig.window.liveSite()->sounder();
        const auto sounds = [&](Sound sound) {
            return eventually([&] { return sounder.playing() == sound; });
        };
        QVERIFY(counts(rig, "fire", "0"));
        inject(rig, "open input/1/3/1 on");
        QVERIFY(sounds(Sound::Fault));
        inject(rig, "fire input/1/7/2 on");
        QVERIFY(counts(rig, "fire", "1") && sounds(Sound::Fire));
        QVERIFY(child<QAbstractButton>(rig.window, "most-urgent")->text().startsWith("Fire"));

        QTest::keyClick(&rig.window, Qt::Key_F12);
        QVERIFY(sounds(Sound::None));
        QVERIFY(child<QPushButton>(rig.window, "acknowledge-all")->isEnabled());
        inject(rig, "fire input/1/8/1 on");
        QVERIFY(counts(rig, "fire", "2") && sounds(Sound::Fire));
        click(child<QPushButton>(rig.window, "acknowledge-all"));
        QVERIFY(sounds(Sound::None));
        QVERIFY(counts(rig, "fire", "2"));
        QVERIFY(Sounder::samples(Sound::Fire) != Sounder::samples(Sound::Fault));
    }

    void theBannersKeysWorkInADetachedPanel()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        Panel& panel = rig.panel();
        qobject_cast<LinkPage*>(rig.workspace().currentPage())->detach();
        QWidget* detached = panel.window();
        const QWidget& banner = rig.workspace().banner();
        QVERIFY(detached->frameGeometry().top() >= banner.mapToGlobal(banner.rect().bottomLeft()).y());
        inject(rig, "fire input/1/7/2 on");
        QVERIFY(counts(rig, "fire", "1"));
        detached->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(detached, patience));
        QTest::keyClick(detached, Qt::Key_F12);
        QVERIFY(rig.station().desk().isSilenced());
        QTest::keyClick(detached, Qt::Key_Enter, Qt::ControlModifier | Qt::KeypadModifier);
        QVERIFY(rig.station().desk().alarms()->at(0).acknowledged);
    }

    void theSoundIsStoppedWhileAModalDialogIsOpen()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        rig.window.askForBroker();
        FormDialog& dialog = rig.dialog("broker-dialog");
        QVERIFY(dialog.focusWidget() == child<QComboBox>(dialog, "role"));
        dialog.activateWindow();
        QVERIFY(dialog.isModal() && QTest::qWaitForWindowActive(&dialog, patience));
        inject(rig, "fire input/1/7/2 on");
        QVERIFY(counts(rig, "fire", "1"));
        QTest::keyClick(dialog.windowHandle(), Qt::Key_F12);
        QVERIFY(rig.station().desk().isSilenced() && dialog.isVisible());
    }

    void aFaultIsInjectedFromTheWindow()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        click(child<QToolButton>(rig.window, "inject-fault"));
        FormDialog& dialog = rig.dialog("fault-dialog");
        savePicture(dialog, "fault-dialog");
        click(&dialog.actionButton());
        QVERIFY(counts(rig, "fire", "1"));
    }

    void aFaultCanBeShelvedButAFireCannot()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        inject(rig, "fire input/1/7/2 on");
        inject(rig, "open input/1/3/1 on");
        QVERIFY(counts(rig, "fire", "1") && counts(rig, "open-circuit", "1"));
        const QWidget& page = rig.goTo("alarms");
        auto* table = child<RowTable>(page);
        auto* shelve = child<QPushButton>(page, "shelve");
        clickRow(table, 0);
        QCOMPARE(table->textAt(0, 0), "Fire");
        QVERIFY(!shelve->isEnabled());
        clickRow(table, 1);
        click(shelve);
        auto* menu = child<QMenu>(*shelve);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().first()).center());
        QVERIFY(counts(rig, "open-circuit", "0"));
        QVERIFY(table->textAt(1, 5).startsWith("Shelved until"));
        savePicture(rig.window, "shelved");
        click(child<QPushButton>(page, "unshelve"));
        QVERIFY(counts(rig, "open-circuit", "1"));
    }

    void aFireThatEndedWhileTheProgramWasOffIsStillLatched()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        inject(rig, "fire input/1/7/2 on");
        QVERIFY(counts(rig, "fire", "1"));
        rig.start({fireLink(rig)});
        const auto* table = child<RowTable>(rig.goTo("alarms"));
        QVERIFY(eventually(
            [&] { return table->rowCount() == 1 && table->textAt(0, 5) == u"Latched, unacknowledged"; }));
        click(child<QPushButton>(rig.window, "acknowledge-all"));
        inject(rig, "reset");
        QVERIFY(counts(rig, "fire", "0"));
    }

    void theJournalIsSearchedAndExported()
    {
        WindowRig rig;
        rig.start({fireLink(rig)});
        inject(rig, "fire input/1/7/2 on");
        inject(rig, "open input/1/3/1 on");
        const QWidget& page = rig.goTo("journal");
        const auto* table = child<EventTable>(page);
        QVERIFY(eventually([&] { return table->rowCount() >= 6; }));
        QTest::keyClicks(child<QComboBox>(page, "category"), "Fire");
        typeInto(child<QLineEdit>(page, "search"), "1/7/2");
        QVERIFY(eventually([&] { return table->rowCount() == 1; }));
        QCOMPARE(table->textAt(0, 1), "Raised");

        const QString path = rig.data.filePath("out.csv");
        chooseFileNext(path);
        click(child<QPushButton>(page, "export-journal"));
        QVERIFY(eventually([&] { return QFile::exists(path); }));
        QCOMPARE(readFile(path).count('\n'), 2);
        QVERIFY(readFile(path).contains(",fire,fire,input/1/7/2,raised,"));
    }
};

FIELDWATCH_TEST(AlarmHandlingTest)

} // namespace fieldwatch::testing

#include "alarm_handling_test.moc"
