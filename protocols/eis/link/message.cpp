#include "protocols/eis/link/message.h"

#include "protocols/core/setting_specs.h"
#include "protocols/eis/control.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/profile.h"

namespace fieldwatch::eis {

namespace {

/// How much longer the longest frame takes than at the rate that the timers' defaults are made for.
Duration slowLineAllowance(const LineSettings& line)
{
    constexpr std::size_t longestFrame = 262;
    LineSettings usual = line;
    usual.baud = 9600;
    return std::max(line.wireTime(longestFrame) - usual.wireTime(longestFrame), Duration::zero());
}

} // namespace

bool Message::isWellFormed() const
{
    switch (type) {
    case MessageType::InitialPoll:
    case MessageType::ModeChange: return data.size() == 1;
    case MessageType::Poll:
    case MessageType::Ack:
    case MessageType::Nak: return data.empty();
    case MessageType::ElementControl: return data.size() == recordSize;
    case MessageType::Clock: return clockText(data).has_value();
    case MessageType::TrainNumber: return TrainNumber::fromData(data).has_value();
    case MessageType::FullImage:
    case MessageType::Update: return data.size() % recordSize == 1;
    }
    return false;
}

std::vector<Record> Message::records() const
{
    std::vector<Record> found;
    if (!isWellFormed() || (!carriesIndications() && type != MessageType::ElementControl))
        return found;
    for (std::size_t at = carriesIndications() ? 1 : 0; at < data.size(); at += recordSize)
        found.push_back({{Kind(data[at]), bigEndian16(data, at + 1)}, data[at + 3]});
    return found;
}

void appendRecord(Bytes& data, Record record)
{
    for (const unsigned byte : {unsigned(record.id.kind), unsigned(record.id.number >> 8),
                                unsigned(record.id.number), unsigned(record.bits)})
        data.push_back(std::uint8_t(byte));
}

LinkRules::LinkRules(const LinkSetup& setup)
    : framing(usualFraming.with(setup.settings)),
      sendTimeout(setup.settings.milliseconds("delta-s") + slowLineAllowance(setup.line)),
      receiveTimeout(setup.settings.milliseconds("delta-r") + slowLineAllowance(setup.line)),
      retransmissions(setup.settings.integer("retries"))
{
}

std::vector<SettingSpec> LinkRules::specs()
{
    std::vector<SettingSpec> specs = usualFraming.specs();
    specs.push_back(integerSpec("delta-s", EisText::tr("Wait for a reply (ΔS)"), 1000, 10, 60'000, "ms"));
    specs.push_back(
        integerSpec("delta-r", EisText::tr("Wait for a frame's end (ΔR)"), 500, 10, 60'000, "ms"));
    specs.push_back(integerSpec("retries", EisText::tr("Retransmissions"), 3, 0, 20));
    return specs;
}

Bytes LinkRules::frameOf(const Message& message) const
{
    Bytes body(LengthFraming::headerSize + message.data.size(), message.sequence);
    body[1] = std::uint8_t(message.type);
    std::ranges::copy(message.data, body.begin() + LengthFraming::headerSize);
    return framing.build(body);
}

std::optional<Message> LinkRules::messageIn(ByteView frame) const
{
    const ByteView body = framing.body(frame);
    if (body.empty())
        return std::nullopt;
    return Message{body[0], MessageType(body[1]), toBytes(body.subspan(LengthFraming::headerSize))};
}

std::size_t LinkRules::mostRecords() const
{
    return std::min<std::size_t>(63, (framing.longestBody() - LengthFraming::headerSize - 1) / recordSize);
}

Time MessageDecoder::deadline() const
{
    const Stamp start = firstArrival();
    return start ? *start + m_rules.receiveTimeout : never;
}

Cut MessageDecoder::cut(ByteView rest, CutContext context) const
{
    const Cut found = m_rules.framing.cut(rest);
    // 02 is also the commonest length. Waiting on one inside a damaged frame would hold its NAK back.
    if (found.kind == Cut::Kind::Incomplete && context.insideDamage && context.quiet)
        return Cut::reject(Rejection::Noise);
    if (found.cause != Rejection::BadCheck)
        return found;
    // STX, length and ETX agree, so this is one frame, unless it is a broken one that a good one has run
    // into.
    for (std::size_t start = 1; start < found.length; ++start) {
        if (m_rules.framing.cut(rest.subspan(start, found.length - start)).kind == Cut::Kind::Checked)
            return found;
    }
    return context.insideDamage ? found : Cut::discard(Rejection::BadCheck, found.length);
}

} // namespace fieldwatch::eis
