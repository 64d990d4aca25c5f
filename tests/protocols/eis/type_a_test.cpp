#include "protocols/eis/type_a/telegram.h"
#include "tests/protocols/eis/eis_testing.h"

namespace fieldwatch::testing {

class TypeATest : public QObject {
    Q_OBJECT

    using End = LoneEnd<eis::TypeAProtocol>;

    static Settings smallStation()
    {
        return withElementList("kind,number,offset\nswitch,21,0\nswitch,22,1\nmode,0,2\n");
    }

    static QString blockOf(const eis::Telegram& telegram)
    {
        return toSpacedHex(eis::buildBlock(telegram.toBytes()));
    }

private slots:
    void blocksAreBuiltAndCut()
    {
        using eis::Order;
        QCOMPARE(toSpacedHex(eis::buildBlock(hex("30 31 32"))), "30 31 32 10 03 20");
        QCOMPARE(toSpacedHex(eis::buildBlock(hex("01 10 02"))), "01 10 10 02 10 03 10");
        const QStringList blocks{"00 00 45 44 05 0A 00 07 FF FF 10 03 1A",
                                 "00 00 41 44 0A 01 00 02 FF FF 12 34 10 10 00 10 03 39",
                                 "00 00 00 00 10 03 13",
                                 "00 00 00 14 10 03 07",
                                 "00 00 00 00 12 34 10 03 35",
                                 "30 31 32 10 03 20",
                                 "01 10 10 02 10 03 10"};
        QCOMPARE(blockOf({.order = Order::Fetch, .block = 5, .word = 10, .words = 7}), blocks[0]);
        QCOMPARE(blockOf({.order = Order::Send, .block = 10, .word = 1, .words = 2, .data = hex("12341000")}),
                 blocks[1]);
        QCOMPARE(blockOf({}), blocks[2]);
        QCOMPARE(blockOf({.code = eis::ReactionCode::Missing}), blocks[3]);
        QCOMPARE(blockOf({.data = hex("1234")}), blocks[4]);

        End tap(Role::Listen);
        const Engine& engine = tap.end.engine();
        for (const QString& block : blocks)
            QCOMPARE(decodeAll(engine, hex("02 10 " + block + " 10")).lines(),
                     QStringList({"02", "10", block, "10"}));
        QCOMPARE(engine.dissect({hex(blocks[0])}, {}).summary, "FETCH DB5, word 10, count 7");
        QCOMPARE(engine.dissect({hex("30 31 32 10 03 21")}, {}).summary, "BCC is 0x21, but should be 0x20");
    }

    void masterFollowsFigureTwo()
    {
        End ldts(Role::Master, smallStation());
        QCOMPARE(ldts.sent(), "02");
        QCOMPARE(ldts.answerTo("10"), "00 00 45 44 05 00 00 02 FF FF 10 03 15");
        QCOMPARE(ldts.answerTo("10"), "");
        QCOMPARE(ldts.answerTo("02"), "10");
        QCOMPARE(ldts.answerTo("00 00 00 00 01 10 10 01 77 10 03 64"), "10");
        QCOMPARE(ldts.end.point("switch/22"), "moving-to-normal");
        QCOMPARE(ldts.end.point("mode"), "ctc");
        QCOMPARE(ldts.end.point("byte/3/byte"), "119");

        const CommandId id = ldts.end.submit("switch 22 reverse");
        QCOMPARE(ldts.answerTo("10"), "02 | 00 00 41 44 0A 00 00 01 FF FF 00 02 10 03 1F");
        ldts.answerTo("10 02 00 00 00 14 10 03 07");
        QCOMPARE(ldts.end.stage(id), Stage::Refused);
        ldts.end.submit("switch 99 reverse");
        QCOMPARE(ldts.end.progress.back().detail, "The element list gives no offset for switch/99.");
    }

