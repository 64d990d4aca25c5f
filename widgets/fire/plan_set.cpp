#include "widgets/fire/plan_set.h"

#include "protocols/core/error.h"
#include "protocols/core/json_text.h"
#include "protocols/core/text_file.h"
#include "protocols/fire/fire_text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRectF>

#include <cmath>

namespace fieldwatch::fire {

namespace {

constexpr int layoutFormat = 1;

} // namespace

PlanSet::PlanSet(const Settings& settings) : m_plans(settings.files("plans"))
{
    try {
        if (const auto layout = settings.file("layout"))
            read(*layout);
    } catch (const Error& error) {
        m_fault = error.message();
        m_places.clear();
    }
}

void PlanSet::read(const Attachment& layout)
{
    m_layoutName = layout.name;
    const QByteArray text = decodeText(layout.content, layout.name).toUtf8();
    const QJsonObject root = [&] {
        try {
            return parseJsonObject(text);
        } catch (const Error& error) {
            throw Error(layout.name + ": " + error.message());
        }
    }();
    if (root["format"].toInt() != layoutFormat)
        throw Error(FireText::tr("%1 is not a layout of format 1. It may come from a newer Fieldwatch.")
                        .arg(layout.name));
    const QJsonObject floors = root["floors"].toObject();
    for (auto floor = floors.begin(); floor != floors.end(); ++floor)
        m_planNames[Floor::parse(floor.key()).key] = floor.value().toString();
    const QJsonObject points = root["points"].toObject();
    for (auto entry = points.begin(); entry != points.end(); ++entry) {
        const auto point = parsePoint(entry.key());
        const QJsonArray pair = entry.value().toArray();
        const QPointF where(pair.at(0).toDouble(-1), pair.at(1).toDouble(-1));
        if (!point || !QRectF(0, 0, 1, 1).contains(where))
            throw Error(FireText::tr("%1: \"%2\" must be a point with two numbers from 0 to 1.")
                            .arg(layout.name, entry.key()));
        m_places[*point] = where;
    }
}

const Attachment* PlanSet::planOf(const QString& floorKey) const
{
    const auto chosen = m_planNames.find(floorKey);
    const auto found = std::ranges::find_if(m_plans, [&](const Attachment& plan) {
        if (chosen != m_planNames.end())
            return plan.name == chosen->second;
        return Floor::parse(QFileInfo(plan.name).completeBaseName())
                   .key.compare(floorKey, Qt::CaseInsensitive) == 0;
    });
    return found == m_plans.end() ? nullptr : &*found;
}

std::optional<QPointF> PlanSet::placeOf(PointId point) const
{
    const auto found = m_places.find(point);
    return found == m_places.end() ? std::nullopt : std::optional(found->second);
}

Settings PlanSet::place(PointId point, std::optional<QPointF> where)
{
    const auto rounded = [](double share) { return std::round(share * 10'000) / 10'000; };
    if (where)
        m_places[point] = {rounded(where->x()), rounded(where->y())};
    else
        m_places.erase(point);
    return layoutSetting();
}

Settings PlanSet::setPlan(const QString& floorKey, Attachment plan)
{
    // Another drawing of the same name may serve other floors, and must not be written over.
    const QFileInfo original(plan.name);
    const auto clashes = [&plan](const Attachment& other) {
        return other.name == plan.name && other.content != plan.content;
    };
    for (int copy = 2; std::ranges::any_of(m_plans, clashes); ++copy)
        plan.name =
            QString("%1-%2.%3").arg(original.completeBaseName(), QString::number(copy), original.suffix());
    m_planNames[floorKey] = plan.name;
    if (std::ranges::count(m_plans, plan) == 0)
        m_plans.push_back(std::move(plan));
    QStringList names;
    for (const Attachment& each : m_plans)
        names << each.name;
    Settings changes = layoutSetting();
    changes.set("plans", names.join('\n'));
    changes.attach("plans", m_plans);
    return changes;
}

Settings PlanSet::layoutSetting() const
{
    QJsonObject floors;
    for (const auto& [floor, name] : m_planNames)
        floors[floor] = name;
    QJsonObject points;
    for (const auto& [point, where] : m_places)
        points[nameOf(point)] = QJsonArray{where.x(), where.y()};
    Settings changes{{"layout", m_layoutName}};
    changes.attach(
        "layout",
        {{m_layoutName,
          QJsonDocument({{"format", layoutFormat}, {"floors", floors}, {"points", points}}).toJson()}});
    return changes;
}

} // namespace fieldwatch::fire
