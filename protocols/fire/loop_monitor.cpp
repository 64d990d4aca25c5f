#include "protocols/fire/loop_monitor.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

/// For this long after noise, a reply that nobody asked for is taken for more of it.
constexpr std::chrono::seconds noiseShadow{1};

} // namespace

LoopMonitor::LoopMonitor(SharedInstallation installation)
    : FireMonitor(std::move(installation)), m_talks(mostTransponders + 1)
{
    for (const int number : site().expectedTransponders(site().firstPanel))
        m_stations.expect(number);
}

std::vector<Point> LoopMonitor::tierPoints() const
{
    std::vector<Point> all;
    if (m_scanTime)
        all.push_back({"scan_ms", toMilliseconds(*m_scanTime)});
    all.push_back({"misses", m_misses});
    return all;
}

bool LoopMonitor::has(TransponderId id) const
{
    return site().hasPanel(id.panel) && m_stations.isWatched(id.number);
}

Health LoopMonitor::panelHealth(int /*panel*/) const
{
    if (m_stations.isAlarmed(StationWatch::wholeLine))
        return Health::Silent;
    return m_stations.lineIsProven() ? Health::Ok : Health::Unknown;
}

Health LoopMonitor::health(TransponderId id) const
{
    return site().hasPanel(id.panel) ? m_stations.health(id.number) : Health::Unknown;
}

bool LoopMonitor::knowsAll() const
{
    const int panel = site().firstPanel;
    return panelHealth(panel) == Health::Ok && std::ranges::all_of(transponders(panel), [&](int number) {
               return m_field.at({panel, number}).activeKnown || m_stations.isAlarmed(number);
           });
}

void LoopMonitor::onRequest(const Request& request, const Moment& moment, bool timed)
{
    const int number = request.target.number;
    const bool watched = m_stations.isWatched(number);
    TransponderTalk& talk = m_talks[number];
    if (talk.request) {
        talk.status.miss();
        talk.figures.misses += watched;
        m_misses += watched;
    }
    if (timed && watched && request.opcode == Opcode::LoopPoll) {
        // Retries go to the same address and start no scan.
        const bool retry = number == m_lastPolled && talk.request;
        if (number <= m_lastPolled && !retry) {
            if (m_scanStart)
                m_scanTime = moment.time - *m_scanStart;
            m_scanStart = moment.time;
        }
        m_lastPolled = number;
    }
    talk.request = request;
    talk.askedAt = moment.time;
    m_stations.asked(number, moment.time, alarmsTo(moment));
}

void LoopMonitor::onReply(const Message& reply, const Moment& moment, bool timed)
{
    const TransponderId id{site().firstPanel, reply.station};
    TransponderTalk& talk = m_talks[id.number];
    const std::optional<Request> request = std::exchange(talk.request, std::nullopt);
    const bool justAsked = request && moment.time < talk.askedAt + site().replyWait();
    if (timed && !justAsked && moment.time < latestRejection() + noiseShadow) {
        talk.status.miss();
        return;
    }
    ++talk.figures.replies;
    if (timed && request)
        talk.figures.replyTime = moment.time - talk.askedAt;
    const bool doubtful = mayAnswerEarlierRun(timed) || (!request && timed && talk.askedAt != Time());
    m_stations.answered(id.number, moment.time, alarmsTo(moment));
    m_field.edit(id, [&](TransponderState& state) {
        state.silenceKnown = true;
        state.frame = state.frame == 0 ? moment.frame : state.frame;
    });

    const bool command = request && request->opcode != Opcode::LoopPoll;
    if (command)
        accepted(*request, moment);
    if (reply.opcode == Opcode::Acknowledge && (command || doubtful)) {
        // It answers a command, or may be a late answer to one, and says nothing of the inputs.
        return;
    }
    talk.status.take(reply.opcode, reply.payload[0]);
    if (talk.status.activeKnown)
        m_field.setActive(id, talk.status.active, moment);
    if (talk.status.openKnown)
        m_field.setOpen(id, talk.status.open, moment);
}

void LoopMonitor::onStationAlarm(int number, bool raised, const Moment& moment)
{
    m_field.setSilent({site().firstPanel, number}, raised, moment);
}

void LoopMonitor::restart()
{
    for (TransponderTalk& talk : m_talks) {
        talk.request.reset();
        talk.status = {};
    }
    m_scanStart.reset();
}

} // namespace fieldwatch::fire
