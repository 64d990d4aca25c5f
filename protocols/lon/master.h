#pragma once

#include "protocols/lon/commands.h"
#include "protocols/lon/host_interface.h"
#include "protocols/lon/session.h"

namespace fieldwatch::lon {

/// A network tool on a layer 2 interface. It runs the operator's commands one after another, and between
/// them finds, reads and polls devices.
class LonMaster final : public Talker {
public:
    explicit LonMaster(const LonMonitor& monitor);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;
    void stop(Time now, TalkerOutput& output) override;

private:
    struct Lane {
        explicit Lane(const LonMonitor& monitor) : session(monitor) {}

        Session session;
        Time wakeAt = never;
    };

    struct Job {
        CommandId id = 0;
        Order order;
        Time submittedAt{};
    };

    void run(Time now, TalkerOutput& output);
    bool step(Time now, TalkerOutput& output);
    bool stepJobs(Time now, TalkerOutput& output);
    bool stepLane(Lane& lane, Time now);

    HostInterface m_interface;
    Sender m_sender;
    Lane m_commandLane;
    Lane m_patrolLane;
    /// Whose transaction the sender has.
    Lane* m_sending = nullptr;
    /// The first is running if there is a task.
    std::deque<Job> m_jobs;
    std::optional<Task<CommandProgress>> m_jobTask;
    std::optional<Task<>> m_patrolTask;
};

} // namespace fieldwatch::lon
