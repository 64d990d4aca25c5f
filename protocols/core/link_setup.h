#pragma once

#include "protocols/core/settings.h"

namespace fieldwatch {

enum class Role : std::uint8_t {
    /// Never sends a byte.
    Listen,
    Master,
    /// Plays the field equipment.
    Simulator,
};

enum class Parity : std::uint8_t {
    None,
    Even,
    Odd,
    /// Space parity with errors marked: a character whose ninth bit is set arrives as FF 00 X, and FF as FF
    /// FF.
    NinthBit,
};

/// Characters always have 8 data bits.
struct LineSettings {
    int baud = 9600;
    Parity parity = Parity::None;
    int stopBits = 1;

    int bitsPerCharacter() const { return 9 + (parity == Parity::None ? 0 : 1) + stopBits; }
    Duration bitTime(std::int64_t bits) const { return Duration(bits * 1'000'000'000 / baud); }
    Duration wireTime(std::size_t characters) const
    {
        return bitTime(std::int64_t(characters) * bitsPerCharacter());
    }
    bool operator==(const LineSettings&) const = default;
};

/// All that a protocol needs to know of a link, and all that a recording keeps of it.
struct LinkSetup {
    QString name;
    QString protocol;
    Role role = Role::Listen;
    LineSettings line;
    Settings settings;

    bool operator==(const LinkSetup&) const = default;
};

QString keyOf(Role role);
QString keyOf(Parity parity);
std::optional<Role> roleFromKey(QStringView key);
std::optional<Parity> parityFromKey(QStringView key);
QString describe(Role role);
/// "19200 8E1"
QString describe(const LineSettings& line);

} // namespace fieldwatch
