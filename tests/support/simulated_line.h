#pragma once

#include "protocols/core/pipeline.h"
#include "protocols/core/protocol.h"

#include <deque>
#include <map>

namespace fieldwatch::testing {

class SimulatedLine;

/// One end of a simulated line: a real pipeline, and all that came out of it.
class LineEnd final : public PipelineSink {
public:
    /// What a recording would hold, in order.
    struct Entry {
        enum class Kind : std::uint8_t { Frame, LinkUp, LinkDown, Command };
        Kind kind = Kind::Frame;
        Time time{};
        StoredFrame frame;
        Command command;
    };

    LineEnd(SimulatedLine& line, const Protocol& protocol, const LinkSetup& setup);

    CommandId submit(const QString& command);
    /// Pending until the pipeline has said otherwise.
    Stage stage(CommandId id) const;
    QString point(const QString& name) const;
    /// The good frames of one direction, as spaced hex.
    QStringList frames(Direction direction) const;
    /// Each condition as "raised fire input/1/7/2".
    QStringList conditionLines() const;
    /// A fresh monitor that has folded the entries, as a replay does, and come up to the present.
    std::unique_ptr<Monitor> replayed() const;
    /// A power cycle: all state is lost, and the link comes up again.
    void restart();

    const Engine& engine() const { return *m_engine; }
    Pipeline& pipeline() { return *m_pipeline; }

    /// Sees each transmission of this end before the line does, and may change, empty or repeat it.
    std::function<void(Bytes&)> tamper;
    /// Turn it off for long runs.
    bool keepsEntries = true;
    std::vector<Entry> entries;
    std::vector<Condition> conditions;
    std::vector<CommandProgress> progress;

private:
    void onFrame(const Frame& frame) override;
    void onCondition(const Condition& condition) override { conditions.push_back(condition); }
    void onSend(ByteView bytes) override;
    void onProgress(const CommandProgress& step) override { progress.push_back(step); }
    void onLinkChange(bool up, Time time) override;
    void onCommandTaken(const Command& command, Time time) override;

    SimulatedLine& m_line;
    LinkSetup m_setup;
    std::shared_ptr<const Engine> m_engine;
    std::unique_ptr<Pipeline> m_pipeline;
    CommandId m_lastCommand = 0;
};

/// Joins any number of ends on simulated time. What one sends reaches all others after its time on the wire.
class SimulatedLine {
public:
    explicit SimulatedLine(LineSettings line);

    /// Its link is up at once.
    LineEnd& add(const Protocol& protocol, Role role, const Settings& settings = {});
    /// Bytes from nowhere, such as noise. They arrive at once.
    void inject(ByteView bytes);
    void run(Duration duration);
    /// Stops as soon as `done` holds. False if it did not within `limit`.
    bool runUntil(const std::function<bool()>& done, Duration limit);
    Time now() const { return m_now; }

private:
    friend class LineEnd;

    struct Transmission {
        const LineEnd* sender = nullptr;
        Bytes bytes;
    };

    void transmit(const LineEnd& sender, Bytes bytes);
    bool step(Time limit);

    LineSettings m_line;
    Time m_now;
    std::deque<LineEnd> m_ends;
    std::multimap<Time, Transmission> m_onTheWire;
    std::map<const LineEnd*, Time> m_busyUntil;
    int m_stepsAtThisInstant = 0;
};

} // namespace fieldwatch::testing
