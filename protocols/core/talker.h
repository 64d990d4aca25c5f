#pragma once

#include "protocols/core/command.h"
#include "protocols/core/frame.h"

#include <memory>

namespace fieldwatch {

class TalkerOutput {
public:
    virtual ~TalkerOutput() = default;
    /// Whole frames, or deliberate noise. They queue behind what is still on the wire, and the monitor has
    /// seen them when this returns.
    virtual void send(ByteView bytes) = 0;
    /// Every command must end in a final stage.
    virtual void report(const CommandProgress& progress) = 0;
};

/// What a talker shows of itself that the traffic cannot, such as its own station's state. Live only.
class TalkerStatus {
public:
    virtual ~TalkerStatus() = default;
};

/// A side that sends: a master, or the simulator of the equipment.
class Talker {
public:
    virtual ~Talker() = default;

    /// The port opened. A master is made anew for each opening, so nothing is queued across a link loss;
    /// a simulator lives on and is started again.
    virtual void start(Time now, TalkerOutput& output) = 0;
    /// What the other end sent, rejected runs included. `frame.time` is the present.
    virtual void onFrame(const Frame& frame, TalkerOutput& output) = 0;
    /// Bytes have arrived that are no whole frame yet, so the line is not idle.
    virtual void onPartialFrame(Time /*now*/) {}
    /// Called at or after the deadline, which it must move on. A busy PC can be very late.
    virtual void advance(Time now, TalkerOutput& output) = 0;
    virtual Time deadline() const = 0;
    /// A command that the engine has described as being for this side. Throwing an Error refuses it.
    virtual void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) = 0;
    /// The link is being closed on purpose: the last chance to leave the equipment safe.
    virtual void stop(Time /*now*/, TalkerOutput& /*output*/) {}
    virtual std::shared_ptr<const TalkerStatus> status() const { return nullptr; }
};

} // namespace fieldwatch
