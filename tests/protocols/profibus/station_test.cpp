#include "protocols/profibus/dp_slave.h"
#include "protocols/profibus/gsd_files.h"
#include "protocols/profibus/timing_calculator.h"
#include "tests/protocols/profibus/profibus_testing.h"

#include <QJsonObject>

namespace fieldwatch::testing {

/// One FDL station against frames that are written out by hand.
class ProfibusStationTest : public QObject {
    Q_OBJECT

    using FdlState = profibus::FdlState;
    using Function = profibus::Function;

    /// A bit takes 100 microseconds, and the slot time is 100 bits.
    static profibus::BusParameters bus()
    {
        profibus::BusParameters parameters = profibus::BusParameters::standard(10000);
        parameters.highestAddress = 5;
        return parameters;
    }

    struct Probe {
        void hear(const QString& frames)
        {
            for (const QString& frame : frames.split(',')) {
                const Bytes bytes = hex(frame);
                now += 1100us * bytes.size() + 1ms;
                station.onTelegram(profibus::parseTelegram(bytes).value(), now);
            }
        }
        /// The next frame that it sends, after `idleBits` of silence.
        QString next()
        {
            const Time quiet = now;
            Bytes frame;
            while (frame.empty() && station.deadline() != never) {
                now = std::max(now, station.deadline());
                frame = station.advance(now);
            }
            idleBits = int((now - quiet) / 100us);
            now += 1100us * frame.size();
            return toSpacedHex(frame);
        }
        QString answerTo(const QString& body)
        {
            hear(framed(body));
            return next();
        }

        profibus::FdlStation& station;
        Time now = epoch;
        int idleBits = 0;
    };

    /// Master 3, which has just been given the token by master 2, in a ring with 4.
    struct Member : Probe {
        Member() : Probe{own}
        {
            own.start(now);
            hear("DC 04 02, DC 02 04, DC 04 02, DC 02 04");
            answerTo("03 02 49");
            hear("DC 03 02");
        }
        profibus::FdlStation own{3, profibus::FdlStation::Mode::Master, bus()};
    };

private slots:
    void claimsAfterItsTimeOutAndPollsItsGap()
    {
        profibus::FdlStation station(3, profibus::FdlStation::Mode::Master, bus());
        Probe probe{station};
        station.start(epoch);
        QCOMPARE(probe.next(), "DC 03 03");
        QCOMPARE(probe.idleBits, (6 + 2 * 3) * 100);
        QCOMPARE(probe.next(), "DC 03 03");
        QCOMPARE(probe.idleBits, 37);
        for (const char* address : {"04", "05", "00", "01"}) {
            QCOMPARE(probe.next(), framed(QString(address) + " 03 49"));
            QCOMPARE(probe.next(), "DC 03 03");
            QCOMPARE(probe.idleBits, 100);
        }
        QCOMPARE(probe.next(), framed("02 03 49"));
        probe.hear(framed("03 02 20"));
        QCOMPARE(probe.next(), "DC 02 03");
    }

    void isReadyOnlyForItsPredecessorAfterTwoRotations()
    {
        profibus::FdlStation station(3, profibus::FdlStation::Mode::Master, bus());
        Probe probe{station};
        station.start(epoch);
        probe.hear("DC 04 02, DC 02 04");
        QCOMPARE(probe.answerTo("03 02 49"), framed("02 03 10"));
        probe.hear("DC 04 02, DC 02 04");
        QCOMPARE(probe.answerTo("03 04 49"), framed("04 03 10"));
        QCOMPARE(probe.answerTo("03 02 49"), framed("02 03 20"));
        QCOMPARE(probe.idleBits, 11);
        QCOMPARE(probe.answerTo("03 02 49"), framed("02 03 30"));
        probe.hear("DC 03 04");
        QCOMPARE(station.state(), FdlState::ActiveIdle);
        probe.hear("DC 03 04");
        QCOMPARE(station.state(), FdlState::UseToken);
    }

    void triesItsSuccessorThreeTimes()
    {
        Member member;
        for (const char* token : {"DC 04 03", "DC 04 03", "DC 04 03", "DC 02 03"})
            QCOMPARE(member.next(), token);
        member.hear("DC 04 02");
        QCOMPARE(member.own.state(), FdlState::ListenToken);
    }

