#pragma once

#include "protocols/core/decoder.h"

namespace fieldwatch {

/// What the bytes at the front of a stream turn out to be.
struct Cut {
    enum class Kind : std::uint8_t { Incomplete, Checked, Unchecked, Damaged, Discarded };

    std::uint32_t length = 0;
    Kind kind = Kind::Incomplete;
    Rejection cause = Rejection::None;

    static constexpr Cut incomplete() { return {}; }
    /// A frame that a checksum vouches for.
    static constexpr Cut frame(std::size_t length) { return {std::uint32_t(length), Kind::Checked}; }
    /// A frame that noise can imitate, such as a lone acknowledgement byte.
    static constexpr Cut uncheckedFrame(std::size_t length)
    {
        return {std::uint32_t(length), Kind::Unchecked};
    }
    /// No frame starts here. The search goes on at the very next byte, and those of the first `extent` bytes
    /// that start no frame either are listed under this cause.
    static constexpr Cut reject(Rejection cause, std::size_t extent = 1)
    {
        return {std::uint32_t(extent), Kind::Damaged, cause};
    }
    /// Rejects `length` bytes as one run without searching them, where the framing itself is certain.
    static constexpr Cut discard(Rejection cause, std::size_t length)
    {
        return {std::uint32_t(length), Kind::Discarded, cause};
    }
};

struct CutContext {
    /// The byte before this one was rejected.
    bool afterRejection = false;
    /// This byte lies within the extent of a damaged frame.
    bool insideDamage = false;
    /// The line is quiet, so a cut that only waits to look ahead should be decided now.
    bool quiet = false;
};

/// A decoder for frames that can be recognised from their first bytes on. It does the buffering, time stamps
/// and resynchronisation; a protocol supplies cut().
class StreamDecoder : public Decoder {
public:
    /// Longer noise is split, so that a babbling line holds no memory.
    static constexpr std::size_t longestRejectedRun = 256;

    void feed(ByteView bytes, Stamp arrival, FrameSink& sink) final;
    void flush(Flush level, FrameSink& sink) final;
    bool holdsBytes() const final { return !m_buffer.empty(); }

protected:
    /// `rest` is never empty. More bytes must never change an answer other than incomplete(), and that one
    /// must end at some length.
    virtual Cut cut(ByteView rest, CutContext context) const = 0;
    /// When the first and the latest byte of the unfinished frame came, if there is one.
    Stamp firstArrival() const;
    Stamp latestArrival() const;

private:
    struct Arrival {
        std::size_t end = 0;
        Stamp stamp;
    };

    void scan(std::optional<Flush> level, FrameSink& sink);
    bool checkedFrameEndsBuffer() const;
    void rejectByte(Cut damage, FrameSink& sink);
    void deliver(Rejection rejection, FrameSink& sink);
    void compact();

    Bytes m_buffer;
    std::vector<Arrival> m_arrivals;
    std::size_t m_firstArrival = 0;
    /// Bytes before m_delivered are done with; those from there to m_position are the open rejected run.
    std::size_t m_delivered = 0;
    std::size_t m_position = 0;
    std::size_t m_damageLeft = 0;
    Rejection m_cause = Rejection::None;
};

} // namespace fieldwatch
