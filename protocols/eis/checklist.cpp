#include "protocols/eis/checklist.h"

#include "protocols/core/csv.h"

#include "protocols/eis/eis_text.h"
#include "protocols/eis/station/element_list.h"

namespace fieldwatch::eis {

namespace {

constexpr int checklistFormat = 1;

QString tickColumn(bool level)
{
    return level ? "ticked on" : "ticked off";
}

std::vector<TableColumn> checklistColumns()
{
    return {{"element", {}, true}, {"bit", {}, true}, {tickColumn(true)}, {tickColumn(false)}, {"format"}};
}

} // namespace

std::vector<ElementId> knownElements(const StationMonitor& monitor)
{
    std::set<ElementId> ids;
    for (const Element& element : monitor.profile()->station.elements)
        ids.insert(element.id);
    for (const Indication& indication : monitor.image().all())
        ids.insert(indication.id);
    return {ids.begin(), ids.end()};
}

bool Checklist::looksLikeOne(const Attachment& file)
{
    return hasColumns(file, checklistColumns());
}

Checklist Checklist::read(const Attachment& file)
{
    Checklist checklist;

    for (const TableRow& row : readTable(file.content, file.name, checklistColumns()).rows) {
        if (row.integer("format", 1, 1000).value_or(checklistFormat) != checklistFormat)
            throw row.error("format", EisText::tr("this checklist is of a newer version."));
        const auto id = elementFromKey(row.text("element").toLower());
        if (!id)
            throw row.error("element", EisText::tr("an element such as switch/21 is expected."));
        const auto position = std::size_t(row.integer("bit", 0, bitsPerElement - 1).value_or(0));
        for (const bool level : {true, false}) {
            if (const QString when = row.text(tickColumn(level)); !when.isEmpty())
                checklist.m_ticks[{*id, position, level}] = when;
        }
    }
    return checklist;
}

std::vector<Check> Checklist::checksOf(ElementId id, const StationMonitor& monitor) const
{
    std::vector<Check> checks;
    const BitRow& row = monitor.profile()->bits.row(id.kind);
    const Indication* indication = monitor.image().find(id);
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        const Check on{id, position, true};
        const Check off{id, position, false};
        if (!row.bits[position].name.isEmpty() || (indication && bitIsOn(indication->seenOn, position)) ||
            isTicked(on) || isTicked(off))
            checks.insert(checks.end(), {on, off});
    }
    return checks;
}

QByteArray Checklist::toCsv(const StationMonitor& monitor) const
{
    const std::vector<ElementId> known = knownElements(monitor);
    std::set<ElementId> ids(known.begin(), known.end());
    for (const auto& entry : m_ticks)
        ids.insert(entry.first.id);
    const auto tickOf = [this](const Check& check) {
        return isTicked(check) ? m_ticks.at(check) : QString();
    };
    const Profile& profile = *monitor.profile();
    QByteArray csv =
        csvByteOrderMark + csvRow({"element", "name", "bit", "bit name", "reported on", "reported off",
                                   tickColumn(true), tickColumn(false), "format"});
    for (const ElementId id : ids) {
        const Indication* found = monitor.image().find(id);
        const Indication indication = found ? *found : Indication();
        for (const Check& check : checksOf(id, monitor)) {
            const auto yesOrNo = [&check](std::uint8_t seen) {
                return bitIsOn(seen, check.position) ? "yes" : "no";
            };
            if (check.level)
                csv += csvRow({keyOf(id), profile.station.nameOf(id), QString::number(check.position),
                               profile.bits.row(id.kind).label(check.position), yesOrNo(indication.seenOn),
                               yesOrNo(indication.seenOff), tickOf(check),
                               tickOf({id, check.position, false}), QString::number(checklistFormat)});
        }
    }
    return csv;
}

} // namespace fieldwatch::eis
