#pragma once

#include "protocols/core/decoder.h"
#include "protocols/lon/key_blanker.h"

namespace fieldwatch::lon {

/// Takes the packets of a network capture, one per feed(), and gives a frame for each IP-852 packet in them.
/// Other traffic is passed over.
class CaptureDecoder final : public Decoder {
public:
    static bool reads(int linkType);
    CaptureDecoder(int linkType, CaptureCrc crc) : m_linkType(linkType), m_crc(crc), m_blanker(crc) {}

    void feed(ByteView bytes, Stamp arrival, FrameSink& sink) override;
    void flush(Flush /*level*/, FrameSink& /*sink*/) override {}
    bool holdsBytes() const override { return false; }

private:
    int m_linkType;
    CaptureCrc m_crc;
    KeyBlanker m_blanker;
};

} // namespace fieldwatch::lon
