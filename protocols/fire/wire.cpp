#include "protocols/fire/wire.h"

#include "protocols/fire/fire_text.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

constexpr std::size_t loopCheckOffset = 4;

bool isMaskByte(Tier tier, Opcode opcode, std::size_t index)
{
    const bool maskReport = opcode == Opcode::FireReport || opcode == Opcode::OpenReport;
    if (tier == Tier::Loop)
        return maskReport || carriesMask(opcode);
    if (opcode == Opcode::TransponderReply)
        return index >= 1 && index <= 4;
    return maskReport ? index > 0 && index % 2 == 0 : carriesMask(opcode) && index == 1;
}

enum class MaskWay : std::uint8_t { ToWire, FromWire };

void moveMaskBits(const Wire& wire, Opcode opcode, std::span<std::uint8_t> payload, MaskWay way)
{
    for (std::size_t index = 0; index < payload.size(); ++index) {
        if (payload[index] == 0 || !isMaskByte(wire.tier, opcode, index))
            continue;
        int moved = 0;
        for (int ours = 0; ours < 8; ++ours) {
            const int theirs = wire.maskBits[ours];
            moved |= way == MaskWay::ToWire ? (payload[index] >> ours & 1) << theirs
                                            : (payload[index] >> theirs & 1) << ours;
        }
        payload[index] = std::uint8_t(moved);
    }
}

class LoopDecoder final : public StreamDecoder {
public:
    explicit LoopDecoder(const Wire& wire) : m_wire(wire) {}

private:
    Cut cut(ByteView rest, CutContext context) const override
    {
        const std::size_t size = m_wire.loopFrameSize();
        if (rest[0] != startByte)
            return Cut::reject(Rejection::Noise);
        if (rest.size() < size)
            return Cut::incomplete();
        if (!std::ranges::equal(m_wire.loopCheck(rest),
                                rest.subspan(loopCheckOffset, size - loopCheckOffset)))
            return Cut::reject(Rejection::BadCheck, size);
        // One in 256 false starts passes so short a check, so amid noise the content must fit too.
        if (context.afterRejection && !(isTransponderNumber(rest[1]) && m_wire.knows(Opcode(rest[2]))))
            return Cut::reject(Rejection::BadContent, size);
        return Cut::frame(size);
    }

    Wire m_wire;
};

} // namespace

TransponderReading TransponderReading::from(ByteView payload)
{
    return {payload[0], Mask(payload[1] & allChannels),
            payload[2], Mask(payload[3] & allChannels),
            payload[4], payload[5] != 0};
}

Bytes TransponderReading::toPayload() const
{
    return {std::uint8_t(number), active, open, outputs, inhibited, std::uint8_t(silent)};
}

QString TransponderReading::text() const
{
    QStringList parts;
    const auto add = [&parts](const QString& text, int mask) {
        if (mask & allChannels)
            parts << text.arg(channelsText(Mask(mask)));
    };
    if (silent)
        parts << FireText::tr("silent");
    add(FireText::tr("inputs in alarm: %1"), active);
    add(FireText::tr("open inputs: %1"), open);
    add(FireText::tr("open outputs: %1"), open >> 4);
    add(FireText::tr("outputs on: %1"), outputs);
    add(FireText::tr("inhibited inputs: %1"), inhibited);
    add(FireText::tr("inhibited outputs: %1"), inhibited >> 4);
    return parts.isEmpty() ? FireText::tr("normal") : parts.join("; ");
}

std::unique_ptr<Decoder> Wire::makeDecoder() const
{
    if (tier == Tier::Loop)
        return std::make_unique<LoopDecoder>(*this);
    return std::make_unique<LengthFrameDecoder>(framing);
}

Bytes Wire::loopCheck(ByteView frame) const
{
    const int inverted = ~(frame[0] + frame[1] + frame[2] + frame[3]);
    const auto low = std::uint8_t(inverted);
    const auto high = std::uint8_t(inverted >> 8);
    if (checksum == LoopChecksum::OneByte)
        return {low};
    return checksum == LoopChecksum::TwoHighFirst ? Bytes{high, low} : Bytes{low, high};
}

