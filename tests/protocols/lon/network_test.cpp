#include "protocols/lon/advice.h"
#include "tests/protocols/lon/lon_testing.h"

#include <QRegularExpression>

#include <random>

namespace fieldwatch::lon {

class NetworkTest : public QObject {
    Q_OBJECT

private slots:
    void findsAndReadsEveryDevice_data()
    {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("loss");
        QTest::newRow("U50") << "u50"
                             << "0";
        QTest::newRow("U61") << "u61"
                             << "0";
        QTest::newRow("U50 with loss") << "u50"
                                       << "10";
    }

    void findsAndReadsEveryDevice()
    {
        QFETCH(QString, link);
        QFETCH(QString, loss);
        Network network(
            {{"interface", link}, {"loss", loss}, {"domain", "A1B2C3"}, {"missed-heartbeats", "3"}});
        network.line.run(loss == "0" ? 8s : 45s);
        const LineEnd& tool = network.tool;
        QCOMPARE(tool.point("devices"), "9");
        QCOMPARE(tool.point("device/1/11/location"), "Room 201 sensor");
        QCOMPARE(tool.point("device/1/11/property/SCPTminDeltaTemp@nv0"), "0.3");
        QCOMPARE(tool.point("device/1/22/property/SCPTmaxRcvTime@nv3"), "30");
        QCOMPARE(tool.point("device/1/31/property/SCPTminSndT@device"), "15");
        QCOMPARE(tool.point("device/027E10000000/state"), "unconfigured");
        QVERIFY(std::abs(tool.point("device/1/12/variable/nvoSpaceTemp").toDouble() - 21.5) < 3);
        QCOMPARE(tool.point("device/1/11/crc_errors") == "0", loss == "0");
        QCOMPARE(tool.conditionLines(), QStringList());
        const std::vector<Point> points = network.monitor().points();
        QVERIFY(tool.replayed()->points() == points);
        for (const Point& point : points)
            QVERIFY2(network.monitor().point(point.name) == point.value, qPrintable(point.name));
    }

    void sendsNothingOntoTheChannelUnlessToldTo()
    {
        Network network({{"survey", "false"}});
        network.line.run(20s);
        QCOMPARE(network.sentMessages(), QStringList());
        network.field.submit("service-pin 027E10000000");
        network.field.submit("service-pin 027E10000000");
        network.line.run(1s);
        QCOMPARE(network.tool.point("device/027E10000000/program_id"), "9F:FF:FF:05:00:04:04:01");
        QCOMPARE(network.tool.conditionLines(), QStringList("noted equipment device/027E10000000/state"));
    }

    void aServicePinShowsADeviceOfAnotherDomain()
    {
        const LonProtocol protocol;
        SimulatedLine line(protocol.defaultLine());
        LineEnd& field = line.add(protocol, Role::Simulator, {{"domain", "77"}});
        const LineEnd& tool = line.add(protocol, Role::Master);
        line.run(3s);
        field.submit("service-pin 1/41");
        line.run(5s);
        QCOMPARE(tool.point("device/1/41/neuron_id"), "027E10000129");
        QCOMPARE(tool.point("device/1/41/domain"), "77");
        QCOMPARE(tool.point("device/1/41/property/SCPTmaxSendTime@block1"), "15");
    }

    void commandsWorkOnAFreshMaster()
    {
        QCOMPARE(Network().run("discover").output.count('\n'), 9);
        QVERIFY(Network().run("status 1/21").output.contains("power-up"));
        QVERIFY(Network().run("variables 027E1000011F").output.contains(" Hz\n"));
        QVERIFY(
            Network()
                .run("bindings 1/41")
                .output.contains("nvoOutdoorTemp  0x0200  → group 1  acknowledged  retries or repeats: 3"));
        QCOMPARE(Network().run("advice").output.count("\n  "), 3);
        QCOMPARE(Network().run("wink 1/99").stage, Stage::TimedOut);
        QVERIFY(Network().run("wink 1/200").detail.contains("is no device"));
        QVERIFY(
            Network().run("set 1/11 heartbeat").detail.contains("set DEVICES PROPERTY VALUE [allow-memory]"));
    }

