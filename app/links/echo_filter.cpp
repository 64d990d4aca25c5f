#include "app/links/echo_filter.h"

namespace fieldwatch {

namespace {

/// An echo that is this late was lost, and must not swallow later traffic.
constexpr std::chrono::milliseconds echoPatience(250);
/// More than this cannot be on its way: the adapter does not echo at all.
constexpr std::size_t longestEcho = 1 << 16;

} // namespace

void EchoFilter::forgetOverdue(Time now)
{
    if (now > m_due + echoPatience || m_expected.size() > longestEcho)
        m_expected.clear();
}

void EchoFilter::sent(ByteView bytes, Time now)
{
    forgetOverdue(now);
    // A collision can also destroy characters, so counting starts anew with each transmission after one.
    if (std::exchange(m_colliding, false))
        m_expected.clear();
    m_expected.insert(m_expected.end(), bytes.begin(), bytes.end());
    m_due = std::max(m_due, now) + m_line.wireTime(bytes.size());
}

EchoFilter::Split EchoFilter::filter(ByteView bytes, Time now)
{
    // A thread that was held up reads a true echo late, so lateness counts only against a mismatch.
    while (!m_colliding && !bytes.empty() && !m_expected.empty() && bytes.front() == m_expected.front()) {
        bytes = bytes.subspan(1);
        m_expected.pop_front();
    }
    if (bytes.empty())
        return {};
    forgetOverdue(now);
    const std::size_t collided = std::min(bytes.size(), m_expected.size());
    m_expected.erase(m_expected.begin(), m_expected.begin() + std::ptrdiff_t(collided));
    m_colliding = !m_expected.empty();
    return {bytes.first(collided), bytes.subspan(collided)};
}

} // namespace fieldwatch
