#include "protocols/eis/link/link_monitor.h"

namespace fieldwatch::eis {

namespace {

/// The time in which an LDTS polls, uses up its retransmissions and gives up, with some to spare.
Duration patienceFor(const Profile& profile, const LinkRules& rules)
{
    constexpr std::size_t longestRequest = 17;
    return 2 * profile.pollPeriod +
           (1 + rules.retransmissions) * (rules.sendTimeout + profile.line.wireTime(longestRequest));
}

} // namespace

LinkMonitor::LinkMonitor(const SharedProfile& profile, const LinkRules& rules)
    : StationMonitor(profile, patienceFor(*profile, rules)), m_rules(rules)
{
}

void LinkMonitor::forgetExchange()
{
    m_request.reset();
    m_reply.reset();
}

void LinkMonitor::read(const Frame& frame, ConditionSink& conditions)
{
    const auto message = m_rules.messageIn(frame.bytes);
    if (!message)
        return;
    if (!message->isReply())
        readRequest(*message, frame, conditions);
    else if (message->type == MessageType::Nak)
        ++tally().naks;
    else if (message->isWellFormed())
        readReply(*message, frame, conditions);
}

void LinkMonitor::readRequest(const Message& request, const Frame& frame, ConditionSink& conditions)
{
    const bool repeated = request == m_request;
    const bool restarts = request.sequence == restartSequence;
    if (restarts && request.type == MessageType::Poll && m_request && !m_answered)
        noteFailure(frame.time, frame.number, conditions);
    else if (repeated && !(restarts && m_answered))
        ++tally().retransmissions;
    if (repeated && !restarts)
        return;
    // Two ports stamp their bytes apart, so a quick reply can be listed just before its request.
    const bool overtaken =
        !restarts && m_reply && m_reply->sequence == request.sequence && profile()->role == Role::Listen;
    m_request = request;
    m_answered = false;
    if (overtaken)
        settleRequest(frame, conditions);
}

void LinkMonitor::readReply(const Message& reply, const Frame& frame, ConditionSink& conditions)
{
    const bool restarts = reply.sequence == restartSequence;
    const bool asked = m_request && m_request->sequence == reply.sequence;
    // Only a listener can miss a request. A duplicate numbered 00 gets a second, newer reply.
    const bool secondToRestart = restarts && m_reply && m_reply->sequence == restartSequence;
    if (profile()->role != Role::Listen && !asked && !secondToRestart)
        return;
    const bool repeated = !restarts && reply == m_reply;
    const bool skipped =
        !restarts && !repeated && m_reply && reply.sequence != sequenceAfter(m_reply->sequence);
    if (skipped && contact() == Contact::Live)
        noteMissedReply(true, frame, conditions);
    noteAnswer(frame, conditions);
    if (!repeated) {
        const bool continues =
            !restarts && m_reply && m_reply->type == MessageType::FullImage && m_reply->moreFollows();
        const bool begins = asked && m_request->type == MessageType::InitialPoll;
        m_imageIsWhole = begins || (!skipped && (!continues || m_imageIsWhole));
    }
    m_reply = reply;
    if (asked && !m_answered)
        settleRequest(frame, conditions);
    if (repeated)
        return;

    if (reply.type == MessageType::ModeChange)
        noteIndications({{modeElement, reply.data.front()}}, frame, conditions);
    else if (reply.carriesIndications())
        noteIndications(reply.records(), frame, conditions);
    if (reply.type == MessageType::FullImage && !reply.moreFollows() && m_imageIsWhole)
        noteMissedReply(false, frame, conditions);
}

void LinkMonitor::settleRequest(const Frame& frame, ConditionSink& conditions)
{
    m_answered = true;
    if (!m_request)
        return;
    for (const Record& record : m_request->records())
        noteControl(record, frame, conditions);
    if (m_request->type != MessageType::TrainNumber)
        return;
    if (const auto train = TrainNumber::fromData(m_request->data))
        noteTrainNumber(*train);
}

} // namespace fieldwatch::eis
