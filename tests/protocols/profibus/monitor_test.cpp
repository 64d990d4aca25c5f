#include "tests/protocols/profibus/profibus_testing.h"

#include <random>

namespace fieldwatch::testing {

/// The monitor on traffic that is written out by hand.
class ProfibusMonitorTest : public QObject {
    Q_OBJECT

    const QString m_rotation = "DC 02 01, DC 05 02, DC 01 05";

    static QString ringOf(const BusListener& listener)
    {
        QStringList masters;
        for (const profibus::Address master : listener.bus().token().ring().members())
            masters << QString::number(master);
        return masters.join(' ');
    }

    /// Master 1 exchanges data with slave 8 twice, so that the frame count bit comes round.
    static QString exchange()
    {
        return QStringList{framed("08 01 5D 0F"), framed("01 08 08 A5 5A"), framed("08 01 7D 0F"),
                           framed("01 08 08 A5 5A")}
            .join(',');
    }

    static QString diagnosis(const QString& data)
    {
        return framed("88 81 6D 3C 3E") + ',' + framed("81 88 08 3E 3C " + data);
    }

private slots:
    void learnsTheRingFromOneRotation()
    {
        BusListener listener;
        listener.read(hex("DC 02 01 DC 05 02 DC 01 05"));
        QCOMPARE(ringOf(listener), "1 2 5");
        QCOMPARE(listener.point("station/5/kind"), "master");
        QCOMPARE(listener.point("rotation/mean_ms"), "(absent)");

        BusListener lone;
        lone.read(hex("DC 03 03 DC 03 03"));
        QCOMPARE(ringOf(lone), "3");
        QCOMPARE(lone.alarms(), QStringList());
    }

    void measuresRotationAndLoad()
    {
        BusListener listener;
        listener.hear(m_rotation, 400);
        // Each token takes 3 characters and is followed by 3 idle ones: 18 * 11 / 19200 s a rotation.
        QVERIFY(std::abs(listener.point("rotation/mean_ms").toDouble() - 10.3125) < 0.001);
        QVERIFY(std::abs(listener.point("load_percent").toDouble() - 50) < 0.3);
        listener.wait(20ms);
        listener.hear(m_rotation);
        QVERIFY(std::abs(listener.point("rotation/min_ms").toDouble() - 10.3125) < 0.001);
        QVERIFY(std::abs(listener.point("rotation/max_ms").toDouble() - 30.3125) < 0.001);
        QCOMPARE(listener.point("token/holder"), "1");
    }

    void aSkippedMasterHasLeft()
    {
        BusListener listener;
        listener.hear(m_rotation, 3);
        listener.hear("DC 02 01", 3);
        listener.hear("DC 05 01, DC 05 01, DC 01 05, DC 05 01, DC 01 05");
        QCOMPARE(ringOf(listener), "1 5");
        QCOMPARE(listener.alarms(),
                 QStringList({"raised token-lost-in-passing ring", "raised lost station/2"}));
        QCOMPARE(listener.point("station/2/retries"), "2");

        // The successor ignores a newcomer's first token, which is no fault.
        listener.hear(framed("02 01 49") + ',' + framed("01 02 20") +
                      ", DC 02 01, DC 05 02, DC 05 02, DC 01 05");
        QCOMPARE(ringOf(listener), "1 2 5");
        QCOMPARE(listener.point("faults/token-lost-in-passing"), "1");
        QVERIFY(listener.texts().contains("Station joined: master 2"));
        QCOMPARE(listener.point("gap_polls"), "1");
    }

    void aClaimIsALostTokenEvenWithoutTimes()
    {
        BusListener listener;
        listener.read(hex(QString(m_rotation + m_rotation).remove(',') + "DC 02 01 DC 01 01 DC 01 01"));
        QCOMPARE(listener.alarms().first(), "raised token-lost ring");
        QCOMPARE(ringOf(listener), "1");
    }

