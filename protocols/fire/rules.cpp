#include "protocols/fire/rules.h"

#include "protocols/core/text_file.h"
#include "protocols/fire/fire_text.h"
#include "protocols/fire/tables.h"

#include <QRegularExpression>

#include <algorithm>

namespace fieldwatch::fire {

namespace {

constexpr int rulesFormat = 1;

QStringList ruleWords(const QString& cell)
{
    static const QRegularExpression separator(R"(\s*[+,;\n]\s*)");
    return cell.split(separator, Qt::SkipEmptyParts);
}

QStringList ruleZones(const TableRow& row, const QString& column, const QStringList& known)
{
    const QString cell = row.text(column);
    QStringList zones;
    for (const QString& word :
         known.contains(cell, Qt::CaseInsensitive) ? QStringList{cell} : ruleWords(cell)) {
        const auto found = std::ranges::find_if(known, [&](const QString& zone) {
            return zone.compare(word.simplified(), Qt::CaseInsensitive) == 0;
        });
        if (found == known.end())
            throw row.error(column, FireText::tr("the point list has no zone \"%1\".").arg(word));
        zones << *found;
    }
    zones.removeDuplicates();
    return zones;
}

/// A word is an output's name, or a type that stands for all such outputs in `zones` (empty: anywhere).
std::vector<ListedPoint> ruleOutputs(const TableRow& row, const QStringList& zones, const PointList& points)
{
    std::vector<ListedPoint> outputs;
    for (const QString& word : ruleWords(row.text("outputs"))) {
        const auto named = parsePoint(word);
        const auto type = std::ranges::find_if(pointTypeChoices(), [&](const TableChoice<PointType>& choice) {
            return std::ranges::any_of(choice.spellings, [&](const QString& spelling) {
                return tableKey(spelling) == tableKey(word);
            });
        });
        const std::size_t before = outputs.size();
        std::ranges::copy_if(points.all(), std::back_inserter(outputs), [&](const ListedPoint& point) {
            if (point.id.side != Side::Output)
                return false;
            if (named)
                return point.id.transponder == named->transponder && point.id.channel == named->channel &&
                       !word.startsWith(u"input", Qt::CaseInsensitive);
            return type != pointTypeChoices().end() && point.type == type->value &&
                   (zones.isEmpty() || zones.contains(point.zone));
        });
        if (outputs.size() == before) {
            throw row.error(
                "outputs",
                FireText::tr("\"%1\" matches no output of the point list in the zones of this rule. "
                             "Write a type such as bell, or a name such as output/1/7/2.")
                    .arg(word));
        }
    }
    std::ranges::sort(outputs, {}, &ListedPoint::id);
    const auto same = [](const ListedPoint& left, const ListedPoint& right) { return left.id == right.id; };
    outputs.erase(std::unique(outputs.begin(), outputs.end(), same), outputs.end());
    return outputs;
}

void checkZonesCanTrigger(const Rule& rule, const TableRow& row, const PointList& points)
{
    const int needed = rule.trigger == Trigger::CrossZone && rule.zones.size() == 1 ? 2 : 1;
    for (const QString& zone : rule.zones) {
        const auto inputs = std::ranges::count_if(points.all(), [&](const ListedPoint& point) {
            return point.zone == zone && point.id.side == Side::Input && !isSupervisory(point.type);
        });
        if (inputs < needed)
            throw row.error(
                "zone",
                FireText::tr("zone \"%1\" has too few fire inputs, so the rule could never act.").arg(zone));
    }
}

std::vector<TableColumn> ruleColumns()
{
    return {{"when", {"조건"}, true},
            {"zone", {"구역"}},
            {"outputs", {"출력"}, true},
            {"output zone", {"출력 구역"}},
            {"name", {"이름"}},
            {"remarks", {"비고", "메모", "remark", "note", "notes", "comment", "comments"}}};
}

Rule readRule(const TableRow& row, const PointList& points, const QStringList& knownZones)
{
    const std::vector<TableChoice<Trigger>> triggers{
        {Trigger::AnyFire, {"fire", "화재", "일제경보"}},
        {Trigger::Zone, {"zone", "구역"}},
        {Trigger::CrossZone, {"cross-zone", "교차회로"}},
        {Trigger::SameFloor, {"floor", "층"}},
        {Trigger::Staged, {"staged", "우선경보"}},
        {Trigger::StagedEarlier, {"staged-earlier", "종전우선경보"}}};
    Rule rule{.name = row.text("name").simplified(),
              .trigger = row.choice("when", triggers).value_or(Trigger::AnyFire),
              .zones = ruleZones(row, "zone", knownZones)};
    if (!rule.zones.isEmpty() && rule.trigger != Trigger::Zone && rule.trigger != Trigger::CrossZone)
        throw row.error("zone",
                        FireText::tr("only zone and cross-zone rules take a zone. Leave the cell empty."));
    checkZonesCanTrigger(rule, row, points);
    const QString target = row.text("output zone");
    const QStringList outputZones = target == u"*"     ? QStringList()
                                    : target.isEmpty() ? rule.zones
                                                       : ruleZones(row, "output zone", knownZones);
    rule.outputs = ruleOutputs(row, outputZones, points);
    if (rule.outputs.empty())
        throw row.error("outputs", FireText::tr("no output is named."));
    return rule;
}

bool ruleReaches(const Rule& rule, const ListedPoint& output, const FireSpread& spread)
{
    const auto inputsIn = [&spread](const QString& zone) {
        const auto found = spread.inputsByZone.find(zone);
        return found == spread.inputsByZone.end() ? 0 : found->second;
    };
    switch (rule.trigger) {
    case Trigger::AnyFire: return true;
    case Trigger::Zone:
        return rule.zones.isEmpty() ? inputsIn(output.zone) > 0 : std::ranges::any_of(rule.zones, inputsIn);
    case Trigger::CrossZone:
        return rule.zones.size() > 1 ? std::ranges::all_of(rule.zones, inputsIn)
                                     : inputsIn(rule.zones.value(0, output.zone)) > 1;
    case Trigger::SameFloor: return spread.floors.contains(output.floor.key);
    case Trigger::Staged:
    case Trigger::StagedEarlier: break;
    }
    // Where a floor is not known, ringing is the safe side.
    if (spread.anyWithoutLevel || !output.floor.level)
        return true;
    return std::ranges::any_of(spread.levels, [&](int level) {
        return stagedAlarmRings(level, *output.floor.level, rule.trigger == Trigger::Staged ? 4 : 1);
    });
}

} // namespace

FireSpread::FireSpread(const std::vector<PointId>& fires, const PointList& points) : any(!fires.empty())
{
    for (const PointId fire : fires) {
        const ListedPoint* listed = points.find(fire);
        if (listed && listed->floor.level)
            levels.insert(*listed->floor.level);
        else
            anyWithoutLevel = true;
        if (listed && !listed->floor.key.isEmpty())
            floors.insert(listed->floor.key);
        if (listed && !listed->zone.isEmpty())
            ++inputsByZone[listed->zone];
    }
}

bool stagedAlarmRings(int fireLevel, int level, int floorsAbove)
{
    if (level < 0)
        return fireLevel <= 1;
    if (fireLevel < 0)
        return fireLevel == -1 && level == 1;
    return level >= fireLevel && level <= fireLevel + floorsAbove;
}

std::vector<PointId> Rule::drives(const FireSpread& spread) const
{
    std::vector<PointId> driven;
    for (const ListedPoint& output : outputs) {
        if (spread.any && ruleReaches(*this, output, spread))
            driven.push_back(output.id);
    }
    return driven;
}

QString Rule::causeText() const
{
    switch (trigger) {
    case Trigger::AnyFire: return FireText::tr("Any fire");
    case Trigger::Zone:
        return zones.isEmpty() ? FireText::tr("Fire in the same zone")
                               : FireText::tr("Fire in %1").arg(zones.join(" / "));
    case Trigger::CrossZone:
        if (zones.size() > 1)
            return FireText::tr("Cross zone: %1").arg(zones.join(" + "));
        return zones.isEmpty() ? FireText::tr("Two fires in the same zone")
                               : FireText::tr("Two fires in %1").arg(zones.front());
    case Trigger::SameFloor: return FireText::tr("Fire on the same floor");
    case Trigger::Staged: return FireText::tr("Staged: fire floor and 4 above");
    case Trigger::StagedEarlier: break;
    }
    return FireText::tr("Staged: fire floor and 1 above");
}

QString Rule::effectText() const
{
    std::map<PointType, int> counts;
    for (const ListedPoint& output : outputs)
        ++counts[output.type];
    QStringList parts;
    for (const auto& [type, count] : counts)
        parts << QString("%1 × %2").arg(labelOf(type), QString::number(count));
    return parts.join(", ");
}

std::vector<Rule> readRules(const Attachment& file, const PointList& points)
{
    const Table table = readTable(file.content, file.name, ruleColumns());
    static const QRegularExpression version(R"(Fieldwatch rules (\d+))",
                                            QRegularExpression::CaseInsensitiveOption);
    if (version.match(decodeText(file.content, file.name).section('\n', 0, 0)).captured(1).toInt() >
        rulesFormat)
        throw Error(
            FireText::tr("%1 was written for a newer Fieldwatch. Update the program.").arg(file.name));
    // A misspelt zone column would widen its rules to the whole building.
    if (!table.ignoredColumns.isEmpty()) {
        throw Error(
            FireText::tr(
                "%1: the column \"%2\" is not known. Use when, zone, outputs, output zone, name and remarks.")
                .arg(file.name, table.ignoredColumns.front()));
    }
    const QStringList zones = points.zones();
    std::vector<Rule> rules;
    rules.reserve(table.rows.size());
    for (const TableRow& row : table.rows)
        rules.push_back(readRule(row, points, zones));
    return rules;
}

TableKind ruleTable(const PointList& points)
{
    return {.columns = ruleColumns(),
            .titles = {FireText::tr("Name"), FireText::tr("Cause"), FireText::tr("Effect")},
            .use =
                [points, zones = points.zones()](const TableRow& row) {
                    const Rule rule = readRule(row, points, zones);
                    return QStringList{rule.name, rule.causeText(), rule.effectText()};
                },
            .check = [points](const Attachment& file) { readRules(file, points); }};
}

} // namespace fieldwatch::fire
