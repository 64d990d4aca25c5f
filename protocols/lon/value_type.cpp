#include "protocols/lon/value_type.h"

#include "protocols/core/error.h"
#include "protocols/lon/lon_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <bit>
#include <cmath>

namespace fieldwatch::lon {

namespace {

constexpr std::uint8_t noEnumeration = 0xFF;
constexpr std::int64_t millisecondsPerDay = 86'400'000;

std::int64_t largestRaw(const ValueType& type)
{
    return (std::int64_t(1) << (8 * type.size - (type.encoding == Encoding::Signed ? 1 : 0))) - 1;
}

std::int64_t rawOf(const ValueType& type, ByteView value)
{
    std::int64_t raw = type.encoding == Encoding::Signed && value[0] >= 0x80 ? -1 : 0;
    for (const std::uint8_t byte : value)
        raw = raw * 256 + byte;
    return raw;
}

Bytes bytesOfRaw(std::int64_t raw, std::size_t size)
{
    Bytes value(size);
    for (std::size_t index = 0; index < size; ++index)
        value[index] = std::uint8_t(raw >> 8 * (size - 1 - index));
    return value;
}

QString numberText(const ValueType& type, double number)
{
    QString text = type.encoding == Encoding::Float ? QString::number(number, 'g', 7)
                                                    : QString::number(number, 'f', type.decimals());
    if (type.encoding != Encoding::Float && text.contains('.')) {
        while (text.endsWith('0'))
            text.chop(1);
        if (text.endsWith('.'))
            text.chop(1);
    }
    return *type.unit == 0 ? text : text + ' ' + type.unitText();
}

Bytes parseNumberOf(const ValueType& type, QString text)
{
    if (type.hasInvalid && text == u"invalid")
        return type.invalid();
    const QString given = text;
    double factor = 1;
    if (type.unitText() == u"s") {
        static const QRegularExpression timeUnit(R"(\s*(ms|min|h)$)");
        const auto match = timeUnit.match(text);
        factor = match.captured(1) == u"ms"    ? 0.001
                 : match.captured(1) == u"min" ? 60
                 : match.hasMatch()            ? 3600
                                               : 1;
        text = text == u"off" ? QString("0") : text.remove(timeUnit);
    }
    if (text.endsWith(type.unitText()))
        text.chop(type.unitText().size());
    bool ok = false;
    const double number = text.toDouble(&ok) * factor;
    const ValueRange range = type.range();
    const double slack = type.step / 1000;
    if (!ok || !(number >= range.least - slack && number <= range.most + slack)) {
        throw Error(LonText::tr("\"%1\" is not a value from %2 to %3.")
                        .arg(given, numberText(type, range.least), numberText(type, range.most)));
    }
    // Rounding could turn a short time into 0, which means "off".
    if (type.encoding != Encoding::Float && std::abs(std::remainder(number, type.step)) > slack)
        throw Error(LonText::tr("\"%1\" is not a multiple of %2.").arg(given, numberText(type, type.step)));
    return type.encode(number);
}

Bytes parseStructureOf(const ValueType& type, const QString& text)
{
    const QStringList members = type.words();
    const QStringList parts = text.split(',');
    if (parts.size() != members.size()) {
        throw Error(LonText::tr("\"%1\" must be %2 values with commas between them.")
                        .arg(text, QString::number(members.size())));
    }
    Bytes value;
    for (qsizetype index = 0; index < parts.size(); ++index)
        append(value, ValueType::standard(members[index].toInt()).parse(parts[index]));
    return value;
}

Bytes parseWordOf(const ValueType& type, const QString& text)
{
    if (text == u"invalid")
        return type.invalid();
    const qsizetype word = type.words().indexOf(text.toLower());
    const std::int64_t number = word >= 0 ? word : parseInteger(text).value_or(-1);
    if (number < 0 || number > 255)
        throw Error(LonText::tr("\"%1\" is not one of: %2.").arg(text, type.words().join(", ")));
    return {std::uint8_t(number)};
}

bool isPrintable(std::uint8_t byte)
{
    return byte >= 0x20 && byte < 0x7F;
}

} // namespace

QString ValueType::typeName() const
{
    if (*name != 0)
        return "SNVT_" + QString::fromLatin1(name);
    return index > 0 && index < 1000 ? QString("SNVT %1").arg(index) : QString();
}

ValueRange ValueType::range() const
{
    ValueRange own{-3.4e38, 3.4e38};
    if (encoding == Encoding::Elapsed) {
        own = {0, double(0xFFFF * millisecondsPerDay - 1) / 1000};
    } else if (encoding == Encoding::Unsigned || encoding == Encoding::Signed) {
        const std::int64_t least = encoding == Encoding::Signed ? -largestRaw(*this) - 1 : 0;
        own = {step * double(least + offset),
               step * double(largestRaw(*this) - (hasInvalid ? 1 : 0) + offset)};
    }
    if (!limits || limits->least > own.most || limits->most < own.least)
        return own;
    return {std::max(own.least, limits->least), std::min(own.most, limits->most)};
}

int ValueType::decimals() const
{
    return encoding == Encoding::Float ? 3 : std::max(0, int(std::ceil(-std::log10(step) - 1e-9)));
}

QStringList ValueType::words() const
{
    return QString::fromLatin1(members).split(' ', Qt::SkipEmptyParts);
}

std::optional<double> ValueType::number(ByteView value) const
{
    if (!isNumeric() || value.size() != size)
        return std::nullopt;
    if (encoding == Encoding::Elapsed) {
        if (bigEndian16(value, 0) == 0xFFFF)
            return std::nullopt;
        return bigEndian16(value, 0) * 86400.0 + value[2] * 3600 + value[3] * 60 + value[4] +
               bigEndian16(value, 5) / 1000.0;
    }
    const std::int64_t raw = rawOf(*this, value);
    if (encoding == Encoding::Float) {
        const auto real = std::bit_cast<float>(std::uint32_t(raw));
        return std::isfinite(real) ? std::optional<double>(real) : std::nullopt;
    }
    if (hasInvalid && raw == largestRaw(*this))
        return std::nullopt;
    // Dividing gives the nearest double to 21.53, where multiplying by 0.01 does not.
    return double(raw + offset) / std::round(1 / step);
}

Bytes ValueType::encode(double number) const
{
    number = std::clamp(number, range().least, range().most);
    if (encoding == Encoding::Float)
        return bytesOfRaw(std::bit_cast<std::uint32_t>(float(number)), size);
    const std::int64_t raw = std::llround(number / step) - offset;
    if (encoding != Encoding::Elapsed)
        return bytesOfRaw(raw, size);
    Bytes value = bytesOfRaw(raw / millisecondsPerDay, 2);
    append(value, bytesOfRaw(raw / 3'600'000 % 24 << 16 | raw / 60'000 % 60 << 8 | raw / 1000 % 60, 3));
    append(value, bytesOfRaw(raw % 1000, 2));
    return value;
}

Bytes ValueType::invalid() const
{
    Bytes value(size);
    if (encoding == Encoding::Structure) {
        value.clear();
        for (const QString& member : words())
            append(value, standard(member.toInt()).invalid());
    } else if (encoding == Encoding::Enumeration) {
        value = {noEnumeration};
    } else if (encoding == Encoding::Elapsed) {
        value = bytesOfRaw(std::int64_t(0xFFFF) << 40, size);
    } else if (hasInvalid) {
        value = bytesOfRaw(largestRaw(*this), size);
    }
    return value;
}

QString ValueType::format(ByteView value) const
{
    if (encoding == Encoding::Opaque || value.size() != size)
        return "hex:" + toSpacedHex(value);
    if (encoding == Encoding::Enumeration)
        return value[0] == noEnumeration ? "invalid" : words().value(value[0], QString::number(value[0]));
    if (encoding == Encoding::Text) {
        const ByteView text(value.begin(), std::ranges::find(value, 0));
        return std::ranges::all_of(text, isPrintable) ? QString::fromLatin1(toByteArray(text))
                                                      : "hex:" + toSpacedHex(value);
    }
    if (encoding == Encoding::Structure) {
        QStringList parts;
        for (const QString& member : words()) {
            const ValueType type = standard(member.toInt());
            parts << type.format(value.first(type.size));
            value = value.subspan(type.size);
        }
        return parts.join(", ");
    }
    if (const auto real = number(value))
        return numberText(*this, *real);
    return hasInvalid ? QString("invalid") : "hex:" + toSpacedHex(value);
}

QString ValueType::exactText(ByteView value) const
{
    const QString bytes = "hex:" + toSpacedHex(value);
    try {
        return std::ranges::equal(parse(format(value)), value) ? format(value) : bytes;
    } catch (const Error&) {
        return "hex:" + toSpacedHex(value);
    }
}

Bytes ValueType::parse(const QString& text) const
{
    const QString trimmed = text.trimmed();
    const bool marked = trimmed.startsWith(u"hex:", Qt::CaseInsensitive);
    if (marked || encoding == Encoding::Opaque) {
        const auto value = fromHex(QStringView(trimmed).sliced(marked ? 4 : 0));
        if (!value || value->empty() || (size != 0 && value->size() != size))
            throw Error(LonText::tr("\"%1\" is not %2 bytes in hex.").arg(text, QString::number(size)));
        return *value;
    }
    if (encoding == Encoding::Text) {
        Bytes value = toBytes(viewOf(text.toUtf8()));
        if (value.size() >= size || !std::ranges::all_of(value, isPrintable))
            throw Error(LonText::tr("The text must be at most %1 ASCII characters.").arg(size - 1));
        value.resize(size);
        return value;
    }
    if (encoding == Encoding::Enumeration)
        return parseWordOf(*this, trimmed);
    return encoding == Encoding::Structure ? parseStructureOf(*this, trimmed) : parseNumberOf(*this, trimmed);
}

} // namespace fieldwatch::lon
