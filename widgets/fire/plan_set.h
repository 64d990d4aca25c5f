#pragma once

#include "protocols/fire/point_list.h"

#include <QPointF>

namespace fieldwatch::fire {

/// A link's floor plans, which floor shows which, and where on them the points are.
class PlanSet {
public:
    /// A faulty layout file leaves the set without places, and fault() says why.
    explicit PlanSet(const Settings& settings);

    bool isEmpty() const { return m_plans.empty(); }
    const QString& fault() const { return m_fault; }
    /// The plan that the layout gives the floor, or else one that is named after it.
    const Attachment* planOf(const QString& floorKey) const;
    /// As shares of the plan's width and height.
    std::optional<QPointF> placeOf(PointId point) const;

    /// Both return the settings that keep the change.
    Settings place(PointId point, std::optional<QPointF> where);
    Settings setPlan(const QString& floorKey, Attachment plan);

private:
    void read(const Attachment& layout);
    Settings layoutSetting() const;

    std::vector<Attachment> m_plans;
    QString m_layoutName = QStringLiteral("fire-layout.json");
    std::map<QString, QString> m_planNames;
    std::map<PointId, QPointF> m_places;
    QString m_fault;
};

} // namespace fieldwatch::fire
