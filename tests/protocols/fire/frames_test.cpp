#include "tests/protocols/fire/fire_rig.h"

#include <random>

namespace fieldwatch::testing {

class FireFramesTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Engine> engine(fire::Tier tier, const Settings& settings = {})
    {
        const fire::FireProtocol protocol(tier);
        LinkSetup setup = protocol.defaultSetup();
        setup.settings = settings;
        return protocol.configure(setup);
    }

    static QString summary(fire::Tier tier, const Bytes& bytes, const Settings& settings = {})
    {
        const auto made = engine(tier, settings);
        return made->dissect(decodeAll(*made, bytes).frames.at(0).view(), {}).summary;
    }

private slots:
    void framesAreBuiltAsDocumented()
    {
        const fire::Wire upper;
        QCOMPARE(toSpacedHex(upper.build({1, fire::Opcode::Poll, {0}})), "C0 05 01 11 00 3F F7");
        QCOMPARE(toSpacedHex(upper.build({1, fire::Opcode::FireReport, {1, 7, 2}})),
                 "C0 07 01 81 01 07 02 49 69");
        fire::Wire loop{.tier = fire::Tier::Loop};
        QCOMPARE(toSpacedHex(loop.build({1, fire::Opcode::LoopPoll, {0}})), "C0 01 01 00 3D");
        QCOMPARE(toSpacedHex(loop.build({1, fire::Opcode::FireReport, {1}})), "C0 01 81 01 BC");
        QCOMPARE(toSpacedHex(loop.build({192, fire::Opcode::LoopPoll, {0}})), "C0 C0 01 00 7E");
        // C0 + 01 + 81 + 01 = 0143, and its complement is FEBC.
        loop.checksum = fire::LoopChecksum::TwoHighFirst;
        QCOMPARE(toSpacedHex(loop.build({1, fire::Opcode::FireReport, {1}})), "C0 01 81 01 FE BC");
    }

    void theLoopResynchronisesOnAStartByteThatIsAlsoAnAddress()
    {
        QCOMPARE(
            decodeAll(*engine(fire::Tier::Loop), hex("C0 C0 C0 01 00 7E 55 C0 01 81 01 BD C0 01 81 01 BC"))
                .lines(),
            (QStringList{"bad-check: C0", "C0 C0 01 00 7E", "noise: 55", "bad-check: C0 01 81 01 BD",
                         "C0 01 81 01 BC"}));
    }

