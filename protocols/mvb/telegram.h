#pragma once

#include "protocols/core/dissection.h"
#include "protocols/mvb/wire.h"

namespace fieldwatch::mvb {

/// How a telegram reached the PC, which decides what can be known of it.
enum class Form : std::uint8_t { Samples, Text, Gateway };

enum class TelegramKind : std::uint8_t {
    Poll,
    /// The HR-MVB broadcast. Its word is the basic period in microseconds.
    BasicPeriod,
    /// A master frame that cannot be read, with whatever followed it.
    BrokenMaster,
    /// Activity that no master frame began.
    Stray,
};

enum class Reply : std::uint8_t {
    Missing,
    Good,
    Damaged,
    /// The capture ended before a reply was due.
    Unseen,
};

/// How a telegram looked on one line.
enum class Reception : std::uint8_t { Unknown, Good, Damaged, Missing };

/// The analyser channel on which a line was found.
struct Probe {
    std::uint8_t channel = 0;
    bool inverted = false;
};

/// Below this rate the analyser itself damages frames.
inline constexpr std::int64_t soundSampleRate = 12'000'000;

/// A master frame and what answered it. Frames keep their check octets.
struct Telegram {
    Form form = Form::Samples;
    TelegramKind kind = TelegramKind::Poll;
    Reply reply = Reply::Missing;
    Rejection fault = Rejection::None;
    FrameBytes master;
    FrameBytes slave;
    /// Of the start bit, on the capture's own clock. A gateway gives none.
    Duration start{};
    /// To the end of the last frame.
    Duration length = masterFrameTime;
    Duration replyGap{};
    PerLine<Reception> reception;
    PerLine<Probe> probes;
    /// In hertz; 0 where it is not known.
    std::int64_t sampleRate = 0;

    bool readable() const { return kind == TelegramKind::Poll || kind == TelegramKind::BasicPeriod; }
    std::uint16_t word() const { return bigEndian16(master.view(), 0); }
    FCode code() const { return FCode(word() >> 12); }
    Address address() const { return word() & highestAddress; }
    bool is(FCode wanted) const { return kind == TelegramKind::Poll && code() == wanted; }
    bool carriesProcessData() const { return kind == TelegramKind::Poll && isProcessData(code()); }
    /// Of a good 16-bit reply.
    std::uint16_t replyWord() const { return bigEndian16(slave.view(), 0); }
    FrameBytes data() const { return withoutChecks(slave.view()); }
    Duration end() const { return start + length; }
    bool coarselySampled() const { return sampleRate > 0 && sampleRate < soundSampleRate; }

    /// Takes `frame` as the reply, and judges it by its check octets and the F-code's size.
    void answer(const FrameBytes& frame, Duration gap = frameGap);
};

/// Where the two frames lie among the bytes of a stored telegram.
struct TelegramLayout {
    ByteRange master;
    ByteRange slave;
};

/// Reads a frame's bytes in any of the three forms. A telegram whose master frame is wrong comes back
/// unreadable; bytes that are no telegram at all give nothing.
std::optional<Telegram> readTelegram(ByteView bytes, TelegramLayout* layout = nullptr);

/// The stored form of a telegram that was decoded from samples; docs/mvb.md gives the layout.
void appendRecord(Bytes& to, const Telegram& telegram);

} // namespace fieldwatch::mvb
