#include "tests/support/simulated_line.h"

#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

LineEnd::LineEnd(SimulatedLine& line, const Protocol& protocol, const LinkSetup& setup)
    : m_line(line), m_setup(setup), m_engine(protocol.configure(setup))
{
}

void LineEnd::restart()
{
    entries.clear();
    m_pipeline = std::make_unique<Pipeline>(m_engine, m_setup, *this);
    m_pipeline->linkUp(m_line.now());
}

CommandId LineEnd::submit(const QString& command)
{
    m_pipeline->submit(++m_lastCommand, parseCommand(command), m_line.now());
    return m_lastCommand;
}

Stage LineEnd::stage(CommandId id) const
{
    const auto last = std::find_if(progress.rbegin(), progress.rend(),
                                   [id](const CommandProgress& step) { return step.id == id; });
    return last == progress.rend() ? Stage::Pending : last->stage;
}

QString LineEnd::point(const QString& name) const
{
    return pointText(m_pipeline->monitor().points(), name);
}

QStringList LineEnd::frames(Direction direction) const
{
    QStringList found;
    for (const Entry& entry : entries) {
        const Frame frame = entry.frame.view();
        if (entry.kind == Entry::Kind::Frame && frame.ok() && frame.direction == direction)
            found << toSpacedHex(frame.bytes);
    }
    return found;
}

QStringList LineEnd::conditionLines() const
{
    return linesOf(conditions);
}

std::unique_ptr<Monitor> LineEnd::replayed() const
{
    auto monitor = m_engine->makeMonitor();
    ConditionLog ignored;
    for (const Entry& entry : entries) {
        monitor->advance(entry.time, ignored);
        switch (entry.kind) {
        case Entry::Kind::Frame: monitor->onFrame(entry.frame.view(), ignored); break;
        case Entry::Kind::LinkUp: monitor->onLinkUp(entry.time, ignored); break;
        case Entry::Kind::LinkDown: monitor->onLinkDown(entry.time, ignored); break;
        case Entry::Kind::Command: monitor->onCommand(entry.command, entry.time, ignored); break;
        }
    }
    monitor->advance(m_line.now(), ignored);
    return monitor;
}

void LineEnd::onFrame(const Frame& frame)
{
    if (keepsEntries)
        entries.push_back({Entry::Kind::Frame, frame.time, StoredFrame(frame)});
}

void LineEnd::onSend(ByteView bytes)
{
    Bytes sent = toBytes(bytes);
    if (tamper)
        tamper(sent);
    m_line.transmit(*this, std::move(sent));
}

void LineEnd::onLinkChange(bool up, Time time)
{
    entries.push_back({up ? Entry::Kind::LinkUp : Entry::Kind::LinkDown, time});
}

void LineEnd::onCommandTaken(const Command& command, Time time)
{
    if (keepsEntries)
        entries.push_back({Entry::Kind::Command, time, {}, command});
}

SimulatedLine::SimulatedLine(LineSettings line) : m_line(line), m_now(epoch) {}

LineEnd& SimulatedLine::add(const Protocol& protocol, Role role, const Settings& settings)
{
    LinkSetup setup = protocol.defaultSetup(role);
    setup.line = m_line;
    setup.settings = settings;
    LineEnd& end = m_ends.emplace_back(*this, protocol, setup);
    end.restart();
    return end;
}

void SimulatedLine::inject(ByteView bytes)
{
    for (LineEnd& end : m_ends)
        end.pipeline().receive(bytes, m_now);
}

void SimulatedLine::transmit(const LineEnd& sender, Bytes bytes)
{
    if (bytes.empty())
        return;
    Time& busyUntil = m_busyUntil[&sender];
    busyUntil = std::max(busyUntil, m_now) + m_line.wireTime(bytes.size());
    m_onTheWire.emplace(busyUntil, Transmission{&sender, std::move(bytes)});
}

bool SimulatedLine::step(Time limit)
{
    Time next = m_onTheWire.empty() ? never : m_onTheWire.begin()->first;
    for (LineEnd& end : m_ends)
        next = std::min(next, end.pipeline().deadline());
    if (next > limit) {
        m_now = limit;
        return false;
    }
    m_stepsAtThisInstant = next > m_now ? 0 : m_stepsAtThisInstant + 1;
    if (m_stepsAtThisInstant > 100'000)
        qFatal("A deadline does not move on: on a real link this would spin.");
    m_now = std::max(m_now, next);

    while (!m_onTheWire.empty() && m_onTheWire.begin()->first <= m_now) {
        const Transmission arrived = std::move(m_onTheWire.extract(m_onTheWire.begin()).mapped());
        for (LineEnd& end : m_ends) {
            if (&end != arrived.sender)
                end.pipeline().receive(arrived.bytes, m_now);
        }
    }
    for (LineEnd& end : m_ends)
        end.pipeline().advance(m_now);
    return true;
}

void SimulatedLine::run(Duration duration)
{
    runUntil([] { return false; }, duration);
}

bool SimulatedLine::runUntil(const std::function<bool()>& done, Duration limit)
{
    const Time end = m_now + limit;
    while (!done()) {
        if (!step(end))
            return done();
    }
    return true;
}

} // namespace fieldwatch::testing
