#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/link_setup.h"

#include <deque>

namespace fieldwatch {

/// Removes what a two-wire RS-485 adapter hands back of our own sending. It compares rather than flushes,
/// so a fast reply in the same chunk survives.
class EchoFilter {
public:
    struct Split {
        /// What came back in place of the echo, from its first wrong byte on.
        ByteView collided;
        ByteView received;
    };

    explicit EchoFilter(const LineSettings& line) : m_line(line) {}

    void sent(ByteView bytes, Time now);
    Split filter(ByteView bytes, Time now);

private:
    void forgetOverdue(Time now);

    LineSettings m_line;
    std::deque<std::uint8_t> m_expected;
    Time m_due{};
    bool m_colliding = false;
};

} // namespace fieldwatch
