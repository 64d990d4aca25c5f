#include "protocols/mvb/sample_decoder.h"

#include "protocols/mvb/sample_rate.h"

namespace fieldwatch::mvb {

SampleDecoder::SampleDecoder(const CaptureOptions& options) : m_options(options)
{
    if (options.sampleRate > 0)
        startCapture(options.sampleRate);
}

void SampleDecoder::startCapture(std::int64_t sampleRate)
{
    m_capture.emplace(Timebase{sampleRate, sampleRate}, m_options,
                      [this](const Telegram& telegram) { m_writer.write(telegram, m_arrival, *m_sink); });
}

void SampleDecoder::feed(ByteView bytes, Stamp arrival, FrameSink& sink)
{
    m_sink = &sink;
    m_arrival = arrival;
    m_holds = m_holds || !bytes.empty();
    append(m_pending, bytes);
    decodePending(false);
}

void SampleDecoder::flush(Flush level, FrameSink& sink)
{
    if (level != Flush::End)
        return;
    m_sink = &sink;
    decodePending(true);
    if (m_capture)
        m_capture->finish();
    m_holds = false;
}

void SampleDecoder::decodePending(bool last)
{
    const std::size_t unit = m_options.sampleBytes;
    ByteView rest = ByteView(m_pending).first(m_pending.size() / unit * unit);
    const std::size_t whole = rest.size();
    while (!m_capture && !rest.empty() && (last || rest.size() >= detectionBlock * unit)) {
        const ByteView block = rest.first(std::min(rest.size(), detectionBlock * unit));
        if (const auto rate = detectSampleRate(block, unit))
            startCapture(*rate);
        else
            rest = rest.subspan(block.size());
    }
    if (m_capture) {
        m_capture->addSamples(rest, unit);
        rest = {};
    }
    m_pending.erase(m_pending.begin(), m_pending.begin() + std::ptrdiff_t(whole - rest.size()));
}

} // namespace fieldwatch::mvb
