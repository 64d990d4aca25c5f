#include "protocols/eis/station/station_file.h"

#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"
#include "protocols/core/json_text.h"
#include "protocols/core/text_file.h"
#include "protocols/eis/eis_text.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fieldwatch::eis {

namespace {

constexpr int stationFormat = 1;
constexpr qsizetype largestStationFile = qsizetype(2) << 20;
/// In grid steps. It bounds the track plan.
constexpr int mostRail = 20'000;
constexpr EnumKeys<PieceType, 6> pieceKeys{{"track", "switch", "signal", "buffer", "platform", "label"}};

/// Reads an object's members, and objects to those that nobody asked for: a save would lose them.
class Members {
public:
    explicit Members(const QJsonValue& value) : m_object(value.toObject())
    {
        if (!value.isObject())
            throw Error(EisText::tr("An object in braces is expected."));
    }

    /// Null counts as absent.
    QJsonValue take(const QString& key)
    {
        const QJsonValue value = m_object.take(key);
        return value.isNull() ? QJsonValue(QJsonValue::Undefined) : value;
    }

    std::optional<int> number(const QString& key, int most)
    {
        const QJsonValue value = take(key);
        if (value.isUndefined())
            return std::nullopt;
        if (value.toInt(-1) < 0 || value.toInt() > most)
            throw Error(
                EisText::tr("\"%1\" must be a whole number from 0 to %2.").arg(key, QString::number(most)));
        return value.toInt();
    }

    QString text(const QString& key)
    {
        const QJsonValue value = take(key);
        if (!value.isUndefined() && (!value.isString() || value.toString().size() > Station::longestText))
            throw Error(EisText::tr("\"%1\" must be a text of up to 80 characters.").arg(key));
        return value.toString();
    }

    /// Whether it is `other` rather than `usual`.
    bool isOther(const QString& key, const QString& usual, const QString& other)
    {
        const QString word = text(key);
        if (!word.isEmpty() && word != usual && word != other)
            throw Error(EisText::tr("\"%1\" must be \"%2\" or \"%3\".").arg(key, usual, other));
        return word == other;
    }

    std::optional<ElementId> element(const QString& key)
    {
        const QString word = text(key);
        const auto id = elementFromKey(word);
        if (!id && !word.isEmpty())
            throw Error(
                EisText::tr("\"%1\" must name an element, such as signal/3, not \"%2\".").arg(key, word));
        return id;
    }

    GridPoint point(const QString& key)
    {
        constexpr int invalid = GridPoint::limit + 1;
        const QJsonArray pair = take(key).toArray();
        const auto fits = [&pair](int index) {
            return std::abs(qint64(pair.at(index).toInt(invalid))) < invalid;
        };
        if (pair.size() != 2 || !fits(0) || !fits(1))
            throw Error(
                EisText::tr("\"%1\" must be two whole numbers from -500 to 500, such as [4, 7].").arg(key));
        return {pair.at(0).toInt(), pair.at(1).toInt()};
    }

    QJsonArray list(const QString& key, std::size_t most)
    {
        const QJsonValue value = take(key);
        if (!value.isUndefined() && (!value.isArray() || std::size_t(value.toArray().size()) > most))
            throw Error(
                EisText::tr("\"%1\" must be a list of up to %2 entries.").arg(key, QString::number(most)));
        return value.toArray();
    }

