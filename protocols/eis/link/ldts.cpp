#include "protocols/eis/link/ldts.h"

#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

Ldts::Ldts(const StationMonitor& monitor, const LinkRules& rules)
    : m_monitor(monitor), m_profile(monitor.profile()), m_rules(rules), m_desk(monitor)
{
}

void Ldts::start(Time now, TalkerOutput& output)
{
    askFullImage(now, output);
}

void Ldts::onFrame(const Frame& frame, TalkerOutput& output)
{
    const auto reply = frame.ok() ? m_rules.messageIn(frame.bytes) : std::nullopt;
    if (!reply || m_replyDue == never)
        return;
    // A NAK's number is not checked: it echoes a byte that may be the damaged one.
    if (reply->type == MessageType::Nak && m_phase == Phase::Probing)
        m_replyDue = std::min(m_replyDue, frame.time + m_profile->pollPeriod);
    else if (reply->type == MessageType::Nak)
        retransmit(frame.time, output);
    else if (isAnswer(*reply))
        onAnswer(*reply, frame.time, output);
}

bool Ldts::isAnswer(const Message& reply) const
{
    if (!reply.isReply() || reply.sequence != m_sent.sequence || !reply.isWellFormed())
        return false;
    if (m_sent.type == MessageType::InitialPoll)
        return reply.type == MessageType::FullImage;
    return m_sent.type == MessageType::Poll || reply.type == MessageType::Ack;
}

void Ldts::onAnswer(const Message& reply, Time now, TalkerOutput& output)
{
    m_replyDue = never;
    // A PC that was suspended finds the link declared silent, although no message was given up.
    const bool wentStale =
        m_sent.type == MessageType::Poll && m_monitor.counters().failures != m_failuresBeforeImage;
    if (m_phase == Phase::Probing || wentStale) {
        askFullImage(now, output);
        return;
    }
    if (reply.moreFollows()) {
        m_pollDue = now;
    } else if (m_phase == Phase::FetchingImage) {
        m_phase = Phase::Polling;
        m_clockDue = now;
        m_desk.delivered(now, output);
    } else if (m_sent.type == MessageType::Poll) {
        m_desk.review(output);
    } else {
        m_desk.delivered(now, output);
    }
    sendNext(now, output);
}

void Ldts::advance(Time now, TalkerOutput& output)
{
    m_desk.advance(now, output);
    if (m_replyDue <= now)
        retransmit(now, output);
    else
        sendNext(now, output);
}

Time Ldts::deadline() const
{
    return std::min(m_desk.deadline(), m_replyDue != never ? m_replyDue : std::min(m_pollDue, m_clockDue));
}

void Ldts::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    if (m_phase == Phase::Probing)
        throw Error(EisText::tr("The interlocking does not answer. Controls are not kept for later."));
    m_desk.enqueue(id, m_desk.prepare(command));
    sendNext(now, output);
}

void Ldts::sendNext(Time now, TalkerOutput& output)
{
    if (m_replyDue != never)
        return;
    const bool polling = m_phase == Phase::Polling;
    // When both are due, controls and polls take turns, so that neither starves the other.
    const bool controlsTurn = m_pollDue > now || m_sent.type == MessageType::Poll;
    if (polling && m_clockDue <= now) {
        sendClock(now, output);
    } else if (polling && controlsTurn && m_desk.hasWaiting()) {
        sendControl(m_desk.dispatch(), now, output);
    } else if (m_pollDue <= now) {
        m_pollDue = now + m_profile->pollPeriod;
        send(MessageType::Poll, {}, now, output);
    }
}

void Ldts::sendControl(const Control& control, Time now, TalkerOutput& output)
{
    if (const auto* operation = std::get_if<Operation>(&control)) {
        Bytes data;
        appendRecord(data, m_desk.recordOf(*operation));
        send(MessageType::ElementControl, std::move(data), now, output);
    } else if (const auto* train = std::get_if<TrainNumber>(&control)) {
        send(MessageType::TrainNumber, train->toData(), now, output);
    } else if (std::holds_alternative<SendClock>(control)) {
        sendClock(now, output);
    } else {
        askFullImage(now, output);
    }
}

void Ldts::askFullImage(Time now, TalkerOutput& output)
{
    m_phase = Phase::FetchingImage;
    m_failuresBeforeImage = m_monitor.counters().failures;
    m_clockDue = never;
    // The mode comes with the first poll after the image, so that one does not wait.
    m_pollDue = now;
    send(MessageType::InitialPoll, {m_profile->stationNumber}, now, output);
}

void Ldts::sendClock(Time now, TalkerOutput& output)
{
    const QTime dailyAt(3, 0);
    const QDateTime local = m_desk.stationTime(now);
    const QDate day = local.date().addDays(local.time() < dailyAt ? 0 : 1);
    // Where summer time skips 03:00, the day's start and three hours is still a time.
    const QDateTime exact(day, dailyAt, m_profile->timeZone);
    const QDateTime next =
        exact.isValid() ? exact : day.startOfDay(m_profile->timeZone).addSecs(QTime(0, 0).secsTo(dailyAt));
    m_clockDue =
        std::max(Time(std::chrono::seconds(next.toSecsSinceEpoch())), now + std::chrono::milliseconds(1));
    send(MessageType::Clock, clockData(local), now, output);
}

void Ldts::send(MessageType type, Bytes data, Time now, TalkerOutput& output)
{
    m_sent = {m_nextSequence, type, std::move(data)};
    m_nextSequence = sequenceAfter(m_nextSequence);
    m_transmissions = 1;
    transmit(now, output);
}

void Ldts::transmit(Time now, TalkerOutput& output)
{
    const Bytes frame = m_rules.frameOf(m_sent);
    m_replyDue = now + m_profile->line.wireTime(frame.size()) + m_rules.sendTimeout;
    output.send(frame);
}

void Ldts::retransmit(Time now, TalkerOutput& output)
{
    if (m_phase != Phase::Probing && m_transmissions <= m_rules.retransmissions) {
        ++m_transmissions;
        transmit(now, output);
        return;
    }
    m_phase = Phase::Probing;
    m_nextSequence = restartSequence;
    m_desk.abandon(output);
    send(MessageType::Poll, {}, now, output);
}

} // namespace fieldwatch::eis
