#pragma once

#include "protocols/core/frame.h"

#include <algorithm>

namespace fieldwatch {

/// A note on a frame. It knows the frame by its time and bytes, so it holds live, in a replay and in an
/// export alike.
struct Bookmark {
    /// The link's name; for input without times, the file's path.
    QString place;
    Time time{};
    /// Set only for input without times.
    FrameNumber number = 0;
    Bytes bytes;
    QString note;

    static Bookmark on(const QString& place, const Frame& frame, const QString& note)
    {
        return {place, frame.time, frame.timed ? 0 : frame.number, toBytes(frame.bytes), note};
    }

    bool marks(const Frame& frame) const
    {
        return time == frame.time && (frame.timed || number == frame.number) &&
               std::ranges::equal(bytes, frame.bytes);
    }
};

} // namespace fieldwatch
