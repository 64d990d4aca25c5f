#pragma once

#include "protocols/eis/station/station.h"

#include <map>
#include <set>

namespace fieldwatch::eis {

/// A switch and the way it must lie.
struct Lie {
    ElementNumber number = 0;
    Position position = Position::Normal;

    bool operator==(const Lie&) const = default;
};

/// One grid step of rail.
struct Rail {
    GridPoint left;
    GridPoint right;
    std::optional<ElementNumber> track;
    /// On the leg of a switch.
    std::optional<Lie> lie;
    bool isSwitch = false;

    GridPoint end(Heading heading) const { return heading == Heading::Left ? left : right; }
};

struct RoutePath {
    Heading heading = Heading::Right;
    std::vector<const Rail*> rails;
    /// In the order in which a train meets them.
    std::vector<ElementNumber> tracks;
    std::vector<Lie> lies;
    /// The track in front of the entry signal.
    std::optional<ElementNumber> approach;
    bool endsAtBuffer = false;
};

/// Two track circuits meet, when these switches lie so.
struct Joint {
    ElementNumber from = 0;
    ElementNumber to = 0;
    std::vector<Lie> lies;
};

/// Where the open line comes into the diagram.
struct LineEntry {
    const Rail* rail = nullptr;
    Heading heading = Heading::Right;
};

/// How a diagram's pieces are joined, and the paths of its routes. Trains never turn: they run left or right.
class TrackPlan {
public:
    explicit TrackPlan(const Station& station);
    Q_DISABLE_COPY_MOVE(TrackPlan)
    ~TrackPlan() = default;

    const std::vector<Rail>& rails() const { return m_rails; }
    /// The rails that a train can take after `rail`, the normal leg first.
    std::vector<const Rail*> onward(const Rail& rail, Heading heading) const;
    std::vector<const Rail*> leaving(GridPoint point, Heading heading) const;
    std::optional<ElementNumber> signalAt(GridPoint point, Heading heading) const;
    bool hasBuffer(GridPoint point) const;
    /// How the switches of its track circuit must lie for a train to be on `rail`.
    std::vector<Lie> liesFor(const Rail& rail) const;

    /// Finds the way from a signal to a signal or through a track, by normal legs where there is a choice.
    std::optional<RoutePath> trace(ElementId entry, ElementId exit) const;
    /// Null for a route that the diagram does not show.
    const RoutePath* path(ElementNumber route) const;
    const std::map<ElementNumber, RoutePath>& paths() const { return m_paths; }
    /// Each in both directions.
    const std::vector<Joint>& joints() const { return m_joints; }
    const std::vector<LineEntry>& entries() const { return m_entries; }
    const LineEntry* entryOn(ElementNumber track) const;

private:
    void lay(const Piece& piece);
    void addRail(GridPoint from, GridPoint to, const Piece& piece, std::optional<Lie> lie = {});
    void survey(const Rail& rail, Heading heading);
    void addLiesBeyond(const Rail& rail, Heading heading, std::vector<Lie>& lies) const;
    bool reaches(const Rail& rail, Heading heading, ElementId exit) const;
    std::optional<RoutePath> pathOver(std::vector<const Rail*> rails, Heading heading) const;

    std::vector<Rail> m_rails;
    std::set<std::pair<GridPoint, GridPoint>> m_laid;
    std::multimap<std::pair<GridPoint, Heading>, const Rail*> m_leaving;
    std::map<std::pair<GridPoint, Heading>, ElementNumber> m_signals;
    std::vector<GridPoint> m_buffers;
    std::map<ElementNumber, RoutePath> m_paths;
    std::vector<Joint> m_joints;
    std::vector<LineEntry> m_entries;
};

} // namespace fieldwatch::eis
