#include "app/recording/input.h"
#include "app/station/station.h"
#include "tests/app/support/terminal_peer.h"

#include <QProcess>
#include <QSerialPort>
#include <QTcpServer>

namespace fieldwatch::testing {

/// A station with one link, and what it shows, journals and records.
class OneLinkStation final : private TrafficSink {
public:
    OneLinkStation(const QString& protocol, Role role, const PortConfig& port, const Settings& settings = {},
                   int baud = 0)
    {
        LinkConfig config{m_protocols.get(protocol).defaultSetup(role), port};
        config.setup.settings = settings;
        if (baud != 0)
            config.setup.line.baud = baud;
        station = std::make_unique<Station>(m_protocols, Site{.links = {config}}, m_data.path(),
                                            Attention::Foreground);
        station->start();
        QObject::connect(&link(), &Link::updated, [this](const LinkUpdate& update) {
            for (const StoredFrame& frame : update.frames)
                (frame.view().ok() ? frames : rejected) << toSpacedHex(frame.view().bytes);
        });
    }

    Link& link() const { return *station->links().front(); }
    bool waitConnected(bool connected = true) const
    {
        return eventually([&] { return link().status().connected == connected; });
    }

    QString problem() const
    {
        eventually([this] { return !link().status().problem.isEmpty(); });
        return link().status().problem;
    }

    QStringList portEvents() const
    {
        station->desk().flush();
        QStringList found;
        Journal(m_data.path(), Journal::Access::Read)
            .find({"link", Category::Communication}, Journal::Order::OldestFirst, 0, [&](const Event& event) {
                found << keyOf(event.kind);
                return true;
            });
        return found;
    }

    /// Stops, and lists the recording's frames and markers.
    QStringList recorded()
    {
        station->stop();
        readInput({m_data.path()}, {}, m_protocols, *this);
        return m_recorded;
    }

    QStringList frames;
    QStringList rejected;

private:
    void onLink(const RecordedLink& /*link*/) override {}
    void onFrame(LinkIndex /*link*/, const Frame& frame) override { m_recorded << toSpacedHex(frame.bytes); }
    void onMarker(LinkIndex /*link*/, const Marker& marker) override
    {
        m_recorded << toText(marker).section(' ', 0, 0);
    }

    ProtocolRegistry m_protocols;
    QTemporaryDir m_data;
    QStringList m_recorded;

public:
    std::unique_ptr<Station> station;
};

class LinkTest : public QObject {
    Q_OBJECT

    /// FDL status from 2 to 8, and its reply: the checksum is the sum of the three bytes before it.
    const QString request = "10 08 02 49 53 16";
    const QString reply = "10 02 08 00 0A 16";

    /// The first poll of panel 1.
    const Bytes firePoll = hex("C0 05 01 11 00 3F F7");

private slots:
    void aListenerTakesAnyRateAndSendsNothing()
    {
        TerminalPeer peer;
        OneLinkStation run("profibus", Role::Listen, {peer.path()}, {}, 45450);
        QVERIFY(run.waitConnected());
        QCOMPARE(peer.baud(), 45450);
        peer.write(hex("00 FF " + request + reply));
        QVERIFY(eventually([&] { return run.frames.size() == 2; }));
        QCOMPARE(run.frames, QStringList({request, reply}));
        QCOMPARE(run.rejected, QStringList("00 FF"));
        QCOMPARE(run.recorded(), QStringList({"start", "link-up", "00 FF", request, reply, "stop"}));
        QCoreApplication::processEvents();
        QVERIFY(peer.received.empty());
    }

    void aFrameBehindAFalseStartComesOutOfAQuietLine()
    {
        TerminalPeer peer;
        OneLinkStation run("profibus", Role::Listen, {peer.path()});
        QVERIFY(run.waitConnected());
        peer.write(hex("68 F0 F0 68 " + request));
        QVERIFY(eventually([&] { return run.frames == QStringList(request); }));
        QCOMPARE(run.rejected, QStringList("68 F0 F0 68"));
    }

