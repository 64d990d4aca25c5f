#pragma once

#include "protocols/core/crc16.h"
#include "protocols/core/settings.h"
#include "protocols/core/stream_decoder.h"

namespace fieldwatch {

/// Where the CRC's span begins. It always ends with the body.
enum class CrcSpan : std::uint8_t { FromStart, FromLength, FromBody };

enum class ByteOrder : std::uint8_t { HighFirst, LowFirst };

/// What the length byte counts.
enum class LengthMeaning : std::uint8_t { Data, Body, BodyAndCrc, Frame };

/// `start length body CRC [end]`, with nothing escaped. The body is two header bytes and then the data.
struct LengthFraming {
    static constexpr std::size_t bodyOffset = 2;
    static constexpr std::size_t headerSize = 2;

    std::uint8_t start = 0;
    std::optional<std::uint8_t> end;
    Crc16 crc = Crc16::Umts;
    CrcSpan span = CrcSpan::FromLength;
    ByteOrder order = ByteOrder::HighFirst;
    LengthMeaning length = LengthMeaning::Body;

    /// `crc`, `crc-span`, `crc-order` and `length`, with this framing's choices as their defaults.
    std::vector<SettingSpec> specs() const;
    /// A copy that follows those of the four that `settings` has.
    LengthFraming with(const Settings& settings) const;
    Settings toSettings() const;

    std::size_t shortestFrame() const { return bodyOffset + headerSize + trailerSize(); }
    std::size_t longestBody() const;
    /// The size of a frame with this length byte, unless that is too small for a frame.
    std::optional<std::size_t> frameSize(std::uint8_t lengthByte) const;
    /// `body` has from headerSize to longestBody() bytes.
    Bytes build(ByteView body) const;
    /// For StreamDecoder::cut().
    Cut cut(ByteView rest) const;

    /// Whether `bytes` begin with the start byte and are as long as they say. CRC and end byte are not
    /// checked.
    bool isWhole(ByteView bytes) const;
    /// Empty unless isWhole().
    ByteView body(ByteView frame) const;
    /// These three take a frame that isWhole().
    std::size_t crcOffset(ByteView frame) const { return frame.size() - trailerSize(); }
    std::uint16_t carriedCrc(ByteView frame) const;
    std::uint16_t expectedCrc(ByteView frame) const;

    bool operator==(const LengthFraming&) const = default;

private:
    std::size_t trailerSize() const { return end ? 3 : 2; }
    /// The bytes of a frame that the length byte leaves out.
    std::size_t uncounted() const;
};

/// "CRC-16/UMTS from the length byte, low byte first; the length counts header and data"
QString describe(const LengthFraming& framing);

class LengthFrameDecoder final : public StreamDecoder {
public:
    explicit LengthFrameDecoder(const LengthFraming& framing) : m_framing(framing) {}

private:
    Cut cut(ByteView rest, CutContext /*context*/) const override { return m_framing.cut(rest); }

    LengthFraming m_framing;
};

} // namespace fieldwatch
