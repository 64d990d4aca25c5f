#pragma once

#include "protocols/core/frame.h"

namespace fieldwatch {

/// How much of what a decoder holds back it must give up.
enum class Flush : std::uint8_t {
    /// Only bytes that are already rejected, so that they reach the recording in time.
    Rejected,
    /// The line has been quiet for a moment. A frame that waits behind a false start is due, but the rest of
    /// a real one may still come: USB adapters and networks deliver late.
    Pause,
    /// Nothing more will come. The decoder may be fed again afterwards.
    End,
};

/// Cuts one direction's byte stream into frames and rejected runs. Every byte lands in exactly one of them,
/// however the stream is chunked. The caller fills in each frame's number and direction.
class Decoder {
public:
    virtual ~Decoder() = default;
    virtual void feed(ByteView bytes, Stamp arrival, FrameSink& sink) = 0;
    virtual void flush(Flush level, FrameSink& sink) = 0;
    virtual bool holdsBytes() const = 0;
    /// When the protocol's own receive timer ends the wait for the rest of a frame. A live link then flushes
    /// with Flush::End.
    virtual Time deadline() const { return never; }
};

} // namespace fieldwatch
