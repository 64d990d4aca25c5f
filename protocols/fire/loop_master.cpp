#include "protocols/fire/loop_master.h"

#include "protocols/fire/fire_text.h"

namespace fieldwatch::fire {

namespace {

constexpr int probesWhileSearching = 16;
constexpr int probesOtherwise = 2;

} // namespace

LoopMaster::LoopMaster(const FireMonitor& monitor)
    : PollingMaster(monitor), m_keepsSearching(m_site.expectedTransponders(m_site.firstPanel).empty()),
      m_searching(m_keepsSearching)
{
}

std::optional<Request> LoopMaster::nextRoutine(Time now, TalkerOutput& output)
{
    const int panel = m_site.firstPanel;
    std::optional<int> number = m_scan.empty() ? nextProbe(output) : std::nullopt;
    if (m_scan.empty() && !number && m_nextScan <= now) {
        const std::vector<int> members = m_monitor.transponders(panel);
        m_scan.assign(members.begin(), members.end());
        // A network or a pseudo-terminal is no reason to poll faster than the line could.
        m_nextScan = now + std::max(m_site.pollPeriod,
                                    m_site.line.wireTime(2 * m_site.wire.loopFrameSize() * members.size()));
        m_probesLeft = m_searching ? probesWhileSearching : m_keepsSearching ? probesOtherwise : 0;
        number = m_scan.empty() ? nextProbe(output) : std::nullopt;
    }
    if (!m_scan.empty()) {
        number = m_scan.front();
        m_scan.pop_front();
    }
    return number ? std::optional(Request{Opcode::LoopPoll, {panel, *number}}) : std::nullopt;
}

std::optional<int> LoopMaster::nextProbe(TalkerOutput& output)
{
    while (m_probesLeft > 0 && m_probed < mostTransponders) {
        if (!m_monitor.stations().isWatched(++m_probed)) {
            --m_probesLeft;
            return m_probed;
        }
    }
    if (m_probesLeft == 0)
        return std::nullopt;
    std::vector<int> found = m_monitor.transponders(m_site.firstPanel);
    std::erase_if(found, [this](int number) { return m_monitor.stations().health(number) != Health::Ok; });
    for (const CommandId id : std::exchange(m_searches, {}))
        output.report({id, Stage::Done, FireText::tr("Transponders that answer: %1").arg(rangesText(found))});
    m_searching = false;
    m_probed = m_probesLeft = 0;
    return std::nullopt;
}

void LoopMaster::onReply(const Message& reply, const std::optional<Request>& request, Time /*now*/)
{
    // An address that answers has cost no timeout.
    if (request && m_searching && m_scan.empty() && reply.station == m_probed)
        ++m_probesLeft;
}

void LoopMaster::onMiss(const Request& request, Time /*now*/)
{
    const StationWatch& stations = m_monitor.stations();
    const int number = request.target.number;
    if (request.opcode == Opcode::LoopPoll && stations.isWatched(number) &&
        stations.health(number) != Health::Silent && stations.unanswered(number) < m_site.tries())
        m_scan.push_front(number);
}

void LoopMaster::handle(CommandId id, const Order& order, TalkerOutput& output)
{
    if (order.verb != Verb::Scan) {
        output.report({id, Stage::Done});
        return;
    }
    m_searches.push_back(id);
    if (!std::exchange(m_searching, true))
        m_probed = 0;
}

std::optional<std::vector<TransponderId>> LoopMaster::everyone() const
{
    if (m_searching && m_keepsSearching)
        return std::nullopt;
    std::vector<TransponderId> members;
    for (const int number : m_monitor.transponders(m_site.firstPanel))
        members.push_back({m_site.firstPanel, number});
    return members;
}

} // namespace fieldwatch::fire
