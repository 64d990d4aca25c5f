#include "tests/protocols/mvb/mvb_testing.h"

#include "protocols/mvb/serial_forms.h"

#include <random>

namespace fieldwatch::mvb {

/// Traffic written by hand, so that nothing here rests on the simulator.
class MvbMonitorTest : public QObject {
    Q_OBJECT

    /// One telegram of `make` at the start of each millisecond, and an event poll 500 µs later.
    static void play(Watcher& watcher, Duration from, Duration to,
                     const std::function<Telegram(Duration)>& make)
    {
        for (Duration time = from; time < to; time += 1ms) {
            const Telegram telegram = make(time);
            Telegram event = pollAt(time + 500us, 0x9110);
            event.sampleRate = telegram.sampleRate;
            watcher.add(telegram);
            watcher.add(event);
        }
    }

    static std::function<Telegram(Duration)> always(std::uint16_t word, const QString& data = {})
    {
        return [=](Duration time) { return pollAt(time, word, data); };
    }

    static Telegram damagedAt(Duration time)
    {
        Telegram telegram = pollAt(time, 0x0050);
        telegram.answer(FrameBytes(hex("000000")));
        return telegram;
    }

private slots:
    void theMasterIsUnknownUntilAStatusWordNamesIt()
    {
        Watcher watcher;
        play(watcher, 0ms, 5ms, always(0xF005, "1100"));
        play(watcher, 5ms, 10ms, always(0xF002, "4280"));
        QVERIFY(!watcher.bus().master());
        play(watcher, 10ms, 11ms, always(0xF001, "4380"));
        QCOMPARE(watcher.point("master"), "1");
        QCOMPARE(watcher.point("trusted_line"), "A");
        play(watcher, 11ms, 12ms, always(0xF001, "4280"));
        QVERIFY(!watcher.bus().master());
    }

    void anOfferCountsOnlyIfItIsAccepted()
    {
        Watcher watcher;
        play(watcher, 0ms, 1ms, always(0xF001, "4380"));
        play(watcher, 1ms, 2ms, always(0x8002, "0000"));
        QCOMPARE(watcher.point("master"), "1");
        play(watcher, 2ms, 3ms, always(0x8002, "8000"));
        QCOMPARE(watcher.point("master"), "2");
        QCOMPARE(watcher.bus().mastership().events().back().outage, 478us);
        play(watcher, 3ms, 4ms, always(0x8003));
        QVERIFY(!watcher.bus().master());
        QCOMPARE(watcher.point("transfers"), "1");
        QCOMPARE(watcher.conditions(), QStringList());
    }

    void anOutageIsMeasuredAndBlamedOnNoPort()
    {
        Watcher watcher;
        play(watcher, 0ms, 1ms, always(0xF001, "4380"));
        play(watcher, 1ms, 50ms, always(0x0050, "1234"));
        play(watcher, 149ms + 522us, 150ms, always(0x9110));
        QCOMPARE(watcher.point("outage_ms"), "100");
        QVERIFY(!watcher.bus().master());
        play(watcher, 151ms, 152ms, always(0xF002, "4380"));
        play(watcher, 152ms, 1200ms, always(0x0050, "1234"));
        QVERIFY(watcher.bus().mastership().events().back().isTakeover());
        QCOMPARE(watcher.conditions(),
                 (QStringList{"raised communication master", "noted communication master",
                              "cleared communication master"}));
    }

    void lostTextAndARestartedProbeAreNoOutage()
    {
        QByteArray text;
        for (const int first : {1000, 1100, 0}) {
            for (int time = first; time < first + 50; ++time)
                text += QByteArray::number(time / 1000.0, 'f', 3) + ",91107e,\n";
            text += first == 1000 ? "1.05,911\n" : "";
        }
        Watcher watcher;
        watcher.import(text);
        QCOMPARE(watcher.point("polls"), "150");
        QCOMPARE(watcher.point("outages"), "0");
    }