    void winksAndChangesMode()
    {
        Network network({{"poll-interval", "0"}});
        network.line.run(8s);
        QCOMPARE(network.run("wink 1/11").stage, Stage::Done);
        QCOMPARE(network.sentMessages().last(), "70");
        QCOMPARE(network.run("offline 1/21").stage, Stage::Indicated);
        QCOMPARE(network.tool.point("device/1/21/state"), "offline");
        const Time since = network.line.now();
        network.line.run(40s);
        QVERIFY(network.updates(0x0120, since).empty());
        QCOMPARE(network.run("online 1/21").stage, Stage::Indicated);
        network.field.submit("loss 30");
        network.line.run(15s);
        network.field.submit("loss 0");
        QVERIFY(!network.updates(0x0120, since).empty());
        network.run("status 1/21");
        QVERIFY(network.tool.point("device/1/21/crc_errors").toInt() > 0);
        network.run("clear-status 1/21");
        QCOMPARE(network.tool.point("device/1/21/crc_errors"), "0");
    }

    void devicesObeyTheirProperties()
    {
        Network network({{"survey", "false"}});
        network.field.submit("hold 1/11 nvoSpaceTemp 20");
        network.line.run(20100ms);
        const Time since = network.line.now();
        // Heartbeat 20 s, throttle 5 s, min delta 0.3 °C; the last heartbeat has just gone.
        for (const auto& [pause, value] : {std::pair(1s, "25"), {1s, "21"}, {8s, "21.2"}, {2s, "21.3"}}) {
            network.line.run(pause);
            network.field.submit(QString("hold 1/11 nvoSpaceTemp ") + value);
        }
        network.line.run(25s);
        QStringList seen;
        for (const auto& [seconds, value] : network.updates(0x0100, since + 500ms))
            seen << QString("%1: %2").arg(std::round(seconds + 0.5)).arg(bigEndian16(value, 0));
        QCOMPARE(seen, QStringList({"5: 2100", "12: 2130", "32: 2130"}));

        network.field.submit("mute 1/12");
        network.line.run(5s);
        QVERIFY(network.run("variables 1/22")
                    .output.contains(QRegularExpression("nviSpaceTemp +SNVT_temp_p +2")));
        network.line.run(30s);
        QVERIFY(network.run("variables 1/22")
                    .output.contains(QRegularExpression("nviSpaceTemp +SNVT_temp_p +invalid")));
    }

    void alarmsOnAMissedHeartbeat()
    {
        Network network({{"poll-interval", "1000"}});
        network.line.run(25s);
        network.field.submit("mute 1/21");
        const Time last =
            network.monitor().find(Destination::of(NodeAddress{1, 21}))->streams.at(0).seen.time;
        network.line.run(40s);
        QCOMPARE(network.tool.conditionLines(), QStringList("raised communication device/1/21/heartbeat"));
        const Condition alarm = network.tool.conditions[0];
        QCOMPARE(alarm.time - last, Duration(15s));
        QCOMPARE(alarm.text, "1/21 Room 201 VAV: missed heartbeat of nvoAirflow, due every 10 s");
        QCOMPARE(network.monitor().presence(alarm.key), Presence::Present);
        QVERIFY(network.tool.replayed()->points() == network.monitor().points());
        network.field.submit("mute 1/21 off");
        network.line.run(11s);
        QCOMPARE(network.tool.conditionLines().sliced(1),
                 QStringList("cleared communication device/1/21/heartbeat"));
        QCOMPARE(network.monitor().presence(alarm.key), Presence::Absent);
    }

    void aListenerLearnsAHeartbeatFromTheTraffic()
    {
        Network network({}, Role::Listen);
        network.field.submit("hold 1/21 nvoAirflow 200");
        network.line.run(35s);
        QCOMPARE(network.tool.point("device/1/21/heartbeat"), "ok");
        network.field.submit("power-off 1/21");
        network.line.run(30s);
        QCOMPARE(network.tool.conditionLines(), QStringList("raised communication device/1/21/heartbeat"));
        QVERIFY(network.tool.frames(Direction::Outbound).isEmpty());
        network.run("forget 1/21");
        QCOMPARE(network.tool.conditionLines().last(), "cleared communication device/1/21/heartbeat");
        QCOMPARE(network.tool.point("device/1/21/state"), "(absent)");
    }

