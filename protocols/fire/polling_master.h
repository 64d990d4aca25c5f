#pragma once

#include "protocols/core/talker.h"
#include "protocols/fire/fire_monitor.h"

#include <deque>

namespace fieldwatch::fire {

/// What the masters of both tiers share: one request at a time, and operators' commands ahead of polling,
/// each retried and then followed until the field indicates it.
class PollingMaster : public Talker {
public:
    void start(Time now, TalkerOutput& output) final;
    void onFrame(const Frame& frame, TalkerOutput& output) final;
    void advance(Time now, TalkerOutput& output) final;
    Time deadline() const final;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) final;

protected:
    explicit PollingMaster(const FireMonitor& monitor) : m_monitor(monitor), m_site(monitor.site()) {}

    /// The next poll or chore, or else nothing until wakeAt().
    virtual std::optional<Request> nextRoutine(Time now, TalkerOutput& output) = 0;
    virtual Time wakeAt() const = 0;
    /// Every reply, also a late one. `request` is what it answers, if that is still awaited.
    virtual void onReply(const Message& reply, const std::optional<Request>& request, Time now) = 0;
    virtual void onMiss(const Request& request, Time now) = 0;
    /// Takes an order that sends no request of its own.
    virtual void handle(CommandId id, const Order& order, TalkerOutput& output) = 0;
    /// Who gets an order for all. Nothing while that is not known yet.
    virtual std::optional<std::vector<TransponderId>> everyone() const = 0;

    /// The transponders whose readings would indicate a command.
    std::vector<TransponderId> awaitedReadings() const;

    const FireMonitor& m_monitor;
    const Installation& m_site;

private:
    struct Job {
        CommandId id = 0;
        Order order;
        /// Still to be asked. Empty until the job starts.
        std::optional<std::deque<TransponderId>> targets;
        std::vector<int> unreached;
        int tries = 0;
        /// When the field must have indicated it.
        Time due = never;
    };

    struct Exchange {
        Request request;
        Time due{};
        bool forJob = false;
    };

    void proceed(Time now, TalkerOutput& output);
    std::optional<Request> nextOfJobs(Time now, TalkerOutput& output);
    Request requestFor(const Order& order, TransponderId target) const;
    Mask maskWith(const Order& order) const;
    void onJobAnswered(const Request& request, const Message& reply, TalkerOutput& output);
    void finishSending(Job job, Time now, TalkerOutput& output);
    void followUp(Time now, TalkerOutput& output);
    bool isIndicated(const Order& order) const;

    std::optional<Exchange> m_exchange;
    std::deque<Job> m_jobs;
    std::vector<Job> m_accepted;
    /// Routine requests that go ahead of the jobs, so that commands for dead stations cannot hold up polling.
    int m_pollsOwed = 0;
};

} // namespace fieldwatch::fire
