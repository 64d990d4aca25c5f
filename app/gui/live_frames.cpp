#include "app/gui/live_frames.h"

#include <algorithm>

namespace fieldwatch {

namespace {

constexpr std::chrono::seconds milestoneDistance(5);
/// About a week of them.
constexpr std::size_t mostMilestones = 120'000;

} // namespace

void LiveFrames::add(const StoredFrame& frame)
{
    const Frame view = frame.view();
    // Numbers must run on without a hole, so what came before frames that the window missed is let go.
    if (view.number != m_last + 1) {
        m_frames.clear();
        m_bytes = 0;
    }
    m_frames.push_back(frame);
    m_last = view.number;
    m_bytes += view.bytes.size();
    for (; m_frames.size() > mostFrames || m_bytes > mostBytes; m_frames.pop_front())
        m_bytes -= m_frames.front().view().bytes.size();
    if (m_milestones.empty() || view.time - m_milestones.back().second >= milestoneDistance)
        m_milestones.emplace_back(view.number, view.time);
    if (m_milestones.size() > mostMilestones)
        m_milestones.pop_front();
}

std::optional<StoredFrame> LiveFrames::at(FrameNumber number) const
{
    return number >= first() && number <= m_last ? std::optional(m_frames[number - first()]) : std::nullopt;
}

std::vector<Bytes> LiveFrames::recentStreams() const
{
    constexpr std::size_t framesSampled = 2000;
    std::vector<Bytes> streams(2);
    for (std::size_t index = m_frames.size() - std::min(m_frames.size(), framesSampled);
         index < m_frames.size(); ++index) {
        const Frame frame = m_frames[index].view();
        append(streams[std::size_t(frame.direction)], frame.bytes);
    }
    return streams;
}

std::optional<Time> LiveFrames::timeNear(FrameNumber number) const
{
    const auto after =
        std::ranges::upper_bound(m_milestones, number, {}, &std::pair<FrameNumber, Time>::first);
    return after == m_milestones.begin() ? std::nullopt : std::optional(std::prev(after)->second);
}

} // namespace fieldwatch
