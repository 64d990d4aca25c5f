// What comes from a port, and a monitor's saved state.

#include "tests/fuzz/targets.h"
#include "tests/protocols/all/sample_traffic.h"
#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"

namespace fieldwatch::fuzzing {

using namespace testing;

namespace {

/// An input is a byte that chooses the link's setup, and then steps: this, a size, and as many bytes.
enum class Step : std::uint8_t {
    Receive,
    ReceiveOnSecondPort,
    /// Goes past the decoder, as a recording's frames do, so that mutations need no right checksum.
    WholeFrame,
    Wait,
    Command,
    Reconnect,
    Count
};

struct Link {
    LinkSetup setup;
    std::shared_ptr<const Engine> engine;
};

/// Each role with the defaults, then a listener for each other choice of each setting.
std::vector<Link> linksOf(const Protocol& protocol)
{
    std::vector<Link> links;
    const auto add = [&](LinkSetup setup) {
        // Simulating the default's thousand transponders would take most of the time.
        if (protocol.id().startsWith(u"fire"))
            setup.settings.set("transponders", "12");
        errorOf([&] { links.push_back({setup, protocol.configure(setup)}); });
    };
    for (const Role role : protocol.roles())
        add(protocol.defaultSetup(role));
    for (const SettingSpec& spec : protocol.settings()) {
        for (const SettingChoice& choice : spec.choices) {
            LinkSetup setup = protocol.defaultSetup();
            setup.settings.set(spec.key, choice.key);
            if (spec.use == SettingUse::Always && choice.key != spec.defaultValue)
                add(setup);
        }
    }
    return links;
}

class LinePlayer final : private PipelineSink {
public:
    explicit LinePlayer(const Link& link) : m_link(link), m_pipeline(link.engine, link.setup, *this) {}

    void play(ByteView steps)
    {
        // It takes longer than all the rest.
        const bool examines = steps.size() % 8 == 0;
        m_pipeline.linkUp(m_now);
        while (steps.size() >= 2) {
            const ByteView data = steps.subspan(2, std::min<std::size_t>(steps[1], steps.size() - 2));
            take(Step(steps[0] % std::uint8_t(Step::Count)), data);
            steps = steps.subspan(2 + data.size());
        }
        m_pipeline.stop(m_now);
        expect(m_owed == 0 || !m_link.engine->keepsWireBytes(), "Every byte lands in a frame or a run.");
        expect(m_commands.empty(), "Every command ends.");
        if (examines)
            examine(m_pipeline.monitor(), *m_link.engine);
    }

private:
    void take(Step step, ByteView data)
    {
        if (step <= Step::WholeFrame)
            m_owed += std::ssize(data);
        switch (step) {
        case Step::Receive: m_pipeline.receive(data, m_now); break;
        case Step::ReceiveOnSecondPort: m_pipeline.receive(data, m_now, Direction::Outbound); break;
        case Step::WholeFrame: m_pipeline.reject(data, Rejection::None, m_now); break;
        case Step::Wait: wait(data.size() < 2 ? 1ms : bigEndian16(data, 0) * 1ms); break;
        case Step::Command: submit(QString::fromUtf8(toByteArray(data))); break;
        default: m_pipeline.linkDown(m_now); m_pipeline.linkUp(m_now += 1s);
        }
    }

    /// After a few deadlines it plays a PC that is very late, and a simulator that has sent much stands
    /// still.
    void wait(Duration time)
    {
        const Time end = m_now + time;
        for (int count = 0; count < 4 && m_sent < 4096 && m_pipeline.deadline() < end; ++count)
            m_pipeline.advance(m_now = std::max(m_now, m_pipeline.deadline()));
        m_now = end;
        if (m_sent < 4096)
            m_pipeline.advance(m_now);
    }

    void submit(const QString& text)
    {
        Command command;
        if (!errorOf([&] { command = parseCommand(text); }).isEmpty())
            return;
        expect(parseCommand(toText(command)) == command, "A command is read back as it was written.");
        m_commands.insert(++m_lastCommand);
        m_pipeline.submit(m_lastCommand, command, m_now);
    }

    void onFrame(const Frame& frame) override
    {
        m_owed -= std::ssize(frame.bytes);
        if (m_link.setup.role != Role::Listen && frame.direction == Direction::Outbound && m_sent > 512)
            return;
        const Frame earlier = m_previous.view();
        examine(frame, History(&earlier, frame.number > 1 ? 1 : 0), *m_link.engine);
        m_previous = StoredFrame(frame);
    }

