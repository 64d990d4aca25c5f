#include "protocols/fire/polling_master.h"

#include "protocols/fire/fire_text.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

/// Enough for a full scan of a long loop with some dead transponders.
constexpr std::chrono::seconds indicationLimit{8};
constexpr std::size_t mostWaitingJobs = 64;

bool isForAll(Verb verb)
{
    return verb == Verb::StopAll || verb == Verb::StartAll || verb == Verb::Accumulation;
}

bool isForPoint(Verb verb)
{
    return verb == Verb::Inhibit || verb == Verb::Test;
}

bool answersRequest(const Message& reply, const Request& request, const Wire& wire)
{
    if (reply.station != wire.stationOf(request.target))
        return false;
    if (wire.tier == Tier::Loop)
        return true;
    switch (request.opcode) {
    case Opcode::Poll: return reply.opcode != Opcode::TransponderReply;
    case Opcode::PanelInfo: return reply.opcode == Opcode::Acknowledge && !reply.payload.empty();
    case Opcode::TransponderInfo:
        return reply.opcode == Opcode::TransponderReply && reply.payload[0] == request.target.number;
    default: return reply.opcode == Opcode::Acknowledge;
    }
}

} // namespace

void PollingMaster::start(Time now, TalkerOutput& output)
{
    proceed(now, output);
}

void PollingMaster::onFrame(const Frame& frame, TalkerOutput& output)
{
    const auto reply = m_site.wire.read(frame);
    if (!reply || !isReply(reply->opcode))
        return;
    if (m_exchange && answersRequest(*reply, m_exchange->request, m_site.wire)) {
        const Exchange done = *m_exchange;
        m_exchange.reset();
        onReply(*reply, done.request, frame.time);
        if (done.forJob)
            onJobAnswered(done.request, *reply, output);
    } else {
        onReply(*reply, std::nullopt, frame.time);
    }
    proceed(frame.time, output);
}

void PollingMaster::advance(Time now, TalkerOutput& output)
{
    if (m_exchange && m_exchange->due <= now) {
        const Exchange missed = *m_exchange;
        m_exchange.reset();
        onMiss(missed.request, now);
        if (missed.forJob && ++m_jobs.front().tries >= m_site.tries()) {
            Job& job = m_jobs.front();
            job.unreached.push_back(m_site.wire.stationOf(missed.request.target));
            if (job.targets)
                job.targets->pop_front();
            job.tries = 0;
            m_pollsOwed = mostPanels;
        }
    }
    proceed(now, output);
}

Time PollingMaster::deadline() const
{
    return m_exchange ? m_exchange->due : wakeAt();
}

void PollingMaster::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    const Order order = readOrder(command, m_site);
    if (isForAll(order.verb) || isForPoint(order.verb) || order.verb == Verb::PanelInfo ||
        order.verb == Verb::TransponderInfo) {
        if (m_jobs.size() >= mostWaitingJobs)
            throw Error(FireText::tr("Too many commands are waiting. Try again in a moment."));
        m_jobs.push_back({id, order});
    } else {
        handle(id, order, output);
    }
    proceed(now, output);
}

void PollingMaster::proceed(Time now, TalkerOutput& output)
{
    followUp(now, output);
    if (m_exchange)
        return;
    std::optional<Request> request;
    if (m_pollsOwed > 0) {
        request = nextRoutine(now, output);
        m_pollsOwed = request ? m_pollsOwed - 1 : 0;
    }
    const bool owed = request.has_value();
    if (!owed)
        request = nextOfJobs(now, output);
    const bool forJob = request && !owed;
    if (!request)
        request = nextRoutine(now, output);
    if (!request)
        return;
    m_exchange = Exchange{*request, now + m_site.replyWait(), forJob};
    output.send(m_site.wire.build(m_site.wire.toMessage(*request)));
}

std::optional<Request> PollingMaster::nextOfJobs(Time now, TalkerOutput& output)
{
    while (!m_jobs.empty()) {
        Job& job = m_jobs.front();
        if (!job.targets) {
            const auto targets =
                isForAll(job.order.verb) ? everyone() : std::vector{job.order.point.transponder};
            if (!targets)
                return std::nullopt;
            job.targets.emplace();
            for (const TransponderId target : *targets) {
                const int station = m_site.wire.stationOf(target);
                if (isForAll(job.order.verb) && m_monitor.stations().health(station) == Health::Silent)
                    job.unreached.push_back(station);
                else
                    job.targets->push_back(target);
            }
            if (targets->empty())
                output.report({job.id, Stage::Refused, FireText::tr("No transponder has been found.")});
        }
        if (!job.targets->empty())
            return requestFor(job.order, job.targets->front());
        finishSending(std::move(job), now, output);
        m_jobs.pop_front();
    }
    return std::nullopt;
}

