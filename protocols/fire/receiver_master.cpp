#include "protocols/fire/receiver_master.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

/// While others answer, one dead panel is tried this often.
constexpr std::chrono::milliseconds probePeriod{500};
/// After the first survey one transponder is read this often, to notice changes that others have made.
constexpr std::chrono::seconds spotCheckPeriod{1};
/// A panel that answers polls but no questions is left alone for this long.
constexpr std::chrono::seconds surveyPause{60};
/// A little more than the monitor allows an output.
constexpr std::chrono::seconds outputCheckLimit{4};
/// Of each kind of chore, so that a round stays short.
constexpr std::size_t choresPerRound = 8;
/// What follows a refresh that found nothing to report.
constexpr std::uint8_t numberBeforeFirst = 0xFF;

/// Whether something stands that the transponder no longer shows. A panel that restarts between two polls
/// never reports its end.
bool lacksWhatStands(const TransponderReading& reading, const TransponderState& state)
{
    const int open = state.openInputs | state.openOutputs << channelCount;
    return !reading.silent && (state.silent || state.active & ~reading.active || open & ~reading.open);
}

} // namespace

std::optional<Request> ReceiverMaster::nextRoutine(Time now, TalkerOutput& /*output*/)
{
    while (!m_round.empty() || m_nextRound <= now) {
        if (m_round.empty()) {
            m_nextRound = now + m_site.pollPeriod;
            m_doubtfulMissed = false;
            planPolls(now);
            planOutputs(now);
            planReadings(now);
            planSurvey(now);
            continue;
        }
        Request request = m_round.front();
        m_round.pop_front();
        const int panel = request.target.panel;
        if (request.opcode != Opcode::Poll) {
            if (isLive(panel))
                return request;
        } else if (isLive(panel) || !m_doubtfulMissed) {
            PanelTurn& turn = turnOf(panel);
            turn.polledAt = now;
            turn.refreshUnsent = false;
            request.value = turn.number;
            if (isDead(panel))
                m_nextProbe = now + probePeriod;
            return request;
        }
    }
    return std::nullopt;
}

void ReceiverMaster::planPolls(Time now)
{
    std::vector<int> doubtful;
    for (int panel = 1; panel <= m_site.lastPanel; ++panel) {
        if (isLive(panel))
            m_round.push_back({Opcode::Poll, {panel, 0}});
        else
            doubtful.push_back(panel);
    }
    const bool probe = m_round.empty() || m_nextProbe <= now;
    std::ranges::stable_sort(doubtful, {}, [this](int panel) { return turnOf(panel).polledAt; });
    for (const int panel : doubtful) {
        if (probe || !isDead(panel))
            m_round.push_back({Opcode::Poll, {panel, 0}});
    }
}

void ReceiverMaster::planOutputs(Time now)
{
    const FieldState& field = m_monitor.field();
    if (std::exchange(m_demandRevision, field.revision()) != field.revision())
        m_demand = field.demand();
    std::size_t planned = 0;
    for (const auto& [id, mask] : m_demand) {
        const TransponderState& state = field.at(id);
        const bool settled = mask == state.driven && (mask == state.requested || state.requestedAt == Time());
        if (!isLive(id.panel) || (settled && !(state.requested != 0 && m_unsure.contains(id))))
            continue;
        m_round.push_back({Opcode::SetOutputs, id, mask});
        if (std::ranges::count(m_checks, id, &Check::id) == 0)
            m_checks.push_back({id});
        std::ranges::find(m_checks, id, &Check::id)->until = now + outputCheckLimit;
        if (++planned == choresPerRound)
            break;
    }
}

void ReceiverMaster::planReadings(Time now)
{
    for (const TransponderId id : awaitedReadings())
        m_round.push_back({Opcode::TransponderInfo, id});
    std::size_t planned = 0;
    for (std::size_t left = m_checks.size(); left > 0 && planned < choresPerRound; --left) {
        const Check check = m_checks.front();
        m_checks.pop_front();
        const TransponderState& state = m_monitor.field().at(check.id);
        const Mask expected =
            state.stopped == true ? 0 : (m_demand[check.id] | state.outputTest) & ~state.inhibitedOutputs;
        if (state.settingsKnown && state.outputs == expected && state.driven == m_demand[check.id])
            continue;
        m_round.push_back({Opcode::TransponderInfo, check.id});
        ++planned;
        if (now < check.until)
            m_checks.push_back(check);
    }
}