    void onCondition(const Condition& condition) override
    {
        if (condition.change == Change::Raised)
            expect(m_standing.insert(condition.key).second, "Raised twice: " + condition.text);
        if (condition.change == Change::Cleared)
            expect(m_standing.erase(condition.key) == 1, "Cleared and not raised: " + condition.text);
    }

    void onSend(ByteView bytes) override
    {
        m_owed += std::ssize(bytes);
        m_sent += bytes.size();
    }

    void onProgress(const CommandProgress& progress) override
    {
        if (isFinal(progress.stage))
            m_commands.erase(progress.id);
    }

    const Link& m_link;
    Pipeline m_pipeline;
    Time m_now = epoch;
    StoredFrame m_previous;
    std::set<ConditionKey> m_standing;
    std::set<CommandId> m_commands;
    CommandId m_lastCommand = 0;
    std::ptrdiff_t m_owed = 0;
    std::size_t m_sent = 0;
};

void addStep(Bytes& input, Step step, ByteView data)
{
    input.insert(input.end(), {std::uint8_t(step), std::uint8_t(std::min<std::size_t>(data.size(), 255))});
    append(input, data.first(input.back()));
}

/// `heard` is the direction of the entries that the link is to receive; a listener takes both.
Bytes lineSeed(std::uint8_t link, std::span<const LineEnd::Entry> entries, Step step,
               std::optional<Direction> heard)
{
    Bytes input{link};
    Time last = entries.front().time;
    for (const LineEnd::Entry& entry : entries) {
        if (const auto pause = (entry.time - last) / 1ms; pause > 0) {
            addStep(input, Step::Wait, Bytes{std::uint8_t(pause >> 8), std::uint8_t(pause)});
            last = entry.time;
        }
        const Frame frame = entry.frame.view();
        if (entry.kind == LineEnd::Entry::Kind::Frame && heard.value_or(frame.direction) == frame.direction)
            addStep(input, step, frame.bytes);
    }
    return input;
}

std::vector<Bytes> lineSeeds(const Protocol& protocol)
{
    const std::vector<LineEnd::Entry> entries = sampleTraffic(protocol, 1).back().entries;
    const std::vector<Role> roles = protocol.roles();
    std::vector<Bytes> seeds;
    for (std::uint8_t link = 0; link < std::uint8_t(roles.size()); ++link) {
        std::optional<Direction> heard;
        if (roles[link] != Role::Listen)
            heard = roles[link] == Role::Master ? Direction::Inbound : Direction::Outbound;
        for (std::size_t part = 0; part < 12; ++part) {
            const auto rest = std::span(entries).subspan(entries.size() * part * part / 144);
            seeds.push_back(lineSeed(link, rest.first(std::min<std::size_t>(rest.size(), 40)),
                                     part % 3 == 1 ? Step::Receive : Step::WholeFrame, heard));
        }
        QStringList commands;
        for (const LineEnd::Entry& entry : entries) {
            if (entry.kind == LineEnd::Entry::Kind::Command)
                commands << toText(entry.command);
        }
        for (const CommandSpec& spec :
             roles[link] == Role::Simulator ? protocol.faults() : protocol.commands()) {
            Command command{spec.verb};
            for (const SettingSpec& parameter : spec.parameters)
                command.arguments << (parameter.defaultValue.isEmpty() ? "1" : parameter.defaultValue);
            commands << toText(command);
        }
        for (const QString& command : commands) {
            Bytes& seed = seeds.emplace_back(Bytes{link});
            addStep(seed, Step::Command, viewOf(command.toUtf8()));
            addStep(seed, Step::Wait, Bytes{1, 0});
        }
    }
    return seeds;
}

Target lineTarget(const Protocol& protocol)
{
    return {protocol.id(),
            [&protocol, links = std::vector<Link>()](ByteView input) mutable {
                if (links.empty())
                    links = linksOf(protocol);
                if (!input.empty())
                    LinePlayer(links[input[0] % links.size()]).play(input.subspan(1));
            },
            [&protocol] { return lineSeeds(protocol); }};
}

/// The decoders alone, which is many times faster. Two bytes choose the link and the direction.
Target decoderTarget(const ProtocolRegistry& protocols)
{
    const auto listeners = [&protocols] {
        std::vector<Link> links;
        for (const auto& protocol : protocols.all()) {
            std::ranges::copy_if(linksOf(*protocol), std::back_inserter(links),
                                 [](const Link& link) { return link.setup.role == Role::Listen; });
        }
        return links;
    };
    const auto run = [listeners, links = std::vector<Link>()](ByteView input) mutable {
        if (links.empty())
            links = listeners();
        if (input.size() < 2)
            return;
        const Engine& engine = *links[input[0] % links.size()].engine;
        const Direction direction = input[1] % 2 == 0 ? Direction::Inbound : Direction::Outbound;
        const ByteView stream = input.subspan(2);
        FrameLog bytewise;
        const auto decoder = engine.makeDecoder(direction);
        for (std::size_t at = 0; at < stream.size(); ++at)
            decoder->feed(stream.subspan(at, 1), {}, bytewise);
        decoder->flush(Flush::End, bytewise);
        expect(bytewise.lines() == decodeAll(engine, stream, direction).lines(),
               "Chunks make no difference.");
    };
    const auto seeds = [&protocols, listeners] {
        std::map<QString, Bytes> streams;
        for (const auto& protocol : protocols.all()) {
            const SampleTraffic traffic = sampleTraffic(*protocol, 1).front();
            for (std::size_t index = 0; index < traffic.entries.size();
                 index += 1 + traffic.entries.size() / 20)
                append(streams[protocol->id()], traffic.entries[index].frame.view().bytes);
        }
        std::vector<Bytes> inputs;
        for (std::uint8_t choice = 0; const Link& link : listeners())
            append(inputs.emplace_back(Bytes{choice++, 0}), streams[link.setup.protocol]);
        return inputs;
    };
    return {"decoders", run, seeds};
}

/// A state begins with its protocol's name.
void foldOnFrom(ByteView state, const SampleTraffic& traffic)
{
    const auto monitor = traffic.engine->makeMonitor();
    monitor->restore(state);
    examine(*monitor, *traffic.engine);
    ConditionLog conditions;
    for (const LineEnd::Entry& entry : std::span(traffic.entries).last(30))
        fold(*monitor, entry, conditions);
    monitor->advance(traffic.entries.back().time + 1h, conditions);
    monitor->points();
}

std::vector<Bytes> stateSeeds(const ProtocolRegistry& protocols)
{
    std::vector<Bytes> seeds;
    for (const auto& protocol : protocols.all()) {
        const SampleTraffic traffic = sampleTraffic(*protocol, 1).back();
        const auto monitor = traffic.engine->makeMonitor();
        ConditionLog conditions;
        for (std::size_t count = 0; const LineEnd::Entry& entry : traffic.entries) {
            fold(*monitor, entry, conditions);
            if (++count >= 16 && (std::has_single_bit(count) || count == traffic.entries.size()))
                seeds.push_back(monitor->save());
        }
    }
    return seeds;
}

Target stateTarget(const ProtocolRegistry& protocols)
{
    return {
        "state",
        [&protocols, samples = std::map<QString, SampleTraffic>()](ByteView state) mutable {
            const QString id = QString::fromLatin1(toByteArray({state.begin(), std::ranges::find(state, 0)}));
            if (!samples.contains(id))
                samples.emplace(id, sampleTraffic(protocols.get(id), 1).back());
            foldOnFrom(state, samples.at(id));
        },
        [&protocols] { return stateSeeds(protocols); }};
}

void expectWithin(const std::vector<Field>& fields, const Frame& frame)
{
    for (const Field& field : fields) {
        if (field.range.length > frame.bytes.size() ||
            (field.range.length > 0 && field.range.offset > frame.bytes.size() - field.range.length))
            expect(false, field.label + " lies outside " + toSpacedHex(frame.bytes));
        expectWithin(field.children, frame);
    }
}

} // namespace

void expect(bool holds, const QString& promise)
{
    if (!holds)
        throw std::logic_error(promise.toStdString());
}

void examine(const Frame& frame, History earlier, const Engine& engine)
{
    expectWithin(engine.dissect(frame, earlier).fields, frame);
}

void examine(const Monitor& monitor, const Engine& engine)
{
    const std::vector<Point> points = monitor.points();
    for (std::size_t index = 0; index < points.size(); index += 1 + points.size() / 4) {
        monitor.point(points[index].name);
        monitor.presence({Category::Communication, points[index].name, "silent"});
    }
    const Bytes state = monitor.save();
    const auto restored = engine.makeMonitor();
    const QString refusal = errorOf([&] { restored->restore(state); });
    expect(refusal.isEmpty(), "A state that was saved is refused: " + refusal);
    expect(restored->headline() == monitor.headline() && restored->deadline() == monitor.deadline(),
           "A restored monitor is like the saved one.");
}

std::vector<Target> lineTargets(const ProtocolRegistry& protocols)
{
    std::vector<Target> targets;
    for (const auto& protocol : protocols.all())
        targets.push_back(lineTarget(*protocol));
    targets.push_back(decoderTarget(protocols));
    targets.push_back(stateTarget(protocols));
    return targets;
}

} // namespace fieldwatch::fuzzing
