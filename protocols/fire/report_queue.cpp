#include "protocols/fire/report_queue.h"

#include <bitset>

namespace fieldwatch::fire {

namespace {

/// Beyond this, while nobody polls, only each transponder's last value is kept.
constexpr std::size_t mostQueuedChanges = 8192;

std::size_t queueIndex(Opcode kind)
{
    return std::size_t(kind) - std::size_t(Opcode::FireReport);
}

Opcode queueOpcode(std::size_t index)
{
    return Opcode(std::size_t(Opcode::FireReport) + index);
}

} // namespace

void ReportQueue::set(Opcode kind, int transponder, std::uint8_t value)
{
    Kind& queue = m_kinds.at(queueIndex(kind));
    if (std::exchange(queue.values.at(transponder), value) == value)
        return;
    if (queue.changes.size() < mostQueuedChanges)
        queue.changes.push_back({std::uint8_t(transponder), value});
    else
        queue.standing.insert(std::uint8_t(transponder));
}

Message ReportQueue::answerPoll(std::uint8_t number)
{
    if (number == refreshNumber) {
        restart();
    } else if (m_report && number == m_number) {
        std::deque<Change>& changes = m_kinds.at(queueIndex(m_report->opcode)).changes;
        changes.erase(changes.begin(), changes.begin() + std::ptrdiff_t(m_changesInReport));
        m_report.reset();
    }
    if (!m_report)
        compose();
    return m_report.value_or(Message{m_panel, Opcode::Acknowledge});
}

void ReportQueue::restart()
{
    m_report.reset();
    m_number = refreshNumber;
    for (Kind& queue : m_kinds) {
        for (int transponder = 1; transponder <= mostTransponders; ++transponder) {
            if (queue.values[transponder] != 0)
                queue.standing.insert(std::uint8_t(transponder));
        }
    }
}

void ReportQueue::compose()
{
    Message report{m_panel, Opcode::FireReport, {nextReportNumber(m_number)}};
    const auto pairs = [&report] { return report.payload.size() / 2; };
    const auto add = [&report](std::size_t index, std::uint8_t transponder, std::uint8_t value) {
        report.opcode = queueOpcode(index);
        report.payload.push_back(transponder);
        report.payload.push_back(value);
    };
    for (std::size_t index = 0; index < m_kinds.size() && pairs() == 0; ++index) {
        // With each transponder in it at most once, a report can be taken twice without harm.
        std::bitset<mostTransponders + 1> included;
        for (const Change change : m_kinds[index].changes) {
            if (included[change.transponder] || pairs() == mostReportPairs)
                break;
            included.set(change.transponder);
            add(index, change.transponder, change.value);
        }
    }
    m_changesInReport = pairs();
    for (std::size_t index = 0; index < m_kinds.size() && pairs() == 0; ++index) {
        Kind& queue = m_kinds[index];
        while (!queue.standing.empty() && pairs() < mostReportPairs) {
            const std::uint8_t transponder = *queue.standing.begin();
            queue.standing.erase(queue.standing.begin());
            add(index, transponder, queue.values[transponder]);
        }
    }
    if (pairs() > 0) {
        m_number = report.payload[0];
        m_report = std::move(report);
    }
}

} // namespace fieldwatch::fire
