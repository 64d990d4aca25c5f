#include "tests/protocols/all/sample_traffic.h"

#include "tests/support/testing.h"

#include <random>

namespace fieldwatch::testing {

namespace {

struct TrafficPlan {
    /// From one fault or command to the next.
    Duration step = 1s;
    QStringList commands;
    Settings settings;
};

TrafficPlan planFor(const QString& protocol)
{
    if (protocol == u"fire" || protocol == u"fire-loop")
        return {500ms,
                {"inhibit input/1/5/1 on", "accumulation 5", "walk-test on", "auto-reset on", "reset",
                 "test input/1/6/1 on", "walk-test off", "stop-all", "start-all"},
                {{"transponders", "12"}}};
    if (protocol == u"eis" || protocol == u"eis-a")
        return {3s, {"switch 21 reverse", "train 1 K123", "refresh", "mode automatic"}};
    if (protocol == u"profibus")
        return {700ms, {"reset-counters", "forget 12"}, {{"highest-address", "15"}}};
    if (protocol == u"lon")
        return {7s, {"forget 1/12"}, {{"read-size", "64"}}};
    return {60ms};
}

QStringList faultsOf(const Protocol& protocol)
{
    QStringList faults;
    for (const NamedScenario& scenario : protocol.scenarios()) {
        for (const QString& line : scenario.script.split('\n', Qt::SkipEmptyParts)) {
            if (!line.endsWith(u" repeat"))
                faults << line.section(' ', 1);
        }
    }
    return faults;
}

Bytes randomBytes(std::mt19937& random, std::size_t count)
{
    Bytes bytes(count);
    std::ranges::generate(bytes, [&random] { return std::uint8_t(random()); });
    return bytes;
}

/// The B type has no simulator.
void playMultidrop(SimulatedLine& line, std::mt19937& random)
{
    for (int count = 0; count < 100; ++count) {
        line.inject(Bytes{0xFF, 0x00, std::uint8_t(0x20 + random() % 4), 0x10, 0x85, 0x07,
                          std::uint8_t(random() % 3), 0x00, 0x01});
        line.inject(Bytes{0xFF, 0x00, 0x10, std::uint8_t(0x20 + random() % 4), 0x05, 0x33});
        line.run(count == 50 ? 60s : 100ms);
    }
}

} // namespace

std::vector<SampleTraffic> sampleTraffic(const Protocol& protocol, unsigned seed)
{
    const TrafficPlan plan = planFor(protocol.id());
    const auto has = [roles = protocol.roles()](Role role) { return std::ranges::count(roles, role) > 0; };
    std::mt19937 random(seed);
    SimulatedLine line(protocol.defaultLine());
    std::vector<LineEnd*> ends{&line.add(protocol, Role::Listen, plan.settings)};
    if (has(Role::Simulator)) {
        LineEnd& field = line.add(protocol, Role::Simulator, plan.settings);
        field.keepsEntries = false;
        if (has(Role::Master))
            ends.push_back(&line.add(protocol, Role::Master, plan.settings));
        line.run(3 * plan.step);
        QStringList commands = plan.commands;
        for (const QString& fault : faultsOf(protocol)) {
            field.submit(fault);
            line.run(plan.step / 2 + Duration(random() % std::uint64_t(plan.step.count())));
            if (!commands.isEmpty())
                ends.back()->submit(commands.takeFirst());
            if (random() % 4 == 0)
                line.inject(randomBytes(random, 1 + random() % 20));
        }
    } else {
        playMultidrop(line, random);
    }
    for (LineEnd* end : ends)
        end->pipeline().linkDown(line.now());
    line.run(plan.step);
    for (LineEnd* end : ends)
        end->pipeline().linkUp(line.now());
    line.run(3 * plan.step);

    std::vector<SampleTraffic> samples;
    for (LineEnd* end : ends) {
        LinkSetup setup = protocol.defaultSetup(end == ends.front() ? Role::Listen : Role::Master);
        setup.settings = plan.settings;
        samples.push_back({protocol.configure(setup), std::move(end->entries)});
    }
    return samples;
}

void fold(Monitor& monitor, const LineEnd::Entry& entry, ConditionSink& conditions)
{
    using Kind = LineEnd::Entry::Kind;
    monitor.advance(entry.time, conditions);
    switch (entry.kind) {
    case Kind::Frame: monitor.onFrame(entry.frame.view(), conditions); break;
    case Kind::LinkUp: monitor.onLinkUp(entry.time, conditions); break;
    case Kind::LinkDown: monitor.onLinkDown(entry.time, conditions); break;
    case Kind::Command: monitor.onCommand(entry.command, entry.time, conditions); break;
    }
}

} // namespace fieldwatch::testing
