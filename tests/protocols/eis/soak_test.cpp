#include "tests/protocols/eis/eis_testing.h"

#include <random>

namespace fieldwatch::testing {

class SoakTest : public QObject {
    Q_OBJECT

    static void spoil(Bytes& bytes, std::mt19937& random)
    {
        const auto dice = random() % 100;
        if (dice < 4)
            bytes.clear();
        else if (dice < 8)
            bytes[random() % bytes.size()] ^= std::uint8_t(1U << random() % 8);
        else if (dice < 9)
            bytes.resize(random() % bytes.size());
        else if (dice < 13)
            append(bytes, Bytes(bytes));
    }

    /// A control, and the record that carries it.
    static std::pair<QString, eis::Record> randomControl(std::mt19937& random)
    {
        constexpr std::array<eis::ElementNumber, 5> switches{21, 22, 31, 51, 52};
        const bool second = random() % 2 == 0;
        const bool isSwitch = random() % 2 == 0;
        const eis::ElementNumber number = isSwitch ? switches[random() % 5] : 1 + random() % 14;
        const QString text = isSwitch ? (second ? "switch %1 reverse" : "switch %1 normal")
                                      : (second ? "route %1 cancel" : "route %1 set");
        return {text.arg(number),
                {{isSwitch ? eis::Kind::Switch : eis::Kind::Route, number}, std::uint8_t(second ? 2 : 1)}};
    }

private slots:
    void noControlRunsTwiceAndNoIndicationIsLost()
    {
        StationRig rig(withDemoStation({{"train-interval", "30"}, {"poll-period", "50"}}));
        rig.office.keepsEntries = rig.field.keepsEntries = false;
        const eis::StationSimulator& simulator = stationSimulator(rig.field);
        std::mt19937 random(2003);
        int exchanges = 0;
        std::uint8_t lastSequence = 0;
        rig.office.tamper = [&](Bytes& bytes) {
            exchanges += std::exchange(lastSequence, bytes[2]) != bytes[2] ? 1 : 0;
            spoil(bytes, random);
        };
        // Each execution must use up a control that was given, in order. One that runs twice finds none.
        std::deque<eis::Record> given;
        std::uint64_t executed = 0;
        int unexplained = 0;
        rig.field.tamper = [&](Bytes& bytes) {
            if (std::exchange(executed, simulator.controlCount()) != simulator.controlCount()) {
                const auto found = std::ranges::find(given, simulator.lastControl());
                unexplained += found == given.end() ? 1 : 0;
                given.erase(given.begin(), found == given.end() ? given.begin() : found + 1);
            }
            spoil(bytes, random);
        };

        int restarts = 0;
        for (int round = 1; exchanges < 100'000; ++round) {
            const auto [command, record] = randomControl(random);
            given.push_back(record);
            rig.office.submit(command);
            rig.line.run(std::chrono::milliseconds(random() % 3000));
            if (const auto dice = random() % 100; dice < 2) {
                dice == 0 ? rig.office.restart() : void(rig.field.submit("restart"));
                ++restarts;
            }
            rig.office.progress.clear();
            // A lost indication would stay lost until the next full image, so look often. Changes in flight
            // pass.
            if (round % 20 == 0)
                QVERIFY2(rig.line.runUntil([&] { return differences(rig.office, rig.field).isEmpty(); }, 60s),
                         qPrintable(differences(rig.office, rig.field).join(' ')));
        }
        QCOMPARE(unexplained, 0);
        QVERIFY(executed > 5000 && restarts > 100);

        rig.office.tamper = rig.field.tamper = nullptr;
        rig.line.run(6s);
        QVERIFY(rig.line.runUntil([&] { return differences(rig.office, rig.field).isEmpty(); }, 1s));
    }

    void aLostReplyLosesNoIndicationEvenWithoutAFullImage()
    {
        StationRig rig;
        for (const char* loss : {"drop-replies 3", "corrupt-replies 3", "nak 3"}) {
            rig.field.submit(loss);
            rig.field.submit("fail-lamp 9 on");
            rig.field.submit("fail-lamp 9 off");
            rig.line.run(5s);
        }
        QCOMPARE(alarmLines(rig.office).join(','),
                 QString("raised equipment signal/9,cleared equipment signal/9,").repeated(3).chopped(1));
        QCOMPARE(rig.office.point("link/failures"), "0");
        QVERIFY(rig.office.replayed()->points() == rig.office.pipeline().monitor().points());
    }

    void typeAEndsEqualOnABadLine()
    {
        StationRig<eis::TypeAProtocol> rig(withDemoStation({{"train-interval", "30"}}));
        std::mt19937 random(3964);
        rig.office.tamper = rig.field.tamper = [&random](Bytes& bytes) { spoil(bytes, random); };
        for (int round = 0; round < 300; ++round)
            QVERIFY(isFinal(rig.control(randomControl(random).first)));
        rig.office.tamper = rig.field.tamper = nullptr;
        rig.line.run(20s);
        QVERIFY(rig.line.runUntil([&] { return differences(rig.office, rig.field).isEmpty(); }, 1s));
        QVERIFY(rig.office.replayed()->points() == rig.office.pipeline().monitor().points());
    }
};

FIELDWATCH_TEST(SoakTest)

} // namespace fieldwatch::testing

#include "soak_test.moc"
