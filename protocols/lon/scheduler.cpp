#include "protocols/lon/scheduler.h"

#include <random>

namespace fieldwatch::lon {

namespace {

constexpr double simulatedEvents = 4000;
constexpr double mostChecks = 400'000;

class NeuronModel {
public:
    explicit NeuronModel(const TaskSet& tasks)
        : m_tasks(tasks), m_check(toSeconds(tasks.checkTime)), m_run(toSeconds(tasks.runTime)),
          m_gap(tasks.eventsPerSecond),
          m_end(std::min(simulatedEvents / (tasks.eventsPerSecond * tasks.normalTasks), mostChecks * m_check))
    {
        for (int task = 0; task < tasks.priorityTasks + tasks.normalTasks; ++task)
            m_nextEvent.push_back(m_gap(m_random));
    }

    double lostShare(Scheduling scheduling)
    {
        const int priority = m_tasks.priorityTasks;
        const int all = priority + m_tasks.normalTasks;
        for (int turn = 0; m_now < m_end; ++turn) {
            if (scheduling == Scheduling::Bypass) {
                test(turn % all);
                continue;
            }
            for (int task = 0; task < priority && m_now < m_end;)
                task = test(task) ? 0 : task + 1;
            test(priority + turn % m_tasks.normalTasks);
        }
        for (int task = priority; task < all; ++task)
            collect(task);
        return m_events == 0 ? 0 : double(m_lost) / double(m_events);
    }

private:
    /// An event is one flag, so of several that came since the last test only one is seen.
    bool collect(int task)
    {
        int events = 0;
        for (double& next = m_nextEvent[std::size_t(task)]; next <= m_now; next += m_gap(m_random))
            ++events;
        if (task >= m_tasks.priorityTasks && events > 0) {
            m_events += events;
            m_lost += events - 1;
        }
        return events > 0;
    }

    bool test(int task)
    {
        m_now += m_check;
        const bool happened = m_nextEvent[std::size_t(task)] <= m_now && collect(task);
        m_now += happened ? m_run : 0;
        return happened;
    }

    TaskSet m_tasks;
    double m_check;
    double m_run;
    std::mt19937 m_random{1};
    std::exponential_distribution<double> m_gap;
    double m_end;
    double m_now = 0;
    std::vector<double> m_nextEvent;
    std::int64_t m_events = 0;
    std::int64_t m_lost = 0;
};

} // namespace

Duration scanTime(const TaskSet& tasks, Scheduling scheduling)
{
    return tasks.checkTime * (scheduling == Scheduling::Bypass
                                  ? tasks.priorityTasks + tasks.normalTasks
                                  : (tasks.priorityTasks + 1) * tasks.normalTasks);
}

Duration longestRun(const TaskSet& tasks, Scheduling scheduling)
{
    return (tasks.checkTime + tasks.runTime) *
           (scheduling == Scheduling::Bypass ? tasks.priorityTasks + tasks.normalTasks : 1);
}

double simulateLostEvents(const TaskSet& tasks, Scheduling scheduling)
{
    if (tasks.eventsPerSecond <= 0 || tasks.normalTasks < 1 || tasks.checkTime <= Duration())
        return 0;
    return NeuronModel(tasks).lostShare(scheduling);
}

} // namespace fieldwatch::lon
