#include "tests/protocols/fire/fire_rig.h"

namespace fieldwatch::testing {

class FireReportsTest : public QObject {
    Q_OBJECT

    /// One of our ends, with the other end played byte by byte.
    struct Bench {
        explicit Bench(Role role, const Settings& settings = {{"panels", "1"}})
            : line(protocol.defaultLine()), end(line.add(protocol, role, settings))
        {
        }

        void play(const QStringList& bodies)
        {
            for (const QString& body : bodies) {
                line.inject(fireFrame(body));
                line.run(2ms);
            }
        }

        QStringList sent() const
        {
            QStringList bodies;
            for (const QString& frame : end.frames(Direction::Outbound))
                bodies << frame.sliced(6).chopped(6);
            return bodies;
        }

        QString ask(const QString& body)
        {
            const qsizetype before = sent().size();
            play({body});
            return sent().value(before);
        }

        void inject(const QString& fault)
        {
            end.submit(fault);
            line.run(1s);
        }

        QStringList takeAlarms() { return alarmLines(std::exchange(end.conditions, {})); }

        fire::FireProtocol protocol;
        SimulatedLine line;
        LineEnd& end;
    };

private slots:
    void theSimulatedPanelNumbersRepeatsAndRefreshes()
    {
        Bench panel(Role::Simulator);
        QCOMPARE(panel.ask("01 11 00"), "01 A0");
        QCOMPARE(panel.ask("02 11 00"), "");
        QCOMPARE(panel.ask("01 01"), "01 A0 7F");
        panel.inject("silent 1/9");
        panel.inject("open output/1/3/1");
        panel.inject("fire 1/7/2");
        QCOMPARE(panel.ask("01 11 FF"), "01 81 01 07 02");
        panel.inject("fire 1/8/1");
        QCOMPARE(panel.ask("01 11 FF"), "01 81 01 07 02");
        QCOMPARE(panel.ask("01 11 01"), "01 81 02 08 01");
        QCOMPARE(panel.ask("01 11 02"), "01 82 03 03 10");

        // First what is still queued, then all that stands.
        QCOMPARE(panel.ask("01 11 00"), "01 82 01 03 10");
        QCOMPARE(panel.ask("01 11 01"), "01 83 02 09 01");
        QCOMPARE(panel.ask("01 11 02"), "01 81 03 07 02 08 01");
        QCOMPARE(panel.ask("01 11 03"), "01 82 04 03 10");
        QCOMPARE(panel.ask("01 11 04"), "01 83 05 09 01");
        QCOMPARE(panel.ask("01 11 05"), "01 A0");
    }

    void theSimulatedPanelCarriesOutCommands()
    {
        Bench panel(Role::Simulator);
        for (const char* command :
             {"01 03 07 01", "01 04 07 02", "01 05 07 05", "01 06 07 03", "01 0A 07 08", "01 09 0A"})
            QCOMPARE(panel.ask(command), "01 A0");
        panel.line.run(2s);
        QCOMPARE(panel.ask("01 02 07"), "01 12 07 04 00 09 21 00");
        QCOMPARE(panel.ask("01 07"), "01 A0");
        panel.line.run(3s);
        QCOMPARE(panel.ask("01 02 07"), "01 12 07 00 00 00 21 00");
        QCOMPARE(panel.ask("01 02 C8"), "01 12 C8 00 00 00 00 01");
    }

    void reportsHoldAtMost120PairsAndTheirNumbersSkipZero()
    {
        Bench panel(Role::Simulator);
        panel.inject("storm on");
        QCOMPARE(hex(panel.ask("01 11 00")).size(), 3U + 2 * 120);
        QCOMPARE(fire::nextReportNumber(0xFE), 0xFF);
        QCOMPARE(fire::nextReportNumber(0xFF), 0x01);
    }

    void theReceiverTriesFourTimesThenFaultsAndRefreshes()
    {
        Bench receiver(Role::Master);
        QCOMPARE(receiver.end.frames(Direction::Outbound), QStringList{"C0 05 01 11 00 3F F7"});
        receiver.play({"01 81 01 07 02"});
        receiver.line.run(395ms);
        QCOMPARE(receiver.sent(), (QStringList{"01 11 00", "01 11 01", "01 11 01", "01 11 01", "01 11 01"}));
        QCOMPARE(receiver.takeAlarms(), QStringList{"raised fire input/1/7/2"});
        receiver.line.run(10ms);
        QCOMPARE(receiver.takeAlarms(), QStringList{"raised communication panel/1"});
        QCOMPARE(receiver.end.point("panel/1"), "silent");
        QCOMPARE(receiver.end.point("input/1/7/2"), "fire");
        QCOMPARE(receiver.end.point("input/1/7/1"), "unknown");

        receiver.line.run(30s);
        QCOMPARE(receiver.sent().back(), "01 11 00");
        QCOMPARE(receiver.takeAlarms(), QStringList());
        receiver.play({"01 A0"});
        QCOMPARE(receiver.takeAlarms(),
                 (QStringList{"cleared communication panel/1", "cleared fire input/1/7/2"}));
        receiver.line.run(100ms);
        QCOMPARE(receiver.sent().back(), "01 11 FF");
    }

    void aPanelThatTakesOnlyPollsIsStillSupervised()
    {
        Bench receiver(Role::Master);
        for (qsizetype answered = 0; receiver.line.now() < epoch + 5s; receiver.line.run(2ms)) {
            const QStringList sent = receiver.sent();
            if (std::exchange(answered, sent.size()) != sent.size() && sent.back().startsWith("01 11"))
                receiver.line.inject(fireFrame("01 A0"));
        }
        QCOMPARE(receiver.takeAlarms(), QStringList());
        QCOMPARE(receiver.sent().count("01 01"), 4);
    }

