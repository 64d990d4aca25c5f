#pragma once

#include "protocols/core/frame_store.h"

#include <deque>

namespace fieldwatch {

/// A live link's latest frames. Older ones are in the recording.
class LiveFrames final : public FrameStore {
public:
    static constexpr std::size_t mostFrames = 50'000;
    static constexpr std::size_t mostBytes = 16 << 20;

    void add(const StoredFrame& frame);

    FrameNumber first() const override { return m_last + 1 - m_frames.size(); }
    FrameNumber last() const override { return m_last; }
    std::optional<StoredFrame> at(FrameNumber number) const override;
    const std::deque<StoredFrame>& all() const { return m_frames; }
    /// The latest bytes of each direction, as they were on the line.
    std::vector<Bytes> recentStreams() const;
    /// Shortly before a frame that is no longer here.
    std::optional<Time> timeNear(FrameNumber number) const;

private:
    std::deque<StoredFrame> m_frames;
    FrameNumber m_last = 0;
    std::size_t m_bytes = 0;
    std::deque<std::pair<FrameNumber, Time>> m_milestones;
};

} // namespace fieldwatch
