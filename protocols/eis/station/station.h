#pragma once

#include "protocols/eis/station/element.h"

#include <vector>

namespace fieldwatch::eis {

/// A corner of the diagram's grid. Y grows downwards.
struct GridPoint {
    static constexpr int limit = 500;

    int x = 0;
    int y = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the defaulted comparison.
    auto operator<=>(const GridPoint&) const = default;
};

enum class Heading : std::uint8_t { Left, Right };

inline Heading opposite(Heading heading)
{
    return heading == Heading::Left ? Heading::Right : Heading::Left;
}

inline int stepOf(Heading heading)
{
    return heading == Heading::Left ? -1 : 1;
}

enum class PieceType : std::uint8_t { Track, Switch, Signal, Buffer, Platform, Label };

/// One symbol of a track diagram. Pieces are joined wherever their rails meet on the grid.
struct Piece {
    PieceType type = PieceType::Track;
    GridPoint at;
    /// The other end of a track or platform.
    GridPoint to;
    /// The way that a signal's trains run, and that a switch's legs spread.
    Heading heading = Heading::Right;
    bool branchesUp = true;
    /// A switch that leads into its branch when it lies normal.
    bool normalIsBranch = false;
    /// The switch or signal that it shows.
    std::optional<ElementNumber> number;
    /// The track circuit that a track or switch lies in.
    std::optional<ElementNumber> track;
    QString text;

    bool hasTwoEnds() const { return type == PieceType::Track || type == PieceType::Platform; }
    /// The element that selecting the piece selects.
    std::optional<ElementId> element() const;
    GridPoint toe() const { return {at.x - stepOf(heading), at.y}; }
    GridPoint legEnd(Position position) const;
    /// It lies on the grid, and a track runs level or at 45 degrees.
    bool isWellShaped() const;

    bool operator==(const Piece&) const = default;
};

/// A line of the element list.
struct Element {
    static constexpr int lastOffset = 511;

    ElementId id;
    QString name;
    /// Its byte in the A type's data blocks.
    std::optional<int> offset;
    /// A route runs from a signal to another signal or into a track.
    std::optional<ElementId> entry;
    std::optional<ElementId> exit;

    bool operator==(const Element&) const = default;
};

/// What a station file holds.
struct Station {
    static constexpr std::size_t mostElements = 4096;
    static constexpr std::size_t mostPieces = 2000;
    static constexpr qsizetype longestText = 80;

    QString name;
    /// Sorted by id.
    std::vector<Element> elements;
    std::vector<Piece> pieces;

    const Element* find(ElementId id) const;
    /// The listed element, which is added if need be.
    Element& list(ElementId id);
    /// Lists whatever a piece or a route refers to.
    void listReferences();
    /// Its name, or else its number.
    QString nameOf(ElementId id) const;
    /// "Switch 21"
    QString titleOf(ElementId id) const;
    std::vector<const Element*> routesFrom(ElementId signal) const;

    bool operator==(const Station&) const = default;
};

/// Throws an Error that says why `element` cannot join `station`.
void checkNewElement(const Station& station, const Element& element);

} // namespace fieldwatch::eis