    void aRepeatedReportCountsOnce()
    {
        Bench tap(Role::Listen);
        tap.play(
            {"01 11 00", "01 A0", "01 11 FF", "01 81 01 07 02 07 00", "01 11 FF", "01 81 01 07 02 07 00"});
        // The refresh brings it a third time, since the panel never saw it confirmed.
        tap.play({"01 11 00", "01 81 01 07 02 07 00", "01 11 01", "01 A0"});
        QCOMPARE(tap.takeAlarms(), (QStringList{"raised fire input/1/7/2", "cleared fire input/1/7/2"}));
    }

    void aRestartedPanelIsNotTakenForARepeat()
    {
        Bench tap(Role::Listen);
        tap.play({"01 11 00", "01 82 01 03 01", "01 11 01", "01 A0", "01 11 01", "01 81 01 07 02"});
        QCOMPARE(tap.takeAlarms(),
                 (QStringList{"raised open-circuit input/1/3/1", "raised fire input/1/7/2"}));
        QCOMPARE(tap.end.point("input/1/3/2"), "unknown");
    }

    void aLateAnswerDoesNotEndARefresh()
    {
        Bench tap(Role::Listen);
        tap.play({"01 11 00", "01 81 01 07 02", "01 11 01", "01 A0", "01 11 01", "01 11 00"});
        tap.play({"01 A0", "01 81 01 07 02", "01 11 01", "01 A0"});
        QCOMPARE(tap.takeAlarms(), QStringList{"raised fire input/1/7/2"});
    }

    void theAnswerToAnEarlierRunsPollDoesNotEndARefresh()
    {
        Bench receiver(Role::Master);
        const ConditionKey oldFire{Category::Fire, "input/1/7/2", fire::kinds::active};
        receiver.play({"01 A0"});
        QVERIFY(receiver.end.pipeline().monitor().presence(oldFire) == Presence::Unknown);
        receiver.play({"01 81 01 07 02", "01 A0"});
        QCOMPARE(receiver.end.point("input/1/7/2"), "fire");
        QCOMPARE(receiver.end.point("input/1/7/1"), "normal");
    }

    void aReadingNeverOvertakesReportsAndNeverClears()
    {
        Bench tap(Role::Listen);
        tap.play({"01 11 00", "01 A0", "01 02 07", "01 12 07 03 00 00 00 00", "01 11 FF",
                  "01 81 01 07 02 07 03", "01 11 01", "01 A0"});
        QCOMPARE(tap.takeAlarms(), (QStringList{"raised fire input/1/7/2", "raised fire input/1/7/1"}));
        tap.play({"01 02 07", "01 12 07 04 00 00 00 00", "01 11 01", "01 A0"});
        QCOMPARE(tap.takeAlarms(), QStringList{"raised fire input/1/7/3"});
    }

    void aListenerThatJoinsLateCallsNothingNormal()
    {
        Bench tap(Role::Listen);
        const ConditionKey oldFire{Category::Fire, "input/1/7/2", fire::kinds::active};
        tap.play({"01 01", "01 A0 08", "01 11 05", "01 A0"});
        QCOMPARE(tap.end.point("input/1/7/2"), "unknown");
        QVERIFY(tap.end.pipeline().monitor().presence(oldFire) == Presence::Unknown);
        tap.play({"01 11 00", "01 A0", "01 03 07 01", "01 A0"});
        QCOMPARE(tap.end.point("input/1/7/2"), "normal");
        QCOMPARE(tap.end.point("input/1/7/1"), "inhibited");
        QVERIFY(tap.end.pipeline().monitor().presence(oldFire) == Presence::Absent);
        QCOMPARE(tap.sent(), QStringList());
    }

    void aTapOnTheRepliesAloneMissesAPanelAndThenTheLine()
    {
        Bench tap(Role::Listen, {});
        tap.play({"01 A0", "02 A0"});
        for (int second = 0; second < 12; ++second) {
            tap.line.run(1s);
            tap.play({"01 A0"});
        }
        QCOMPARE(tap.takeAlarms(), QStringList{"raised communication panel/2"});
        tap.line.run(1h);
        QCOMPARE(tap.takeAlarms(), QStringList{"raised communication link"});
    }

    void aLogWithoutTimesShowsASilentPanel()
    {
        const fire::FireProtocol protocol;
        const auto engine = protocol.configure(protocol.defaultSetup());
        Bytes log;
        for (const char* body : {"01 11 00", "01 A0", "02 11 00", "02 11 00", "02 11 00", "02 11 00",
                                 "01 11 FF", "01 82 01 07 04"})
            append(log, fireFrame(body));
        const auto monitor = engine->makeMonitor();
        ConditionLog ignored;
        for (const StoredFrame& frame : decodeAll(*engine, log).frames)
            monitor->onFrame(frame.view(), ignored);
        QCOMPARE(pointText(monitor->points(), "panel/1"), "ok");
        QCOMPARE(pointText(monitor->points(), "panel/2"), "silent");
        QCOMPARE(pointText(monitor->points(), "panel/3"), "unknown");
        QCOMPARE(pointText(monitor->points(), "input/1/7/3"), "open");
    }
};

FIELDWATCH_TEST(FireReportsTest)

} // namespace fieldwatch::testing

#include "reports_test.moc"
