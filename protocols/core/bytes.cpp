#include "protocols/core/bytes.h"

#include <cctype>

namespace fieldwatch {

QString toHex(ByteView bytes)
{
    return QString::fromLatin1(toByteArray(bytes).toHex().toUpper());
}

QString toSpacedHex(ByteView bytes)
{
    return QString::fromLatin1(toByteArray(bytes).toHex(' ').toUpper());
}

QString toHexNumber(std::uint64_t value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, '0');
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