Request PollingMaster::requestFor(const Order& order, TransponderId target) const
{
    const bool input = order.point.side == Side::Input;
    switch (order.verb) {
    case Verb::StopAll: return {Opcode::StopAll, target};
    case Verb::StartAll: return {Opcode::StartAll, target};
    case Verb::Accumulation: return {Opcode::Accumulation, target, std::uint8_t(order.amount)};
    case Verb::PanelInfo: return {Opcode::PanelInfo, target};
    case Verb::Test: return {input ? Opcode::OperationTest : Opcode::OutputTest, target, maskWith(order)};
    case Verb::Inhibit:
        // The mask covers all four channels, so the other three are read before it is written.
        if (m_site.isLoop() || m_monitor.field().at(target).settingsKnown)
            return {input ? Opcode::InhibitInputs : Opcode::InhibitOutputs, target, maskWith(order)};
        [[fallthrough]];
    default: return {Opcode::TransponderInfo, target};
    }
}

Mask PollingMaster::maskWith(const Order& order) const
{
    const TransponderState& state = m_monitor.field().at(order.point.transponder);
    const bool input = order.point.side == Side::Input;
    Mask mask = order.verb == Verb::Inhibit ? (input ? state.inhibitedInputs : state.inhibitedOutputs)
                                            : (input ? state.inputTest : state.outputTest);
    for (const Job& job : m_accepted) {
        const PointId point = job.order.point;
        if (job.order.verb == order.verb && point.transponder == order.point.transponder &&
            point.side == order.point.side)
            mask = withBits(mask, point.bit(), job.order.on);
    }
    return withBits(mask, order.point.bit(), order.on);
}

void PollingMaster::onJobAnswered(const Request& request, const Message& reply, TalkerOutput& output)
{
    Job& job = m_jobs.front();
    job.tries = 0;
    if (job.order.verb == Verb::PanelInfo || job.order.verb == Verb::TransponderInfo) {
        const QString text = job.order.verb == Verb::PanelInfo
                                 ? FireText::tr("%1 transponders").arg(reply.payload[0])
                                 : TransponderReading::from(reply.payload).text();
        output.report({job.id, Stage::Done, text});
        m_jobs.pop_front();
    } else if (request.opcode != Opcode::TransponderInfo && job.targets) {
        job.targets->pop_front();
    }
}

void PollingMaster::finishSending(Job job, Time now, TalkerOutput& output)
{
    if (!job.unreached.empty()) {
        std::ranges::sort(job.unreached);
        QString text = (m_site.isLoop() ? FireText::tr("No reply from transponder %1.")
                                        : FireText::tr("No reply from panel %1."))
                           .arg(rangesText(job.unreached));
        if (isForAll(job.order.verb) &&
            job.unreached.size() < everyone().value_or(std::vector<TransponderId>()).size())
            text += ' ' + FireText::tr("The others have accepted it.");
        output.report({job.id, Stage::TimedOut, text});
        return;
    }
    output.report({job.id, Stage::Accepted});
    std::erase_if(m_accepted, [&](const Job& earlier) {
        const bool replaced = earlier.order.verb == job.order.verb && earlier.order.point == job.order.point;
        if (replaced)
            output.report({earlier.id, Stage::Done, FireText::tr("Replaced by a later command.")});
        return replaced;
    });
    const bool inputTest = job.order.verb == Verb::Test && job.order.point.side == Side::Input;
    if (inputTest ? job.order.on : isForPoint(job.order.verb) && !m_site.isLoop()) {
        job.due = now + indicationLimit;
        m_accepted.push_back(std::move(job));
    } else {
        output.report({job.id, Stage::Done});
    }
}

void PollingMaster::followUp(Time now, TalkerOutput& output)
{
    std::erase_if(m_accepted, [&](const Job& job) {
        const bool indicated = isIndicated(job.order);
        if (indicated)
            output.report({job.id, Stage::Indicated});
        else if (job.due <= now)
            output.report({job.id, Stage::TimedOut,
                           FireText::tr("It was accepted, but the transponder does not show it.")});
        return indicated || job.due <= now;
    });
}

bool PollingMaster::isIndicated(const Order& order) const
{
    const TransponderState& state = m_monitor.field().at(order.point.transponder);
    const Mask bit = order.point.bit();
    const bool input = order.point.side == Side::Input;
    if (order.verb == Verb::Inhibit)
        return bool((input ? state.inhibitedInputs : state.inhibitedOutputs) & bit) == order.on;
    if (input)
        return state.active & bit;
    // After its test, an output that a rule drives stays on.
    return state.settingsKnown &&
           (order.on ? state.outputs & bit : !(state.outputs & ~state.requested & bit));
}

std::vector<TransponderId> PollingMaster::awaitedReadings() const
{
    std::vector<TransponderId> awaited;
    for (const Job& job : m_accepted) {
        if (job.order.verb == Verb::Inhibit || job.order.point.side == Side::Output)
            awaited.push_back(job.order.point.transponder);
    }
    return awaited;
}

} // namespace fieldwatch::fire