    void countsFramesAndRetriesUnchanged()
    {
        Member member;
        QStringList outcomes;
        for (int request = 0; request < 5; ++request)
            member.own.queues().submit(
                {.function = Function::SdaLow,
                 .destination = 8,
                 .data = {std::uint8_t(request)},
                 .done = [&](const profibus::FdlConfirmation& end) { outcomes << describe(end); }});
        QCOMPARE(member.next(), framed("08 03 63 00"));
        member.hear("E5");
        QCOMPARE(member.next(), framed("08 03 53 01"));
        QCOMPARE(member.next(), framed("08 03 53 01"));
        member.hear(framed("03 08 02"));
        QCOMPARE(member.next(), framed("08 03 73 02"));
        QCOMPARE(member.next(), framed("08 03 73 02"));
        // Given up: the count starts anew, and there are no retries until it answers.
        QCOMPARE(member.next(), framed("08 03 63 03"));
        QCOMPARE(member.next(), framed("08 03 63 04"));
        QCOMPARE(outcomes,
                 QStringList({"short acknowledgement", "RR (no resource)", "no answer", "no answer"}));
    }

    void servesHighThenCyclicThenLow()
    {
        Member member;
        member.own.queues().submit({Function::SdnLow, 7});
        member.own.queues().setPoll({Function::SrdLow, 8});
        member.own.queues().submit({Function::SdnHigh, 9});
        QCOMPARE(member.next(), framed("09 03 46"));
        QCOMPARE(member.next(), framed("08 03 6C"));
        QCOMPARE(member.idleBits, 60);
        member.hear("E5");
        QCOMPARE(member.next(), framed("07 03 44"));
        QCOMPARE(member.next(), "DC 04 03");
        member.hear("DC 02 04, DC 03 02");
        QCOMPARE(member.next(), framed("08 03 5C"));
    }

    void aLateTokenAllowsOneHighPriorityCycle()
    {
        Member member;
        QCOMPARE(member.next(), "DC 04 03");
        for (const Function function : {Function::SdnLow, Function::SdnHigh, Function::SdnHigh})
            member.own.queues().submit({function, 9});
        member.now += 3s;
        member.hear("DC 02 04, DC 03 02");
        QCOMPARE(member.next(), framed("09 03 46"));
        QCOMPARE(member.next(), "DC 04 03");
    }

    void aForeignFrameTakesTheTokenAway()
    {
        Member member;
        member.own.queues().submit({Function::SrdHigh, 8});
        QCOMPARE(member.next(), framed("08 03 6D"));
        member.hear(framed("09 04 49"));
        QCOMPARE(member.own.state(), FdlState::ActiveIdle);
        member.hear("DC 04 03, DC 04 03");
        QCOMPARE(member.own.state(), FdlState::ListenToken);
        member.hear("DC 04 03, DC 04 03");
        QCOMPARE(member.own.state(), FdlState::Offline);
        QCOMPARE(member.next(), "");
    }

    void aSlaveFollowsTheDpRules()
    {
        const profibus::GsdLibrary library = profibus::readGsdLibrary(withDemoGsd().files("gsd"));
        profibus::DpSlave slave(profibus::parseSlaveSetup({"8", "demo-io.gsd"}, library), bus());
        Probe probe{slave.station()};
        slave.powerOn(epoch);
        QCOMPARE(slave.station().state(), FdlState::PassiveIdle);
        QCOMPARE(probe.answerTo("08 02 49"), "10 02 08 00 0A 16");
        QCOMPARE(probe.answerTo("08 02 6D 00"), "10 02 08 03 0D 16");
        QCOMPARE(probe.answerTo("88 82 6D 3C 3E"), "A2 82 88 08 3E 3C 02 05 00 FF FE 10 A0 16");
        QCOMPARE(probe.answerTo("88 82 5D 3D 3E B8 1E 01 20 FE 10 01 01 20 11"), "E5");
        QCOMPARE(probe.idleBits, 32);
        QCOMPARE(probe.answerTo("88 82 7D 3E 3E 20 10"), "E5");
        QCOMPARE(probe.answerTo("08 02 5D 11"), framed("02 08 08 11"));
        // A retry gets the saved reply and is not executed.
        QCOMPARE(probe.answerTo("08 02 5D 22"), framed("02 08 08 11"));
        QCOMPARE(probe.answerTo("FF 82 46 3A 3E 20 01"), "");
        QCOMPARE(probe.answerTo("08 02 7D 33"), framed("02 08 08 11"));
        QCOMPARE(probe.answerTo("FF 82 46 3A 3E 30 00"), "");
        QCOMPARE(toSpacedHex(slave.outputs()), "33");
        QCOMPARE(probe.answerTo("08 01 6D 44"), framed("01 08 03"));
        QCOMPARE(probe.answerTo("FF 82 46 3A 3E 02 00"), "");
        QCOMPARE(toSpacedHex(slave.outputs()), "00");
        probe.now += 301ms;
        QCOMPARE(probe.answerTo("08 02 5D 55"), "10 02 08 03 0D 16");
    }

