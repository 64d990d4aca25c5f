#include "protocols/profibus/fdl_services.h"

#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

FdlRequest takeFirst(std::deque<FdlRequest>& queue)
{
    FdlRequest request = std::move(queue.front());
    queue.pop_front();
    return request;
}

} // namespace

QString describe(const FdlConfirmation& confirmation)
{
    using Outcome = FdlConfirmation::Outcome;
    switch (confirmation.outcome) {
    case Outcome::Sent: return ProfibusText::tr("sent");
    case Outcome::ShortAck: return ProfibusText::tr("short acknowledgement");
    case Outcome::Response: return describe(confirmation.control.result());
    case Outcome::NoAnswer: return ProfibusText::tr("no answer");
    case Outcome::Damaged: return ProfibusText::tr("only damaged replies");
    case Outcome::Abandoned: return ProfibusText::tr("this PC is not in the ring");
    }
    return {};
}

void FdlQueues::submit(FdlRequest request)
{
    const Function function = request.function;
    const bool high =
        function == Function::SdaHigh || function == Function::SdnHigh || function == Function::SrdHigh;
    (high ? m_high : m_low).push_back(std::move(request));
}

void FdlQueues::setPoll(FdlRequest request, Time notBefore)
{
    const Address destination = request.destination;
    m_polls[destination] = {std::move(request), notBefore};
}

std::optional<FdlRequest> FdlQueues::takeUrgent()
{
    return m_high.empty() ? std::nullopt : std::optional(takeFirst(m_high));
}

std::optional<FdlRequest> FdlQueues::take(Time now)
{
    if (!m_high.empty())
        return takeUrgent();
    if (m_lowDue == 0 && !m_roundDone) {
        for (auto poll = m_polls.lower_bound(m_nextPoll); poll != m_polls.end(); ++poll) {
            if (poll->second.notBefore <= now) {
                m_nextPoll = poll->first + 1;
                return poll->second.request;
            }
        }
        m_nextPoll = 0;
        m_roundDone = true;
        m_lowDue = m_low.size();
    }
    if (m_lowDue == 0)
        return std::nullopt;
    --m_lowDue;
    return takeFirst(m_low);
}

std::deque<FdlRequest> FdlQueues::takeAll()
{
    std::deque<FdlRequest> all = std::exchange(m_high, {});
    while (!m_low.empty())
        all.push_back(takeFirst(m_low));
    m_lowDue = 0;
    return all;
}

Bytes FdlResponder::respond(const Telegram& request, StationType type, Time now)
{
    const Control control = request.control;
    if (request.wantsReply() && control.countValid() && m_initiator == request.source &&
        m_countBit == control.countBit())
        return m_savedReply;

    FdlAnswer answer;
    if (control.function() == Function::FdlStatus)
        answer.result = Result::Ok;
    else if (m_user && (control.isSda() || control.isSdn() || control.isSrd()))
        answer = m_user(request, now);
    if (!request.wantsReply())
        return {};

    Telegram reply{Telegram::Kind::Response, request.source, request.destination,
                   Control::response(answer.result, type)};
    if (!answer.data.empty()) {
        reply.destinationSap = request.sourceSap;
        reply.sourceSap = request.destinationSap;
        reply.data = answer.data;
    } else if (control.function() != Function::FdlStatus &&
               (answer.result == Result::Ok || answer.result == Result::NoData)) {
        reply = {};
    }
    Bytes frame = encode(reply);
    if (control.countValid() || control.countBit()) {
        m_initiator = request.source;
        m_countBit = control.countBit();
        m_savedReply = frame;
    }
    return frame;
}

} // namespace fieldwatch::profibus
