#include "app/replay/player.h"

namespace fieldwatch {

void Player::apply(const SpanReader::Entry& entry)
{
    if (entry.marker)
        m_state.onMarker(entry.link, *entry.marker);
    else
        m_state.onFrame(entry.link, entry.frame);
    ++m_position;
}

void Player::foldTo(EntryIndex position)
{
    const RecordingIndex::Checkpoint checkpoint = m_index->checkpointFor(position);
    if (position < m_position || checkpoint.entry > m_position) {
        m_state = *checkpoint.state;
        m_position = checkpoint.entry;
    }
    const auto links = m_index->summary().links;
    while (m_state.links().size() < links.size())
        m_state.onLink(*links[m_state.links().size()]);
    m_reader.walk(m_position, position, [this](const SpanReader::Entry& entry) { apply(entry); });
}

void Player::seek(Time time)
{
    const RecordingIndex::Summary summary = m_index->summary();
    const Time target = std::clamp(time, summary.start, summary.end);
    foldTo(m_reader.entriesUpTo(target));
    m_now = target;
}

bool Player::seekToFrame(LinkIndex link, FrameNumber frame)
{
    const auto found = m_reader.find(link, frame);
    if (!found)
        return false;
    foldTo(found->index + 1);
    m_now = found->clock;
    return true;
}

bool Player::stepFrame(LinkIndex link, Step step)
{
    const FrameNumber current = link < m_state.links().size() ? m_state.links()[link].lastFrame : 0;
    return step == Step::Forward ? seekToFrame(link, current + 1)
                                 : current > 1 && seekToFrame(link, current - 1);
}

std::optional<LinkIndex> Player::stepEvent(Step step)
{
    const auto happenings = m_index->happenings();
    auto target = step == Step::Forward
                      ? std::ranges::upper_bound(*happenings, m_now, {}, &RecordingIndex::Happening::clock)
                      : std::ranges::lower_bound(*happenings, m_now, {}, &RecordingIndex::Happening::clock);
    if (target == (step == Step::Forward ? happenings->end() : happenings->begin()))
        return std::nullopt;
    if (step == Step::Back)
        --target;
    seek(target->clock);
    return target->link;
}

ReplayState Player::state() const
{
    ReplayState state = m_state;
    state.advance(m_now);
    return state;
}

Trend Player::trend(LinkIndex link, const QString& point, Time from, Time until,
                    const std::function<void(double)>& report)
{
    seek(from);
    const EntryIndex first = m_position;
    const EntryIndex end = m_reader.entriesUpTo(until);
    Trend trend;
    const auto sample = [&](Time time) {
        const ReplayedLink& replayed = m_state.links().at(link);
        trend.add(time, replayed.connected ? replayed.monitor->point(point) : Value());
    };
    sample(m_now);
    m_reader.walk(first, end, [&](const SpanReader::Entry& entry) {
        apply(entry);
        m_now = entry.clock;
        if (entry.link == link)
            sample(entry.clock);
        if (m_position % 256 == 0)
            report(double(m_position - first) / double(end - first));
    });
    return trend;
}

} // namespace fieldwatch
