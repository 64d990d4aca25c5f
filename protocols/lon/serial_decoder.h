#pragma once

#include "protocols/core/stream_decoder.h"
#include "protocols/lon/key_blanker.h"

namespace fieldwatch::lon {

/// Cuts the bytes of a U50 or U61 link; the two cannot be mistaken for each other. A U50 message and the code
/// packet that announces it are one frame.
class SerialCutter final : public StreamDecoder {
protected:
    Cut cut(ByteView rest, CutContext context) const override;
};

/// The same frames with their keys blanked.
class SerialDecoder final : public Decoder {
public:
    void feed(ByteView bytes, Stamp arrival, FrameSink& sink) override;
    void flush(Flush level, FrameSink& sink) override;
    bool holdsBytes() const override { return m_cutter.holdsBytes(); }

private:
    SerialCutter m_cutter;
    KeyBlanker m_blanker;
};

} // namespace fieldwatch::lon
