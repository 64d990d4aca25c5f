#include "tests/app/replay_window/replay_rig.h"
#include "widgets/alarms/event_table.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>

namespace fieldwatch::testing {

class TransportTest : public QObject {
    Q_OBJECT

    static int rowWith(const RowTable& table, int column, const QString& text)
    {
        for (int row = 0; row < table.rowCount(); ++row) {
            if (table.textAt(row, column) == text)
                return row;
        }
        return -1;
    }

private slots:
    void opensFromTheMenu()
    {
        ReplayRig rig;
        QMenuBar* bar = rig.window.menuBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(bar->actions().first()).center());
        chooseFileNext(rig.path);
        ReplayRig::pick("Open a recording");
        rig.awaitReplay();
        QCOMPARE(rig.workspace().currentPage()->objectName(), "replay-fire");
        QCOMPARE(rig.position(), 60s);
        QCOMPARE(rig.fireInput(), "fire");
        savePicture(rig.window, "replay-open");
        rig.press("close-replay");
        QVERIFY(eventually([&] { return !rig.window.replay(); }));
        QVERIFY(!rig.workspace().transport().isVisible());
    }

    void aRecordingThatWasStoppedOpensJustBeforeThat()
    {
        WindowRig rig;
        RecordingDraft draft({listeningSetup("profibus"), listeningSetup("fire")});
        for (const pcapng::InterfaceId link : {0U, 1U}) {
            draft.marker(link, 0s, Marker::Kind::Start);
            draft.marker(link, 0s, Marker::Kind::LinkUp);
        }
        draft.frame(0, 1s, "DC 02 02");
        draft.marker(0, 2s, Marker::Kind::Stop);
        draft.marker(1, 2010ms, Marker::Kind::Stop);
        draft.save(rig.data.filePath("stopped.pcapng"));
        rig.replay({rig.data.filePath("stopped.pcapng")});
        const ReplayState state = rig.window.replay()->player().state();
        QVERIFY(state.links().at(0).connected && state.links().at(1).connected);
        QCOMPARE(state.links().at(0).lastFrame, 1U);
    }

    void aTableThatIsOpenedLaterShowsTheCurrentFrame()
    {
        WindowRig rig;
        writeFile(rig.data.filePath("log.hex"), QByteArray("10 08 02 49 53 16\n").repeated(20));
        rig.replay({rig.data.filePath("log.hex")});
        click(child<QWidget>(rig.goTo("replay-profibus"), "show-traffic"));
        const auto* table = child<RowTable>(rig.window, "frames");
        QVERIFY(eventually([&] { return table->currentId() == 20; }));
    }

    void aCaptureWithoutDatesShowsSecondsAndNoLineSettings()
    {
        WindowRig rig;
        writeFile(rig.data.filePath("log.hex"), "[0.250] 10 08 02 49 53 16\n[1.500] 10 08 02 49 53 16\n");
        rig.replay({rig.data.filePath("log.hex")});
        const QWidget& page = rig.goTo("replay-profibus");
        auto* position = child<QLineEdit>(rig.window, "position");
        QVERIFY(eventually([&] { return position->text() == "1.500000 s"; }));
        typeInto(position, "0.75");
        QTest::keyClick(position, Qt::Key_Return);
        QCOMPARE(position->text(), "0.750000 s");
        QCOMPARE(child<QLabel>(page, "link-facts")->text(), "PROFIBUS DP  ·  log.hex");
    }

    void theStationListKeepsItsRowsBesideTheTraffic()
    {
        ReplayRig rig;
        rig.window.resize(1366, 768);
        rig.open();
        const auto* stations = child<RowTable>(rig.goTo("replay-profibus"), "stations");
        QVERIFY(rig.table().isVisible());
        QVERIFY(eventually([&] { return stations->viewport()->height() >= 5 * stations->rowHeight(0); }));
    }

