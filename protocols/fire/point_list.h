#pragma once

#include "protocols/core/settings.h"
#include "protocols/fire/point_type.h"

#include <map>

namespace fieldwatch::fire {

struct Floor {
    /// 1 is the ground floor and -1 the first basement. Empty for a floor such as "Roof".
    std::optional<int> level;
    /// The same for every spelling of one floor: "3", "B1" or "Roof". Empty where none is given.
    QString key;

    /// Reads "3", "3F", "3층", "B1", "-1", "지하1층" and the like.
    static Floor parse(const QString& text);
    QString label() const;
    bool operator==(const Floor&) const = default;
};

struct ListedPoint {
    PointId id;
    PointType type = PointType::Detector;
    QString name;
    QString floorAsWritten;
    Floor floor;
    QString zone;
    int line = 0;
};

/// What is wired to each channel, and where it is.
class PointList {
public:
    PointList() = default;
    /// Throws an Error that names the row.
    explicit PointList(const Attachment& file);
    /// Whether the file has a point list's header, whatever its rows hold.
    static bool recognises(const Attachment& file);

    /// In the order of the file.
    const std::vector<ListedPoint>& all() const { return m_points; }
    const ListedPoint* find(PointId point) const;
    /// Ascending.
    const std::vector<int>& transponders(int panel) const { return m_transponders.at(panel - 1); }
    /// From the top down.
    std::vector<Floor> floors() const;
    QStringList zones() const;
    /// A point that is not listed is taken for a detector or a relay.
    PointType typeOf(PointId point) const;

    /// The point's name, or else its address in words.
    QString title(PointId point) const;
    /// "Floor 7, Meeting room"
    QString place(PointId point) const;
    /// "Smoke detector, zone 7-East, 1/7/2". Empty for a point that is not listed.
    QString particulars(PointId point) const;
    /// Place and particulars together.
    QString describe(PointId point) const;
    QString describe(TransponderId transponder) const;

private:
    std::vector<ListedPoint> m_points;
    std::map<PointId, std::size_t> m_index;
    std::array<std::vector<int>, mostPanels> m_transponders;
};

} // namespace fieldwatch::fire
