#pragma once

#include "protocols/mvb/capture.h"

namespace fieldwatch::mvb {

/// Raw samples from a pipe. Unlike other decoders it does not pass its input on: its frames are records.
class SampleDecoder final : public Decoder {
public:
    /// Without a rate in the options, it is sought in blocks of this size.
    static constexpr std::size_t detectionBlock = 1 << 18;

    explicit SampleDecoder(const CaptureOptions& options);

    void feed(ByteView bytes, Stamp arrival, FrameSink& sink) override;
    void flush(Flush level, FrameSink& sink) override;
    bool holdsBytes() const override { return m_holds; }

private:
    void startCapture(std::int64_t sampleRate);
    void decodePending(bool last);

    CaptureOptions m_options;
    std::optional<Capture> m_capture;
    RecordWriter m_writer;
    Bytes m_pending;
    Stamp m_arrival;
    /// Set for the length of a call.
    FrameSink* m_sink = nullptr;
    bool m_holds = false;
};

} // namespace fieldwatch::mvb
