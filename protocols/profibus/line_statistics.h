#pragma once

#include "protocols/profibus/bus_parameters.h"

#include <algorithm>

namespace fieldwatch::profibus {

/// The least, mean and greatest of some token rotation times.
struct RotationTimes {
    std::uint64_t count = 0;
    Duration total{};
    Duration minimum = Duration::max();
    Duration maximum{};

    void add(Duration time)
    {
        ++count;
        total += time;
        minimum = std::min(minimum, time);
        maximum = std::max(maximum, time);
    }
    Duration mean() const { return count == 0 ? Duration() : total / std::int64_t(count); }
};

/// What lay between a frame and the one before it.
struct Gap {
    bool timed = false;
    /// By the time stamps, less the frame's own time on the wire.
    Duration measured{};
    /// The most that it can have been, since the frame before may have been stamped late.
    Duration possible{};
};

/// Rotation time and bus load, and how far the host's time stamps can be trusted for them.
class LineStatistics {
public:
    static constexpr std::chrono::milliseconds sampleTime{500};
    static constexpr std::size_t samplesKept = 240;

    struct Sample {
        Time start{};
        RotationTimes rotations;
        std::uint64_t characters = 0;
    };

    explicit LineStatistics(const BusParameters& bus) : m_characterTime(bus.wireTime(1)) {}

    /// Any timed frame or rejected run.
    Gap onBytes(std::size_t count, Time stamp);
    /// The token went from the highest master to the lowest.
    void onRotation(Time stamp);
    /// The rotation under way is not a whole one.
    void dropRotation() { m_lastRotation.reset(); }
    /// Nothing could be heard for a while.
    void interrupt();
    void reset();

    const RotationTimes& rotations() const { return m_rotations; }
    /// Oldest first; the last is still being filled. Times with no traffic have no sample.
    const std::vector<Sample>& samples() const { return m_samples; }
    /// The share of the last few seconds of traffic in which characters were on the wire.
    std::optional<double> load() const;
    /// How late the host may stamp a frame, judged by how frames arrive in batches.
    Duration resolution() const;
    /// Whether one rotation's time, and so the minimum and the maximum, is mostly an artefact of the host.
    bool isCoarse() const { return m_rotations.count > 0 && resolution() * 10 > m_rotations.mean(); }

private:
    friend struct Snapshot;

    Duration m_characterTime;
    RotationTimes m_rotations;
    std::vector<Sample> m_samples;
    std::optional<Time> m_lastRotation;
    std::optional<Time> m_stamp;
    /// The stamp before the current batch.
    Time m_stampBefore{};
    /// The time that the current batch spans (zero for a lone frame), and a running mean of that.
    Duration m_batchTime{};
    Duration m_usualBatchTime{};
};

} // namespace fieldwatch::profibus