    void finish() const
    {
        if (!m_object.isEmpty())
            throw Error(EisText::tr("The key \"%1\" does not belong here.")
                            .arg(m_object.constBegin().key().left(Station::longestText)));
    }

private:
    QJsonObject m_object;
};

Element readElement(Members members)
{
    const auto id = members.element("id");
    if (!id)
        throw Error(EisText::tr("\"id\" is missing."));
    Element element{*id, members.text("name"), members.number("offset", Element::lastOffset),
                    members.element("entry"), members.element("exit")};
    members.finish();
    return element;
}

Piece readPiece(Members members)
{
    const auto type = pieceKeys.find(members.text("piece"));
    if (!type)
        throw Error(EisText::tr("\"piece\" must be track, switch, signal, buffer, platform or label."));
    Piece piece{*type, members.point("at")};
    if (piece.hasTwoEnds())
        piece.to = members.point("to");
    if (*type == PieceType::Track || *type == PieceType::Switch)
        piece.track = members.number("track", 0xFFFF);
    if (*type == PieceType::Switch || *type == PieceType::Signal) {
        piece.number = members.number("number", 0xFFFF);
        piece.heading = members.isOther("heading", "right", "left") ? Heading::Left : Heading::Right;
    }
    if (*type == PieceType::Switch) {
        piece.branchesUp = !members.isOther("branch", "up", "down");
        piece.normalIsBranch = members.isOther("normal", "straight", "branch");
    }
    if (*type == PieceType::Label || *type == PieceType::Platform)
        piece.text = members.text("text");
    members.finish();
    if (!piece.isWellShaped())
        throw Error(EisText::tr("A track must run level or at 45 degrees, and a platform level."));
    return piece;
}

template <class Read>
void readEntries(Members& root, const QString& key, std::size_t most, Read read)
{
    int count = 0;
    for (const QJsonValueRef entry : root.list(key, most)) {
        ++count;
        try {
            read(Members(entry));
        } catch (const Error& error) {
            throw Error(
                EisText::tr("\"%1\", entry %2: %3").arg(key, QString::number(count), error.message()));
        }
    }
}

Station readStationObject(Members root)
{
    if (root.take("format").toInt() != stationFormat)
        throw Error(EisText::tr("\"format\" must be 1. This is no station file, or one of a newer version."));
    Station station{root.text("station")};
    readEntries(root, "elements", Station::mostElements, [&station](const Members& members) {
        const Element element = readElement(members);
        checkNewElement(station, element);
        station.list(element.id) = element;
    });
    int rail = 0;
    readEntries(root, "diagram", Station::mostPieces, [&](const Members& members) {
        const Piece& piece = station.pieces.emplace_back(readPiece(members));
        rail += piece.type == PieceType::Track ? std::abs(piece.to.x - piece.at.x) : 0;
        if (rail > mostRail)
            throw Error(EisText::tr("A diagram has at most %1 grid steps of track.").arg(mostRail));
    });
    root.finish();
    return station;
}

QByteArray jsonOf(const QJsonValue& value)
{
    const QByteArray array = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return array.sliced(1, array.size() - 2);
}

/// QJsonObject would sort the keys.
struct OrderedObject {
    void add(const char* key, const QJsonValue& value)
    {
        members << '"' + QByteArray(key) + "\": " + jsonOf(value);
    }
    QByteArray line() const { return "\n    {" + members.join(", ") + '}'; }

    QByteArrayList members;
};

QByteArray elementLine(const Element& element)
{
    OrderedObject object;
    object.add("id", keyOf(element.id));
    if (!element.name.isEmpty())
        object.add("name", element.name);
    if (element.offset)
        object.add("offset", *element.offset);
    if (element.entry)
        object.add("entry", keyOf(*element.entry));
    if (element.exit)
        object.add("exit", keyOf(*element.exit));
    return object.line();
}

QByteArray pieceLine(const Piece& piece)
{
    OrderedObject object;
    object.add("piece", pieceKeys.key(piece.type));
    object.add("at", QJsonArray{piece.at.x, piece.at.y});
    if (piece.hasTwoEnds())
        object.add("to", QJsonArray{piece.to.x, piece.to.y});
    if (piece.type == PieceType::Switch || piece.type == PieceType::Signal)
        object.add("heading", piece.heading == Heading::Left ? "left" : "right");
    if (piece.type == PieceType::Switch) {
        object.add("branch", piece.branchesUp ? "up" : "down");
        object.add("normal", piece.normalIsBranch ? "branch" : "straight");
    }
    if (piece.number)
        object.add("number", *piece.number);
    if (piece.track)
        object.add("track", *piece.track);
    if (!piece.text.isEmpty())
        object.add("text", piece.text);
    return object.line();
}

} // namespace

Station readStation(const Attachment& file)
{
    if (file.content.size() > largestStationFile)
        throw Error(EisText::tr("%1: a station file has at most 2 MiB.").arg(file.name));
    const QByteArray text = decodeText(file.content, file.name).toUtf8();
    try {
        return readStationObject(Members(parseJsonObject(text)));
    } catch (const Error& error) {
        throw Error(file.name + ": " + error.message());
    }
}

QByteArray writeStation(const Station& station)
{
    QByteArrayList elements;
    for (const Element& element : station.elements)
        elements << elementLine(element);
    QByteArrayList pieces;
    for (const Piece& piece : station.pieces)
        pieces << pieceLine(piece);
    return "{\n  \"format\": " + QByteArray::number(stationFormat) +
           ",\n  \"station\": " + jsonOf(station.name) + ",\n  \"elements\": [" + elements.join(',') +
           "\n  ],\n  \"diagram\": [" + pieces.join(',') + "\n  ]\n}\n";
}

bool looksLikeStation(const Attachment& file)
{
    // Without its zeros, UTF-16 reads as ASCII.
    const QByteArray text = file.content.left(largestStationFile).replace('\0', "");
    return text.contains("\"format\"") && !text.contains("\"links\"") &&
           (text.contains("\"elements\"") || text.contains("\"diagram\""));
}

Attachment demoStationFile()
{
    QFile file(":/eis/eis-station.json");
    file.open(QIODevice::ReadOnly);
    return {"eis-station.json", file.readAll()};
}

} // namespace fieldwatch::eis
