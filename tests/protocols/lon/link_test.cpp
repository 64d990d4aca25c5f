#include "protocols/lon/host_interface.h"
#include "protocols/lon/simulated_building.h"
#include "tests/protocols/lon/lon_testing.h"

namespace fieldwatch::lon {

class LinkTest : public QObject {
    Q_OBJECT

    struct Wire final : TalkerOutput {
        void send(ByteView bytes) override { sent << toSpacedHex(bytes); }
        void report(const CommandProgress& /*progress*/) override {}
        QString take() { return std::exchange(sent, {}).join(" | "); }

        QStringList sent;
    };

    static QString nextCopy(Sender& sender, Duration at)
    {
        return toSpacedHex(sender.takeFrame(epoch + at).value_or(Bytes()));
    }

private slots:
    void startsAU50InterfaceAndRepeatsWhatIsNotAcknowledged()
    {
        Wire wire;
        HostInterface host(LinkKind::U50);
        const auto answer = [&](const QString& bytes) { return host.onFrame({hex(bytes), epoch}, wire); };
        host.start(epoch, wire);
        QCOMPARE(wire.take(), "7E 07 00 7B");
        answer("7E 10 00 72");
        QCOMPARE(wire.take(), "7E 06 D1 AB");
        answer("7E 10 00 72");
        QCOMPARE(wire.take(), "7E 06 E0 9C");
        answer("7E 10 00 72");
        QVERIFY(!host.isReady());
        answer("7E 42 01 3F 05 E0 00 A1 01 00 79");
        QCOMPARE(wire.take(), "7E 10 00 72");
        QVERIFY(host.isReady());

        const QString first = "7E 22 01 5F 09 12 00 09 23 8C 01 FE 51 22 BB";
        host.send(hex("00 09 23 8C 01 FE 51 22"), epoch, wire);
        host.send(hex("00 09 23 8C 01 FE 51 23"), epoch, wire);
        QCOMPARE(wire.take(), first);
        host.advance(epoch + 500ms, wire);
        QCOMPARE(wire.take(), first);
        answer("7E 05 00 7D");
        host.advance(epoch + 20ms, wire);
        QCOMPARE(wire.take(), first);
        answer("7E 10 00 72");
        QCOMPARE(wire.take(), "7E 42 01 3F 09 12 00 09 23 8C 01 FE 51 23 BA");

        const QString uplink = "7E 62 01 1F 11 1A 01 1D 01 FE 00 01 02 03 04 05 A6 51 01 51 56 E6 24";
        QCOMPARE(answer(uplink), hex("01 1D 01 FE 00 01 02 03 04 05 A6 51 01 51"));
        QVERIFY(!answer(uplink));
        QCOMPARE(wire.take(), "7E 10 00 72 | 7E 10 00 72");
    }

    void startsAU61Interface()
    {
        Wire wire;
        HostInterface host(LinkKind::U61);
        host.start(epoch, wire);
        host.send(hex("00 09 23 8C 01 FE 7E 22"), epoch, wire);
        QCOMPARE(wire.take(), "7E 00 02 E5 01 | 7E 00 09 12 00 09 23 8C 01 FE 7E 7E 22");
    }

    void retriesUnderOneNumberAndEndsOnTheAlternatePath()
    {
        Sender sender(Domain::of(hex("01")), {1, 2});
        sender.begin({Destination::of(NodeAddress{1, 3}), Service::Acknowledged, hex("80 01 05"), 96ms, 3},
                     epoch);
        QCOMPARE(nextCopy(sender, 0ms), "01 09 01 82 01 83 01 01 80 01 05");
        QCOMPARE(nextCopy(sender, 95ms), "");
        QCOMPARE(nextCopy(sender, 96ms), "01 09 01 82 01 83 01 01 80 01 05");
        sender.onPacket(parsePacket(hex("00 09 01 83 01 82 01 22")));
        sender.onPacket(parsePacket(hex("00 09 01 84 01 82 01 21")));
        QCOMPARE(nextCopy(sender, 192ms), "41 09 01 82 01 83 01 01 80 01 05");
        QCOMPARE(nextCopy(sender, 288ms), "41 09 01 82 01 83 01 01 80 01 05");
        QCOMPARE(nextCopy(sender, 384ms), "");
        QCOMPARE(sender.takeOutcome().value_or(Outcome()).result, Outcome::Result::NoAnswer);
    }

    void repeatsAndRemindsAGroup()
    {
        Sender sender(Domain::of(hex("01")), {1, 2});
        sender.begin({Destination::group(9), Service::Repeated, hex("80 01 05"), 16ms, 1}, epoch);
        QCOMPARE(nextCopy(sender, 0ms), "01 05 01 82 09 01 11 80 01 05");
        QCOMPARE(nextCopy(sender, 16ms), "00 05 01 82 09 01 11 80 01 05");
        QVERIFY(sender.takeOutcome());

        sender.begin({Destination::group(9), Service::Acknowledged, hex("80 01 06"), 96ms, 3, 3}, epoch);
        QCOMPARE(nextCopy(sender, 0ms), "02 05 01 82 09 01 02 80 01 06");
        sender.onPacket(parsePacket(hex("00 09 01 05 01 82 09 02 01 22")));
        sender.onPacket(parsePacket(hex("00 09 01 05 01 82 09 02 01 22")));
        QCOMPARE(nextCopy(sender, 96ms), "01 05 01 82 09 01 52 01 04 80 01 06");
        sender.onPacket(parsePacket(hex("00 09 01 04 01 82 09 01 01 22")));
        QVERIFY(!sender.isBusy());
    }

    void neverReusesADestinationsLastNumber()
    {
        Sender sender({}, {1, 2});
        const auto numberFor = [&sender](std::uint8_t group) {
            sender.begin({Destination::group(group), Service::Repeated, hex("01")}, epoch);
            return parsePacket(sender.takeFrame(epoch).value_or(Bytes())).transaction;
        };
        QCOMPARE(numberFor(1), 1);
        for (int number = 2; number <= 15; ++number)
            QCOMPARE(numberFor(2), number);
        QCOMPARE(numberFor(1), 2);
    }

    void aDeviceAnswersACopyAgainWithoutActingOnIt()
    {
        SimulatedDevice sensor = makeSimulatedDevices({.domain = Domain::of(hex("01"))}).front();
        SimulatedDevice::Outbox outbox;
        const auto valueAfter = [&](const QString& frame, Duration at) {
            sensor.receive(parsePacket(hex(frame)), epoch + at, outbox);
            return toHex(sensor.application().value(2));
        };
        QCOMPARE(valueAfter("01 09 01 FE 01 8B 01 04 82 00 01 00", 0s), "0100");
        QCOMPARE(valueAfter("01 09 01 FE 01 8B 01 04 82 00 02 00", 1s), "0100");
        QCOMPARE(valueAfter("01 09 01 FE 01 8B 01 04 82 00 03 00", 3s), "0300");
        QCOMPARE(outbox.size(), 3U);
        QCOMPARE(toSpacedHex(outbox[1]), "00 09 01 8B 01 FE 01 24");
    }
};

FIELDWATCH_TEST(LinkTest)

} // namespace fieldwatch::lon

#include "link_test.moc"
