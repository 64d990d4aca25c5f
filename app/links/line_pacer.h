#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/link_setup.h"

#include <deque>

namespace fieldwatch {

/// Gives a pseudo-terminal the speed of a real line: a simulator's bytes are held until they would have
/// arrived.
class LinePacer {
public:
    explicit LinePacer(const LineSettings& line) : m_line(line) {}

    /// The other side's bytes came at once, but would have kept the line busy.
    void heard(std::size_t count, Time now);
    void queue(ByteView bytes, Time now);
    Bytes takeDue(Time now);
    Time deadline() const { return m_pieces.empty() ? never : m_pieces.front().due; }

private:
    struct Piece {
        Time due;
        Bytes bytes;
    };

    LineSettings m_line;
    std::deque<Piece> m_pieces;
    Time m_busyUntil{};
};

} // namespace fieldwatch
