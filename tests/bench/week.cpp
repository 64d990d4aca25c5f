// A week on simulated time for every protocol that has a simulator. Each hour the equipment is switched off
// and on, and plays its next scenario; the supervising end runs through. Exits with 1 if the heap grows, or
// an hour passes without traffic.
//
//     bench_week [DAYS [PROTOCOL]]

#include "app/alarms/alarm_list.h"
#include "protocols/registry.h"
#include "tests/bench/heap.h"
#include "tests/support/simulated_line.h"
#include "tests/support/testing.h"

#include <QElapsedTimer>

#include <cstdio>

namespace fieldwatch::testing {

namespace {

constexpr std::int64_t mostWeeklyGrowth = 256 << 10;

/// A small installation, so that a week takes minutes.
LinkSetup weekSetup(const Protocol& protocol)
{
    const std::map<QString, Settings> settings{
        {"fire", {{"panels", "2"}, {"transponders", "30"}, {"poll-period", "500"}}},
        {"fire-loop", {{"transponders", "10"}, {"poll-period", "2000"}}},
        {"eis", {{"train-interval", "300"}, {"first-train-number", "1000"}}},
        {"eis-a", {{"train-interval", "300"}, {"poll-period", "1000"}}},
        {"profibus", {{"highest-address", "15"}}},
        {"mvb", {{"basic-period", "2.5"}, {"input", "gateway"}}}};
    LinkSetup setup = protocol.defaultSetup(
        std::ranges::count(protocol.roles(), Role::Master) ? Role::Master : Role::Listen);
    if (const auto found = settings.find(protocol.id()); found != settings.end())
        setup.settings = found->second;
    if (protocol.id() == u"profibus")
        setup.line.baud = 9600;
    return setup;
}

bool staysFlat(const Protocol& protocol, int hours)
{
    QElapsedTimer taken;
    taken.start();
    const LinkSetup setup = weekSetup(protocol);
    SimulatedLine line(setup.line);
    LineEnd& equipment = line.add(protocol, Role::Simulator, setup.settings);
    LineEnd& station = line.add(protocol, setup.role, setup.settings);
    equipment.keepsEntries = station.keepsEntries = false;
    std::uint64_t bytes = 0;
    equipment.tamper = [&bytes](const Bytes& sent) { bytes += sent.size(); };

    const std::vector<NamedScenario> scenarios = protocol.scenarios();
    AlarmList alarms;
    std::uint64_t conditions = 0;
    int silentHours = 0;
    std::vector<std::int64_t> heap;
    heap.reserve(std::size_t(hours));
    for (int hour = 0; hour < hours; ++hour) {
        const NamedScenario& named = scenarios.at(std::size_t(hour) % scenarios.size());
        Scenario scenario(named.name, named.script, equipment.engine());
        scenario.start(line.now());
        equipment.restart();
        equipment.pipeline().setScenario(scenario);
        const std::uint64_t before = bytes;
        line.run(1h);
        silentHours += bytes == before ? 1 : 0;
        for (const Condition& condition : std::exchange(station.conditions, {})) {
            alarms.apply(setup.name, condition);
            ++conditions;
        }
        equipment.conditions = std::vector<Condition>();
        heap.push_back(heapInUse());
    }
    const bool flat = growthOf(heap) <= mostWeeklyGrowth && silentHours == 0;
    std::printf(
        "%-10s %4d h  %9.1f MB heard  %8llu conditions  %d silent hours  heap %+7.1f KiB  %5.0f s  %s\n",
        qPrintable(protocol.id()), hours, double(bytes) / 1e6, qulonglong(conditions), silentHours,
        double(growthOf(heap)) / 1024, double(taken.elapsed()) / 1000, flat ? "ok" : "MISSED");
    std::fflush(stdout);
    return flat;
}

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    using namespace fieldwatch;
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const double days = arguments.value(1, "7").toDouble();
    try {
        if (!(days >= 0.25 && days <= 3650))
            throw Error("Usage: bench_week [DAYS [PROTOCOL]], with a quarter of a day at least.");
        const ProtocolRegistry protocols;
        const Protocol* only = arguments.size() > 2 ? &protocols.get(arguments[2]) : nullptr;
        bool flat = true;
        for (const auto& protocol : protocols.all()) {
            if (only ? protocol.get() == only : std::ranges::count(protocol->roles(), Role::Simulator) > 0)
                flat = testing::staysFlat(*protocol, int(days * 24)) && flat;
        }
        return flat ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
