#include "app/replay/playout.h"
#include "tests/app/replay/recorded_traffic.h"
#include "tests/app/support/terminal_peer.h"

#include <QElapsedTimer>

namespace fieldwatch::testing {

class PlayoutTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        RecordingDraft draft({listeningSetup("fire"), listeningSetup("profibus")});
        draft.frame(0, 1s, firePoll, Direction::Outbound);
        draft.frame(0, 1010ms, fireReport);
        draft.frame(1, 1100ms, statusRequest);
        draft.frame(0, 1410ms, "55", Direction::Inbound, Rejection::Noise);
        draft.frame(0, 1h, firePoll, Direction::Outbound);
        m_index = indexOf({draft.save(m_folder.filePath("a.pcapng"))});
    }

    void sendsOneDirectionAndNeverEarly()
    {
        TerminalPeer peer;
        QElapsedTimer clock;
        qint64 lastArrival = 0;
        peer.onReceived = [&](ByteView) { lastArrival = clock.elapsed(); };
        clock.start();
        QCOMPARE(playOut(m_index, {.port = peer.path()}, [](double) {}), 2U);
        QVERIFY(eventually([&] { return peer.received.size() >= 10; }));
        QCOMPARE(toSpacedHex(peer.received), fireReport + QString(" 55"));
        QVERIFY(lastArrival >= 390);
    }

    void startsAtTheGivenTime()
    {
        TerminalPeer peer;
        QCOMPARE(playOut(m_index, {.from = epoch + 1410ms, .port = peer.path()}, [](double) {}), 1U);
        QVERIFY(eventually([&] { return !peer.received.empty(); }));
        QCOMPARE(toSpacedHex(peer.received), "55");
    }

    void stopsDuringALongPause()
    {
        TerminalPeer peer;
        const auto stop = [&peer](double) {
            if (!peer.received.empty())
                throw Error("stopped");
        };
        QCOMPARE(
            errorOf([&] { playOut(m_index, {.direction = Direction::Outbound, .port = peer.path()}, stop); }),
            "stopped");
        QCOMPARE(toSpacedHex(peer.received), firePoll);
    }

    void nothingIsSentIfRtsCannotBeSwitchedAsAsked()
    {
        const TerminalPeer peer;
        QVERIFY(errorOf([&] {
                    playOut(m_index, {.port = peer.path(), .rts = RtsUse::OnToSend}, [](double) {});
                }).contains("cannot switch RTS"));
        QVERIFY(peer.received.empty());
    }

    void aMissingPortIsNamed()
    {
        const QString port = m_folder.filePath("no-port");
        QVERIFY(errorOf([&] { playOut(m_index, {.port = port}, [](double) {}); }).contains("no-port"));
    }

private:
    QTemporaryDir m_folder;
    std::shared_ptr<RecordingIndex> m_index;
};

FIELDWATCH_TEST(PlayoutTest)

} // namespace fieldwatch::testing

#include "playout_test.moc"
