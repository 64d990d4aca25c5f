#pragma once

#include "protocols/mvb/telegram.h"

#include <deque>

namespace fieldwatch::mvb {

/// A capture's unit of time: a sample, or a nanosecond where the file gives times.
using Tick = std::int64_t;

struct Timebase {
    std::int64_t ticksPerSecond = 1'000'000'000;
    /// In hertz; 0 where the file does not say.
    std::int64_t sampleRate = 0;

    Duration timeOf(Tick tick) const
    {
        return Duration(std::int64_t(double(tick) * 1e9 / double(ticksPerSecond)));
    }
};

inline constexpr std::int64_t halfBitsPerSecond = 3'000'000;

/// Start delimiters as 18 half-bits, the first in bit 17. The basic period's is our own.
enum class Delimiter : std::uint32_t {
    None = 0,
    Master = 0b10'11'00'01'11'00'01'01'01,
    Slave = 0b10'10'10'10'00'11'10'00'11,
    BasicPeriod = 0b10'11'00'10'11'00'10'10'10,
};
inline constexpr std::size_t delimiterHalfBits = 18;

/// Turns the edges of one analyser channel into telegrams. It takes either polarity and either idle level.
class LineReceiver {
public:
    LineReceiver(Timebase timebase, Duration replyWindow, bool level);

    /// The level changed. Ticks never go back.
    void edge(Tick tick)
    {
        if (tick - m_lastEdge >= m_idleTicks || m_edgeCount == m_edges.size())
            closeBurst();
        m_edges[m_edgeCount++] = m_lastEdge = tick;
    }
    /// There was no further edge before `now`.
    void advance(Tick now);
    /// The capture ends here.
    void finish(Tick now);

    /// Finished telegrams, oldest first, for the caller to take.
    std::deque<Telegram>& telegrams() { return m_telegrams; }
    /// When the first frame with right check octets began: the proof that this channel carries MVB.
    std::optional<Duration> provenAt() const { return m_provenAt; }
    bool inverted() const { return m_inverted; }
    /// By what share the good frames were longer or shorter than the timebase says they should be.
    double clockError() const;

private:
    /// The longest frame has 594 half-bits and its end delimiter.
    static constexpr std::size_t mostEdges = 640;

    /// What lay between two idle stretches.
    struct Burst {
        Delimiter delimiter = Delimiter::None;
        Rejection fault = Rejection::Noise;
        bool inverted = false;
        /// The first half of the start bit had the idle level, so the first edge is its middle.
        bool startHidden = false;
        FrameBytes bytes;
        /// From the first edge to the last.
        std::size_t halves = 0;
        Duration start{};
        Duration end{};
    };

    void closeBurst();
    Burst decodeBurst();
    std::size_t spreadByRuns();
    std::size_t spreadOnGrid(double phase, double skew);
    Burst readHalves(std::size_t count) const;
    void assemble(const Burst& burst);
    bool joinsOpenTelegram(const Burst& burst);
    void closeTelegram();

    Timebase m_timebase;
    Duration m_replyWindow;
    double m_halvesPerTick;
    Tick m_idleTicks;
    Tick m_lastEdge = 0;
    std::size_t m_edgeCount = 0;
    /// The level before the first edge of the burst.
    bool m_idleLevel;
    bool m_inverted = false;
    std::optional<Duration> m_provenAt;
    /// From first to last edge, summed over the good frames.
    Tick m_goodTicks = 0;
    std::int64_t m_goodHalves = 0;
    std::array<Tick, mostEdges> m_edges{};
    /// One level per half-bit. No run inside a burst is longer than five.
    std::array<std::uint8_t, 5 * mostEdges + 32> m_halves{};
    std::optional<Telegram> m_open;
    std::deque<Telegram> m_telegrams;
};

/// Draws telegrams as an analyser would sample them behind RS-485 receivers: a byte per sample, line A in
/// bit 0, line B in bit 1, idle high.
class SampleWriter {
public:
    explicit SampleWriter(std::int64_t sampleRate) : m_samplesPerNanosecond(double(sampleRate) / 1e9) {}

    void write(Bytes& to, const Telegram& telegram);
    void idleUntil(Bytes& to, Duration time) { hold(to, idle, double(time.count())); }

private:
    static constexpr std::uint8_t idle = 0b11;

    void writeFrame(Bytes& to, Delimiter delimiter, ByteView bytes, Duration start, std::uint8_t low);
    void hold(Bytes& to, std::uint8_t levels, double untilNanoseconds);

    double m_samplesPerNanosecond;
    Tick m_written = 0;
};

} // namespace fieldwatch::mvb
