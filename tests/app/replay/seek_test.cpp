#include "tests/app/replay/recorded_traffic.h"
#include "tests/support/engine_checks.h"

#include <random>

namespace fieldwatch::testing {

namespace {

struct ShownState {
    Time time{};
    std::vector<Point> points;
    QString headline;
    QStringList alarms;
    /// How many had been recorded by then.
    std::size_t entries = 0;
};

QStringList alarmLines(const AlarmList& list)
{
    QStringList lines;
    for (const Alarm& alarm : list.all()) {
        if (alarm.key != portAlarmKey())
            lines << QStringList{alarm.key.source,     alarm.key.kind,
                                 alarm.text,           toIsoText(alarm.raisedAt),
                                 describeState(alarm), QString::number(alarm.frame)}
                         .join('|');
    }
    return lines;
}

/// Empty if the player shows the same.
QString differenceFrom(const ShownState& live, const Player& player)
{
    const ReplayState state = player.state();
    const Monitor& monitor = *state.links().at(0).monitor;
    const std::vector<Point> points = monitor.points();
    const QString when = "at " + toIsoText(live.time) + ": ";
    if (const auto [left, right] = std::ranges::mismatch(live.points, points); left != live.points.end())
        return when + left->name + " was " + toText(left->value) + ", is " + pointText(points, left->name);
    if (points.size() != live.points.size() || monitor.headline() != live.headline)
        return when + live.headline + " became " + monitor.headline();
    const QStringList alarms = alarmLines(state.alarms());
    return alarms == live.alarms ? QString()
                                 : when + live.alarms.join('\n') + "\nbecame\n" + alarms.join('\n');
}

/// Runs a link through noise and a lost port, and notes what it shows at random moments.
std::vector<ShownState> watchLive(LiveRun& live, std::mt19937& random)
{
    constexpr int moments = 40;
    constexpr std::size_t enoughEntries = 12'000;
    std::vector<ShownState> shown;
    AlarmList alarms;
    for (int moment = 0; moment < moments; ++moment) {
        if (moment % 9 == 4)
            live.line.inject(Bytes{std::uint8_t(random()), std::uint8_t(random()), 0x55});
        if (moment == 25)
            live.watcher->pipeline().linkDown(live.line.now());
        if (moment == 27)
            live.watcher->pipeline().linkUp(live.line.now());
        const Time end = live.line.now() + std::chrono::microseconds(1 + random() % 1'500'000);
        const std::size_t most = live.watcher->entries.size() + enoughEntries / moments;
        while (live.line.now() < end && live.watcher->entries.size() < most)
            live.run(live.simulator ? 7001us : 300ms);
        const Time now = live.line.now();
        for (const Condition& condition : std::exchange(live.watcher->conditions, {}))
            alarms.apply(live.setup.name, condition);
        AlarmList dueAlarms = alarms;
        ConditionLog due;
        const auto monitor = live.watcher->pipeline().monitor().clone();
        monitor->advance(now, due);
        for (const Condition& condition : due.conditions)
            dueAlarms.apply(live.setup.name, condition);
        shown.push_back({now, monitor->points(), monitor->headline(), alarmLines(dueAlarms),
                         live.watcher->entries.size()});
        live.line.run(1ms);
    }
    live.run(10ms);
    live.watcher->pipeline().stop(live.line.now());
    // While a decoder holds bytes back, a replay is ahead: it has them at the time of their arrival.
    std::erase_if(shown, [&entries = live.watcher->entries](const ShownState& state) {
        return state.entries < entries.size() && entries[state.entries].time <= state.time;
    });
    return shown;
}

} // namespace

class SeekTest : public QObject {
    Q_OBJECT

private slots:
    void seekingEqualsPlayingEqualsLive_data()
    {
        QTest::addColumn<QString>("id");
        for (const auto& protocol : m_protocols.all())
            QTest::newRow(qPrintable(protocol->id())) << protocol->id();
    }

    void seekingEqualsPlayingEqualsLive()
    {
        QFETCH(QString, id);
        const Protocol& protocol = m_protocols.get(id);
        const auto scenarios = protocol.scenarios();
        LiveRun live(protocol, id == u"fire" ? Settings{{"panels", "2"}} : Settings(),
                     scenarios.empty() ? QString() : scenarios.front().script);
        std::mt19937 random(8);
        std::vector<ShownState> shown = watchLive(live, random);
        QVERIFY(shown.size() >= 25);
        QVERIFY(shown.front().points != shown.back().points);
        RecordingDraft draft = live.recording();
        draft.marker(0, live.line.now() - epoch, Marker::Kind::Stop);
        const QTemporaryDir folder;
        const auto index = indexOf({draft.save(folder.filePath("a.pcapng"))});
        QCOMPARE(index->summary().warnings, QStringList());
        if (index->summary().entries > 5000)
            QVERIFY(index->checkpointFor(index->summary().entries).entry > 0);

        Player playing(index);
        for (const ShownState& moment : shown) {
            while (playing.now() < moment.time)
                playing.seek(std::min(playing.now() + 40ms, moment.time));
            const QString difference = differenceFrom(moment, playing);
            QVERIFY2(difference.isEmpty(), qPrintable("Playing, " + difference));
        }
        std::ranges::shuffle(shown, random);
        Player seeking(index);
        for (const ShownState& moment : shown) {
            seeking.seek(moment.time);
            const QString difference = differenceFrom(moment, seeking);
            QVERIFY2(difference.isEmpty(), qPrintable("Seeking, " + difference));
        }
    }

private:
    ProtocolRegistry m_protocols;
};

FIELDWATCH_TEST(SeekTest)

} // namespace fieldwatch::testing

#include "seek_test.moc"