    void periodAndJitterSurviveLostPolls()
    {
        Watcher watcher;
        play(watcher, 0ms, 400ms, [](Duration time) {
            const bool due = time % 8ms == 0ms && time % 24ms != 0ms;
            return due ? pollAt(time + (time % 48ms == 8ms ? 3us : 0us), 0x0050, "1234")
                       : pollAt(time, 0x9110);
        });
        QCOMPARE(watcher.point("port/0x050/period_ms"), "8");
        QCOMPARE(watcher.point("port/0x050/jitter_us"), "3");
        QCOMPARE(nominalPeriod(100'200us, 1ms, false), 100ms);
    }

    void aStalePortAlarmsWithItsCause()
    {
        const std::array<std::pair<std::function<Telegram(Duration)>, QString>, 3> causes{
            {{always(0x0050), "does not answer"},
             {damagedAt, "damaged"},
             {always(0x9110), "does not appear"}}};
        for (const auto& [fault, words] : causes) {
            Watcher watcher(withFile({}, "variables", "name,port,byte,type\nspeed,0x50,0,UNSIGNED16\n"));
            play(watcher, 0ms, 50ms, always(0x0050, "0007"));
            play(watcher, 50ms, 53ms, fault);
            QCOMPARE(watcher.point("variable/speed"), "7");
            play(watcher, 53ms, 70ms, fault);
            QCOMPARE(watcher.point("port/0x050"), "stale");
            QCOMPARE(watcher.bus().point("variable/speed"), Value());
            QCOMPARE(watcher.conditions(), QStringList{"raised communication port/0x050"});
            QVERIFY(watcher.log.conditions[0].text.contains(words));
            play(watcher, 70ms, 1100ms, always(0x0050, "0008"));
            QCOMPARE(watcher.conditions().last(), "cleared communication port/0x050");
            QCOMPARE(watcher.bus().presence(watcher.log.conditions[0].key), Presence::Absent);
        }
    }

    void aPortThatComesAndGoesIsOneAlarm()
    {
        Watcher watcher;
        play(watcher, 0ms, 3s,
             [](Duration time) { return pollAt(time, 0x0050, time % 100ms < 50ms ? "0007" : ""); });
        QCOMPARE(watcher.conditions().size(), 1);
    }

    void aPortThatNeverAnsweredAlarmsOnlyIfItIsListed()
    {
        Watcher unlisted;
        play(unlisted, 0ms, 100ms, always(0x0050));
        QCOMPARE(unlisted.point("port/0x050"), "no-source");
        QCOMPARE(unlisted.conditions(), QStringList());
        Watcher listed(withFile({}, "ports", "port,bytes,period_ms\n0x50,2,1\n0x51,2,16\n"));
        play(listed, 0ms, 5s, always(0x0050));
        QCOMPARE(listed.conditions(),
                 (QStringList{"raised communication port/0x050", "raised communication port/0x051"}));
    }

    void manyStalePortsShareAnAlarm()
    {
        Watcher watcher;
        play(watcher, 0ms, 2s, [](Duration time) {
            return pollAt(time, std::uint16_t(time / 1ms % 128), time < 1s ? "0001" : "");
        });
        QCOMPARE(watcher.point("ports/stale"), "128");
        QCOMPARE(watcher.conditions().size(), 21);
    }

    void aDeviceIsLostAfterThreeUnansweredPolls()
    {
        Watcher watcher;
        play(watcher, 0ms, 1ms, always(0xF005, "1010"));
        play(watcher, 1ms, 3ms, always(0xF005));
        play(watcher, 3ms, 9ms, always(0xF006));
        QCOMPARE(watcher.conditions(), QStringList{"raised equipment device/0x005"});
        play(watcher, 9ms, 10ms, always(0xF005));
        QCOMPARE(watcher.point("device/0x005"), "lost");
        QCOMPARE(watcher.point("device/0x006"), "(absent)");
        play(watcher, 10ms, 1100ms, always(0xF005, "1000"));
        QCOMPARE(watcher.conditions().filter("cleared").size(), 2);
    }

    void devicesReportOnALineThatWasNotSampled()
    {
        Watcher watcher;
        play(watcher, 0ms, 5ms, always(0x9110));
        QCOMPARE(watcher.point("line/B"), "unknown");
        play(watcher, 5ms, 10ms, always(0xF005, "1000"));
        QCOMPARE(watcher.conditions(), QStringList());
        play(watcher, 10ms, 15ms, always(0xF005, "10C0"));
        QCOMPARE(watcher.point("line/B"), "disturbed");
        QCOMPARE(watcher.conditions(), QStringList{"raised communication line/B"});
    }

    void damageAlarmsALineUnlessTheSamplingExplainsIt()
    {
        for (const std::int64_t rate : {3'000'000, 24'000'000}) {
            Watcher watcher;
            play(watcher, 0ms, 200ms, [rate](Duration time) {
                Telegram telegram = pollAt(time, 0x9110);
                telegram.sampleRate = rate;
                telegram.reception[Line::A] = time % 4ms == 0ms ? Reception::Damaged : Reception::Good;
                return telegram;
            });
            QCOMPARE(watcher.point("line/A/damaged"), "50");
            QCOMPARE(watcher.conditions().size(), rate == 3'000'000 ? 0 : 1);
        }
    }

    void aGatewayShowsPortsOnly()
    {
        Bytes frame;
        appendGatewayFrame(frame, pollAt(0ns, 0x0050, "1234"));
        Watcher untimed;
        Watcher live;
        for (int count = 0; count < 40; ++count) {
            untimed.onFrame({.bytes = frame, .timed = false});
            live.onFrame({.bytes = frame, .time = epoch + count * 32ms / 25ms * 25ms});
        }
        QCOMPARE(live.point("port/0x050/period_ms"), "32");
        QCOMPARE(untimed.point("port/0x050/data"), "1234");
        QCOMPARE(untimed.bus().point("port/0x050/period_ms"), Value());
        for (const char* name : {"master", "load_percent", "basic_period_ms", "port/0x050/jitter_us"})
            QCOMPARE(live.bus().point(name), Value());
    }

    void silenceIsOneAlarmAtItsOwnTime()
    {
        const auto monitor = mvbEngine()->makeMonitor();
        ConditionLog log;
        monitor->onLinkUp(epoch, log);
        for (int count = 0; count < 100; ++count)
            monitor->onFrame({.bytes = hex("FF00"), .time = epoch, .rejection = Rejection::Noise}, log);
        monitor->advance(epoch + 1h, log);
        monitor->advance(epoch + 2h, log);
        QCOMPARE(linesOf(log.conditions), QStringList{"raised communication link"});
        QCOMPARE(log.conditions[0].time, epoch + 3s);
        QVERIFY(log.conditions[0].text.contains("baud"));

        monitor->onFrame({.bytes = viewOf(QByteArray("1.0,91107e,\n")), .time = epoch + 2h}, log);
        monitor->onLinkDown(epoch + 2h, log);
        monitor->advance(epoch + 3h, log);
        QCOMPARE(linesOf(log.conditions).mid(1), QStringList{"cleared communication link"});
    }

    void historiesStayBounded()
    {
        Watcher watcher;
        std::mt19937 random(1);
        for (Duration time{}; time < 200s; time += random() % 30 * 1ms)
            watcher.add(pollAt(time, 0x8002, "8000"));
        QCOMPARE(watcher.bus().mastership().events().size(), Mastership::mostEvents);
        QCOMPARE(watcher.bus().load().steps().size(), LoadHistory::mostSteps - 1);
    }
};

FIELDWATCH_TEST(MvbMonitorTest)

} // namespace fieldwatch::mvb

#include "monitor_test.moc"
