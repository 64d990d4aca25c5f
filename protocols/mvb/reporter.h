#pragma once

#include "protocols/core/condition.h"

#include <map>

namespace fieldwatch::mvb {

using StandingConditions = std::map<ConditionKey, Condition>;

/// An alarm clears only when all has been well for this long, so that a fault that comes and goes within
/// milliseconds is one alarm.
inline constexpr Duration clearDelay = std::chrono::seconds(1);

/// The moment that the parts of the monitor are dealing with, and their way to raise and clear conditions.
struct Reporter {
    StandingConditions& standing;
    ConditionSink& sink;
    Time time{};
    FrameNumber frame = 0;
    /// The bus clock: from the capture where it has one, counted from the first telegram, never going back.
    Duration now{};

    void raise(const ConditionKey& key, Priority priority, const QString& text) const
    {
        const Condition condition{time, key, Change::Raised, priority, text, frame};
        if (standing.emplace(key, condition).second)
            sink.onCondition(condition);
    }

    void clear(const ConditionKey& key) const
    {
        if (const auto raised = standing.extract(key))
            sink.onCondition(
                {time, key, Change::Cleared, raised.mapped().priority, raised.mapped().text, frame});
    }

    void note(const ConditionKey& key, const QString& text) const
    {
        sink.onCondition({time, key, Change::Noted, Priority::Low, text, frame});
    }
};

} // namespace fieldwatch::mvb