    void anUnplugIsOneAlarmAndAMarkedGap()
    {
        TerminalPeer peer;
        OneLinkStation run("profibus", Role::Listen, {peer.path()});
        QVERIFY(run.waitConnected());
        peer.write(hex(request));
        QVERIFY(eventually([&] { return run.frames.size() == 1; }));
        peer.unplug();
        QVERIFY(run.waitConnected(false));
        // The cause changes once a new opening has been tried and has failed too.
        QVERIFY(eventually([&] { return run.link().status().problem.contains("does not exist"); }));
        QCOMPARE(run.portEvents(), QStringList("raised"));

        peer.plugIn();
        QVERIFY(run.waitConnected());
        peer.write(hex(reply));
        QVERIFY(eventually([&] { return run.frames.size() == 2; }));
        QCOMPARE(run.portEvents(), QStringList({"raised", "cleared"}));
        QCOMPARE(run.recorded(), QStringList({"start", "link-up", request, "link-down", "link-up", "restored",
                                              reply, "stop"}));
    }

    void aLostPortIsRetriedWithBackOffAndFoundByItsIdentity()
    {
        struct Quiet final : PipelineSink {
            void onFrame(const Frame& /*frame*/) override {}
            void onCondition(const Condition& /*condition*/) override {}
            void onSend(ByteView /*bytes*/) override {}
            void onProgress(const CommandProgress& /*progress*/) override {}
        } sink;
        const ProtocolRegistry protocols;
        const LinkSetup setup = protocols.get("profibus").defaultSetup();
        Pipeline pipeline(protocols.get("profibus").configure(setup), setup, sink);
        const UsbIdentity identity{"0403:6001", "A1", "1-1:1.0"};
        TerminalPeer before;
        const TerminalPeer after;
        std::vector<PortListing> ports{{before.path(), {}, identity}};
        int attempts = 0;
        int wakeUps = 0;
        LineDriver driver(pipeline, setup, {"/dev/ttyUSB7", identity.toText()}, Clock(), [&] {
            ++attempts;
            return ports;
        });
        connect(&driver, &LineDriver::stepped, [&] { ++wakeUps; });
        driver.start();
        QVERIFY(driver.isUp());
        ports.clear();
        before.unplug();
        QVERIFY(eventually([&] { return attempts >= 4; }));
        QVERIFY(driver.problem().contains("not plugged in"));
        QVERIFY2(wakeUps < 10 * attempts, qPrintable(QString::number(wakeUps)));
        ports = {{after.path(), {}, UsbIdentity{"0403:6001", "A1", "2-3:1.0"}}};
        QVERIFY(eventually([&] { return driver.isUp(); }));
        QCOMPARE(after.baud(), setup.line.baud);
    }

    void eachProblemHasItsOwnRemedy()
    {
        QVERIFY(OneLinkStation("profibus", Role::Listen, {"/dev/ttyUSB99"})
                    .problem()
                    .contains("does not exist. Plug"));
        QVERIFY(OneLinkStation("profibus", Role::Listen, {sourcePath("LICENSE")})
                    .problem()
                    .contains("is not a serial port"));
        const TerminalPeer peer;
        QSerialPort holder(QFileInfo(peer.path()).canonicalFilePath());
        QVERIFY(holder.open(QIODevice::ReadWrite));
        QVERIFY(OneLinkStation("profibus", Role::Listen, {peer.path()}).problem().contains("is busy. Close"));
    }

    void anEchoIsRemovedAndAWrongOneIsACollision()
    {
        TerminalPeer peer;
        bool first = true;
        peer.onReceived = [&](ByteView bytes) {
            peer.write(std::exchange(first, false) ? bytes : ByteView(Bytes(bytes.size(), 0x55)));
        };
        OneLinkStation run("fire", Role::Master, {.path = peer.path(), .removeEcho = true},
                           {{"panels", "1"}, {"reply-timeout", "1000"}});
        QVERIFY(eventually([&] { return !run.rejected.isEmpty(); }));
        QVERIFY(toSpacedHex(peer.received).startsWith(run.frames.first()));
        QCOMPARE(run.frames.join(' '), toSpacedHex(peer.received).left(run.frames.join(' ').size()));
        QVERIFY(run.rejected.first().startsWith("55"));
    }

