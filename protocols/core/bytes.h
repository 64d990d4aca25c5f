#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace fieldwatch {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

inline ByteView viewOf(const QByteArray& bytes)
{
    return {reinterpret_cast<const std::uint8_t*>(bytes.constData()), std::size_t(bytes.size())};
}

inline QByteArray toByteArray(ByteView bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), qsizetype(bytes.size())};
}

inline Bytes toBytes(ByteView bytes)
{
    return {bytes.begin(), bytes.end()};
}

inline void append(Bytes& to, ByteView bytes)
{
    to.insert(to.end(), bytes.begin(), bytes.end());
}

inline std::uint16_t bigEndian16(ByteView bytes, std::size_t offset)
{
    return std::uint16_t(bytes[offset] << 8 | bytes[offset + 1]);
}

/// "100802"
QString toHex(ByteView bytes);
/// "10 08 02"
QString toSpacedHex(ByteView bytes);
/// "0x00A5" for (0xA5, 4).
QString toHexNumber(std::uint64_t value, int digits);
/// Pairs of hex digits, with or without blanks between them.
std::optional<Bytes> fromHex(QStringView text);
/// Decimal (leading zeros included) or "0x" hex.
std::optional<std::int64_t> parseInteger(QStringView text);

} // namespace fieldwatch
