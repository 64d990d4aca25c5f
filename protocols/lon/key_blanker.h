#pragma once

#include "protocols/lon/envelope.h"
#include "protocols/lon/management.h"

namespace fieldwatch::lon {

/// Zeroes authentication keys before a frame leaves its decoder, so that no recording, view or export has
/// them.
class KeyBlanker {
public:
    explicit KeyBlanker(CaptureCrc crc = CaptureCrc::Detect) : m_crc(crc) {}

    void pass(const Frame& frame, FrameSink& sink);
    /// For a caller that has unwrapped the frame already.
    void pass(const Frame& frame, const Envelope& envelope, FrameSink& sink);

private:
    /// The part of `apdu` that is, or may be, a key.
    ByteView secretOf(ByteView apdu, bool response, std::uint16_t transaction);
    ByteView secretOf(const Packet& packet);
    bool blankDamaged(Bytes& run);

    CaptureCrc m_crc;
    /// A bit per transaction number: a read of the memory that holds the domain table was seen under it.
    std::uint16_t m_tableReads = 0;
};

} // namespace fieldwatch::lon
