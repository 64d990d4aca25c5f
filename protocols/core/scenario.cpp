#include "protocols/core/scenario.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"
#include "protocols/core/text_limits.h"

#include <algorithm>

namespace fieldwatch {

Scenario::Scenario(const QString& name, const QString& script, const Engine& engine)
{
    constexpr qsizetype mostLines = 100'000;
    const QString text = QString(script).replace("\r\n", "\n").replace('\r', '\n');
    checkLines(text, name, mostLines);
    int number = 0;
    for (const QString& line : text.split('\n')) {
        ++number;
        try {
            addLine(QStringView(line).trimmed(), engine);
        } catch (const Error& error) {
            throw Error(CoreText::tr("%1, line %2: %3").arg(name, QString::number(number), error.message()));
        }
    }
    std::ranges::stable_sort(m_steps, {}, &Step::at);
    if (m_period && !m_steps.empty() && m_steps.back().at > *m_period)
        throw Error(CoreText::tr("%1: a step comes after \"repeat\", so it would never run.").arg(name));
}

void Scenario::addLine(QStringView line, const Engine& engine)
{
    if (line.isEmpty() || line.startsWith('#'))
        return;
    Command words = parseCommand(line);
    bool ok = false;
    const double seconds = QString(words.verb).replace(',', '.').toDouble(&ok);
    constexpr double year = 365 * 86400.0;
    if (!ok || !(seconds >= 0 && seconds <= year) || words.arguments.isEmpty())
        throw Error(CoreText::tr("Write the time in seconds, then the fault."));
    const Command command{words.arguments.first(), words.arguments.sliced(1)};
    if (command.verb == u"repeat") {
        if (seconds < 0.01)
            throw Error(CoreText::tr("A scenario cannot repeat faster than every 0.01 s."));
        m_period = fromSeconds(seconds);
        return;
    }
    if (engine.describe(command).recipient != Recipient::Simulator)
        throw Error(CoreText::tr("\"%1\" is an operator's command, not a fault.").arg(command.verb));
    m_steps.push_back({fromSeconds(seconds), command});
}

void Scenario::start(Time now)
{
    if (!m_start)
        m_start = now;
}

Time Scenario::deadline() const
{
    return m_start && m_next < m_steps.size() ? *m_start + m_steps[m_next].at : never;
}

std::optional<Command> Scenario::takeDue(Time now)
{
    if (deadline() > now)
        return std::nullopt;
    const Command& due = m_steps[m_next++].command;
    if (m_next == m_steps.size() && m_period) {
        m_next = 0;
        *m_start += *m_period;
    }
    return due;
}

} // namespace fieldwatch
