// The real window under a storm of 8128 fires, and the time from a report to the painted lamp.

#include "app/gui/live_site.h"
#include "app/gui/main_window.h"
#include "protocols/fire/fire_monitor.h"
#include "tests/bench/bench_application.h"
#include "tests/bench/full_line.h"
#include "widgets/common/lamp.h"

#include <QAbstractButton>
#include <QLabel>

#include <cstdio>
#include <random>

namespace fieldwatch::testing {

namespace {

using BenchClock = std::chrono::steady_clock;

/// Runs the event loop until `done` holds, looking every millisecond. Returns the longest gap between looks.
Duration runWindowUntil(const std::function<bool()>& done)
{
    QEventLoop loop;
    QTimer beat;
    Duration longest{};
    const auto began = BenchClock::now();
    auto last = began;
    QObject::connect(&beat, &QTimer::timeout, [&] {
        const auto now = BenchClock::now();
        longest = std::max<Duration>(longest, now - std::exchange(last, now));
        if (now - began > 60s)
            qFatal("The window did not come to the expected state.");
        if (done())
            loop.quit();
    });
    beat.setTimerType(Qt::PreciseTimer);
    beat.start(1ms);
    loop.exec();
    return longest;
}

Duration runWindowFor(Duration duration)
{
    return runWindowUntil([end = BenchClock::now() + duration] { return BenchClock::now() >= end; });
}

struct BenchWindow {
    BenchWindow(Role role, const QString& port, const Settings& settings) : window(protocols, {}, data.path())
    {
        LinkConfig config{protocols.get("fire").defaultSetup(role), {port}};
        config.setup.settings = settings;
        window.resize(1366, 768);
        window.openSite({.links = {config}});
        window.show();
        runWindowUntil([this] { return link().status().connected; });
        window.liveSite()->showLink("fire");
        runWindowFor(1s);
    }

    Station& station() const { return window.liveSite()->station(); }
    Link& link() const { return *station().links().front(); }

    ProtocolRegistry protocols;
    QTemporaryDir data;
    MainWindow window;
};

/// Notes the tone that a lamp was last painted in.
struct PaintWatch final : QObject {
    bool eventFilter(QObject* lamp, QEvent* event) override
    {
        if (event->type() == QEvent::Paint)
            painted = static_cast<Lamp*>(lamp)->tone();
        return false;
    }

