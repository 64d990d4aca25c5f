#include "protocols/eis/station/station.h"

#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

#include <algorithm>

namespace fieldwatch::eis {

std::optional<ElementId> Piece::element() const
{
    if (type == PieceType::Track && track)
        return ElementId{Kind::Track, *track};
    if (type == PieceType::Switch && number)
        return ElementId{Kind::Switch, *number};
    if (type == PieceType::Signal && number)
        return ElementId{Kind::Signal, *number};
    return std::nullopt;
}

GridPoint Piece::legEnd(Position position) const
{
    const bool branch = (position == Position::Normal) == normalIsBranch;
    return {at.x + stepOf(heading), at.y + (!branch ? 0 : branchesUp ? -1 : 1)};
}

bool Piece::isWellShaped() const
{
    const auto onGrid = [](GridPoint point) {
        return std::abs(point.x) <= GridPoint::limit && std::abs(point.y) <= GridPoint::limit;
    };
    if (!onGrid(at) || !hasTwoEnds())
        return onGrid(at);
    const int width = std::abs(to.x - at.x);
    const int height = std::abs(to.y - at.y);
    return onGrid(to) && width > 0 && (height == 0 || (type == PieceType::Track && height == width));
}

const Element* Station::find(ElementId id) const
{
    const auto found = std::ranges::lower_bound(elements, id, {}, &Element::id);
    return found != elements.end() && found->id == id ? &*found : nullptr;
}

Element& Station::list(ElementId id)
{
    const auto found = std::ranges::lower_bound(elements, id, {}, &Element::id);
    return found != elements.end() && found->id == id ? *found : *elements.insert(found, {id});
}

void Station::listReferences()
{
    std::vector<std::optional<ElementId>> references;
    for (const Piece& piece : pieces) {
        references.push_back(piece.element());
        if (piece.track)
            references.emplace_back(ElementId{Kind::Track, *piece.track});
    }
    for (const Element& element : elements)
        references.insert(references.end(), {element.entry, element.exit});
    for (const auto& id : references) {
        if (id)
            list(*id);
    }
}

QString Station::nameOf(ElementId id) const
{
    const Element* element = find(id);
    return element && !element->name.isEmpty() ? element->name : QString::number(id.number);
}

QString Station::titleOf(ElementId id) const
{
    if (id.kind == Kind::Mode)
        return describe(id.kind);
    const bool kindEndsInNumber = describe(id.kind).back().isDigit();
    return describe(id.kind) + (kindEndsInNumber ? " / " : " ") + nameOf(id);
}

std::vector<const Element*> Station::routesFrom(ElementId signal) const
{
    std::vector<const Element*> routes;
    for (const Element& element : elements) {
        if (element.entry == signal)
            routes.push_back(&element);
    }
    return routes;
}

void checkNewElement(const Station& station, const Element& element)
{
    const QString key = keyOf(element.id);
    if (station.elements.size() >= Station::mostElements)
        throw Error(EisText::tr("A station has at most %1 elements.").arg(Station::mostElements));
    if (station.find(element.id))
        throw Error(EisText::tr("%1 is listed twice.").arg(key));
    if ((element.entry || element.exit) && element.id.kind != Kind::Route)
        throw Error(EisText::tr("%1 has an entry or an exit, which only a route can have.").arg(key));
    const bool entryFits = !element.entry || element.entry->kind == Kind::Signal;
    const bool exitFits =
        !element.exit || element.exit->kind == Kind::Signal || element.exit->kind == Kind::Track;
    if (!entryFits || !exitFits)
        throw Error(EisText::tr("%1 must run from a signal to a signal or a track.").arg(key));
    if (!element.offset)
        return;
    const auto other = std::ranges::find(station.elements, element.offset, &Element::offset);
    if (other != station.elements.end())
        throw Error(EisText::tr("%1 has the same offset as %2.").arg(key, keyOf(other->id)));
}

} // namespace fieldwatch::eis
