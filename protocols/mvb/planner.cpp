#include "protocols/mvb/planner.h"

#include <cmath>
#include <numeric>

namespace fieldwatch::mvb {

namespace {

/// The paper's sums run over the ten cycles from 2 to 1024.
constexpr int paperSubCycles = 10;
/// t_m + T_ms, which equations 3 and 4 each add once.
constexpr Duration masterAndGap = masterFrameTime + frameGap;

std::size_t cycleOf(const PlannedPort& port, Duration basicPeriod)
{
    std::size_t cycle = 1;
    while (cycle < periodsPerMacroCycle && std::int64_t(2 * cycle) * basicPeriod <= port.period)
        cycle *= 2;
    return cycle;
}

double poissonProbability(int count, double mean)
{
    double probability = std::exp(-mean);
    for (int factor = 1; factor <= count; ++factor)
        probability *= mean / factor;
    return probability;
}

} // namespace

PollList makePollList(const PortList& ports, Duration basicPeriod)
{
    std::vector<std::size_t> order(ports.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [&](std::size_t index) {
        return std::tuple(cycleOf(ports[index], basicPeriod), -int(ports[index].code), ports[index].address);
    };
    std::ranges::sort(order, {}, rank);

    PollList list{.basicPeriod = basicPeriod};
    list.polls.resize(periodsPerMacroCycle);
    list.load.resize(periodsPerMacroCycle);
    for (const std::size_t index : order) {
        const PlannedPort& port = ports[index];
        const std::size_t cycle = cycleOf(port, basicPeriod);
        if (port.period < basicPeriod)
            list.tooFast.push_back(port.address);
        else if (std::int64_t(cycle) * basicPeriod != port.period)
            list.rounded.push_back(port.address);
        // Shorter cycles are placed first, so the load so far repeats with this cycle.
        const auto lightest = std::min_element(list.load.begin(), list.load.begin() + std::ptrdiff_t(cycle));
        for (auto period = std::size_t(lightest - list.load.begin()); period < list.load.size();
             period += cycle) {
            list.polls[period].push_back(index);
            list.load[period] += telegramTime(port.code);
        }
    }
    return list;
}

bool leavesRoomForBroadcast(Duration load, Duration basicPeriod)
{
    return basicPeriod - (load + 2 * masterAndGap) >= broadcastAllowance;
}

Verdict judge(const PollList& list, Mode mode)
{
    const bool standard = mode == Mode::Standard;
    Verdict verdict{.budget = standard ? list.basicPeriod * standardPeriodicPercent / 100 : list.basicPeriod,
                    .takeover = standard ? standardStandbyTime : list.basicPeriod};
    for (const Duration load : list.load) {
        verdict.overloadedPeriods += load > verdict.budget ? 1 : 0;
        if (!standard && leavesRoomForBroadcast(load, list.basicPeriod))
            verdict.broadcastShare += 1.0 / periodsPerMacroCycle;
    }
    verdict.fits =
        verdict.overloadedPeriods == 0 && list.tooFast.empty() && (standard || verdict.broadcastShare > 0);
    return verdict;
}

Microseconds PaperModel::meanTelegramTime() const
{
    return masterFrameTime + slaveTime + 2 * frameGap;
}

Microseconds PaperModel::subCycleTime() const
{
    double expected = 0;
    for (int count = 0; count <= paperSubCycles; ++count)
        expected += count * poissonProbability(count, furtherTelegrams);
    return expected * meanTelegramTime();
}

Microseconds PaperModel::periodicTime() const
{
    return meanTelegramTime() + subCycleTime() + masterAndGap;
}

Microseconds PaperModel::spareTime() const
{
    return basicPeriod - (periodicTime() + masterAndGap);
}

int PaperModel::mostFurtherTelegrams() const
{
    const double room = (basicPeriod - 2 * masterAndGap - broadcastAllowance) / meanTelegramTime();
    return std::max(int(std::floor(room)) - 1, -1);
}

double PaperModel::broadcastProbability() const
{
    double probability = 0;
    for (int count = 0; count <= mostFurtherTelegrams(); ++count)
        probability += poissonProbability(count, furtherTelegrams);
    return probability;
}

Plan makePlan(const PortList& ports, Duration basicPeriod)
{
    Plan plan{.list = makePollList(ports, basicPeriod)};
    const Duration total = std::reduce(plan.list.load.begin(), plan.list.load.end());
    std::size_t telegrams = 0;
    for (const auto& polls : plan.list.polls)
        telegrams += polls.size();
    plan.peakLoad = std::ranges::max(plan.list.load);
    plan.meanLoad = total / periodsPerMacroCycle;
    plan.standard = judge(plan.list, Mode::Standard);
    plan.highReliability = judge(plan.list, Mode::HighReliability);
    plan.model.basicPeriod = basicPeriod;
    if (telegrams > 0) {
        plan.model.slaveTime = Microseconds(total) / double(telegrams) - masterFrameTime - 2 * frameGap;
        plan.model.furtherTelegrams = std::max(double(telegrams) / periodsPerMacroCycle - 1, 0.0);
    }
    return plan;
}

} // namespace fieldwatch::mvb
