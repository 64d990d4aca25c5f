#pragma once

#include "protocols/core/link_setup.h"
#include "protocols/core/scenario.h"

#include <set>

namespace fieldwatch {

/// Where a pipeline's results go, in the order in which a recording must keep them.
class PipelineSink : public FrameSink, public ConditionSink {
public:
    /// Bytes for the port.
    virtual void onSend(ByteView bytes) = 0;
    virtual void onProgress(const CommandProgress& progress) = 0;
    /// The monitor is about to see this; a replay must show it the same.
    virtual void onLinkChange(bool /*up*/, Time /*time*/) {}
    virtual void onCommandTaken(const Command& /*command*/, Time /*time*/) {}
};

/// One link's decoders, monitor and talker, wired together. It has no port and no clock: a worker thread
/// drives it on real time, and tests drive it on simulated time.
class Pipeline {
public:
    /// The far end of a demo link has no panel, and saves itself the monitor.
    enum class Watch : std::uint8_t { Traffic, Nothing };

    Pipeline(std::shared_ptr<const Engine> engine, const LinkSetup& setup, PipelineSink& sink,
             Watch watch = Watch::Traffic);
    Q_DISABLE_COPY_MOVE(Pipeline)
    ~Pipeline() = default;

    /// It starts when the link first comes up.
    void setScenario(Scenario scenario) { m_scenario = std::move(scenario); }

    /// Gives the monitor a standing order from an earlier run, as of `since`. It comes before all else.
    void resume(const Command& command, Time since) { m_monitor->onCommand(command, since, m_sink); }
    void linkUp(Time now);
    void linkDown(Time now);
    /// Lets the talker say its last, and gives up what the decoders hold.
    void stop(Time now);
    void receive(ByteView bytes, Time now, Direction direction = Direction::Inbound);
    /// Bytes that the port itself found wrong.
    void reject(ByteView bytes, Rejection cause, Time now);
    /// The outcome always comes through onProgress(), also where the command is malformed or cannot be sent.
    void submit(CommandId id, const Command& command, Time now);
    void advance(Time now);
    Time deadline() const;

    const Monitor& monitor() const { return *m_monitor; }
    /// Null on a listening link, and for a master while the link is down.
    const Talker* talker() const { return m_talker.get(); }

private:
    struct Stream final : FrameSink {
        Stream(Pipeline& pipeline, Direction way);
        void onFrame(const Frame& frame) override;
        Time deadline() const { return std::min({rejectedDue, pauseDue, endDue}); }
        void advance(Time now);
        void flush(Flush level);

        Pipeline& owner;
        Direction direction;
        std::unique_ptr<Decoder> decoder;
        Time rejectedDue = never;
        Time pauseDue = never;
        Time endDue = never;
    };

    struct Output final : TalkerOutput {
        explicit Output(Pipeline& pipeline) : owner(pipeline) {}
        void send(ByteView bytes) override;
        void report(const CommandProgress& progress) override;

        Pipeline& owner;
    };

    void deliver(Frame frame);
    Time fold(Time time);
    void dispatch(CommandId id, const Command& command);
    void closeLine(const QString& reason);

    std::shared_ptr<const Engine> m_engine;
    Role m_role;
    Watch m_watch;
    Duration m_pause;
    PipelineSink& m_sink;
    std::unique_ptr<Monitor> m_monitor;
    std::unique_ptr<Talker> m_talker;
    Stream m_inbound;
    Stream m_outbound;
    Output m_output;
    Scenario m_scenario;
    std::set<CommandId> m_openCommands;
    Time m_now{};
    /// How far the monitor has come. No later frame is stamped earlier, or a replay would fold another order.
    Time m_folded{};
    FrameNumber m_frames = 0;
    bool m_up = false;
};

} // namespace fieldwatch