void ReceiverMaster::planSurvey(Time now)
{
    const auto willing = [&](int panel) {
        return isLive(panel) && m_receiver.refresh(panel) == Refresh::Complete &&
               turnOf(panel).surveyFrom <= now;
    };
    std::size_t planned = 0;
    for (int panel = 1; panel <= m_site.lastPanel; ++panel) {
        // Every panel gets a turn in each round, so that all counts are known early.
        for (const int number : turnOf(panel).unread) {
            if (!willing(panel) || (number != 0 && planned >= choresPerRound))
                break;
            m_round.push_back({number == 0 ? Opcode::PanelInfo : Opcode::TransponderInfo, {panel, number}});
            ++planned;
        }
    }
    if (planned > 0 || now < m_nextSpotCheck)
        return;
    m_nextSpotCheck = now + spotCheckPeriod;
    const std::vector<int> numbers = m_monitor.transponders(m_spotChecked.panel);
    const auto next = std::ranges::upper_bound(numbers, m_spotChecked.number);
    if (next == numbers.end() || !willing(m_spotChecked.panel)) {
        m_spotChecked = {m_spotChecked.panel % m_site.lastPanel + 1, 0};
    } else {
        m_spotChecked.number = *next;
        m_round.push_back({Opcode::TransponderInfo, m_spotChecked});
    }
}

void ReceiverMaster::onReply(const Message& reply, const std::optional<Request>& request, Time now)
{
    const int panel = reply.station;
    PanelTurn& turn = turnOf(panel);
    if (!turn.heard || isDead(panel)) {
        turn.unread = {0};
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number)
            m_unsure.insert(id);
    }
    turn.heard = true;
    turn.misses = 0;
    if (reply.opcode == Opcode::TransponderReply) {
        const TransponderReading reading = TransponderReading::from(reply.payload);
        if (isTransponderNumber(reading.number) &&
            lacksWhatStands(reading, m_monitor.field().at({panel, reading.number})))
            turn.contradicted = true;
    }
    if (isReport(reply.opcode)) {
        turn.contradicted = false;
        // More may be waiting, and outputs may be due. A panel that only repeats itself earns no hurry.
        if (!turn.refreshUnsent && std::exchange(turn.number, reply.payload[0]) != reply.payload[0])
            m_nextRound = now;
        return;
    }
    if (!request)
        return;
    switch (request->opcode) {
    case Opcode::Poll:
        if (turn.number == refreshNumber && !turn.refreshUnsent)
            turn.number = numberBeforeFirst;
        else if (m_receiver.refresh(panel) == Refresh::None || turn.contradicted)
            askForRefresh(panel);
        break;
    case Opcode::PanelInfo: {
        const std::vector<int> numbers = m_monitor.transponders(panel);
        turn.unread.assign(numbers.begin(), numbers.end());
        turn.surveyMisses = 0;
        break;
    }
    case Opcode::TransponderInfo:
        std::erase(turn.unread, request->target.number);
        turn.surveyMisses = 0;
        break;
    case Opcode::SetOutputs:
        m_unsure.erase(request->target);
        m_nextRound = now;
        break;
    case Opcode::StopAll:
    case Opcode::StartAll: turn.unread = {0}; break;
    default: break;
    }
}

void ReceiverMaster::onMiss(const Request& request, Time now)
{
    const int panel = request.target.panel;
    PanelTurn& turn = turnOf(panel);
    if (request.opcode == Opcode::PanelInfo || request.opcode == Opcode::TransponderInfo ||
        request.opcode == Opcode::SetOutputs) {
        // The rest of this panel's chores would cost a timeout each.
        std::erase_if(m_round, [panel](const Request& chore) {
            return chore.opcode != Opcode::Poll && chore.target.panel == panel;
        });
        if (request.opcode != Opcode::SetOutputs && ++turn.surveyMisses >= m_site.tries())
            turn.surveyFrom = now + surveyPause;
        return;
    }
    m_doubtfulMissed = m_doubtfulMissed || !isLive(panel);
    turn.misses = std::min(turn.misses + 1, m_site.tries());
    if (isDead(panel))
        askForRefresh(panel);
    else
        m_nextRound = now;
}

void ReceiverMaster::askForRefresh(int panel)
{
    turnOf(panel).number = refreshNumber;
    turnOf(panel).refreshUnsent = true;
    turnOf(panel).contradicted = false;
}

void ReceiverMaster::handle(CommandId id, const Order& order, TalkerOutput& output)
{
    for (int panel = 1; order.verb == Verb::Reset && panel <= m_site.lastPanel; ++panel)
        askForRefresh(panel);
    // The monitor has moved the key. What is left of this round was planned before that.
    std::erase_if(m_round, [](const Request& request) { return request.opcode == Opcode::SetOutputs; });
    m_nextRound = Time();
    output.report({id, Stage::Done});
}

std::optional<std::vector<TransponderId>> ReceiverMaster::everyone() const
{
    std::vector<TransponderId> panels;
    for (int panel = 1; panel <= m_site.lastPanel; ++panel)
        panels.push_back({panel, 0});
    return panels;
}

} // namespace fieldwatch::fire
