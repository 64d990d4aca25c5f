#pragma once

#include "protocols/core/dissection.h"
#include "protocols/core/stream_decoder.h"

namespace fieldwatch::eis {

/// The paper does not say which value of the long/short bit marks a long frame.
enum class LongFlag : std::uint8_t { Set, Clear };

/// A B type frame, as in the paper's figure 3. An address has the type in its high half and the ID in its low
/// half.
struct MultidropFrame {
    std::uint8_t destination = 0;
    std::uint8_t source = 0;
    std::uint8_t type = 0;
    bool isLong = false;
    /// A long frame's length, or a short one's checksum, whose rule is unknown.
    std::uint8_t fourth = 0;
    Bytes data;

    /// `marked` is one whole frame as the port marks it: FF 00 before its first byte, and FF doubled.
    static std::optional<MultidropFrame> parse(ByteView marked, LongFlag flag);
};

/// "2/1"
QString addressText(std::uint8_t address);
Dissection dissectMultidrop(const Frame& frame, LongFlag flag);

class MultidropDecoder final : public StreamDecoder {
public:
    explicit MultidropDecoder(LongFlag flag) : m_flag(flag) {}

private:
    Cut cut(ByteView rest, CutContext context) const override;

    LongFlag m_flag;
};

} // namespace fieldwatch::eis
