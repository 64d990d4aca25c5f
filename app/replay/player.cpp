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

void Player::seekToEvent(Time time)
{
    Time target = time;
    for (const auto happenings = m_index->happenings();
         const RecordingIndex::Happening& happening : *happenings) {
        if (happening.event.time == time)
            target = std::max(target, happening.clock);
    }
    seek(target);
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
    ReplayState folded = state();
    folded.keepsAlarms = false;
    const ReplayedLink& replayed = folded.links().at(link);
    Trend trend;
    const auto sample = [&](Time time) {
        trend.add(time, replayed.connected ? replayed.monitor->point(point) : Value());
    };
    // A station that falls silent changes its points without any frame.
    const auto runTimers = [&](Time limit) {
        while (replayed.connected && replayed.link->timed) {
            const Time due = replayed.monitor->deadline();
            if (due >= limit || due <= replayed.folded)
                return;
            folded.advance(due);
            sample(due);
        }
    };
    sample(m_now);
    EntryIndex done = 0;
    m_reader.walk(first, end, [&](const SpanReader::Entry& entry) {
        if (++done % 256 == 0)
            report(double(done) / double(end - first));
        if (entry.link == link)
            runTimers(entry.marker ? entry.marker->time : entry.frame.time);
        if (entry.marker)
            folded.onMarker(entry.link, *entry.marker);
        else if (entry.link == link)
            folded.onFrame(link, entry.frame);
        if (entry.link == link || entry.marker)
            sample(entry.clock);
    });
    runTimers(std::min(until, m_index->summary().end) + Duration(1));
    return trend;
}

} // namespace fieldwatch