    Tone painted = Tone::Unknown;
};

bool benchStorm()
{
    constexpr int inputs = 8128;
    BenchWindow bench(Role::Master, simulatedPort.toString(), {{"transponders", "254"}});
    const auto monitor = [&] {
        return std::static_pointer_cast<const fire::FireMonitor>(bench.link().monitor());
    };
    runWindowUntil([&] { return monitor()->knowsAll(); });
    const auto* count = bench.window.findChild<QLabel*>("fire-count");

    const auto began = BenchClock::now();
    bench.link().submit({"storm"}, {});
    Duration stall = runWindowUntil([&] { return count->text().toInt() == inputs; });
    const Duration shown = BenchClock::now() - began;
    stall = std::max(stall, runWindowFor(2s));
    const auto listed = std::ranges::count(*bench.station().desk().alarms(), Category::Fire,
                                           [](const Alarm& alarm) { return alarm.key.category; });
    std::printf("storm: %td of %d fires listed after %.2f s; longest stall %.0f ms (limit 100)\n", listed,
                inputs, toSeconds(shown), toMilliseconds(stall));

    QTimer::singleShot(10ms, bench.window.findChild<QAbstractButton*>("acknowledgeKey"),
                       &QAbstractButton::click);
    Duration after = runWindowFor(1s);
    bench.link().submit({"clear"}, {});
    after = std::max(after, runWindowFor(3s));
    after = std::max(after, runWindowUntil([&] { return monitor()->field().at({8, 254}).active == 0; }));
    bench.link().submit({"reset"}, {});
    after = std::max(after, runWindowUntil([&] { return count->text() == u"0"; }));
    std::printf("acknowledging, restoring and resetting them: longest stall %.0f ms (limit 100)\n",
                toMilliseconds(after));
    return listed == inputs && std::max(stall, after) <= 100ms;
}

/// The other four protocols, each on a line without a gap.
class BusyLinks {
public:
    explicit BusyLinks(Station& station)
    {
        for (const auto& [id, baud] : {std::pair("eis", 115'200), std::pair("profibus", 1'500'000),
                                       std::pair("mvb", 2'000'000), std::pair("lon", 115'200)})
            m_links.push_back(
                &station.addLink(m_lines.emplace_back(station.protocols().get(id), baud, 24h).config));
        QObject::connect(&m_feeder, &QTimer::timeout, [this, &station] {
            for (std::size_t index = 0; index < m_lines.size(); ++index)
                m_lines[index].step(*m_links[index], station.now(), m_ending);
        });
        m_feeder.start(4ms);
    }

    /// Returns the least share of its rate that a line carried.
    double finish()
    {
        m_ending = true;
        runWindowUntil([this] { return std::ranges::all_of(m_lines, &FullLine::isDone); });
        return std::ranges::min_element(m_lines, {}, &FullLine::lineShare)->lineShare();
    }

private:
    std::deque<FullLine> m_lines;
    std::vector<const Link*> m_links;
    QTimer m_feeder;
    bool m_ending = false;
};

enum class OtherLinks : std::uint8_t { None, Saturated };

bool benchLamp(OtherLinks others)
{
    constexpr std::size_t samples = 300;
    TerminalPeer peer;
    BenchWindow bench(Role::Listen, peer.path(), {{"auto-reset", "true"}});
    const auto busy =
        others == OtherLinks::Saturated ? std::make_unique<BusyLinks>(bench.station()) : nullptr;
    bench.window.liveSite()->showLink("fire");
    const auto send = [&peer](const fire::Message& message) { peer.write(fire::Wire().build(message)); };
    for (int panel = 1; panel <= fire::mostPanels; ++panel) {
        send({panel, fire::Opcode::PanelInfo});
        send({panel, fire::Opcode::Acknowledge, {127}});
        send({panel, fire::Opcode::Poll, {fire::refreshNumber}});
        send({panel, fire::Opcode::Acknowledge});
    }
    // As on a real line, the window is already busy with the polls of all panels.
    QTimer polling;
    QObject::connect(&polling, &QTimer::timeout, [&, turn = 0]() mutable {
        const int panel = 1 + turn++ % fire::mostPanels;
        send({panel, fire::Opcode::Poll, {0xFF}});
        send({panel, fire::Opcode::Acknowledge});
    });
    polling.start(12ms);

    PaintWatch watch;
    bench.window.findChild<Lamp*>("fireLamp")->installEventFilter(&watch);
    std::mt19937 random(1);
    std::uint8_t number = fire::refreshNumber;
    std::vector<Duration> delays;
    while (delays.size() < samples) {
        runWindowFor(std::chrono::milliseconds(40 + random() % 40));
        const auto transponder = std::uint8_t(1 + random() % 127);
        const auto written = BenchClock::now();
        send({1, fire::Opcode::FireReport, {number = fire::nextReportNumber(number), transponder, 1}});
        // The look comes after the whole window has been painted.
        runWindowUntil([&] { return watch.painted == Tone::Alarm; });
        delays.emplace_back(BenchClock::now() - written);
        send({1, fire::Opcode::FireReport, {number = fire::nextReportNumber(number), transponder, 0}});
        runWindowUntil([&] { return watch.painted != Tone::Alarm; });
        bench.station().acknowledge(*bench.station().desk().alarms());
    }
    std::ranges::sort(delays);
    const Duration p99 = delays[samples * 99 / 100 - 1];
    std::printf("report to painted lamp, %zu fires: median %.1f ms, p99 %.1f ms (limit 50), worst %.1f ms\n",
                samples, toMilliseconds(delays[samples / 2]), toMilliseconds(p99),
                toMilliseconds(delays.back()));
    const double share = busy ? busy->finish() : 1;
    if (busy)
        std::printf("  meanwhile four other links ran at %.1f %% of their line rate or more\n", share * 100);
    return p99 < 50ms && share > 0.97;
}

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    using namespace fieldwatch::testing;
    return runWindowBench(argc, argv, [] {
        const std::array met{benchStorm(), benchLamp(OtherLinks::None), benchLamp(OtherLinks::Saturated)};
        return std::ranges::count(met, false) == 0;
    });
}
