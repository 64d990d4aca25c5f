#include "protocols/eis/type_a/block_monitor.h"

#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

BlockMonitor::BlockMonitor(const SharedProfile& profile, const SharedTypeARules& rules)
    : StationMonitor(profile,
                     2 * profile->pollPeriod + rules->procedure.acknowledgeTimeout + rules->reactionTimeout),
      m_rules(rules)
{
}

void BlockMonitor::forgetExchange()
{
    m_jobs = {};
    m_previous.reset();
}

void BlockMonitor::read(const Frame& frame, ConditionSink& conditions)
{
    tally().naks += isCharacter(frame, Character::Nak) ? 1 : 0;
    const auto telegram = Telegram::inBlock(frame.bytes);
    if (!telegram)
        return;
    tally().retransmissions += std::exchange(m_previous, telegram) == telegram ? 1 : 0;
    const auto job = m_jobs.follow(*telegram);
    if (!job || telegram->order != Order::Reaction)
        return;
    if (job->is(Order::Fetch, m_rules->blocks.indications))
        readFetched(*job, *telegram, frame, conditions);
    else if (telegram->code == ReactionCode::Good)
        readSent(*job, frame, conditions);
}

void BlockMonitor::readFetched(const Job& job, const Telegram& reaction, const Frame& frame,
                               ConditionSink& conditions)
{
    if (reaction.code != ReactionCode::Good) {
        noteFailure(frame.time, frame.number, conditions,
                    EisText::tr("The interlocking gives no indications: %1").arg(describe(reaction.code)));
        return;
    }
    // The block check cannot see zeros that were lost or added.
    if (reaction.data.size() != job.size())
        return;
    noteAnswer(frame, conditions);
    std::vector<Record> records = m_rules->blocks.records(job.offset, reaction.data);
    // Beside a list, a spare byte is of interest only once something shows in it.
    if (!m_rules->blocks.elements.empty())
        std::erase_if(records, [this](const Record& record) {
            return record.id.kind == Kind::Byte && record.bits == 0 && !image().find(record.id);
        });
    noteIndications(records, frame, conditions);
}

void BlockMonitor::readSent(const Job& job, const Frame& frame, ConditionSink& conditions)
{
    const BlockMap& blocks = m_rules->blocks;
    if (job.is(Order::Send, blocks.controls)) {
        for (const Record& record : blocks.records(job.offset, job.data))
            noteControl(record, frame, conditions);
    } else if (const auto train = TrainNumber::fromData(job.data);
               train && job.is(Order::Send, blocks.trainNumbers)) {
        noteTrainNumber(*train);
    }
}

} // namespace fieldwatch::eis