    void silenceTellsALostTokenFromASecondOne()
    {
        for (const auto& [pause, fault] : {std::pair{0ms, "several-tokens"}, std::pair{42ms, "token-lost"}}) {
            BusListener listener;
            listener.hear(m_rotation, 3);
            listener.hear("DC 02 01, DC 05 02");
            listener.wait(pause);
            listener.hear(exchange());
            QCOMPARE(listener.alarms(), QStringList{QString("raised %1 ring").arg(fault)});
            listener.hear(m_rotation, 1000);
            QCOMPARE(listener.alarms().last(), QString("cleared %1 ring").arg(fault));
        }
    }

    void aDamagedTokenOrAFilteredCaptureIsNoSecondToken()
    {
        BusListener damaged;
        damaged.hear(m_rotation, 3);
        damaged.hear("DC 02 01, DC 05 02, DD 01 05, " + exchange() + ',' + m_rotation);
        QCOMPARE(damaged.alarms(), QStringList());

        BusListener filtered;
        filtered.hear(exchange() + ',' + framed("09 02 49"), 5);
        QCOMPARE(filtered.alarms(), QStringList());
    }

    void countsRetriesAndLosses()
    {
        BusListener listener;
        listener.hear(exchange());
        listener.hear(framed("08 01 5D 0F") + ',' + exchange());
        QCOMPARE(listener.point("station/8/retries"), "1");
        QCOMPARE(listener.point("station/8/frames"), "4");
        QCOMPARE(listener.point("station/8/inputs"), "A55A");
        QCOMPARE(listener.point("station/8/outputs"), "0F");
        QCOMPARE(listener.point("station/8/state"), "exchanging");

        listener.hear(framed("08 01 5D 0F") + ',' + framed("08 01 5D 0F") + ',' + framed("09 01 49"));
        QCOMPARE(listener.point("station/8/state"), "lost");
        QCOMPARE(listener.point("station/8/losses"), "1");
        QCOMPARE(listener.point("station/9/state"), "(absent)");
        listener.hear(diagnosis("02 05 00 FF 12 34"));
        QCOMPARE(listener.point("station/8/state"), "waiting-for-parameters");
        QCOMPARE(listener.alarms(), QStringList({"raised lost station/8", "cleared lost station/8"}));
    }

    void aSlaveThatNeverAnswersIsMissedAndCanBeForgotten()
    {
        BusListener listener;
        listener.hear(framed("88 81 6D 3C 3E") + ", DC 01 01", 8);
        QCOMPARE(listener.point("station/8/state"), "no-answer");
        QCOMPARE(listener.point("station/8/kind"), "(absent)");
        listener.monitor->onCommand({"forget", {"8"}}, listener.now, listener.log);
        QCOMPARE(listener.point("station/8/state"), "(absent)");
        QCOMPARE(listener.alarms(), QStringList({"raised lost station/8", "cleared lost station/8"}));
    }

    void aFlappingSlaveDoesNotFloodTheJournal()
    {
        BusListener listener;
        listener.hear(diagnosis("08 0C 00 01 12 34 80 41 06") + ',' + diagnosis("00 0C 00 01 12 34"), 500);
        QCOMPARE(listener.alarms().size(), 5);
        QVERIFY(listener.texts().contains("Slave 8 reports a diagnosis: module 1, input 1: wire break."));
        listener.hear(exchange(), 1000);
        QCOMPARE(listener.alarms().sliced(5), QStringList{"cleared diagnosis station/8"});
    }

    void babbleIsOneAlarm()
    {
        BusListener listener;
        std::mt19937 random(4);
        for (int chunk = 0; chunk < 2000; ++chunk) {
            Bytes noise(64);
            std::ranges::generate(noise, [&] { return std::uint8_t(random()); });
            listener.hear(toHex(noise));
        }
        QCOMPARE(listener.alarms(), QStringList{"raised unreadable link"});
        QCOMPARE(listener.monitor->headline(), "");
    }

