#include "app/links/line_pacer.h"

namespace fieldwatch {

namespace {

/// A long frame comes in pieces, as from a USB adapter.
constexpr std::chrono::milliseconds pieceTime(16);
/// A side that outruns the line by this much loses bytes, as it would in a real UART.
constexpr std::chrono::seconds longestQueue(10);

} // namespace

void LinePacer::heard(std::size_t count, Time now)
{
    m_busyUntil = std::max(m_busyUntil, now + m_line.wireTime(count));
}

void LinePacer::queue(ByteView bytes, Time now)
{
    if (m_busyUntil > now + longestQueue)
        return;
    const auto pieceSize = std::size_t(std::max<std::int64_t>(1, pieceTime / m_line.wireTime(1)));
    m_busyUntil = std::max(m_busyUntil, now);
    while (!bytes.empty()) {
        const ByteView piece = bytes.first(std::min(pieceSize, bytes.size()));
        bytes = bytes.subspan(piece.size());
        m_busyUntil += m_line.wireTime(piece.size());
        m_pieces.push_back({m_busyUntil, toBytes(piece)});
    }
}

Bytes LinePacer::takeDue(Time now)
{
    Bytes due;
    for (; deadline() <= now; m_pieces.pop_front())
        append(due, m_pieces.front().bytes);
    return due;
}

} // namespace fieldwatch
