#include "protocols/core/stream_decoder.h"

namespace fieldwatch {

void StreamDecoder::feed(ByteView bytes, Stamp arrival, FrameSink& sink)
{
    if (bytes.empty())
        return;
    append(m_buffer, bytes);
    m_arrivals.push_back({m_buffer.size(), arrival});
    scan(std::nullopt, sink);
    compact();
}

void StreamDecoder::flush(Flush level, FrameSink& sink)
{
    if (level != Flush::Rejected)
        scan(level, sink);
    deliver(m_cause, sink);
    compact();
    if (level == Flush::End) {
        m_damageLeft = 0;
        m_cause = Rejection::None;
    }
}

Stamp StreamDecoder::firstArrival() const
{
    for (const Arrival& arrival : m_arrivals) {
        if (arrival.end > m_position)
            return arrival.stamp;
    }
    return std::nullopt;
}

Stamp StreamDecoder::latestArrival() const
{
    return m_position < m_buffer.size() ? m_arrivals.back().stamp : std::nullopt;
}

void StreamDecoder::scan(std::optional<Flush> level, FrameSink& sink)
{
    const ByteView buffer(m_buffer);
    while (m_position < buffer.size()) {
        const ByteView rest = buffer.subspan(m_position);
        const Cut found = cut(rest, {m_cause != Rejection::None, m_damageLeft > 0, level.has_value()});
        switch (found.kind) {
        case Cut::Kind::Incomplete:
            if (!level || (level == Flush::Pause && !checkedFrameEndsBuffer()))
                return;
            rejectByte(Cut::reject(Rejection::Truncated, rest.size()), sink);
            break;
        case Cut::Kind::Damaged: rejectByte(found, sink); break;
        case Cut::Kind::Checked:
        case Cut::Kind::Unchecked:
        case Cut::Kind::Discarded:
            if (m_cause != Rejection::None) {
                deliver(m_cause, sink);
                m_cause = Rejection::None;
                m_damageLeft = 0;
            }
            m_position += found.length;
            deliver(found.cause, sink);
            break;
        }
    }
}

// A pause right after a checked frame shows that the unfinished one before it was a false start.
bool StreamDecoder::checkedFrameEndsBuffer() const
{
    const ByteView buffer(m_buffer);
    for (std::size_t start = m_position + 1; start < buffer.size(); ++start) {
        bool checked = false;
        std::size_t end = start;
        while (end < buffer.size()) {
            const Cut next = cut(buffer.subspan(end), {.afterRejection = end == start, .quiet = true});
            if (next.kind != Cut::Kind::Checked && next.kind != Cut::Kind::Unchecked)
                break;
            checked = checked || next.kind == Cut::Kind::Checked;
            end += next.length;
        }
        if (checked && end == buffer.size())
            return true;
    }
    return false;
}

void StreamDecoder::rejectByte(Cut damage, FrameSink& sink)
{
    if (m_damageLeft == 0) {
        if (damage.cause != m_cause || damage.length > 1)
            deliver(m_cause, sink);
        m_cause = damage.cause;
        m_damageLeft = std::max<std::size_t>(damage.length, 1);
    }
    --m_damageLeft;
    ++m_position;
    if (m_position - m_delivered == longestRejectedRun)
        deliver(m_cause, sink);
}

void StreamDecoder::deliver(Rejection rejection, FrameSink& sink)
{
    if (m_delivered == m_position)
        return;
    while (m_arrivals[m_firstArrival].end < m_position)
        ++m_firstArrival;
    const Stamp& stamp = m_arrivals[m_firstArrival].stamp;
    const Frame frame{.bytes = ByteView(m_buffer).subspan(m_delivered, m_position - m_delivered),
                      .time = stamp.value_or(Time{}),
                      .rejection = rejection,
                      .timed = stamp.has_value()};
    m_delivered = m_position;
    sink.onFrame(frame);
}

void StreamDecoder::compact()
{
    if (m_delivered == 0)
        return;
    m_buffer.erase(m_buffer.begin(), m_buffer.begin() + std::ptrdiff_t(m_delivered));
    std::erase_if(m_arrivals, [this](const Arrival& arrival) { return arrival.end <= m_delivered; });
    for (Arrival& arrival : m_arrivals)
        arrival.end -= m_delivered;
    m_position -= m_delivered;
    m_delivered = 0;
    m_firstArrival = 0;
}

} // namespace fieldwatch
