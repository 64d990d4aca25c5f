#include "protocols/eis/link/eis_simulator.h"

namespace fieldwatch::eis {

namespace {

/// A damaged frame can be cut into several runs. Waiting this long gives all of them one NAK.
constexpr std::chrono::milliseconds damageSettles(15);
constexpr std::size_t mostSpareChanges = 256;

} // namespace

EisSimulator::EisSimulator(SharedProfile profile, const LinkRules& rules)
    : StationSimulator(std::move(profile)), m_rules(rules)
{
}

void EisSimulator::restartLink()
{
    m_lastReply.reset();
    m_restOfImage.clear();
    m_changes.clear();
    m_toldMode = mode();
    m_damage.clear();
    m_nakDue = never;
}

void EisSimulator::onChange(Record record)
{
    m_changes.push_back(record);
    if (m_changes.size() > image().size() + mostSpareChanges)
        condenseChanges();
}

void EisSimulator::condenseChanges()
{
    std::map<ElementId, std::uint8_t> latest;
    for (const Record& record : std::exchange(m_changes, {}))
        latest[record.id] = record.bits;
    for (const auto& [id, bits] : latest)
        m_changes.push_back({id, bits});
}

void EisSimulator::receive(const Frame& frame, TalkerOutput& output)
{
    if (!frame.ok()) {
        onDamage(frame, output);
        return;
    }
    m_damage.clear();
    m_nakDue = never;
    const auto request = m_rules.messageIn(frame.bytes);
    if (!request || request->isReply())
        return;
    const Sequence sequence = request->sequence;
    const bool isNew =
        sequence == restartSequence || (m_lastReply && sequence == sequenceAfter(m_lastReply->sequence));
    const bool refused = lineFaults().takeNak();
    if (isNew && !refused)
        m_lastReply = answer(*request, frame.time);
    const bool answered = !refused && m_lastReply && m_lastReply->sequence == sequence;
    send(answered ? *m_lastReply : Message{sequence, MessageType::Nak}, output);
}

void EisSimulator::onDamage(const Frame& frame, TalkerOutput& output)
{
    constexpr std::size_t upToSequence = LengthFraming::bodyOffset + 1;
    const bool whole = frame.rejection == Rejection::BadCheck && m_rules.framing.isWhole(frame.bytes);
    if (whole)
        m_damage.clear();
    // Without an STX the receiver never started on a frame.
    if (m_damage.empty() && (frame.bytes.empty() || frame.bytes.front() != m_rules.framing.start))
        return;
    append(m_damage, frame.bytes.first(std::min(frame.bytes.size(), upToSequence - m_damage.size())));
    m_nakDue = frame.time + damageSettles;
    if (whole)
        advanceLink(frame.time, output);
}

void EisSimulator::advanceLink(Time /*now*/, TalkerOutput& output)
{
    const Sequence expected = m_lastReply ? sequenceAfter(m_lastReply->sequence) : restartSequence;
    const Sequence echoed = m_damage.size() > LengthFraming::bodyOffset ? m_damage.back() : expected;
    m_damage.clear();
    m_nakDue = never;
    send({echoed, MessageType::Nak}, output);
}

Message EisSimulator::answer(const Message& request, Time now)
{
    if (request.type == MessageType::Poll)
        return answerPoll(request.sequence);
    if (request.type == MessageType::InitialPoll) {
        // What is queued is kept: if this is a duplicate numbered 00, nobody will ask again for its reply.
        condenseChanges();
        m_restOfImage.assign(image().begin(), image().end());
        m_toldMode.reset();
        return takeRecords(request.sequence, MessageType::FullImage, m_restOfImage);
    }
    for (const Record& control : request.records())
        execute(control, now);
    if (const auto train = TrainNumber::fromData(request.data);
        train && request.type == MessageType::TrainNumber)
        describeTrain(*train);
    // NAK has its three causes, and a message that makes no sense is none of them.
    return {request.sequence, MessageType::Ack};
}

Message EisSimulator::answerPoll(Sequence sequence)
{
    if (!m_restOfImage.empty())
        return takeRecords(sequence, MessageType::FullImage, m_restOfImage);
    if (std::exchange(m_toldMode, mode()) != mode())
        return {sequence, MessageType::ModeChange, {std::uint8_t(mode())}};
    if (!m_changes.empty())
        return takeRecords(sequence, MessageType::Update, m_changes);
    return {sequence, MessageType::Ack};
}

Message EisSimulator::takeRecords(Sequence sequence, MessageType type, std::deque<Record>& records) const
{
    const std::size_t count = std::min(records.size(), m_rules.mostRecords());
    Message reply{sequence, type, {std::uint8_t(count < records.size() ? 1 : 0)}};
    for (std::size_t taken = 0; taken < count; ++taken) {
        appendRecord(reply.data, records.front());
        records.pop_front();
    }
    return reply;
}

void EisSimulator::send(const Message& reply, TalkerOutput& output)
{
    if (lineFaults().takeDrop())
        return;
    Bytes frame = m_rules.frameOf(reply);
    if (lineFaults().takeCorruption())
        frame[m_rules.framing.crcOffset(frame)] ^= 0x10;
    output.send(frame);
}

} // namespace fieldwatch::eis
