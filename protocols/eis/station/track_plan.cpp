#include "protocols/eis/station/track_plan.h"

#include <algorithm>

namespace fieldwatch::eis {

TrackPlan::TrackPlan(const Station& station)
{
    // Switches first, so that one placed on a plain track takes its place.
    std::vector<Piece> pieces = station.pieces;
    std::stable_partition(pieces.begin(), pieces.end(),
                          [](const Piece& piece) { return piece.type == PieceType::Switch; });
    for (const Piece& piece : pieces)
        lay(piece);
    for (const Rail& rail : m_rails) {
        m_leaving.insert({{rail.left, Heading::Right}, &rail});
        m_leaving.insert({{rail.right, Heading::Left}, &rail});
    }
    for (const Rail& rail : m_rails) {
        survey(rail, Heading::Left);
        survey(rail, Heading::Right);
    }
    for (const Element& element : station.elements) {
        if (auto found = element.entry && element.exit ? trace(*element.entry, *element.exit) : std::nullopt)
            m_paths[element.id.number] = std::move(*found);
    }
}

void TrackPlan::lay(const Piece& piece)
{
    if (piece.type == PieceType::Track) {
        const GridPoint last = std::max(piece.at, piece.to);
        for (GridPoint from = std::min(piece.at, piece.to); from.x < last.x;) {
            const GridPoint to{from.x + 1, from.y + std::clamp(last.y - from.y, -1, 1)};
            addRail(std::exchange(from, to), to, piece);
        }
    } else if (piece.type == PieceType::Switch) {
        addRail(piece.toe(), piece.at, piece);
        for (const Position position : {Position::Normal, Position::Reverse})
            addRail(piece.at, piece.legEnd(position), piece,
                    piece.number ? std::optional(Lie{*piece.number, position}) : std::nullopt);
    } else if (piece.type == PieceType::Signal && piece.number) {
        m_signals[{piece.at, piece.heading}] = *piece.number;
    } else if (piece.type == PieceType::Buffer) {
        m_buffers.push_back(piece.at);
    }
}

void TrackPlan::addRail(GridPoint from, GridPoint to, const Piece& piece, std::optional<Lie> lie)
{
    // A track that is drawn over another adds no way to go.
    if (m_laid.insert(std::minmax(from, to)).second)
        m_rails.push_back(
            {std::min(from, to), std::max(from, to), piece.track, lie, piece.type == PieceType::Switch});
}

void TrackPlan::survey(const Rail& rail, Heading heading)
{
    const std::vector<const Rail*> next = onward(rail, heading);
    if (next.empty() && rail.track && !hasBuffer(rail.end(heading)))
        m_entries.push_back({&rail, opposite(heading)});
    for (const Rail* other : next) {
        if (!rail.track || !other->track || rail.track == other->track)
            continue;
        Joint joint{*rail.track, *other->track};
        addLiesBeyond(rail, opposite(heading), joint.lies);
        addLiesBeyond(*other, heading, joint.lies);
        m_joints.push_back(std::move(joint));
    }
}

// Follows a track circuit inwards from its end for as long as there is only one way.
void TrackPlan::addLiesBeyond(const Rail& rail, Heading heading, std::vector<Lie>& lies) const
{
    for (const Rail* at = &rail; at && at->track == rail.track;) {
        if (at->lie)
            lies.push_back(*at->lie);
        const std::vector<const Rail*> next = onward(*at, heading);
        at = next.size() == 1 ? next.front() : nullptr;
    }
}

std::vector<Lie> TrackPlan::liesFor(const Rail& rail) const
{
    std::vector<Lie> lies;
    addLiesBeyond(rail, Heading::Left, lies);
    addLiesBeyond(rail, Heading::Right, lies);
    return lies;
}

std::vector<const Rail*> TrackPlan::leaving(GridPoint point, Heading heading) const
{
    std::vector<const Rail*> found;
    for (auto [entry, last] = m_leaving.equal_range({point, heading}); entry != last; ++entry)
        found.push_back(entry->second);
    return found;
}

std::vector<const Rail*> TrackPlan::onward(const Rail& rail, Heading heading) const
{
    std::vector<const Rail*> next = leaving(rail.end(heading), heading);
    const auto runsStraight = [&rail](const Rail* other) {
        return other->right.y - other->left.y == rail.right.y - rail.left.y;
    };
    // Where plain tracks cross, a train cannot change from one to the other.
    if (next.size() > 1 && !next.front()->lie && std::ranges::any_of(next, runsStraight))
        std::erase_if(next, [&](const Rail* other) { return !runsStraight(other); });
    return next;
}

std::optional<ElementNumber> TrackPlan::signalAt(GridPoint point, Heading heading) const
{
    const auto found = m_signals.find({point, heading});
    return found == m_signals.end() ? std::nullopt : std::optional(found->second);
}

bool TrackPlan::hasBuffer(GridPoint point) const
{
    return std::ranges::find(m_buffers, point) != m_buffers.end();
}

bool TrackPlan::reaches(const Rail& rail, Heading heading, ElementId exit) const
{
    if (exit.kind == Kind::Signal)
        return signalAt(rail.end(heading), heading) == exit.number;
    return rail.track == exit.number &&
           std::ranges::none_of(onward(rail, heading),
                                [&rail](const Rail* next) { return next->track == rail.track; });
}

std::optional<RoutePath> TrackPlan::trace(ElementId entry, ElementId exit) const
{
    const auto signal =
        std::ranges::find_if(m_signals, [entry](const auto& each) { return each.second == entry.number; });
    if (signal == m_signals.end())
        return std::nullopt;
    const auto [start, heading] = signal->first;

    // Depth first, with the rail from which each was reached.
    std::vector<const Rail*> cameFrom(m_rails.size());
    std::vector<const Rail*> open;
    const auto before = [&](const Rail* rail) -> const Rail*& {
        return cameFrom[std::size_t(rail - m_rails.data())];
    };
    const auto offer = [&](const std::vector<const Rail*>& next, const Rail* from) {
        for (auto rail = next.rbegin(); rail != next.rend(); ++rail) {
            if (!before(*rail)) {
                before(*rail) = from ? from : *rail;
                open.push_back(*rail);
            }
        }
    };
    offer(leaving(start, heading), nullptr);
    while (!open.empty() && !reaches(*open.back(), heading, exit)) {
        const Rail* rail = open.back();
        open.pop_back();
        offer(onward(*rail, heading), rail);
    }
    if (open.empty())
        return std::nullopt;
    std::vector<const Rail*> rails{open.back()};
    while (before(rails.back()) != rails.back())
        rails.push_back(before(rails.back()));
    std::ranges::reverse(rails);
    return pathOver(std::move(rails), heading);
}

std::optional<RoutePath> TrackPlan::pathOver(std::vector<const Rail*> rails, Heading heading) const
{
    RoutePath path{heading, std::move(rails)};
    for (const Rail* rail : path.rails) {
        if (rail->track && std::ranges::find(path.tracks, *rail->track) == path.tracks.end())
            path.tracks.push_back(*rail->track);
        if (!rail->lie)
            continue;
        // The two ends of a crossover share one number, and cannot lie apart.
        const auto twin = std::ranges::find(path.lies, rail->lie->number, &Lie::number);
        if (twin == path.lies.end())
            path.lies.push_back(*rail->lie);
        else if (*twin != *rail->lie)
            return std::nullopt;
    }
    const std::vector<const Rail*> behind = onward(*path.rails.front(), opposite(heading));
    path.approach = behind.empty() ? std::nullopt : behind.front()->track;
    path.endsAtBuffer = hasBuffer(path.rails.back()->end(heading));
    return path;
}

const RoutePath* TrackPlan::path(ElementNumber route) const
{
    const auto found = m_paths.find(route);
    return found == m_paths.end() ? nullptr : &found->second;
}

const LineEntry* TrackPlan::entryOn(ElementNumber track) const
{
    const auto found = std::ranges::find_if(
        m_entries, [track](const LineEntry& entry) { return entry.rail->track == track; });
    return found == m_entries.end() ? nullptr : &*found;
}

} // namespace fieldwatch::eis