    void aPortWithoutRtsSaysSoAndStillSends()
    {
        TerminalPeer peer;
        OneLinkStation run("fire", Role::Master, {.path = peer.path(), .rts = RtsUse::OnToSend},
                           {{"panels", "1"}});
        QVERIFY(eventually([&] { return run.link().status().warning.contains("cannot switch RTS"); }));
        QVERIFY(eventually([&] { return peer.received.size() >= firePoll.size(); }));
    }

    void aCommandIsNeverKeptAcrossALinkLoss()
    {
        TerminalPeer peer;
        OneLinkStation run("fire", Role::Master, {peer.path()}, {{"panels", "1"}});
        QVERIFY(run.waitConnected());
        peer.unplug();
        QVERIFY(run.waitConnected(false));
        run.link().submit({"stop-all"}, "kim");
        QVERIFY(eventually([&] { return run.link().commands().back().progress.stage == Stage::Refused; }));
        peer.received.clear();
        peer.plugIn();
        QVERIFY(eventually([&] { return peer.received.size() >= 3 * firePoll.size(); }));
        QVERIFY(!toSpacedHex(peer.received).contains("C0 04 01 07"));
    }

    void twoTappedPortsAreMerged()
    {
        TerminalPeer first;
        TerminalPeer second;
        OneLinkStation run("eis", Role::Listen, {.path = first.path(), .secondPath = second.path()});
        QVERIFY(run.waitConnected());
        const QString poll = "02 03 00 10 01 06 5C 03";
        const QString acknowledgement = "02 02 01 41 AE 07 03";
        for (int round = 1; round <= 2; ++round) {
            second.write(hex(poll));
            QVERIFY(eventually([&] { return run.frames.size() == 2 * round - 1; }));
            first.write(hex(acknowledgement));
            QVERIFY(eventually([&] { return run.frames.size() == 2 * round; }));
        }
        QCOMPARE(run.frames, QStringList({poll, acknowledgement, poll, acknowledgement}));
    }

    void aDeviceServerIsFollowedThroughARestart()
    {
        QTcpServer reserved;
        QVERIFY(reserved.listen(QHostAddress::LocalHost));
        const QString number = QString::number(reserved.serverPort());
        reserved.close();
        OneLinkStation run("profibus", Role::Listen, {"tcp://127.0.0.1:" + number});
        QVERIFY(run.problem().contains("refuses the connection"));
        for (int round = 1; round <= 2; ++round) {
            QProcess socat;
            socat.start("socat", {"TCP-LISTEN:" + number + ",bind=127.0.0.1,reuseaddr", "STDIO"});
            QVERIFY2(socat.waitForStarted(), "socat is not installed");
            QVERIFY(run.waitConnected());
            socat.write(toByteArray(hex(request + reply)));
            QVERIFY(eventually([&] { return run.frames.size() == 2 * round; }));
            QCOMPARE(socat.readAllStandardOutput(), "");
            socat.kill();
            socat.waitForFinished();
            QVERIFY(run.waitConnected(false));
        }
        QCOMPARE(run.portEvents(), QStringList({"raised", "cleared", "raised", "cleared", "raised"}));
    }

    void aBlockedMainThreadDelaysNoPolling()
    {
        OneLinkStation run("fire", Role::Master, {simulatedPort.toString()}, {{"panels", "1"}});
        // No event is handled here, so only the other threads can move the count.
        for (const QDeadlineTimer limit(patience);
             run.station->recorder().statistics().bytesWritten < 2000 && !limit.hasExpired();)
            run.station->recorder().flush();
        QVERIFY(run.station->recorder().statistics().bytesWritten >= 2000);
        QVERIFY(run.frames.isEmpty());
    }
};

FIELDWATCH_TEST(LinkTest)

} // namespace fieldwatch::testing

#include "link_test.moc"
