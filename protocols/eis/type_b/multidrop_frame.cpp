#include "protocols/eis/type_b/multidrop_frame.h"

#include "protocols/core/fields.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/record_fields.h"

namespace fieldwatch::eis {

namespace {

constexpr std::uint8_t markEscape = 0xFF;
constexpr std::size_t multidropHeader = 4;

bool isLongFrame(std::uint8_t third, LongFlag flag)
{
    return ((third & 0x80) != 0) == (flag == LongFlag::Set);
}

/// A frame's characters without the port's marking.
struct Unmarked {
    Cut cut;
    Bytes characters;
    /// Where each character starts in the marked bytes, and where the last one ends.
    std::vector<std::size_t> places;
};

Unmarked unmark(ByteView rest, LongFlag flag)
{
    if (rest[0] != markEscape)
        return {Cut::reject(Rejection::Noise)};
    if (rest.size() >= 2 && rest[1] != 0)
        return {rest[1] == markEscape ? Cut::discard(Rejection::Noise, 2)
                                      : Cut::reject(Rejection::BadSymbol)};
    if (rest.size() < 3)
        return {Cut::incomplete()};
    Unmarked found{{}, {rest[2]}, {0, 3}};
    for (std::size_t size = multidropHeader; found.characters.size() < size;) {
        const std::size_t at = found.places.back();
        const bool escaped = at < rest.size() && rest[at] == markEscape;
        if (at + (escaped ? 1 : 0) >= rest.size())
            return {Cut::incomplete()};
        if (escaped && rest[at + 1] != markEscape)
            return {Cut::discard(rest[at + 1] == 0 ? Rejection::Truncated : Rejection::BadSymbol, at)};
        found.characters.push_back(rest[at]);
        found.places.push_back(at + (escaped ? 2 : 1));
        if (found.characters.size() == multidropHeader && isLongFrame(found.characters[2], flag))
            size = rest[at];
        if (size < multidropHeader)
            return {Cut::discard(Rejection::BadLength, found.places.back())};
    }
    found.cut = Cut::uncheckedFrame(found.places.back());
    return found;
}

Field addressField(const QString& key, const QString& label, std::uint8_t address, ByteRange range)
{
    return {key,
            label,
            addressText(address),
            {},
            range,
            {{key + "_type", EisText::tr("Type number"), std::int64_t(address >> 4), {}, range},
             {key + "_id", EisText::tr("ID number"), std::int64_t(address & 0x0F), {}, range}}};
}

} // namespace

std::optional<MultidropFrame> MultidropFrame::parse(ByteView marked, LongFlag flag)
{
    const Unmarked found = marked.empty() ? Unmarked() : unmark(marked, flag);
    if (found.cut.kind != Cut::Kind::Unchecked || found.cut.length != marked.size())
        return std::nullopt;
    const Bytes& bytes = found.characters;
    return MultidropFrame{bytes[0],
                          bytes[1],
                          std::uint8_t(bytes[2] & 0x7F),
                          isLongFrame(bytes[2], flag),
                          bytes[3],
                          toBytes(ByteView(bytes).subspan(multidropHeader))};
}

QString addressText(std::uint8_t address)
{
    return QString::number(address >> 4) + '/' + QString::number(address & 0x0F);
}

Dissection dissectMultidrop(const Frame& frame, LongFlag flag)
{
    const auto parsed = MultidropFrame::parse(frame.bytes, flag);
    if (!parsed)
        return {.summary = describe(frame.ok() ? Rejection::BadContent : frame.rejection)};
    const std::vector<std::size_t> places = unmark(frame.bytes, flag).places;
    const auto range = [&places](std::size_t index, std::size_t count = 1) {
        return ByteRange{places[index], places[index + count] - places[index]};
    };
    const QString type = toHexNumber(parsed->type, 2);
    Dissection result{addressText(parsed->source), addressText(parsed->destination),
                      EisText::tr("Type %1").arg(type)};
    result.fields = {addressField("destination", EisText::tr("Destination"), parsed->destination, range(0)),
                     addressField("source", EisText::tr("Source"), parsed->source, range(1)),
                     {"long", EisText::tr("Long frame"), parsed->isLong, {}, range(2)},
                     numberField("type", EisText::tr("Message type"), parsed->type, range(2), type)};
    if (parsed->isLong) {
        result.fields.push_back(numberField("length", EisText::tr("Length"), parsed->fourth, range(3)));
        result.fields.push_back({"data",
                                 EisText::tr("Data"),
                                 toHex(parsed->data),
                                 {},
                                 range(multidropHeader, parsed->data.size())});
        result.summary = EisText::tr("Long frame, type %1: %2").arg(type, toSpacedHex(parsed->data));
    } else {
        result.fields.push_back(numberField("checksum", EisText::tr("Checksum (not checked)"), parsed->fourth,
                                            range(3), toHexNumber(parsed->fourth, 2)));
        result.summary = EisText::tr("Short frame, type %1").arg(type);
    }
    return result;
}

Cut MultidropDecoder::cut(ByteView rest, CutContext /*context*/) const
{
    return unmark(rest, m_flag).cut;
}

} // namespace fieldwatch::eis