    void theCalculatorGivesThePapersTable_data()
    {
        QTest::addColumn<QList<double>>("printed");
        // T_TD, T_SET, max and min T_SDR, T_ID1, T_ID2, T_SL1, T_SL2, T_SL, T_TO and TRT.
        QTest::newRow("9600") << QList{0.05,  0.29,  2.32,  1.16,    35.58,  35.58,
                                       16.01, 49.26, 49.26, 394.077, 28542.0};
        QTest::newRow("19200") << QList{0.09,  0.58,  4.65,  2.33,    36.16,  36.16,
                                        19.01, 50.52, 50.52, 404.154, 28555.0};
        // The column that is headed 43750 was computed for 97500, and should have been for 93750.
        QTest::newRow("97500") << QList{0.487, 2.95,  23.63, 11.81,  40.90,  40.90,
                                        43.52, 60.79, 60.79, 486.34, 28657.0};
        QTest::newRow("93750") << QList{0.469,  2.841,  22.727, 11.364,  40.682, 40.682,
                                        42.347, 60.301, 60.301, 482.409, 28653.0};
        QTest::newRow("187500") << QList{0.9375, 5.681, 45.454, 22.727, 46.36,  46.36,
                                         71.69,  72.60, 72.60,  580.81, 28776.0};
        QTest::newRow("500000") << QList{2.5,    15.151, 121.21, 60.606,  80.814, 121.21,
                                         169.51, 129.11, 169.51, 1356.12, 29745.0};
    }

    void theCalculatorGivesThePapersTable()
    {
        QFETCH(QList<double>, printed);
        const Calculator calculator = profibus::timingCalculator();
        Settings inputs{{"baud", QTest::currentDataTag()}, {"preset", "paper"}};
        // The paper's T_ID1 at this rate follows only from an initiator delay that it does not list.
        if (inputs.integer("baud") == 500000)
            inputs.set("t-sdi", "80.814");
        const QJsonObject results = calculator.run(inputs.validated(calculator.inputs));
        const QStringList keys{"t_td",  "t_set", "max_t_sdr", "min_t_sdr", "t_id1", "t_id2",
                               "t_sl1", "t_sl2", "t_sl",      "t_to",      "t_tr"};
        for (qsizetype index = 0; index < keys.size(); ++index)
            QVERIFY2(std::abs(results[keys[index]].toDouble() - printed[index]) <= 0.01,
                     qPrintable(keys[index]));
    }

    void theDefaultsAreThoseOfDp()
    {
        for (const auto& [baud, idle, slot] :
             {std::tuple{19200, 37, 100}, {500000, 37, 200}, {3000000, 46, 400}, {12000000, 76, 1000}}) {
            QCOMPARE(profibus::BusParameters::standard(baud).idleAfterReply(), idle);
            QCOMPARE(profibus::BusParameters::standard(baud).slotTime(), slot);
        }
        QCOMPARE(profibus::BusParameters::usbAdapter(19200).slotTime(), 576);
    }
};

FIELDWATCH_TEST(ProfibusStationTest)

} // namespace fieldwatch::testing

#include "station_test.moc"
