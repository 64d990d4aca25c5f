#include "protocols/profibus/line_statistics.h"

namespace fieldwatch::profibus {

Gap LineStatistics::onBytes(std::size_t count, Time stamp)
{
    const Duration wireTime = m_characterTime * std::int64_t(count);
    if (!m_stamp)
        m_stamp = m_stampBefore = stamp - wireTime;
    const Gap gap{true, stamp - *m_stamp - wireTime, stamp - m_stampBefore - wireTime};
    // The frames of one read, or of reads that follow faster than the wire allows, form a batch.
    if (gap.measured < -wireTime / 2) {
        m_batchTime = std::max(m_batchTime + wireTime, std::min(stamp - m_stampBefore, Duration(sampleTime)));
    } else {
        m_usualBatchTime += (m_batchTime - m_usualBatchTime) / 32;
        m_batchTime = {};
        m_stampBefore = *m_stamp;
    }
    m_stamp = stamp;

    if (m_samples.empty() || stamp >= m_samples.back().start + sampleTime) {
        if (m_samples.size() == samplesKept)
            m_samples.erase(m_samples.begin());
        const bool follows = !m_samples.empty() && stamp < m_samples.back().start + 2 * sampleTime;
        m_samples.push_back({follows ? m_samples.back().start + sampleTime : stamp});
    }
    m_samples.back().characters += count;
    return gap;
}

void LineStatistics::onRotation(Time stamp)
{
    if (m_lastRotation && !m_samples.empty()) {
        m_rotations.add(stamp - *m_lastRotation);
        m_samples.back().rotations.add(stamp - *m_lastRotation);
    }
    m_lastRotation = stamp;
}

void LineStatistics::interrupt()
{
    m_lastRotation.reset();
    m_stamp.reset();
}

void LineStatistics::reset()
{
    m_rotations = {};
    m_samples.clear();
}

std::optional<double> LineStatistics::load() const
{
    constexpr std::size_t span = 6;
    if (m_samples.size() < 2)
        return std::nullopt;
    const std::size_t first = m_samples.size() - 1 - std::min(span, m_samples.size() - 1);
    std::uint64_t characters = 0;
    for (std::size_t index = first; index + 1 < m_samples.size(); ++index)
        characters += m_samples[index].characters;
    const Duration elapsed = m_samples.back().start - m_samples[first].start;
    return std::min(1.0, double(characters) * toSeconds(m_characterTime) / toSeconds(elapsed));
}

Duration LineStatistics::resolution() const
{
    // No serial driver on a PC does better than the USB frame and the scheduler's tick.
    constexpr std::chrono::milliseconds best{1};
    return best + std::max(m_usualBatchTime, m_batchTime / 32);
}

} // namespace fieldwatch::profibus
