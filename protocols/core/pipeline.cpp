#include "protocols/core/pipeline.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"
#include "protocols/core/line_pause.h"

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

/// After this much silence the rest of a frame is not coming.
constexpr Duration abandonAfter = 2s;
/// A scenario's steps have nobody waiting for their outcome.
constexpr CommandId scenarioCommand = 0;

} // namespace

Pipeline::Stream::Stream(Pipeline& pipeline, Direction way)
    : owner(pipeline), direction(way), decoder(pipeline.m_engine->makeDecoder(way))
{
}

void Pipeline::Stream::onFrame(const Frame& frame)
{
    Frame directed = frame;
    directed.direction = direction;
    owner.deliver(directed);
}

void Pipeline::Stream::advance(Time now)
{
    if (endDue <= now)
        flush(Flush::End);
    else if (pauseDue <= now)
        flush(Flush::Pause);
    else if (rejectedDue <= now)
        flush(Flush::Rejected);
}

void Pipeline::Stream::flush(Flush level)
{
    decoder->flush(level, *this);
    rejectedDue = never;
    if (level != Flush::Rejected)
        pauseDue = never;
    if (level == Flush::End || !decoder->holdsBytes())
        pauseDue = endDue = never;
}

void Pipeline::Output::send(ByteView bytes)
{
    if (!owner.m_up)
        return;
    owner.m_sink.onSend(bytes);
    if (owner.m_watch == Watch::Nothing)
        return;
    owner.m_outbound.decoder->feed(bytes, owner.m_now, owner.m_outbound);
    owner.m_outbound.flush(Flush::End);
}

void Pipeline::Output::report(const CommandProgress& progress)
{
    if (!owner.m_openCommands.contains(progress.id))
        return;
    if (isFinal(progress.stage))
        owner.m_openCommands.erase(progress.id);
    owner.m_sink.onProgress(progress);
}

Pipeline::Pipeline(std::shared_ptr<const Engine> engine, const LinkSetup& setup, PipelineSink& sink,
                   Watch watch)
    : m_engine(std::move(engine)), m_role(setup.role), m_watch(watch), m_pause(pauseOf(setup.line)),
      m_sink(sink), m_monitor(m_engine->makeMonitor()),
      m_talker(m_role == Role::Simulator ? m_engine->makeSimulator() : nullptr),
      m_inbound(*this, Direction::Inbound), m_outbound(*this, Direction::Outbound), m_output(*this)
{
}

void Pipeline::linkUp(Time now)
{
    m_now = std::max(m_now, now);
    m_up = true;
    const Time time = fold(m_now);
    m_sink.onLinkChange(true, time);
    m_monitor->onLinkUp(time, m_sink);
    if (m_role == Role::Master)
        m_talker = m_engine->makeMaster(*m_monitor);
    if (m_talker)
        m_talker->start(m_now, m_output);
    m_scenario.start(m_now);
}

void Pipeline::linkDown(Time now)
{
    m_now = std::max(m_now, now);
    closeLine(CoreText::tr("The link was lost, so the outcome is unknown."));
    const Time time = fold(m_now);
    m_sink.onLinkChange(false, time);
    m_monitor->onLinkDown(time, m_sink);
}

void Pipeline::stop(Time now)
{
    m_now = std::max(m_now, now);
    if (m_talker && m_up)
        m_talker->stop(m_now, m_output);
    closeLine(CoreText::tr("The link was closed, so the outcome is unknown."));
}

void Pipeline::closeLine(const QString& reason)
{
    m_up = false;
    m_inbound.flush(Flush::End);
    m_outbound.flush(Flush::End);
    while (!m_openCommands.empty())
        m_output.report({*m_openCommands.begin(), Stage::TimedOut, reason});
    if (m_role == Role::Master)
        m_talker.reset();
}

void Pipeline::receive(ByteView bytes, Time now, Direction direction)
{
    m_now = std::max(m_now, now);
    Stream& stream = direction == Direction::Inbound ? m_inbound : m_outbound;
    stream.decoder->feed(bytes, m_now, stream);
    const bool waiting = stream.decoder->holdsBytes();
    stream.rejectedDue = waiting ? std::min(stream.rejectedDue, m_now + adapterDelay) : never;
    stream.pauseDue = waiting ? m_now + m_pause : never;
    stream.endDue = waiting ? m_now + m_pause + abandonAfter : never;
    if (stream.decoder->deadline() != never)
        stream.endDue = stream.decoder->deadline();
    if (waiting && m_talker && m_up && direction == Direction::Inbound)
        m_talker->onPartialFrame(m_now);
}

void Pipeline::reject(ByteView bytes, Rejection cause, Time now)
{
    m_now = std::max(m_now, now);
    deliver({.bytes = bytes, .time = m_now, .rejection = cause});
}

void Pipeline::deliver(Frame frame)
{
    frame.number = ++m_frames;
    frame.time = fold(frame.timed ? frame.time : m_now);
    frame.timed = true;
    if (m_watch == Watch::Traffic) {
        m_sink.onFrame(frame);
        m_monitor->onFrame(frame, m_sink);
    }
    if (m_talker && m_up && frame.direction == Direction::Inbound) {
        frame.time = m_now;
        m_talker->onFrame(frame, m_output);
    }
}

Time Pipeline::fold(Time time)
{
    m_folded = std::max(m_folded, time);
    if (m_watch == Watch::Traffic)
        m_monitor->advance(m_folded, m_sink);
    return m_folded;
}

void Pipeline::submit(CommandId id, const Command& command, Time now)
{
    m_now = std::max(m_now, now);
    m_openCommands.insert(id);
    dispatch(id, command);
}

void Pipeline::dispatch(CommandId id, const Command& command)
{
    try {
        const Recipient recipient = m_engine->describe(command).recipient;
        if (recipient == Recipient::Master && m_role != Role::Master)
            throw Error(CoreText::tr("This link is not the master, so it sends no commands."));
        if (recipient == Recipient::Master && !m_up)
            throw Error(CoreText::tr("The link is down. Commands are not kept for later."));
        if (recipient == Recipient::Simulator && m_role != Role::Simulator)
            throw Error(CoreText::tr("Faults can be injected only into a simulator."));

        const Time time = fold(m_now);
        m_sink.onCommandTaken(command, time);
        if (m_watch == Watch::Traffic)
            m_monitor->onCommand(command, time, m_sink);
        const bool talks = recipient == Recipient::MonitorAndMaster ? m_role == Role::Master
                                                                    : recipient != Recipient::Monitor;
        if (talks && m_talker)
            m_talker->submit(id, command, m_now, m_output);
        else
            m_output.report({id, Stage::Done});
    } catch (const Error& error) {
        m_output.report({id, Stage::Refused, error.message()});
    }
}

void Pipeline::advance(Time now)
{
    m_now = std::max(m_now, now);
    m_inbound.advance(m_now);
    m_outbound.advance(m_now);
    if (m_monitor->deadline() <= m_now)
        fold(m_now);
    while (const auto step = m_scenario.takeDue(m_now))
        dispatch(scenarioCommand, *step);
    if (m_talker && m_up && m_talker->deadline() <= m_now)
        m_talker->advance(m_now, m_output);
}

Time Pipeline::deadline() const
{
    return std::min({m_inbound.deadline(), m_outbound.deadline(), m_scenario.deadline(),
                     m_watch == Watch::Traffic ? m_monitor->deadline() : never,
                     m_talker && m_up ? m_talker->deadline() : never});
}

} // namespace fieldwatch
