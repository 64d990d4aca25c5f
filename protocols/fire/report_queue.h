#pragma once

#include "protocols/fire/wire.h"

#include <deque>
#include <set>

namespace fieldwatch::fire {

/// A loop panel's reports: every change is queued, fires first, and repeated until a poll carries its number.
class ReportQueue {
public:
    explicit ReportQueue(int panel) : m_panel(panel) {}

    /// Queues the value if it is new. `kind` is a report's opcode.
    void set(Opcode kind, int transponder, std::uint8_t value);
    Message answerPoll(std::uint8_t number);

private:
    struct Change {
        std::uint8_t transponder = 0;
        std::uint8_t value = 0;
    };

    struct Kind {
        std::array<std::uint8_t, mostTransponders + 1> values{};
        std::deque<Change> changes;
        /// Transponders whose value is reported, as it then is, once no change is waiting.
        std::set<std::uint8_t> standing;
    };

    void restart();
    void compose();

    int m_panel;
    std::array<Kind, 3> m_kinds;
    std::optional<Message> m_report;
    /// The report's pairs stay at the front of their queue until it is confirmed.
    std::size_t m_changesInReport = 0;
    std::uint8_t m_number = refreshNumber;
};

} // namespace fieldwatch::fire
