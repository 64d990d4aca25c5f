#include "protocols/lon/master.h"

#include "protocols/lon/jobs.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/survey.h"

namespace fieldwatch::lon {

namespace {

/// How long a command waits for the interface to become ready.
constexpr std::chrono::seconds interfacePatience{6};
constexpr std::size_t mostWaitingJobs = 32;

} // namespace

LonMaster::LonMaster(const LonMonitor& monitor)
    : m_interface(monitor.options().link), m_sender(monitor.options().domain, monitor.options().tool),
      m_commandLane(monitor), m_patrolLane(monitor)
{
}

void LonMaster::start(Time now, TalkerOutput& output)
{
    m_interface.start(now, output);
    if (m_patrolLane.session.options().survey) {
        m_patrolTask = patrol(m_patrolLane.session);
        m_patrolTask->start();
    }
    run(now, output);
}

void LonMaster::onFrame(const Frame& frame, TalkerOutput& output)
{
    if (const auto received = m_interface.onFrame(frame, output))
        m_sender.onPacket(parsePacket(*received));
    run(frame.time, output);
}

void LonMaster::advance(Time now, TalkerOutput& output)
{
    m_interface.advance(now, output);
    run(now, output);
}

Time LonMaster::deadline() const
{
    const bool waiting = !m_jobs.empty() && !m_jobTask && !m_interface.isReady();
    return std::min({m_interface.deadline(), m_sender.deadline(), m_commandLane.wakeAt, m_patrolLane.wakeAt,
                     waiting ? m_jobs.front().submittedAt + interfacePatience : never});
}

void LonMaster::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    if (m_jobs.size() == mostWaitingJobs)
        throw Error(LonText::tr("Too many commands are waiting. Try again when they are done."));
    m_jobs.push_back({id, parseOrder(command), now});

    run(now, output);
}

// There is no time left to wait for answers, or for the link's acknowledgements.
void LonMaster::stop(Time now, TalkerOutput& output)
{
    const Session& session = m_commandLane.session;
    if (session.amends.empty())
        return;
    SerialLink link(session.options().link);
    link.abandon();
    for (auto amend = session.amends.rbegin(); amend != session.amends.rend(); ++amend) {
        const Bytes frame = buildPacket({.domain = session.options().domain,
                                         .source = session.options().tool,
                                         .destination = amend->destination,
                                         .apdu = amend->apdu});
        for (int copy = 0; copy < 3; ++copy)
            link.send({InterfaceCommand::Send, frame}, now, output);
    }
}

void LonMaster::run(Time now, TalkerOutput& output)
{
    while (step(now, output)) {
    }
}

bool LonMaster::step(Time now, TalkerOutput& output)
{
    if (const auto frame = m_sender.takeFrame(now))
        m_interface.send(*frame, now, output);
    if (auto outcome = m_sender.takeOutcome()) {
        std::exchange(m_sending, nullptr)->session.resume(std::move(*outcome));
        return true;
    }
    return stepJobs(now, output) || stepLane(m_commandLane, now) || stepLane(m_patrolLane, now);
}

bool LonMaster::stepJobs(Time now, TalkerOutput& output)
{
    if (m_jobs.empty())
        return false;
    const CommandId id = m_jobs.front().id;
    for (CommandProgress& progress : std::exchange(m_commandLane.session.reports, {})) {
        progress.id = id;
        output.report(progress);
    }
    CommandProgress result;
    if (m_jobTask && m_jobTask->isDone()) {
        result = m_jobTask->result();
    } else if (!m_jobTask && m_interface.isReady()) {
        m_jobTask = runOrder(m_commandLane.session, m_jobs.front().order);
        m_jobTask->start();
        return true;
    } else if (!m_jobTask && now >= m_jobs.front().submittedAt + interfacePatience) {
        result = {0, Stage::TimedOut,
                  LonText::tr("The network interface does not answer. Check the port, its speed and the "
                              "\"interface\" setting.")};
    } else {
        return false;
    }
    m_jobTask.reset();
    m_jobs.pop_front();
    result.id = id;
    output.report(result);
    return true;
}

bool LonMaster::stepLane(Lane& lane, Time now)
{
    Session& session = lane.session;
    if (const auto pause = std::exchange(session.pausing, std::nullopt))
        lane.wakeAt = now + *pause;
    if (lane.wakeAt <= now) {
        lane.wakeAt = never;
        session.resume({});
        return true;
    }
    const bool mayTalk = &lane == &m_commandLane || (m_jobs.empty() && m_interface.isReady());
    if (!session.wanted || m_sending || !mayTalk)
        return false;
    m_sender.begin(std::move(*session.wanted), now);
    session.wanted.reset();
    m_sending = &lane;
    return true;
}

} // namespace fieldwatch::lon