    void alarmsOnADeviceThatDoesNotAnswer()
    {
        Network network({{"poll-interval", "100"}});
        network.line.run(8s);
        network.field.submit("power-off 1/61");
        network.line.run(15s);
        QCOMPARE(network.tool.point("device/1/61/state"), "silent");
        network.field.submit("power-off 1/61 off");
        network.line.run(10s);
        QCOMPARE(network.tool.conditionLines(), QStringList({"raised communication device/1/61/state",
                                                             "cleared communication device/1/61/state"}));
    }

    void aDeadInterfaceIsOneAlarm()
    {
        Network network({{"poll-interval", "1000"}});
        network.line.run(25s);
        network.field.submit("stall-interface");
        network.line.run(70s);
        QVERIFY(network.run("wink 1/11").detail.contains("network interface does not answer"));
        network.field.submit("stall-interface off");
        network.line.run(35s);
        QCOMPARE(network.tool.conditionLines(),
                 QStringList({"raised communication link", "cleared communication link"}));
        QVERIFY(network.tool.replayed()->points() == network.monitor().points());
    }

    void putsAnInterfaceBackIntoLayer2()
    {
        for (const char* link : {"u50", "u61"}) {
            Network network({{"interface", link}, {"survey", "false"}});
            network.line.run(3s);
            network.field.submit("reset-interface");
            network.line.run(3s);
            QCOMPARE(network.run("wink 1/11").stage, Stage::Done);
        }
    }

    void getsThroughDamageOnTheSerialLink()
    {
        Network network({{"survey", "false"}});
        std::mt19937 random(4);
        network.tool.tamper = network.field.tamper = [&random](Bytes& bytes) {
            if (random() % 20 == 0)
                bytes[random() % bytes.size()] ^= 0x10;
        };
        QCOMPARE(network.run("set 1/21 heartbeat 12 allow-memory").stage, Stage::Indicated);
        QVERIFY(network.monitor().counters().errors > 0);
    }

    void aCopyOfTheStateDoesNotChange()
    {
        Network network;
        network.line.run(3s);
        const auto copy = network.monitor().clone();
        const std::vector<Point> before = copy->points();
        network.line.run(5s);
        QVERIFY(copy->points() == before && network.monitor().points() != before);
    }

    void eachPieceOfAdviceHasAFixThatSettlesIt()
    {
        Network network;
        network.line.run(8s);
        QStringList fixes;
        for (const Advice& advice : adviceFor(network.monitor()))
            fixes << toText(advice.fix.value_or(Command()));
        QCOMPARE(fixes, QStringList({"set 1/22 SCPTmaxRcvTime@nv3 \"30 s -> 80 s\" allow-memory",
                                     "set 1/31 SCPTminSndT@device \"15 s -> 5 s\" allow-memory",
                                     "service 1/41 nvoOutdoorTemp repeated 3"}));
        for (const QString& fix : fixes)
            QCOMPARE(network.run(fix).stage, Stage::Indicated);
        QVERIFY(adviceFor(network.monitor()).empty());
        network.line.run(16s);
        const Stream& weather = network.monitor().find(Destination::of(NodeAddress{1, 41}))->streams.at(0);
        QCOMPARE(weather.service, Service::Repeated);
        QCOMPARE(weather.copies, 4);

        network.run("set 1/11 heartbeat off");
        QCOMPARE(toText(adviceFor(network.monitor()).at(0).fix.value_or(Command())),
                 "set 1/11 SCPTmaxSendTime@nv0 \"0 s -> 20 s\"");
    }
};

FIELDWATCH_TEST(NetworkTest)

} // namespace fieldwatch::lon

#include "network_test.moc"
