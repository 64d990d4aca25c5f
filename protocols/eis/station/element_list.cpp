#include "protocols/eis/station/element_list.h"

#include "protocols/eis/eis_text.h"
#include "protocols/eis/station/element_table.h"

namespace fieldwatch::eis {

namespace {

std::vector<TableColumn> elementColumns()
{
    return {{"kind", {"종류", "구분"}, true}, {"number", {"번호"}, true}, {"name", {"이름", "명칭"}},
            {"offset", {"오프셋"}},           {"entry", {"시점"}},        {"exit", {"종점"}},
            {"exit track", {"종점 궤도"}}};
}

std::vector<TableChoice<Kind>> elementKinds()
{
    return {{Kind::Switch, {"switch", "point", "points", "선로전환기", "전철기", "1"}},
            {Kind::Signal, {"signal", "신호기", "2"}},
            {Kind::Track, {"track", "궤도", "궤도회로", "3"}},
            {Kind::Route, {"route", "진로", "4"}},
            {Kind::Station, {"station", "역", "5"}},
            {Kind::Mode, {"mode", "운용모드"}}};
}

std::optional<ElementId> referenceIn(const TableRow& row, const QString& column, Kind kind)
{
    const auto number = row.integer(column, 0, 0xFFFF);
    return number ? std::optional(ElementId{kind, ElementNumber(*number)}) : std::nullopt;
}

Element elementIn(const TableRow& row, const std::vector<TableChoice<Kind>>& kinds)
{
    const Kind kind = row.choice("kind", kinds).value_or(Kind::Switch);
    Element element{kind == Kind::Mode ? modeElement : referenceIn(row, "number", kind).value_or(ElementId{}),
                    row.text("name").simplified(), row.integer("offset", 0, Element::lastOffset),
                    referenceIn(row, "entry", Kind::Signal), referenceIn(row, "exit", Kind::Signal)};
    if (element.name.size() > Station::longestText)
        throw row.error("name", EisText::tr("a name has at most 80 characters."));
    if (const auto track = referenceIn(row, "exit track", Kind::Track)) {
        if (element.exit)
            throw row.error(EisText::tr("a route ends at a signal or in a track, not both."));
        element.exit = track;
    }
    return element;
}

} // namespace

void addElementList(Station& station, const Attachment& file)
{
    const auto kinds = elementKinds();
    std::map<ElementId, int> lines;
    Station listed;
    for (const TableRow& row : readTable(file.content, file.name, elementColumns()).rows) {
        const Element element = elementIn(row, kinds);
        if (const auto [first, isNew] = lines.emplace(element.id, row.line()); !isNew)
            throw row.duplicate(keyOf(element.id), first->second);
        try {
            checkNewElement(listed, element);
        } catch (const Error& error) {
            throw row.error(error.message());
        }
        listed.list(element.id) = element;
    }
    for (const Element& element : listed.elements) {
        for (Element& other : station.elements) {
            if (other.offset == element.offset)
                other.offset.reset();
        }
        Element& known = station.list(element.id);
        known = {element.id, element.name.isEmpty() ? known.name : element.name,
                 element.offset ? element.offset : known.offset, element.entry ? element.entry : known.entry,
                 element.exit ? element.exit : known.exit};
    }
}

TableKind elementTable()
{
    return {.columns = elementColumns(),
            .titles = {EisText::tr("Element"), EisText::tr("Kind"), EisText::tr("Name"),
                       EisText::tr("Offset"), EisText::tr("Entry"), EisText::tr("Exit")},
            .use =
                [kinds = elementKinds()](const TableRow& row) {
                    const Element element = elementIn(row, kinds);
                    const auto named = [](std::optional<ElementId> id) {
                        return id ? keyOf(*id) : QString();
                    };
                    return QStringList{
                        keyOf(element.id),    describe(element.id.kind),
                        element.name,         element.offset ? QString::number(*element.offset) : QString(),
                        named(element.entry), named(element.exit)};
                },
            .firstIsUnique = true,
            .check =
                [](const Attachment& file) {
                    Station station;
                    addElementList(station, file);
                }};
}

bool looksLikeElementList(const Attachment& file)
{
    return hasColumns(file, elementColumns());
}

bool hasColumns(const Attachment& file, const std::vector<TableColumn>& columns)
{
    constexpr qsizetype headerWithin = 4096;
    const QByteArray head = file.content.left(headerWithin);
    // An empty cell is a mistake in such a table, and no sign of another kind of file.
    std::vector<TableColumn> lenient = columns;
    for (TableColumn& column : lenient)
        column.required = false;
    QStringList found;
    try {
        found = readTable(head.size() < headerWithin ? head : head.left(head.lastIndexOf('\n') + 1),
                          file.name, lenient)
                    .columns;
    } catch (const Error&) {
        return false;
    }
    return std::ranges::all_of(columns, [&found](const TableColumn& column) {
        return !column.required || found.contains(column.name);
    });
}

} // namespace fieldwatch::eis
