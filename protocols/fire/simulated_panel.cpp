#include "protocols/fire/simulated_panel.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

constexpr LineSettings simulatedLoopLine{.baud = 19200};
constexpr std::chrono::milliseconds simulatedLoopTimeout{30};
/// A transponder's time to turn the line round and answer.
constexpr std::chrono::milliseconds simulatedTurnaround{1};
constexpr int simulatedLoopTries = 4;
/// After a longer gap, as when the PC has slept, the scan does not make up for lost time.
constexpr std::chrono::seconds longestCatchUp{10};

} // namespace

SimulatedPanel::SimulatedPanel(const Installation& site, int panel)
    : m_panel(panel), m_loop(site, panel), m_noise(unsigned(panel) * 7919), m_reports(panel)
{
    for (const int number : site.simulatedTransponders(panel))
        m_members.push_back({number});
}

void SimulatedPanel::run(Time now)
{
    m_clock = std::max(m_clock.value_or(now), now - longestCatchUp);
    while (!m_members.empty() && m_clock <= now) {
        if (m_exchange)
            finish(*m_exchange);
        begin();
    }
}

std::optional<Message> SimulatedPanel::carry(const Message& message)
{
    const Bytes frame = m_noise.pass(m_wire.build(message));
    return m_wire.loopCheck(frame).front() == frame.back() ? m_wire.read({.bytes = frame}) : std::nullopt;
}

void SimulatedPanel::begin()
{
    if (m_visits.empty()) {
        m_visits.push_back(m_scanned);
        m_scanned = (m_scanned + 1) % m_members.size();
    }
    const Duration frameTime = simulatedLoopLine.wireTime(m_wire.loopFrameSize());
    const Time sent = m_clock.value_or(Time()) + frameTime;
    Exchange exchange{m_visits.front(), nextRequest(m_members[m_visits.front()])};
    const auto heard = carry(exchange.request);
    const auto reply = heard ? m_loop.answer(*heard, sent) : std::nullopt;
    exchange.reply = reply ? carry(*reply) : std::nullopt;
    m_clock = sent + (exchange.reply ? simulatedTurnaround + frameTime : Duration(simulatedLoopTimeout));
    m_exchange = std::move(exchange);
}

Message SimulatedPanel::nextRequest(const Member& member) const
{
    const Setup& wanted = member.wanted;
    const Setup& held = member.held;
    if (member.silent || wanted == held)
        return {member.number, Opcode::LoopPoll, {0}};
    if (wanted.stopped != held.stopped)
        return {member.number, wanted.stopped ? Opcode::StopAll : Opcode::StartAll, {0}};
    // The loop has no command of its own for driving outputs, so the output test serves for that too.
    if (wanted.outputs != held.outputs)
        return {member.number, Opcode::OutputTest, {wanted.outputs}};
    if (wanted.inhibited != held.inhibited)
        return {member.number, Opcode::InhibitInputs, {wanted.inhibited}};
    if (wanted.inputTest != held.inputTest)
        return {member.number, Opcode::OperationTest, {wanted.inputTest}};
    return {member.number, Opcode::Accumulation, {wanted.accumulation}};
}

void SimulatedPanel::finish(const Exchange& exchange)
{
    Member& member = m_members[exchange.member];
    bool visitGoesOn = false;
    if (!exchange.reply) {
        member.status.miss();
        member.silent = member.silent || ++m_misses >= simulatedLoopTries;
        visitGoesOn = !member.silent;
    } else if (exchange.request.opcode == Opcode::LoopPoll) {
        // A fire that alternates with an open circuit must not wait a whole scan for its turn.
        visitGoesOn =
            exchange.reply->opcode == Opcode::OpenReport && member.status.previous != Opcode::OpenReport;
        member.status.take(exchange.reply->opcode, exchange.reply->payload[0]);
        member.silent = false;
        m_reports.set(Opcode::FireReport, member.number, member.status.active);
        m_reports.set(Opcode::OpenReport, member.number, member.status.open);
    } else {
        const std::uint8_t data = exchange.request.payload[0];
        switch (exchange.request.opcode) {
        case Opcode::OutputTest: member.held.outputs = data; break;
        case Opcode::InhibitInputs: member.held.inhibited = data; break;
        case Opcode::OperationTest: member.held.inputTest = data; break;
        case Opcode::Accumulation: member.held.accumulation = data; break;
        default: member.held.stopped = exchange.request.opcode == Opcode::StopAll;
        }
        visitGoesOn = true;
    }
    m_reports.set(Opcode::SilentReport, member.number, member.silent);
    if (exchange.reply || !visitGoesOn)
        m_misses = 0;
    if (!visitGoesOn)
        m_visits.pop_front();
}

void SimulatedPanel::tell(Member& member, const Request& request)
{
    switch (request.opcode) {
    case Opcode::InhibitInputs: member.wanted.inhibited = request.value; break;
    case Opcode::InhibitOutputs: member.inhibitedOutputs = request.value; break;
    case Opcode::OperationTest: member.wanted.inputTest = request.value; break;
    case Opcode::OutputTest: member.outputTest = request.value; break;
    case Opcode::SetOutputs: member.driven = request.value; break;
    case Opcode::Accumulation: member.wanted.accumulation = request.value; break;
    default: member.wanted.stopped = request.opcode == Opcode::StopAll;
    }
    member.wanted.outputs =
        member.wanted.stopped ? 0 : (member.driven | member.outputTest) & ~member.inhibitedOutputs;
    const auto index = std::size_t(&member - m_members.data());
    if (member.wanted != member.held && std::ranges::count(m_visits, index) == 0)
        m_visits.push_back(index);
}

TransponderReading SimulatedPanel::reading(int number) const
{
    const auto member = std::ranges::find(m_members, number, &Member::number);
    if (member == m_members.end())
        return {.number = number, .silent = true};
    return {number,
            member->status.active,
            member->status.open,
            member->held.outputs,
            std::uint8_t(member->held.inhibited | member->inhibitedOutputs << 4),
            member->silent};
}

std::optional<Message> SimulatedPanel::answer(const Request& request)
{
    if (m_dead)
        return std::nullopt;
    switch (request.opcode) {
    case Opcode::Poll: return m_reports.answerPoll(request.value);
    case Opcode::PanelInfo: return Message{m_panel, Opcode::Acknowledge, {std::uint8_t(m_members.size())}};
    case Opcode::TransponderInfo:
        return Message{m_panel, Opcode::TransponderReply, reading(request.target.number).toPayload()};
    default: break;
    }
    for (Member& member : m_members) {
        if (request.target.number == 0 || request.target.number == member.number)
            tell(member, request);
    }
    return Message{m_panel, Opcode::Acknowledge};
}

void SimulatedPanel::inject(const Order& fault, Time now)
{
    run(now);
    m_loop.inject(fault, now);
    if (fault.verb == Verb::Dead && fault.point.transponder.panel == m_panel)
        m_dead = fault.on;
    if (fault.verb == Verb::LoopNoise || fault.verb == Verb::Clear)
        m_noise.setPercent(fault.amount);
    if (fault.verb == Verb::Clear)
        m_dead = false;
}

} // namespace fieldwatch::fire
