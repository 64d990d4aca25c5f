#include "protocols/core/bytes.h"

#include <bit>
#include <cctype>

namespace fieldwatch {

namespace {

constexpr std::string_view upperHexDigits = "0123456789ABCDEF";

} // namespace

QString toHex(ByteView bytes)
{
    QString text(2 * std::ssize(bytes), Qt::Uninitialized);
    QChar* next = text.data();
    for (const std::uint8_t byte : bytes) {
        *next++ = QLatin1Char(upperHexDigits[byte >> 4]);
        *next++ = QLatin1Char(upperHexDigits[byte & 0x0F]);
    }
    return text;
}

QString toSpacedHex(ByteView bytes)
{
    return QString::fromLatin1(toByteArray(bytes).toHex(' ').toUpper());
}

QString toHexNumber(std::uint64_t value, int digits)
{
    QString text(2 + std::max({digits, 1, int(std::bit_width(value) + 3) / 4}), '0');
    text[1] = 'x';
    for (qsizetype place = text.size(); value != 0; value >>= 4)
        text[--place] = QLatin1Char(upperHexDigits[value & 0x0F]);
    return text;
}

std::optional<Bytes> fromHex(QStringView text)
{
    QByteArray digits;
    for (const QChar character : text) {
        if (character.isSpace() && digits.size() % 2 == 0)
            continue;
        if (character.unicode() > 0x7F || !std::isxdigit(character.unicode()))
            return std::nullopt;
        digits += character.toLatin1();
    }
    if (digits.size() % 2 != 0)
        return std::nullopt;
    return toBytes(viewOf(QByteArray::fromHex(digits)));
}

std::optional<std::int64_t> parseInteger(QStringView text)
{
    text = text.trimmed();
    bool ok = false;
    const std::int64_t value = text.toLongLong(&ok, text.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    return ok ? std::optional(value) : std::nullopt;
}

} // namespace fieldwatch
