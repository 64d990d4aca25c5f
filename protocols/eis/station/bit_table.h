#pragma once

#include "protocols/core/settings.h"
#include "protocols/eis/station/element.h"

namespace fieldwatch::eis {

enum class BitUse : std::uint8_t { Indications, Controls };

inline constexpr std::size_t bitsPerElement = 8;

inline bool bitIsOn(std::uint8_t byte, std::size_t position)
{
    return (byte >> position & 1) != 0;
}

struct NamedBit {
    /// Empty where the bit is not used.
    QString name;
    /// None for a bit that is only shown.
    std::optional<Meaning> meaning;
};

/// The bits of one kind of element, from bit 0. As a setting it reads "NP,RP,,lock=LK,heater".
struct BitRow {
    std::array<NamedBit, bitsPerElement> bits;

    /// Throws a UsageError that names the setting.
    static BitRow parse(Kind kind, BitUse use, const QString& text);
    QString toText() const;

    Meanings read(std::uint8_t byte) const;
    std::uint8_t write(Meanings meanings) const;
    bool carries(Meaning meaning) const { return write(Meanings().set(meaning)) != 0; }
    /// The bit's name, or else "b6".
    QString label(std::size_t position) const;
    /// The label for people: a default name is translated, and a user's is not.
    QString caption(std::size_t position) const;
    /// The captions of the bits that are on: "NP LK".
    QString labelsOf(std::uint8_t byte) const;
};

/// Where a link puts each meaning, and what it calls it.
class BitTable {
public:
    /// Rows that `settings` lacks have their defaults. Throws a UsageError.
    explicit BitTable(const Settings& settings = {});

    static std::vector<SettingSpec> specs();
    /// "switch-bits", "switch-controls"
    static QString settingKey(Kind kind, BitUse use);

    const BitRow& row(Kind kind, BitUse use = BitUse::Indications) const;

private:
    std::map<std::pair<Kind, BitUse>, BitRow> m_rows;
    BitRow m_unnamed;
};

/// In the order of their default positions.
std::vector<Meaning> meaningsOf(Kind kind, BitUse use);
/// A meaning's default bit name.
QString keyOf(Meaning meaning);
/// That name in the user's language. The paper's mnemonics, such as NP, are the same in all.
QString describe(Meaning meaning);

} // namespace fieldwatch::eis
