#pragma once

#include "protocols/core/bytes.h"

namespace fieldwatch::lon {

/// The standard network-variable types that the code refers to by name.
namespace snvt {
inline constexpr int count = 8;
inline constexpr int flow = 15;
inline constexpr int levelContinuous = 21;
inline constexpr int power = 27;
inline constexpr int ppm = 29;
inline constexpr int text = 36;
inline constexpr int fileRequest = 73;
inline constexpr int frequency = 76;
inline constexpr int lux = 79;
inline constexpr int levelPercent = 81;
inline constexpr int elapsedTime = 87;
inline constexpr int objectRequest = 92;
inline constexpr int objectStatus = 93;
inline constexpr int switchState = 95;
inline constexpr int temperature = 105;
inline constexpr int setpoints = 106;
inline constexpr int seconds = 107;
inline constexpr int address = 114;
} // namespace snvt

enum class Encoding : std::uint8_t {
    Opaque,
    Unsigned,
    Signed,
    Float,
    /// Days, hours, minutes, seconds and milliseconds, handled as a number of seconds.
    Elapsed,
    Enumeration,
    Text,
    /// Members of other types, one after the other.
    Structure,
};

struct ValueRange {
    double least = 0;
    double most = 0;
};

/// How the bytes of a variable or property are read. Its texts are fixed words, never translated, so that
/// parse() takes back what format() gives.
struct ValueType {
    /// 0 unless it is a standard type.
    int index = 0;
    const char* name = "";
    Encoding encoding = Encoding::Opaque;
    /// 0 where it is not known.
    std::size_t size = 0;
    double step = 1;
    const char* unit = "";
    /// The largest raw value stands for "invalid".
    bool hasInvalid = false;
    int offset = 0;
    /// An enumeration's words from 0 on, or a structure's member types, parted by blanks.
    const char* members = "";
    /// Narrower limits than the encoding's own.
    std::optional<ValueRange> limits;

    /// Opaque if the index is unknown, or if `size` is given and is not that of the standard type.
    static ValueType standard(int index, std::size_t size = 0);

    bool isNumeric() const { return encoding >= Encoding::Unsigned && encoding <= Encoding::Elapsed; }
    /// "SNVT_temp_p", or empty.
    QString typeName() const;
    QString unitText() const { return QString::fromUtf8(unit); }
    ValueRange range() const;
    int decimals() const;
    QStringList words() const;

    /// In engineering units. Nothing if the value is invalid or no number.
    std::optional<double> number(ByteView value) const;
    /// The nearest value within range. For numeric types.
    Bytes encode(double number) const;
    /// What a device shows when it has no value.
    Bytes invalid() const;
    /// "21.5 °C", "occupied", "hex:01 02".
    QString format(ByteView value) const;
    /// The same, but in hex where the value is out of range or words would not give it back exactly.
    QString exactText(ByteView value) const;
    /// Every type also takes "hex:…". Throws an Error that says what is allowed.
    Bytes parse(const QString& text) const;
};

} // namespace fieldwatch::lon
