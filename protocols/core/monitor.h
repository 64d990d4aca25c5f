#pragma once

#include "protocols/core/command.h"
#include "protocols/core/condition.h"
#include "protocols/core/value.h"

#include <memory>

namespace fieldwatch {

enum class Presence : std::uint8_t { Unknown, Present, Absent };

/// Folds a link's traffic into state. The state is a function of what a recording holds (frames, link
/// changes, commands and their times) and of nothing else, so live, replayed and remote views cannot
/// disagree.
class Monitor {
public:
    virtual ~Monitor() = default;

    /// A copy for the window or a replay checkpoint. It is taken up to 30 times a second.
    virtual std::unique_ptr<Monitor> clone() const = 0;

    /// Frames and rejected runs of both directions, in time order. A timed one is preceded by advance().
    virtual void onFrame(const Frame& frame, ConditionSink& conditions) = 0;
    /// Time has passed. One long step must give the same state and conditions as many short ones, so a
    /// condition carries the time at which it fell due.
    virtual void advance(Time now, ConditionSink& conditions) = 0;
    /// When advance() would next raise or clear something. Early is harmless.
    virtual Time deadline() const = 0;

    /// The port opened. Files without such marks, like hex logs, start with a frame instead.
    virtual void onLinkUp(Time now, ConditionSink& conditions) = 0;
    /// The port is gone, and the link has raised the one alarm for that. Until it is back nothing times out;
    /// standing conditions stay, and points keep their last known values.
    virtual void onLinkDown(Time now, ConditionSink& conditions) = 0;
    /// An operator's command that the engine has described and the link has taken, whatever its recipient.
    virtual void onCommand(const Command& /*command*/, Time /*now*/, ConditionSink& /*conditions*/) {}

    virtual std::vector<Point> points() const = 0;
    /// One of points(), or nothing. A trend asks after every frame, so override this with a direct look-up.
    virtual Value point(const QString& name) const
    {
        for (const Point& candidate : points()) {
            if (candidate.name == name)
                return candidate.value;
        }
        return {};
    }
    /// One line for the overview: "3 masters, 9 slaves". Empty while nothing has been heard.
    virtual QString headline() const = 0;
    /// What the traffic so far says of a condition. An alarm from before a restart is cleared once it is
    /// Absent.
    virtual Presence presence(const ConditionKey& key) const = 0;

    /// The state, for a viewer elsewhere to fold on from. Empty if this monitor cannot be saved.
    virtual Bytes save() const { return {}; }
    /// Takes what save() gave under the same settings. The bytes are untrusted: it throws an Error if they
    /// are wrong, and the monitor is then to be thrown away.
    virtual void restore(ByteView /*state*/) {}

protected:
    Monitor() = default;
    Monitor(const Monitor&) = default;
    Monitor& operator=(const Monitor&) = default;
};

} // namespace fieldwatch
