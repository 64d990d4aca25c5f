#include "app/replay/recording_index.h"

namespace fieldwatch {

namespace {

/// The last span of which `begun` holds; it holds for a prefix.
template <class Begun>
std::optional<RecordingIndex::Span> lastSpanWhere(const std::deque<RecordingIndex::Span>& spans,
                                                  const Begun& begun)
{
    const auto after = std::ranges::partition_point(spans, begun);
    return after == spans.begin() ? std::nullopt : std::optional(*std::prev(after));
}

} // namespace

RecordingIndex::Summary RecordingIndex::summary() const
{
    const std::lock_guard lock(m_mutex);
    return m_summary;
}

FrameNumber RecordingIndex::frameCount(LinkIndex link) const
{
    const std::lock_guard lock(m_mutex);
    return link < m_summary.frames.size() ? m_summary.frames[link] : 0;
}

std::optional<RecordingIndex::Span> RecordingIndex::spanOfEntry(EntryIndex entry) const
{
    const std::lock_guard lock(m_mutex);
    if (entry >= m_summary.entries)
        return std::nullopt;
    return lastSpanWhere(m_spans, [entry](const Span& span) { return span.firstEntry <= entry; });
}

std::optional<RecordingIndex::Span> RecordingIndex::spanAt(Time time) const
{
    const std::lock_guard lock(m_mutex);
    return lastSpanWhere(m_spans, [time](const Span& span) { return span.start <= time; });
}

std::optional<RecordingIndex::Span> RecordingIndex::spanOfFrame(LinkIndex link, FrameNumber frame) const
{
    const std::lock_guard lock(m_mutex);
    return lastSpanWhere(m_spans, [&](const Span& span) {
        return link >= span.framesBefore.size() || span.framesBefore[link] < frame;
    });
}

RecordingIndex::Checkpoint RecordingIndex::checkpointFor(EntryIndex entry) const
{
    const std::lock_guard lock(m_mutex);
    return *std::prev(std::ranges::upper_bound(m_checkpoints, entry, {}, &Checkpoint::entry));
}

std::shared_ptr<const std::vector<RecordingIndex::Happening>> RecordingIndex::happenings() const
{
    const std::lock_guard lock(m_mutex);
    if (!m_sortedHappenings || m_sortedHappenings->size() != m_happenings.size()) {
        auto sorted = std::make_shared<std::vector<Happening>>(m_happenings);
        std::ranges::stable_sort(*sorted, {}, &Happening::clock);
        m_sortedHappenings = sorted;
    }
    return m_sortedHappenings;
}

Timeline RecordingIndex::timeline(std::size_t slotCount) const
{
    const std::lock_guard lock(m_mutex);
    Timeline line{m_summary.start, m_summary.end, m_summary.timed,
                  std::vector<Timeline::Slot>(std::max<std::size_t>(slotCount, 1))};
    const double length = std::max(toSeconds(line.end - line.start), 1e-9);
    const auto slotOf = [&](Time time) {
        const double share = toSeconds(std::clamp(time, line.start, line.end) - line.start) / length;
        return std::min(std::size_t(share * double(line.parts.size())), line.parts.size() - 1);
    };
    for (const Span& span : m_spans) {
        const std::size_t first = slotOf(span.start);
        const std::size_t last = slotOf(span.end);
        for (std::size_t slot = first; slot <= last; ++slot)
            line.parts[slot].frames += float(span.entries) / float(last - first + 1);
        for (const auto& error : {span.firstError, span.lastError}) {
            if (error)
                line.parts[slotOf(*error)].errors = true;
        }
    }
    for (const Happening& happening : m_happenings) {
        Timeline::Slot& slot = line.parts[slotOf(happening.clock)];
        const Event& event = happening.event;
        if (event.category == Category::Operator)
            slot.action = true;
        else if (event.kind == EventKind::Raised)
            (event.category == Category::Fire ? slot.fire : slot.alarm) = true;
    }
    for (const Gap& gap : m_gaps) {
        for (std::size_t slot = slotOf(gap.start); slot <= slotOf(gap.end); ++slot)
            line.parts[slot].gap = true;
    }
    return line;
}

} // namespace fieldwatch