    void opensADroppedFolderAndTellsOfDamage()
    {
        ReplayRig rig;
        writeFile(rig.path, readFile(rig.path).chopped(10));
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(rig.folder.path())});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&rig.window, &enter);
        QCoreApplication::sendEvent(&rig.window, &drop);
        rig.awaitReplay();
        const auto* notice = child<QLabel>(*rig.workspace().currentPage(), "link-notice");
        QVERIFY(notice->isVisible() && notice->text().contains("hold no whole packet"));
        rig.goTo("replay-events");
        savePicture(rig.window, "replay-events");
    }

    void playsStepsAndGoesToATime()
    {
        ReplayRig rig;
        rig.open();
        rig.enter("position", toClockText(epoch + 20s));
        QCOMPARE(rig.position(), 20s);
        QVERIFY(rig.fireInput() != "fire");
        QTest::keyClick(&rig.window, Qt::Key_Right, Qt::AltModifier);
        QVERIFY(eventually([&] { return rig.position() == 20100ms; }));
        QCOMPARE(rig.fireInput(), "fire");
        QCOMPARE(rig.table().currentFrame(), 201U);
        savePicture(rig.window, "replay-fire");
        rig.press("step-back");
        QCOMPARE(rig.position(), 20s);
        rig.press("event-forward");
        QCOMPARE(rig.position(), 20100ms);

        auto* timeline = child<QWidget>(rig.window, "timeline");
        QTest::mouseClick(timeline, Qt::LeftButton);
        QVERIFY(std::chrono::abs(rig.position() - 30s) < 1s);
        QTest::keyClick(timeline, Qt::Key_Home);
        QCOMPARE(rig.position(), 0s);
        QCOMPARE(rig.table().currentFrame(), 0U);
        auto* speed = child<QComboBox>(rig.workspace().transport(), "speed");
        QTest::keyClick(speed, Qt::Key_Home);
        QCOMPARE(speed->currentText(), "0.1×");
        rig.press("play");
        QVERIFY(eventually([&] { return rig.position() > 0s; }));
        rig.press("play");
        const Duration paused = rig.position();
        QTest::qWait(120);
        QCOMPARE(rig.position(), paused);
        QTest::keyClick(speed, Qt::Key_End);
        QCOMPARE(speed->currentText(), "1000×");
        rig.press("play");
        QVERIFY(eventually([&] { return rig.position() == 60s; }));
    }

    void anEventLeadsToItsMoment()
    {
        ReplayRig rig;
        rig.open();
        auto* events = child<EventTable>(rig.goTo("replay-events"));
        clickRow(events, rowWith(*events, 2, describe(Category::Fire)));
        QCOMPARE(rig.position(), 20100ms);
        QTest::keyClick(events, Qt::Key_Return);
        QCOMPARE(rig.workspace().currentPage()->objectName(), "replay-fire");
        QCOMPARE(rig.table().currentFrame(), 201U);
    }

    void aJournalEntryOpensTheReplay()
    {
        ReplayRig rig;
        TerminalPeer peer;
        rig.start({rig.link("fire", Role::Listen, peer.path(), {{"panels", "1"}})});
        peer.write(hex(QString(firePoll) + fireReport));
        QWidget& journal = rig.goTo("journal");
        auto* events = child<EventTable>(journal);
        QVERIFY(eventually([&] { return rowWith(*events, 2, describe(Category::Fire)) >= 0; }));
        clickRow(events, rowWith(*events, 2, describe(Category::Fire)), events->model()->columnCount() - 1);
        const Time raised = events->currentEvent().value_or(Event()).time;
        rig.awaitReplay();
        QCOMPARE(rig.workspace().currentPage()->objectName(), "replay-fire");
        QCOMPARE(rig.window.replay()->player().now(), raised);
        QCOMPARE(rig.fireInput(), "fire");
        QVERIFY(rig.station().links().front()->status().connected);
        savePicture(rig.window, "replay-beside-live");
    }

    void asksForAnUnknownProtocolAndDecodesAgain()
    {
        ReplayRig rig;
        // The fire report with its CRC's bytes swapped.
        writeFile(rig.path, "C0 07 01 81 01 07 02 69 49\n");
        rig.replay({rig.path});
        FormDialog& first = rig.dialog("decode-dialog");
        auto* protocol = child<QComboBox>(first, "protocol");
        protocol->setCurrentIndex(protocol->findData("fire"));
        savePicture(first, "replay-decode");
        click(&first.actionButton());
        QVERIFY(eventually([&] {
            return rig.workspace().currentPage()->objectName() == u"replay-fire" &&
                   !rig.window.replay()->isReading();
        }));
        QVERIFY(rig.fireInput() != "fire");

        rig.press("replay-menu");
        ReplayRig::pick("Decode with other settings");
        FormDialog& second = rig.dialog("decode-dialog");
        QTest::keyClick(child<QComboBox>(second, "crc-order"), Qt::Key_Down);
        click(&second.actionButton());
        QVERIFY(eventually([&] { return !rig.window.replay()->isReading() && rig.fireInput() == u"fire"; }));
        savePicture(rig.window, "replay-hex");
    }

    void aFileThatIsNoTrafficIsExplained()
    {
        ReplayRig rig;
        writeFile(rig.path, "Minutes of the meeting\n");
        rig.replay({rig.path});
        QVERIFY(eventually([&] { return !rig.window.replay(); }));
        QVERIFY(child<QMessageBox>(rig.window)->text().contains("night.pcapng, line 1"));
    }

    void playsOutOnlyAfterConfirmation()
    {
        ReplayRig rig;
        TerminalPeer peer;
        rig.open();
        rig.enter("position", toClockText(epoch + 40s));
        rig.press("replay-menu");
        ReplayRig::pick("Play out of a port");
        FormDialog& dialog = rig.dialog("playout-dialog");
        QTest::keyClick(child<QComboBox>(dialog, "start"), Qt::Key_Down);
        typeInto(child<QComboBox>(dialog, "port")->lineEdit(), peer.path());
        savePicture(dialog, "replay-playout");
        click(&dialog.actionButton());
        rig.dialog("confirmation");
        QTest::qWait(100);
        QVERIFY(peer.received.empty());
        rig.confirm();
        QVERIFY(eventually([&] { return peer.received.size() >= 2; }));
        QCOMPARE(toSpacedHex(peer.received), "55 AA");
    }
};

FIELDWATCH_TEST(TransportTest)

} // namespace fieldwatch::testing

#include "transport_test.moc"
