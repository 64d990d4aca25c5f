#pragma once

#include "protocols/core/engine.h"

namespace fieldwatch {

/// Faults on a timetable. Each line is `SECONDS VERB ARGUMENT...`, and `#` starts a comment line.
/// `SECONDS repeat` starts it over.
class Scenario {
public:
    Scenario() = default;
    /// Throws an Error that names `name` and the line.
    Scenario(const QString& name, const QString& script, const Engine& engine);

    /// Later calls change nothing.
    void start(Time now);
    Time deadline() const;
    /// The next command that is due by `now`.
    std::optional<Command> takeDue(Time now);

private:
    struct Step {
        Duration at{};
        Command command;
    };

    void addLine(QStringView line, const Engine& engine);

    std::vector<Step> m_steps;
    std::optional<Duration> m_period;
    std::optional<Time> m_start;
    std::size_t m_next = 0;
};

} // namespace fieldwatch