    void silenceIsOneAlarmAndALostPortNone()
    {
        BusListener listener;
        const ConditionKey silent{Category::Communication, "link", "silent"};
        listener.monitor->onLinkUp(listener.now, listener.log);
        QVERIFY(listener.monitor->presence(silent) == Presence::Unknown);
        listener.hear(exchange());
        QVERIFY(listener.monitor->presence(silent) == Presence::Absent);
        const Time last = listener.now;
        listener.wait(1h);
        QCOMPARE(listener.alarms(), QStringList{"raised silent link"});
        QVERIFY(listener.log.conditions.back().time == last + 5s);
        QVERIFY(listener.monitor->presence(silent) == Presence::Present);
        QCOMPARE(listener.point("station/8/state"), "exchanging");

        listener.hear(exchange());
        listener.monitor->onLinkDown(listener.now, listener.log);
        listener.wait(1h);
        QCOMPARE(listener.alarms(), QStringList({"raised silent link", "cleared silent link"}));
    }

    void anyBytesAreSafe()
    {
        const auto engine = profibusEngine(withDemoGsd());
        const auto monitor = engine->makeMonitor();
        ConditionLog log;
        std::mt19937 random(6);
        for (int round = 0; round < 3000; ++round) {
            Bytes body{std::uint8_t(random() % 2 ? 0x88 : random()),
                       std::uint8_t(random() % 2 ? 0x81 : random()),
                       std::uint8_t(random() % 2   ? 0x5D
                                    : random() % 2 ? 0x08
                                                   : random()),
                       std::uint8_t(55 + random() % 8), std::uint8_t(55 + random() % 8)};
            for (auto count = random() % 16; count > 0; --count)
                body.push_back(body.size() == 9 ? 0xFE : body.size() == 10 ? 0x10 : std::uint8_t(random()));
            Bytes bytes = hex(framed(toHex(body)));
            bytes.resize(random() % 8 == 0 ? random() % bytes.size() : bytes.size());
            const Frame frame{
                .bytes = bytes, .rejection = Rejection(random() % 4 == 0 ? random() % 5 : 0), .timed = false};
            monitor->onFrame(frame, log);
            const Dissection dissection = engine->dissect(frame, {});
            QVERIFY(!dissection.summary.isEmpty());
            const std::function<bool(const Field&)> inside = [&](const Field& field) {
                return field.range.offset + field.range.length <= bytes.size() &&
                       std::ranges::all_of(field.children, inside);
            };
            QVERIFY2(std::ranges::all_of(dissection.fields, inside), qPrintable(toSpacedHex(bytes)));
        }
    }

    void fieldsHaveTheirKeys()
    {
        const auto fields = [](const QString& frame) {
            const Bytes bytes = hex(frame);
            return keyedFields(profibusEngine()->dissect({.bytes = bytes}, {}));
        };
        const auto address = fields(framed("FE 81 6D 37 3E 09 80 E0 FF"));
        QCOMPARE(pointText(address, "service"), "Set_Slave_Add");
        QCOMPARE(pointText(address, "destination"), "126");
        QCOMPARE(pointText(address, "new_address"), "9");
        QCOMPARE(pointText(address, "ident"), "32992");
        QCOMPARE(pointText(address, "fcv"), "false");
        const auto control = fields(framed("FF 81 44 3A 3E 2E 03"));
        QCOMPARE(pointText(control, "clear") + pointText(control, "freeze") + pointText(control, "sync"),
                 "truefalsetrue");
        const auto configuration = fields(framed("88 81 5D 3E 3E C0 01 7D F3 00"));
        QCOMPARE(pointText(configuration, "input_bytes"), "132");
        const auto segment = fields(framed("88 81 5D C5 3C 3E"));
        QCOMPARE(pointText(segment, "dsap") + ' ' + pointText(segment, "ssap"), "60 62");
        QCOMPARE(pointText(fields("A2 10 09 08 01 02 03 04 05 06 07 08 45 16"), "inputs"),
                 "0102030405060708");
    }
};

FIELDWATCH_TEST(ProfibusMonitorTest)

} // namespace fieldwatch::testing

#include "monitor_test.moc"
