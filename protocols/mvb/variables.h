#pragma once

#include "protocols/core/settings.h"
#include "protocols/core/value.h"
#include "protocols/mvb/wire.h"

namespace fieldwatch::mvb {

enum class Encoding : std::uint8_t {
    Boolean,
    Antivalent,
    Check,
    Bcd,
    Unsigned,
    Signed,
    BitSet,
    Character,
    Unipolar2,
    Bipolar2,
    Bipolar4,
    Real,
    TimeDate,
};

/// Which end of a byte a list calls bit 0. Projects differ.
enum class BitOrder : std::uint8_t { LeastFirst, MostFirst };

/// A named value in a port's data.
struct Variable {
    QString name;
    Address port = 0;
    QString typeName;
    Encoding encoding = Encoding::Unsigned;
    /// Counted from the first bit on the wire.
    std::size_t firstBit = 0;
    std::size_t bits = 0;
    double scale = 1;
    double bias = 0;
    QString unit;
    /// The simulator sweeps between these.
    std::optional<double> minimum;
    std::optional<double> maximum;

    bool fitsIn(std::size_t portBytes) const { return firstBit + bits <= 8 * portBytes; }
    /// Empty where the data is too short or the bits are no value of the type.
    Value read(ByteView data) const;
    /// Stores the nearest value that the type can hold.
    void write(std::span<std::uint8_t> data, double value) const;
    /// For people, with the unit.
    QString text(const Value& value) const;
    QString pointName() const { return "variable/" + name; }
};

using VariableList = std::vector<Variable>;

/// Throws an Error that names the row and column.
VariableList readVariableList(const Attachment& file, BitOrder order);

} // namespace fieldwatch::mvb
