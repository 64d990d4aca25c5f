#include "protocols/eis/type_a/block_simulator.h"

namespace fieldwatch::eis {

namespace {

/// Lets injected faults act on what the procedure sends.
class FaultyOutput final : public TalkerOutput {
public:
    FaultyOutput(TalkerOutput& output, LineFaults& faults, Time now)
        : m_output(output), m_faults(faults), m_now(now)
    {
    }

    void send(ByteView bytes) override
    {
        const bool isBlock = bytes.size() > 1;
        if (m_faults.isSilent(m_now) || (isBlock && m_faults.takeDrop()))
            return;
        Bytes sent = toBytes(bytes);
        if (isBlock && m_faults.takeCorruption())
            sent.back() ^= 0x10;
        m_output.send(sent);
    }

    void report(const CommandProgress& progress) override { m_output.report(progress); }

private:
    TalkerOutput& m_output;
    LineFaults& m_faults;
    Time m_now;
};

} // namespace

BlockSimulator::BlockSimulator(SharedProfile profile, SharedTypeARules rules)
    : StationSimulator(std::move(profile)), m_rules(std::move(rules)),
      m_procedure(m_rules->procedure, Procedure::Rank::Low)
{
}

void BlockSimulator::restartLink()
{
    m_procedure.reset();
    m_jobs = {};
}

void BlockSimulator::advanceLink(Time now, TalkerOutput& output)
{
    FaultyOutput line(output, lineFaults(), now);
    m_procedure.advance(now, line);
}

void BlockSimulator::receive(const Frame& frame, TalkerOutput& output)
{
    FaultyOutput line(output, lineFaults(), frame.time);
    Frame heard = frame;
    if (frame.ok() && frame.bytes.size() > 1 && lineFaults().takeNak())
        heard.rejection = Rejection::BadCheck;
    const auto command = Telegram::parse(m_procedure.onFrame(heard, line).received.value_or(Bytes()));
    if (!command || command->order == Order::Reaction)
        return;
    // 3964R has no sequence numbers. The same command again, before its reaction got through, is a repeat.
    const bool repeated = m_procedure.isSending() && *command == m_command;
    if (!repeated || (command->order == Order::Fetch && !command->continuation))
        m_reaction = react(*command, frame.time);
    m_command = *command;
    m_procedure.send(m_reaction.toBytes(), frame.time, line);
}

Telegram BlockSimulator::react(const Telegram& command, Time now)
{
    Telegram reaction{.continuation = command.continuation};
    const auto job = m_jobs.follow(command);
    if (command.order != Order::Send && command.order != Order::Fetch)
        reaction.code = ReactionCode::UnknownCommand;
    else if (!job)
        reaction.code = ReactionCode::NoContinuation;
    else if (job->area != Telegram::dataBlockArea)
        reaction.code = ReactionCode::BadArea;
    else if (job->offset + job->total > BlockMap::blockSize)
        reaction.code = ReactionCode::Missing;
    else if (job->is(Order::Fetch, m_rules->blocks.indications))
        reaction.data = indications(*job);
    else
        reaction.code = store(*job, now);
    m_jobs.follow(reaction);
    return reaction;
}

ReactionCode BlockSimulator::store(const Job& job, Time now)
{
    const BlockMap& blocks = m_rules->blocks;
    if (job.order == Order::Send && job.data.size() != job.size())
        return ReactionCode::UnknownCommand;
    if (job.is(Order::Send, blocks.controls)) {
        for (const Record& control : blocks.records(job.offset, job.data)) {
            if (control.bits != 0)
                execute(control, now);
        }
    } else if (job.is(Order::Send, blocks.trainNumbers)) {
        if (const auto train = TrainNumber::fromData(job.data))
            describeTrain(*train);
    } else if (!job.is(Order::Send, blocks.clock)) {
        return ReactionCode::Missing;
    }
    return ReactionCode::Good;
}

Bytes BlockSimulator::indications(const Job& job) const
{
    Bytes data;
    for (const Record& wanted : m_rules->blocks.records(job.offset, Bytes(job.size()))) {
        const auto found = std::ranges::lower_bound(image(), wanted.id, {}, &Record::id);
        const bool known = found != image().end() && found->id == wanted.id;
        data.push_back(wanted.id == modeElement ? std::uint8_t(mode()) : known ? found->bits : 0);
    }
    return data;
}

} // namespace fieldwatch::eis
