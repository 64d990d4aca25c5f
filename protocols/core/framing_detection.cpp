#include "protocols/core/framing_detection.h"

#include "protocols/core/core_text.h"

#include <set>

namespace fieldwatch {

namespace {

/// Bounds the work, and with it the number of CRCs that can match by chance.
constexpr std::size_t mostFrameStarts = 1000;

/// The bytes from each start byte to the end of its stream.
struct FramingSample {
    std::vector<ByteView> starts;
    std::size_t size = 0;
};

FramingSample sampleFrameStarts(std::uint8_t start, const std::vector<Bytes>& streams)
{
    FramingSample sample;
    for (const Bytes& stream : streams) {
        const std::size_t limit = sample.starts.size() + mostFrameStarts;
        for (std::size_t at = 0; at < stream.size() && sample.starts.size() < limit; ++at, ++sample.size) {
            if (stream[at] == start)
                sample.starts.push_back(ByteView(stream).subspan(at));
        }
    }
    return sample;
}

struct FramingEvidence {
    std::size_t frames = 0;
    std::size_t distinct = 0;
    std::size_t bytes = 0;

    /// Repeats of one frame prove nothing. An idle line has only two, but then they make up much of the
    /// traffic.
    bool convinces(std::size_t sampleSize) const
    {
        return distinct >= 5 || (distinct >= 2 && bytes * 4 >= sampleSize);
    }
};

FramingEvidence weighFraming(const LengthFraming& framing, const FramingSample& sample)
{
    FramingEvidence evidence;
    std::set<std::uint16_t> checks;
    for (const ByteView rest : sample.starts) {
        const Cut cut = framing.cut(rest);
        if (cut.kind != Cut::Kind::Checked)
            continue;
        ++evidence.frames;
        evidence.bytes += cut.length;
        checks.insert(framing.carriedCrc(rest.first(cut.length)));
    }
    evidence.distinct = checks.size();
    return evidence;
}

std::vector<LengthFraming> framingCandidates(const LengthFraming& usual)
{
    std::vector<LengthFraming> candidates{usual};
    for (const auto length :
         {LengthMeaning::Body, LengthMeaning::BodyAndCrc, LengthMeaning::Data, LengthMeaning::Frame}) {
        for (const auto span : {CrcSpan::FromLength, CrcSpan::FromStart, CrcSpan::FromBody}) {
            for (const Crc16 crc : allCrc16) {
                candidates.push_back({usual.start, usual.end, crc, span, ByteOrder::HighFirst, length});
                candidates.push_back({usual.start, usual.end, crc, span, ByteOrder::LowFirst, length});
            }
        }
    }
    return candidates;
}

} // namespace

std::optional<Detection> detectFraming(const LengthFraming& usual, const std::vector<Bytes>& streams)
{
    const FramingSample sample = sampleFrameStarts(usual.start, streams);
    LengthFraming best = usual;
    FramingEvidence most;
    for (const LengthFraming& candidate : framingCandidates(usual)) {
        const FramingEvidence evidence = weighFraming(candidate, sample);
        if (evidence.convinces(sample.size) && evidence.frames > most.frames) {
            best = candidate;
            most = evidence;
        }
    }
    if (most.frames == 0)
        return std::nullopt;
    return Detection{best.toSettings(),
                     CoreText::tr("%1. %2 frames agree.").arg(describe(best), QString::number(most.frames))};
}

} // namespace fieldwatch
