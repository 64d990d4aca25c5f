#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/time.h"

namespace fieldwatch {

/// Seen from this PC. On a full-duplex line that is tapped with two ports, the second port's bytes are
/// Outbound.
enum class Direction : std::uint8_t { Inbound, Outbound };

/// Why a run of bytes is not a frame.
enum class Rejection : std::uint8_t {
    None,
    Noise,
    BadLength,
    BadCheck,
    BadEnd,
    BadContent,
    BadSymbol,
    Truncated,
    Collision,
};

/// Counts a link's frames and rejected runs from 1. Zero means none.
using FrameNumber = std::uint64_t;

/// When bytes reached the host, where the input says so.
using Stamp = std::optional<Time>;

/// A frame or a rejected run. It borrows its bytes, which last only as long as the call that passes it.
struct Frame {
    ByteView bytes;
    /// Arrival of the last byte. Where `timed` is false it is the epoch, and time never passes.
    Time time{};
    FrameNumber number = 0;
    Direction direction = Direction::Inbound;
    Rejection rejection = Rejection::None;
    bool timed = true;

    bool ok() const { return rejection == Rejection::None; }
};

/// A frame that owns its bytes.
class StoredFrame {
public:
    StoredFrame() = default;
    explicit StoredFrame(const Frame& frame) : m_bytes(toBytes(frame.bytes)), m_frame(frame) {}

    Frame view() const
    {
        Frame frame = m_frame;
        frame.bytes = m_bytes;
        return frame;
    }

private:
    Bytes m_bytes;
    Frame m_frame;
};

class FrameSink {
public:
    virtual ~FrameSink() = default;
    virtual void onFrame(const Frame& frame) = 0;
};

/// The fixed word of JSON and recordings, such as "bad-check".
QString keyOf(Rejection rejection);
std::optional<Rejection> rejectionFromKey(QStringView key);
QString describe(Rejection rejection);

} // namespace fieldwatch