Bytes Wire::build(const Message& message) const
{
    Bytes bytes(3 + message.payload.size(), startByte);
    bytes[1] = std::uint8_t(message.station);
    bytes[2] = std::uint8_t(message.opcode);
    std::ranges::copy(message.payload, bytes.begin() + 3);
    moveMaskBits(*this, message.opcode, std::span(bytes).subspan(3), MaskWay::ToWire);
    if (tier == Tier::Receiver)
        return framing.build(ByteView(bytes).subspan(1));
    for (const std::uint8_t check : loopCheck(bytes))
        bytes.push_back(check);
    return bytes;
}

std::optional<Message> Wire::split(ByteView frame) const
{
    ByteView body;
    if (tier == Tier::Receiver)
        body = framing.body(frame);
    else if (frame.size() == loopFrameSize() && frame[0] == startByte)
        body = frame.subspan(1, 3);
    if (body.empty())
        return std::nullopt;
    Message message{body[0], Opcode(body[1]), toBytes(body.subspan(2))};
    moveMaskBits(*this, message.opcode, message.payload, MaskWay::FromWire);
    return message;
}

std::optional<Message> Wire::read(const Frame& frame) const
{
    auto message = frame.ok() ? split(frame.bytes) : std::nullopt;
    if (message && !isWellFormed(*message))
        message.reset();
    return message;
}

bool Wire::knows(Opcode opcode) const
{
    using enum Opcode;
    if (tier == Tier::Receiver)
        return (opcode >= PanelInfo && opcode <= SetOutputs) || opcode == Poll || isReply(opcode);
    return opcode == LoopPoll || opcode == InhibitInputs ||
           (opcode >= OperationTest && opcode <= Accumulation) || opcode == FireReport ||
           opcode == OpenReport || opcode == Acknowledge;
}

bool Wire::isWellFormed(const Message& message) const
{
    if (!knows(message.opcode))
        return false;
    if (tier == Tier::Loop)
        return isTransponderNumber(message.station);
    if (message.station < 1 || message.station > mostPanels)
        return false;
    const Bytes& payload = message.payload;
    if (isReport(message.opcode))
        return payload.size() >= 3 && payload.size() % 2 == 1 && payload[0] != refreshNumber;
    if (carriesMask(message.opcode))
        return payload.size() == 2 && isTransponderNumber(payload[0]);
    switch (message.opcode) {
    case Opcode::TransponderInfo: return payload.size() == 1 && isTransponderNumber(payload[0]);
    case Opcode::TransponderReply: return payload.size() == 6 && isTransponderNumber(payload[0]);
    case Opcode::Accumulation:
    case Opcode::Poll: return payload.size() == 1;
    case Opcode::Acknowledge: return payload.size() <= 1;
    default: return payload.empty();
    }
}

Message Wire::toMessage(const Request& request) const
{
    Message message{stationOf(request.target), request.opcode};
    const bool masked = carriesMask(request.opcode);
    if (tier == Tier::Receiver && (masked || request.opcode == Opcode::TransponderInfo))
        message.payload.push_back(std::uint8_t(request.target.number));
    if (tier == Tier::Loop || masked || request.opcode == Opcode::Accumulation ||
        request.opcode == Opcode::Poll)
        message.payload.push_back(request.value);
    return message;
}

Request Wire::toRequest(const Message& message, int loopPanel) const
{
    const std::uint8_t last = message.payload.empty() ? 0 : message.payload.back();
    const auto value = carriesMask(message.opcode) ? Mask(last & allChannels) : last;
    if (tier == Tier::Loop)
        return {message.opcode, {loopPanel, message.station}, value};
    const bool addressed = carriesMask(message.opcode) || message.opcode == Opcode::TransponderInfo;
    return {message.opcode, {message.station, addressed ? message.payload[0] : 0}, value};
}

} // namespace fieldwatch::fire