    void masterTriesSixTimesAndKeepsItsPriority()
    {
        End ldts(Role::Master, smallStation());
        QCOMPARE(ldts.answerTo("02"), "02");
        QCOMPARE(ldts.answerTo("15"), "02");
        QCOMPARE(ldts.after(10'100ms), "02 | 02 | 02 | 02 | 15");
        QCOMPARE(alarmLines(ldts.end), QStringList{"raised communication link"});
        QCOMPARE(ldts.end.stage(ldts.end.submit("switch 21 reverse")), Stage::Refused);
    }

    void interlockingAnswersAndRefuses()
    {
        End eis(Role::Simulator, smallStation());
        const auto ask = [&eis](const QString& block) {
            return eis.answerTo("02 " + block + " 10 10").section(" | ", -1);
        };
        QCOMPARE(eis.answerTo("02 00 00 45 44 05 00 00 02 FF FF 10 03 15 10 10"),
                 "10 | 10 | 02 | 00 00 00 00 01 01 01 00 10 03 12");
        QCOMPARE(ask("00 00 45 44 06 00 00 02 FF FF 10 03 16"), "00 00 00 14 10 03 07");
        QCOMPARE(ask("00 00 45 4D 05 00 00 02 FF FF 10 03 1C"), "00 00 00 12 10 03 01");
        QCOMPARE(ask("00 00 46 44 05 00 00 02 FF FF 10 03 16"), "00 00 00 16 10 03 05");
        QVERIFY(ask("00 00 45 44 05 00 00 41 FF FF 10 03 56").startsWith("00 00 00 00 01 01 01 00"));
        QCOMPARE(ask("FF 00 45 44 10 03 ED"), "FF 00 00 00 00 00 10 03 EC");
        QCOMPARE(eis.answerTo("02 00 00 45 44 05 0A 00 07 FF FF 10 03 1B"), "10 | 15");
        QCOMPARE(eis.answerTo("02 00 00 45 02"), "10");
        QCOMPARE(eis.after(219ms), "");
        QCOMPARE(eis.after(2ms), "15");
    }

    void aControlSurvivesAnyOneLossAndRunsOnce()
    {
        for (int lost = 0; lost < 8; ++lost) {
            StationRig<eis::TypeAProtocol> rig(withDemoStation({{"poll-period", "1000"}}));
            int count = 0;
            rig.office.tamper =
                rig.field.tamper = [&](Bytes& bytes) { bytes.resize(count++ == lost ? 0 : bytes.size()); };
            QCOMPARE(rig.control("switch 21 reverse"), Stage::Indicated);
            QCOMPARE(stationSimulator(rig.field).controlCount(), 1U);
        }
    }

    void aListenerSeesWhatTheMasterSees()
    {
        StationRig<eis::TypeAProtocol> rig;
        LineEnd& tap = rig.line.add(rig.protocol, Role::Listen, withDemoStation());
        for (const char* control : {"train 1 K7", "clock", "refresh"})
            QCOMPARE(rig.control(control), Stage::Done);
        QCOMPARE(rig.control("mode automatic"), Stage::Indicated);
        rig.inject("run-train left");
        QVERIFY(rig.reaches("track/5/train", "K7"));
        QCOMPARE(tap.point("track/5/train"), "K7");
        QCOMPARE(tap.point("mode"), "automatic");
        QVERIFY(tap.frames(Direction::Outbound).isEmpty());
    }

    void aLongBlockIsFetchedInParts()
    {
        StationRig<eis::TypeAProtocol> rig(withElementList("kind,number,offset\nswitch,21,511\n"));
        QCOMPARE(rig.control("switch 21 reverse"), Stage::Indicated);
    }

    void aMissingBlockIsNamedInTheAlarm()
    {
        End ldts(Role::Master);
        ldts.answerTo("10 10 02 00 00 00 14 10 03 07");
        QVERIFY(ldts.end.conditions.at(0).text.contains("data block missing"));
    }
};

FIELDWATCH_TEST(TypeATest)

} // namespace fieldwatch::testing

#include "type_a_test.moc"
