#pragma once

#include "protocols/core/stream_decoder.h"
#include "protocols/mvb/telegram.h"

#include <string_view>

namespace fieldwatch::mvb {

/// Far enough for Unix times, and near enough that sums of times cannot overflow.
inline constexpr Duration latestStart = 4'000'000'000s;

/// "12.000345" or "1.2e-05", to the nanosecond.
std::optional<Duration> parseSeconds(std::string_view text);

/// `seconds,master,slave`, with our optional fourth column for the two lines.
std::optional<Telegram> readTextLine(ByteView line, TelegramLayout& layout);
void appendTextLine(Bytes& to, const Telegram& telegram);

bool startsGatewayFrame(std::uint8_t byte);
/// `7E 21 size port data CRC 7E`. The first flag may have served as the previous frame's last.
std::optional<Telegram> readGatewayFrame(ByteView frame, TelegramLayout& layout);
/// Only for process data with a good reply: a gateway passes on nothing else.
void appendGatewayFrame(Bytes& to, const Telegram& telegram);

/// Cuts a serial stream into lines of telegram text, or gateway frames, or whichever of them comes.
class SerialDecoder final : public StreamDecoder {
public:
    explicit SerialDecoder(std::optional<Form> only = std::nullopt) : m_only(only) {}

protected:
    Cut cut(ByteView rest, CutContext context) const override;

private:
    std::optional<Form> m_only;
};

} // namespace fieldwatch::mvb
