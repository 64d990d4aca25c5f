#include "widgets/ctc/diagram/diagram_layout.h"

#include "widgets/common/drawing.h"

#include <QFontMetricsF>

#include <algorithm>

namespace fieldwatch::ctc {

namespace {

double distanceTo(const QLineF& line, QPointF point)
{
    const QPointF along = line.p2() - line.p1();
    const double share = QPointF::dotProduct(point - line.p1(), along) / QPointF::dotProduct(along, along);
    return QLineF(line.pointAt(std::clamp(share, 0.0, 1.0)), point).length();
}

} // namespace

DiagramLayout::DiagramLayout(eis::Station station, const QFont& font)
    : m_station(std::move(station)), m_plan(m_station), m_font(font)
{
    m_font.setPixelSize(int(cell * 0.58));
    m_font.setWeight(QFont::DemiBold);
    m_font.setHintingPreference(QFont::PreferNoHinting);
    shapeRails();
    placeTrackLabels();
    for (const eis::Piece& piece : m_station.pieces)
        m_bounds |= area(piece);
    for (const auto& label : m_trackLabels)
        m_bounds |= label.second;
    m_bounds.adjust(-cell / 2, -cell / 2, cell / 2, cell / 2);
}

void DiagramLayout::shapeRails()
{
    std::set<std::optional<eis::ElementNumber>> tracksWithSwitches;
    for (const eis::Rail& rail : m_plan.rails()) {
        if (rail.lie && rail.track)
            tracksWithSwitches.insert(rail.track);
    }
    for (const eis::Rail& rail : m_plan.rails()) {
        const auto gapAt = [&](eis::Heading heading) {
            const std::vector<const eis::Rail*> next = m_plan.onward(rail, heading);
            return !next.empty() && next.front()->track != rail.track ? 0.24 : 0.0;
        };
        const QLineF whole(toScene(rail.left), toScene(rail.right));
        m_rails.push_back(
            {&rail,
             {whole.pointAt(gapAt(eis::Heading::Left)), whole.pointAt(1 - gapAt(eis::Heading::Right))},
             tracksWithSwitches.contains(rail.track) ? m_plan.liesFor(rail) : std::vector<eis::Lie>()});
    }
}

// A name goes beside the track's longest piece, wherever it covers nothing.
void DiagramLayout::placeTrackLabels()
{
    std::vector<QRectF> taken;
    std::map<eis::ElementNumber, std::vector<QLineF>> lines;
    for (const eis::Piece& piece : m_station.pieces) {
        if (piece.type != eis::PieceType::Track)
            taken.push_back(area(piece));
        if (piece.track)
            lines[*piece.track].emplace_back(toScene(piece.hasTwoEnds() ? piece.to : piece.toe()),
                                             toScene(piece.at));
    }
    for (const RailShape& shape : m_rails)
        taken.push_back(squareAround(shape.line.center(), cell * 0.3));
    const auto isFree = [&taken](const QRectF& wanted) {
        return std::ranges::none_of(taken,
                                    [&wanted](const QRectF& other) { return other.intersects(wanted); });
    };
    for (auto& [track, pieces] : lines) {
        std::ranges::sort(pieces, std::greater(), [](const QLineF& line) {
            return std::tuple(std::abs(line.dx()) - std::abs(line.dy()) / 2, line.y1());
        });
        std::vector<QRectF> places;
        for (const QLineF& line : pieces) {
            const double slope = line.dy() / line.dx();
            for (const double side : {1.0, -1.0})
                places.push_back(
                    textArea(m_station.nameOf({eis::Kind::Track, track}),
                             line.center() + QPointF(-slope * 0.9, slope == 0 ? 0.95 : 0.7) * side * cell));
        }
        const auto place = std::ranges::find_if(places, isFree);
        taken.push_back(m_trackLabels[track] = place == places.end() ? places.front() : *place);
    }
}

QRectF DiagramLayout::textArea(const QString& text, QPointF centre) const
{
    QRectF box(0, 0, QFontMetricsF(m_font).horizontalAdvance(text) + cell * 0.3, cell * 0.8);
    box.moveCenter(centre);
    return box;
}

// Trains run on the left, so that is where their signals stand.
QPointF DiagramLayout::signalHead(const eis::Piece& signal) const
{
    return toScene(signal.at) - QPointF(0.45, 1.0) * stepOf(signal.heading) * cell;
}

QString DiagramLayout::caption(const eis::Piece& piece) const
{
    if (piece.type != eis::PieceType::Signal && piece.type != eis::PieceType::Switch)
        return piece.text;
    const auto id = piece.element();
    return id ? m_station.nameOf(*id) : "?";
}

QRectF DiagramLayout::captionArea(const eis::Piece& piece) const
{
    QRectF box = textArea(caption(piece), toScene(piece.at));
    if (piece.type == eis::PieceType::Signal) {
        box.moveCenter(signalHead(piece) - QPointF(stepOf(piece.heading) * (cell + box.width() / 2), 0));
    } else if (piece.type == eis::PieceType::Switch) {
        // With room for the position after the name.
        box.adjust(-cell * 0.55, 0, cell * 0.55, 0);
        box.translate(0, (piece.branchesUp ? 1 : -1) * cell);
    }
    return box;
}

QRectF DiagramLayout::area(const eis::Piece& piece) const
{
    const QPointF at = toScene(piece.at);
    switch (piece.type) {
    case eis::PieceType::Track:
    case eis::PieceType::Platform:
        return squareAround(at, cell * 0.4) | squareAround(toScene(piece.to), cell * 0.4);
    case eis::PieceType::Switch: return squareAround(at, cell * 0.5) | captionArea(piece);
    case eis::PieceType::Signal: return squareAround(signalHead(piece), cell * 0.5) | captionArea(piece);
    case eis::PieceType::Buffer: return squareAround(at, cell * 0.5);
    case eis::PieceType::Label: break;
    }
    return captionArea(piece);
}

QRectF DiagramLayout::area(eis::ElementId id) const
{
    if (id.kind == eis::Kind::Track)
        return m_trackLabels.contains(id.number) ? m_trackLabels.at(id.number) : QRectF();
    const auto piece = std::ranges::find(m_station.pieces, id, &eis::Piece::element);
    return piece == m_station.pieces.end() ? QRectF() : area(*piece);
}

std::optional<std::size_t> DiagramLayout::pieceAt(QPointF point) const
{
    std::optional<std::size_t> nearestTrack;
    double nearest = cell * 0.5;
    for (std::size_t index = 0; index < m_station.pieces.size(); ++index) {
        const eis::Piece& piece = m_station.pieces[index];
        if (piece.type != eis::PieceType::Track) {
            if (area(piece).contains(point))
                return index;
        } else if (const double distance = distanceTo({toScene(piece.at), toScene(piece.to)}, point);
                   distance < nearest) {
            nearest = distance;
            nearestTrack = index;
        }
    }
    return nearestTrack;
}

std::optional<eis::ElementId> DiagramLayout::elementAt(QPointF point) const
{
    for (const auto& [track, label] : m_trackLabels) {
        if (label.contains(point))
            return eis::ElementId{eis::Kind::Track, track};
    }
    const auto index = pieceAt(point);
    return index ? m_station.pieces[*index].element() : std::nullopt;
}

std::vector<eis::ElementId> DiagramLayout::elements() const
{
    std::map<eis::ElementId, QPointF> places;
    for (const eis::Piece& piece : m_station.pieces) {
        if (const auto id = piece.element())
            places.try_emplace(*id, area(piece).center());
    }
    for (const auto& [track, label] : m_trackLabels)
        places[{eis::Kind::Track, track}] = label.center();
    std::vector<eis::ElementId> ids;
    ids.reserve(places.size());
    for (const auto& entry : places)
        ids.push_back(entry.first);
    std::ranges::sort(ids, {}, [&places](eis::ElementId id) {
        return std::tuple(places.at(id).x(), places.at(id).y(), id);
    });
    return ids;
}

} // namespace fieldwatch::ctc
