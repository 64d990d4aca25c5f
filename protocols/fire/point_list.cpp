#include "protocols/fire/point_list.h"

#include "protocols/fire/fire_text.h"
#include "protocols/fire/tables.h"

#include <QRegularExpression>

#include <algorithm>

namespace fieldwatch::fire {

namespace {

std::vector<TableColumn> pointListColumns()
{
    return {{"panel", {"중계반", "계통"}, true}, {"transponder", {"중계기"}, true},
            {"channel", {"회로", "채널"}, true}, {"type", {"종류"}, true},
            {"name", {"이름", "명칭"}},          {"floor", {"층"}},
            {"zone", {"구역", "경계구역"}}};
}

ListedPoint readListedPoint(const TableRow& row)
{
    const auto number = [&row](const char* column, int most) {
        return int(row.integer(column, 1, most).value_or(1));
    };
    const TransponderId transponder{number("panel", mostPanels), number("transponder", mostTransponders)};
    const int channel = number("channel", channelCount);
    const PointType type = row.choice("type", pointTypeChoices()).value_or(PointType::Detector);
    return {.id = {sideOf(type), transponder, channel},
            .type = type,
            .name = row.text("name").simplified(),
            .floorAsWritten = row.text("floor"),
            .floor = Floor::parse(row.text("floor")),
            .zone = row.text("zone").simplified(),
            .line = row.line()};
}

} // namespace

Floor Floor::parse(const QString& text)
{
    static const QRegularExpression form(
        R"(^(?:(-|b|basement|지하)|floor|level|f|l|지상)?(\d{1,3})(?:[.,]00?)?(?:f|층)?$)");
    const QString plain =
        text.normalized(QString::NormalizationForm_KC).toLower().replace(QChar(0x2212), '-');
    const auto match = form.match(plain.simplified().remove(' '));
    const int number = match.captured(2).toInt();
    if (number == 0)
        return {std::nullopt, text.simplified()};
    const bool below = match.capturedLength(1) > 0;
    return {below ? -number : number, (below ? "B" : "") + QString::number(number)};
}

QString Floor::label() const
{
    if (!level)
        return key;
    return *level < 0 ? FireText::tr("Basement %1").arg(-*level) : FireText::tr("Floor %1").arg(*level);
}

PointList::PointList(const Attachment& file)
{
    // "East" and "east" are one zone, or a rule would miss half of it.
    std::map<QString, QString> zoneSpellings;
    for (const TableRow& row : readTable(file.content, file.name, pointListColumns()).rows) {
        ListedPoint point = readListedPoint(row);
        if (const ListedPoint* first = find(point.id))
            throw row.duplicate(nameOf(point.id), first->line);
        point.zone = zoneSpellings.try_emplace(point.zone.toCaseFolded(), point.zone).first->second;
        m_index[point.id] = m_points.size();
        m_transponders.at(point.id.transponder.panel - 1).push_back(point.id.transponder.number);
        m_points.push_back(std::move(point));
    }
    for (std::vector<int>& numbers : m_transponders) {
        std::ranges::sort(numbers);
        numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    }
}

bool PointList::recognises(const Attachment& file)
{
    // By its bytes, so that a damaged list is still taken for one and reading it says what is wrong.
    // Without the zeros, UTF-16 spells the English word as ASCII does.
    const QByteArray head = file.content.left(8192);
    // 중계기 in UTF-8, code page 949, UTF-16 of both byte orders, and UTF-8 as macOS decomposes it.
    const std::initializer_list<QByteArrayView> inKorean{
        "중계기", "\xC1\xDF\xB0\xE8\xB1\xE2", "\x11\xC9\xC4\xAC\x30\xAE", "\xC9\x11\xAC\xC4\xAE\x30",
        "\u110C\u116E\u11BC\u1100\u1168\u1100\u1175"};
    const QByteArray letters = QByteArray(head).replace('\0', "").toLower();
    // A site or a recording may mention these words too.
    if (letters.left(8).contains('{') || head.startsWith("\x0A\x0D\x0D\x0A"))
        return false;
    return (letters.contains("transponder") && letters.contains("panel")) ||
           std::ranges::any_of(inKorean, [&head](QByteArrayView word) { return head.contains(word); });
}

const ListedPoint* PointList::find(PointId point) const
{
    const auto found = m_index.find(point);
    return found == m_index.end() ? nullptr : &m_points[found->second];
}

std::vector<Floor> PointList::floors() const
{
    std::vector<Floor> found;
    for (const ListedPoint& point : m_points) {
        if (!point.floor.key.isEmpty() && std::ranges::find(found, point.floor) == found.end())
            found.push_back(point.floor);
    }
    std::ranges::stable_sort(found, std::greater(),
                             [](const Floor& floor) { return floor.level.value_or(1000); });
    return found;
}

QStringList PointList::zones() const
{
    QStringList found;
    for (const ListedPoint& point : m_points) {
        if (!point.zone.isEmpty())
            found << point.zone;
    }
    found.removeDuplicates();
    return found;
}

PointType PointList::typeOf(PointId point) const
{
    if (const ListedPoint* listed = find(point))
        return listed->type;
    return point.side == Side::Input ? PointType::Detector : PointType::Relay;
}

QString PointList::title(PointId point) const
{
    if (const ListedPoint* listed = find(point); listed && !listed->name.isEmpty())
        return listed->name;
    const QString text = point.side == Side::Input ? FireText::tr("Panel %1, transponder %2, input %3")
                                                   : FireText::tr("Panel %1, transponder %2, output %3");
    return text.arg(point.transponder.panel).arg(point.transponder.number).arg(point.channel);
}

QString PointList::place(PointId point) const
{
    const ListedPoint* listed = find(point);
    return listed && !listed->floor.key.isEmpty() ? listed->floor.label() + ", " + title(point)
                                                  : title(point);
}

QString PointList::particulars(PointId point) const
{
    const ListedPoint* listed = find(point);
    if (!listed)
        return {};
    QStringList parts{labelOf(listed->type), addressOf(point)};
    if (!listed->zone.isEmpty())
        parts.insert(1, FireText::tr("zone %1").arg(listed->zone));
    return parts.join(", ");
}

QString PointList::describe(PointId point) const
{
    return find(point) ? QString("%1 (%2)").arg(place(point), particulars(point)) : place(point);
}

QString PointList::describe(TransponderId transponder) const
{
    QString address = FireText::tr("Panel %1, transponder %2").arg(transponder.panel).arg(transponder.number);
    for (const Side side : {Side::Input, Side::Output}) {
        for (const PointId point : pointsOf(side, transponder)) {
            if (const ListedPoint* listed = find(point); listed && !listed->floor.key.isEmpty())
                return QString("%1 (%2)").arg(address, listed->floor.label());
        }
    }
    return address;
}

TableKind pointListTable()
{
    return {.columns = pointListColumns(),
            .titles = {FireText::tr("Point"), FireText::tr("Type"), FireText::tr("Name"),
                       FireText::tr("Floor"), FireText::tr("Zone")},
            .use =
                [](const TableRow& row) {
                    const ListedPoint point = readListedPoint(row);
                    return QStringList{nameOf(point.id), labelOf(point.type), point.name, point.floor.label(),
                                       point.zone};
                },
            .firstIsUnique = true,
            .check = [](const Attachment& file) { [[maybe_unused]] const PointList read(file); }};
}

} // namespace fieldwatch::fire
