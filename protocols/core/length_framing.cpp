#include "protocols/core/length_framing.h"

#include "protocols/core/core_text.h"
#include "protocols/core/enum_keys.h"
#include "protocols/core/setting_specs.h"

namespace fieldwatch {

namespace {

constexpr EnumKeys<CrcSpan, 3> crcSpanKeys{{"from-start", "from-length", "after-length"}};
constexpr EnumKeys<ByteOrder, 2> byteOrderKeys{{"high-first", "low-first"}};
constexpr EnumKeys<LengthMeaning, 4> lengthMeaningKeys{{"data", "body", "body-and-crc", "frame"}};

QString framingLabel(CrcSpan span)
{
    switch (span) {
    case CrcSpan::FromStart: return CoreText::tr("from the start byte");
    case CrcSpan::FromLength: return CoreText::tr("from the length byte");
    case CrcSpan::FromBody: break;
    }
    return CoreText::tr("after the length byte");
}

QString framingLabel(ByteOrder order)
{
    return order == ByteOrder::HighFirst ? CoreText::tr("high byte first") : CoreText::tr("low byte first");
}

QString framingLabel(LengthMeaning length)
{
    switch (length) {
    case LengthMeaning::Data: return CoreText::tr("the data only");
    case LengthMeaning::Body: return CoreText::tr("header and data");
    case LengthMeaning::BodyAndCrc: return CoreText::tr("header, data and CRC");
    case LengthMeaning::Frame: break;
    }
    return CoreText::tr("the whole frame");
}

template <class Enum, std::size_t Count>
SettingSpec framingChoice(const QString& key, const QString& label, const EnumKeys<Enum, Count>& keys,
                          Enum chosen)
{
    SettingSpec spec{
        .key = key, .label = label, .kind = SettingKind::Choice, .defaultValue = keys.key(chosen)};
    for (std::size_t index = 0; index < Count; ++index)
        spec.choices.push_back({keys.key(Enum(index)), framingLabel(Enum(index))});
    return spec;
}

} // namespace

namespace {

std::map<QString, QString> framingHelp()
{
    return {{"crc", CoreText::tr("It must match the equipment. Test connection can find it.")},
            {"crc-span", CoreText::tr("It must match the equipment. Test connection can find it.")},
            {"crc-order", CoreText::tr("It must match the equipment. Test connection can find it.")},
            {"length", CoreText::tr("It must match the equipment. Test connection can find it.")}};
}

} // namespace

std::vector<SettingSpec> LengthFraming::specs() const
{
    SettingSpec variant{.key = "crc",
                        .label = CoreText::tr("CRC variant"),
                        .kind = SettingKind::Choice,
                        .defaultValue = keyOf(crc)};
    for (const Crc16 each : allCrc16)
        variant.choices.push_back({keyOf(each), describe(each)});
    return withHelp({variant, framingChoice("crc-span", CoreText::tr("CRC span"), crcSpanKeys, span),
                     framingChoice("crc-order", CoreText::tr("CRC byte order"), byteOrderKeys, order),
                     framingChoice("length", CoreText::tr("Length counts"), lengthMeaningKeys, length)},
                    framingHelp());
}

LengthFraming LengthFraming::with(const Settings& settings) const
{
    LengthFraming result = *this;
    result.crc = crc16FromKey(settings.text("crc")).value_or(crc);
    result.span = crcSpanKeys.find(settings.text("crc-span")).value_or(span);
    result.order = byteOrderKeys.find(settings.text("crc-order")).value_or(order);
    result.length = lengthMeaningKeys.find(settings.text("length")).value_or(length);
    return result;
}

Settings LengthFraming::toSettings() const
{
    return {{"crc", keyOf(crc)},
            {"crc-span", crcSpanKeys.key(span)},
            {"crc-order", byteOrderKeys.key(order)},
            {"length", lengthMeaningKeys.key(length)}};
}

std::size_t LengthFraming::uncounted() const
{
    switch (length) {
    case LengthMeaning::Data: return shortestFrame();
    case LengthMeaning::Body: return bodyOffset + trailerSize();
    case LengthMeaning::BodyAndCrc: return bodyOffset + trailerSize() - 2;
    case LengthMeaning::Frame: break;
    }
    return 0;
}

std::size_t LengthFraming::longestBody() const
{
    return 0xFF + uncounted() - bodyOffset - trailerSize();
}

std::optional<std::size_t> LengthFraming::frameSize(std::uint8_t lengthByte) const
{
    const std::size_t size = lengthByte + uncounted();
    return size < shortestFrame() ? std::nullopt : std::optional(size);
}

Bytes LengthFraming::build(ByteView body) const
{
    Q_ASSERT(body.size() >= headerSize && body.size() <= longestBody());
    Bytes frame(bodyOffset + body.size() + trailerSize(), end.value_or(0));
    frame[0] = start;
    frame[1] = std::uint8_t(frame.size() - uncounted());
    std::copy(body.begin(), body.end(), frame.begin() + bodyOffset);
    const std::uint16_t check = expectedCrc(frame);
    const bool highFirst = order == ByteOrder::HighFirst;
    frame[crcOffset(frame)] = std::uint8_t(highFirst ? check >> 8 : check);
    frame[crcOffset(frame) + 1] = std::uint8_t(highFirst ? check : check >> 8);
    return frame;
}

Cut LengthFraming::cut(ByteView rest) const
{
    if (rest[0] != start)
        return Cut::reject(Rejection::Noise);
    if (rest.size() < bodyOffset)
        return Cut::incomplete();
    const auto size = frameSize(rest[1]);
    if (!size)
        return Cut::reject(Rejection::BadLength, bodyOffset);
    if (rest.size() < *size)
        return Cut::incomplete();
    const ByteView frame = rest.first(*size);
    if (end && frame.back() != *end)
        return Cut::reject(Rejection::BadEnd, *size);
    if (carriedCrc(frame) != expectedCrc(frame))
        return Cut::reject(Rejection::BadCheck, *size);
    return Cut::frame(*size);
}

bool LengthFraming::isWhole(ByteView bytes) const
{
    return bytes.size() >= shortestFrame() && bytes[0] == start && frameSize(bytes[1]) == bytes.size();
}

ByteView LengthFraming::body(ByteView frame) const
{
    return isWhole(frame) ? frame.subspan(bodyOffset, crcOffset(frame) - bodyOffset) : ByteView();
}

std::uint16_t LengthFraming::carriedCrc(ByteView frame) const
{
    const std::uint16_t carried = bigEndian16(frame, crcOffset(frame));
    return order == ByteOrder::HighFirst ? carried : std::uint16_t(carried << 8 | carried >> 8);
}

std::uint16_t LengthFraming::expectedCrc(ByteView frame) const
{
    const std::size_t first = span == CrcSpan::FromStart ? 0 : span == CrcSpan::FromLength ? 1 : bodyOffset;
    return crc16(crc, frame.subspan(first, crcOffset(frame) - first));
}

QString describe(const LengthFraming& framing)
{
    return CoreText::tr("%1 %2, %3; the length counts %4")
        .arg(describe(framing.crc), framingLabel(framing.span), framingLabel(framing.order),
             framingLabel(framing.length));
}

} // namespace fieldwatch
