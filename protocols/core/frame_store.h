#pragma once

#include "protocols/core/frame.h"

namespace fieldwatch {

/// One link's frames by number, wherever they are kept. It may grow at the end and shrink at the front.
class FrameStore {
public:
    virtual ~FrameStore() = default;

    /// The store is empty while last() < first().
    virtual FrameNumber first() const = 0;
    virtual FrameNumber last() const = 0;
    /// Nothing if it is out of range, or its file has gone.
    virtual std::optional<StoredFrame> at(FrameNumber number) const = 0;

    /// The first frame that is not earlier than `time`; last() + 1 if there is none.
    FrameNumber firstAt(Time time) const
    {
        FrameNumber low = first();
        for (FrameNumber high = last() + 1; low < high;) {
            const FrameNumber middle = low + (high - low) / 2;
            const auto frame = at(middle);
            if (frame && frame->view().time < time)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
};

} // namespace fieldwatch
