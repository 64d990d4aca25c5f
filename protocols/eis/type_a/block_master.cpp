#include "protocols/eis/type_a/block_master.h"

#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

BlockMaster::BlockMaster(const StationMonitor& monitor, SharedTypeARules rules)
    : m_monitor(monitor), m_rules(std::move(rules)), m_desk(monitor),
      m_procedure(m_rules->procedure, Procedure::Rank::High), m_failuresSeen(monitor.counters().failures)
{
}

void BlockMaster::start(Time now, TalkerOutput& output)
{
    sendNext(now, output);
}

void BlockMaster::onFrame(const Frame& frame, TalkerOutput& output)
{
    noticeFailure(frame.time, output);
    handle(m_procedure.onFrame(frame, output), frame.time, output);
}

void BlockMaster::advance(Time now, TalkerOutput& output)
{
    noticeFailure(now, output);
    m_desk.advance(now, output);
    if (m_reactionDue <= now)
        giveUp(now, output);
    handle(m_procedure.advance(now, output), now, output);
}

Time BlockMaster::deadline() const
{
    return std::min({m_desk.deadline(), m_procedure.deadline(), m_open ? m_reactionDue : m_pollDue});
}

void BlockMaster::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    noticeFailure(now, output);
    if (m_monitor.presence({Category::Communication, "link", "silent"}) == Presence::Present)
        throw Error(EisText::tr("The interlocking does not answer. Controls are not kept for later."));
    const Control control = m_desk.prepare(command);
    telegramFor(control, now);
    m_desk.enqueue(id, control);
    sendNext(now, output);
}

// The monitor declares the link lost before the procedure has used up its attempts. No control may arrive
// after that.
void BlockMaster::noticeFailure(Time now, TalkerOutput& output)
{
    if (std::exchange(m_failuresSeen, m_monitor.counters().failures) == m_monitor.counters().failures)
        return;
    if (m_open == Order::Send)
        giveUp(now, output);
    else
        m_desk.abandon(output);
}

void BlockMaster::handle(const Procedure::Outcome& outcome, Time now, TalkerOutput& output)
{
    if (outcome.sent)
        m_reactionDue = now + m_rules->reactionTimeout;
    if (outcome.failed)
        giveUp(now, output);
    const auto telegram = Telegram::parse(outcome.received.value_or(Bytes()));
    if (telegram && telegram->order == Order::Reaction && m_reactionDue != never)
        onReaction(*telegram, now, output);
    sendNext(now, output);
}

void BlockMaster::onReaction(const Telegram& reaction, Time now, TalkerOutput& output)
{
    m_reactionDue = never;
    const bool wasFetch = std::exchange(m_open, std::nullopt) == Order::Fetch;
    if (reaction.code != ReactionCode::Good) {
        m_fetched = 0;
        m_desk.refused(EisText::tr("The interlocking answered: %1.").arg(describe(reaction.code)), output);
    } else if (!wasFetch) {
        m_desk.delivered(now, output);
    } else if (2 * m_fetched >= m_rules->blocks.fetchSize) {
        m_fetched = 0;
        m_controlsTurn = true;
        m_desk.delivered(now, output);
        m_desk.review(output);
    }
}

void BlockMaster::giveUp(Time now, TalkerOutput& output)
{
    m_procedure.reset();
    m_open.reset();
    m_fetched = 0;
    m_controlsTurn = false;
    m_reactionDue = never;
    m_pollDue = now + m_monitor.profile()->pollPeriod;
    m_desk.abandon(output);
}

void BlockMaster::sendNext(Time now, TalkerOutput& output)
{
    if (m_open)
        return;
    if (m_fetched == 0 && m_desk.hasWaiting() && (m_controlsTurn || m_pollDue > now)) {
        m_controlsTurn = false;
        if (const auto telegram = telegramFor(m_desk.dispatch(), now))
            send(*telegram, now, output);
        else
            fetch(now, output);
    } else if (m_fetched > 0 || m_pollDue <= now) {
        fetch(now, output);
    }
}

// Each part has a header of its own, since not every partner takes continuations.
void BlockMaster::fetch(Time now, TalkerOutput& output)
{
    if (m_fetched == 0)
        m_pollDue = now + m_monitor.profile()->pollPeriod;
    const std::size_t words =
        std::min((m_rules->blocks.fetchSize + 1) / 2 - m_fetched, Telegram::mostData / 2);
    send({.order = Order::Fetch,
          .block = m_rules->blocks.indications,
          .word = std::uint8_t(m_fetched),
          .words = std::uint16_t(words)},
         now, output);
    m_fetched += words;
}

std::optional<Telegram> BlockMaster::telegramFor(const Control& control, Time now) const
{
    Telegram telegram{.order = Order::Send};
    if (const auto* operation = std::get_if<Operation>(&control)) {
        const Element* element = m_monitor.profile()->station.find(operation->id);
        const std::optional<int> offset = element ? element->offset : std::nullopt;
        if (!offset)
            throw Error(EisText::tr("The element list gives no offset for %1.").arg(keyOf(operation->id)));
        // Data blocks are written by the word. The neighbour's byte is zero, which asks for nothing.
        telegram.block = m_rules->blocks.controls;
        telegram.word = std::uint8_t(*offset / 2);
        telegram.data = Bytes(2);
        telegram.data[std::size_t(*offset % 2)] = m_desk.recordOf(*operation).bits;
    } else if (const auto* train = std::get_if<TrainNumber>(&control)) {
        telegram.block = m_rules->blocks.trainNumbers;
        telegram.data = train->toData();
        telegram.data.resize(2 + TrainNumber::longest);
    } else if (std::holds_alternative<SendClock>(control)) {
        telegram.block = m_rules->blocks.clock;
        telegram.data = clockData(m_desk.stationTime(now));
    } else {
        return std::nullopt;
    }
    telegram.words = std::uint16_t(telegram.data.size() / 2);
    return telegram;
}

void BlockMaster::send(const Telegram& telegram, Time now, TalkerOutput& output)
{
    m_open = telegram.order;
    m_procedure.send(telegram.toBytes(), now, output);
}

} // namespace fieldwatch::eis
