#pragma once

#include "protocols/core/decoder.h"
#include "protocols/mvb/manchester.h"

#include <functional>
#include <memory>

namespace fieldwatch::mvb {

struct CaptureOptions {
    /// Of input that does not state its own, in hertz; 0 to find it.
    std::int64_t sampleRate = 0;
    /// Of raw samples.
    std::size_t sampleBytes = 1;
    /// A line without a channel takes the lowest free one that carries MVB.
    PerLine<std::optional<std::size_t>> channels;
    Duration replyWindow = defaultReplyWindow;
};

inline constexpr std::size_t mostChannels = 64;

/// Listens on every channel of a logic analyser, finds lines A and B among them, and makes one telegram of
/// what the two carried. The result does not depend on how the input is cut into pieces.
class Capture {
public:
    using Output = std::function<void(const Telegram&)>;

    /// Throws an Error if the samples are too slow to decode.
    Capture(Timebase timebase, const CaptureOptions& options, Output output);

    /// Bit n of a sample is channel n. The size is a multiple of `sampleBytes`.
    void addSamples(ByteView samples, std::size_t sampleBytes);
    /// For input that lists changes. A channel's first level is no edge.
    void setLevel(std::size_t channel, bool level, Tick tick);
    /// Every change before `now` has been given.
    void advance(Tick now);
    /// Gives up what is held back. More input may follow.
    void finish();
    bool foundLine() const;
    /// Of line A; see LineReceiver.
    double clockError() const;

private:
    struct Channel {
        std::unique_ptr<LineReceiver> receiver;
        std::optional<bool> level;
    };

    LineReceiver& receiverOf(std::size_t channel);
    void scanPlane(ByteView plane, std::size_t firstChannel);
    void release(Duration before);
    void assignLines(Duration time);
    void deliver(Line first);
    std::deque<Telegram>* queueOf(Line line);

    Timebase m_timebase;
    CaptureOptions m_options;
    Output m_output;
    std::array<Channel, mostChannels> m_channels;
    /// The channels that have had an edge, ascending.
    std::vector<std::size_t> m_active;
    PerLine<std::optional<std::size_t>> m_lines;
    Bytes m_plane;
    Tick m_now = 0;
    Tick m_released = 0;
};

/// Passes telegrams on as frames.
class RecordWriter {
public:
    /// Stamped with the capture's own clock, counted from 1970.
    void write(const Telegram& telegram, FrameSink& sink);
    void write(const Telegram& telegram, Stamp stamp, FrameSink& sink);

private:
    Bytes m_record;
    Duration m_latest{};
};

} // namespace fieldwatch::mvb