    void everyOpcodeIsNamed_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("text");
        const auto row = [](const char* body, const char* text) { QTest::newRow(body) << body << text; };
        row("02 01", "Panel 2: Panel information");
        row("02 02 C0", "Panel 2: Transponder information, transponder 192");
        row("01 03 07 05", "Panel 1: Inhibit inputs, transponder 7, channels: 1, 3");
        row("01 04 07 00", "Panel 1: Inhibit outputs, transponder 7, channels: none");
        row("01 05 07 08", "Panel 1: Operation test, transponder 7, channels: 4");
        row("01 06 07 01", "Panel 1: Output test, transponder 7, channels: 1");
        row("01 07", "Panel 1: Stop all");
        row("01 08", "Panel 1: Start all");
        row("01 09 1E", "Panel 1: Accumulation time, 30 s");
        row("01 0A 07 02", "Panel 1: Set outputs, transponder 7, channels: 2");
        row("01 11 00", "Panel 1: Status poll, refresh");
        row("01 12 07 01 20 04 80 00",
            "Panel 1: Transponder state, transponder 7, inputs in alarm: 1; open outputs: 2; outputs on: 3; inhibited outputs: 4");
        row("01 81 05 07 02 08 00",
            "Panel 1: Fire report, #5, transponder 7, inputs in alarm: 2 | transponder 8, restored");
        row("01 82 01 07 11",
            "Panel 1: Open-circuit report, #1, transponder 7, open inputs: 1; open outputs: 1");
        row("01 83 01 07 01", "Panel 1: Communication report, #1, transponder 7, silent");
        row("01 A0 7F", "Panel 1: Acknowledgement, 127 transponders");
        row("01 81 01 07", "Panel 1: Fire report, the address or the data is not valid");
        row("01 55", "Panel 1: Unknown opcode 0x55");
    }

    void everyOpcodeIsNamed()
    {
        QFETCH(QString, body);
        QFETCH(QString, text);
        QCOMPARE(summary(fire::Tier::Receiver, fireFrame(body)), text);
    }

    void aBadCheckSaysWhatWasExpected()
    {
        QVERIFY(summary(fire::Tier::Receiver, hex("C0 05 01 11 00 3F F8")).contains("3FF8, should be 3FF7"));
        QVERIFY(summary(fire::Tier::Loop, hex("C0 01 01 00 3E")).contains("3E, should be 3D"));
    }

    void bitPositionsAreASetting()
    {
        const Settings reversed{{"mask-bits", "3,2,1,0,7,6,5,4"}};
        QCOMPARE(summary(fire::Tier::Loop, hex("C0 01 81 01 BC"), reversed),
                 "Transponder 1: Fire report, inputs in alarm: 4");
        QVERIFY(errorOf([] {
                    engine(fire::Tier::Loop, {{"mask-bits", "0,1,2,2,4,5,6,7"}});
                }).startsWith("mask-bits must"));
    }

    void anotherFramingIsDetectedAndThenWorks()
    {
        const Settings other{{"panels", "2"},
                             {"transponders", "8"},
                             {"crc", "modbus"},
                             {"crc-order", "low-first"},
                             {"length", "body"}};
        FireRig rig(other);
        rig.inject("fire 2/7/2");
        QCOMPARE(rig.master.point("input/2/7/2"), "fire");
        const auto found = rig.protocol.detect({hex(rig.master.frames(Direction::Inbound).join(' '))});
        QVERIFY(found);
        for (const char* key : {"crc", "crc-order", "length"})
            QCOMPARE(found->settings.text(key), other.text(key));
    }

    void anyBytesAreSafeAndChunkingChangesNothing()
    {
        std::mt19937 random(7);
        const Bytes likely = hex("00 01 02 03 07 08 09 0A 11 12 81 82 83 A0 C0 FE FF");
        for (const auto tier : {fire::Tier::Receiver, fire::Tier::Loop}) {
            const auto made = engine(tier);
            Bytes stream;
            for (int count = 0; count < 1500; ++count) {
                Bytes body(tier == fire::Tier::Loop ? 3 : 2 + random() % 7);
                std::ranges::generate(body, [&] { return likely[random() % likely.size()]; });
                Bytes frame = fire::Wire{.tier = tier}.build(
                    {body[0], fire::Opcode(body[1]), toBytes(ByteView(body).subspan(2))});
                frame.resize(random() % 10 == 0 ? random() % frame.size() : frame.size());
                append(stream, frame);
            }
            QCOMPARE(chunkingFault(*made, stream), "");
            const auto monitor = made->makeMonitor();
            ConditionLog log;
            for (const StoredFrame& frame : decodeAll(*made, stream).frames) {
                monitor->onFrame(frame.view(), log);
                for (const Field& field : made->dissect(frame.view(), {}).fields)
                    QVERIFY(field.range.offset + field.range.length <= frame.view().bytes.size());
            }
            std::map<ConditionKey, bool> standing;
            for (const Condition& condition : log.conditions) {
                if (condition.change != Change::Noted)
                    QCOMPARE(std::exchange(standing[condition.key], condition.change == Change::Raised),
                             condition.change == Change::Cleared);
            }
            QVERIFY(!standing.empty());
            for (const auto& [key, raised] : standing)
                QCOMPARE(monitor->presence(key) == Presence::Present, raised);
            for (const Point& point : monitor->points())
                QVERIFY2(monitor->point(point.name) == point.value, qPrintable(point.name));
        }
    }
};

FIELDWATCH_TEST(FireFramesTest)

} // namespace fieldwatch::testing

#include "frames_test.moc"
