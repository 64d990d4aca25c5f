#pragma once

#include "protocols/eis/station/track_plan.h"

#include <QFont>
#include <QLineF>
#include <QRectF>

namespace fieldwatch::ctc {

/// The side of a grid square in scene units. The view scales the whole drawing, lettering included.
inline constexpr double cell = 24;

inline QPointF toScene(eis::GridPoint point)
{
    return {point.x * cell, point.y * cell};
}

struct RailShape {
    const eis::Rail* rail = nullptr;
    /// From the left, cut short where two track circuits meet.
    QLineF line;
    std::vector<eis::Lie> lies;
};

/// Where everything of a station's diagram lies in the scene.
class DiagramLayout {
public:
    DiagramLayout(eis::Station station, const QFont& font);

    const eis::Station& station() const { return m_station; }
    const eis::TrackPlan& plan() const { return m_plan; }
    const QFont& font() const { return m_font; }
    const std::vector<RailShape>& rails() const { return m_rails; }
    const std::map<eis::ElementNumber, QRectF>& trackLabels() const { return m_trackLabels; }
    QRectF bounds() const { return m_bounds; }

    QPointF signalHead(const eis::Piece& signal) const;
    /// The name of a signal or switch, or the text of a label.
    QRectF captionArea(const eis::Piece& piece) const;
    QString caption(const eis::Piece& piece) const;
    QRectF area(const eis::Piece& piece) const;
    /// A signal's or switch's symbol, or a track's name. Null if it is not drawn.
    QRectF area(eis::ElementId id) const;
    std::optional<std::size_t> pieceAt(QPointF point) const;
    std::optional<eis::ElementId> elementAt(QPointF point) const;
    /// The drawn elements, from left to right.
    std::vector<eis::ElementId> elements() const;
    QRectF textArea(const QString& text, QPointF centre) const;

private:
    void shapeRails();
    void placeTrackLabels();

    eis::Station m_station;
    eis::TrackPlan m_plan;
    QFont m_font;
    std::vector<RailShape> m_rails;
    std::map<eis::ElementNumber, QRectF> m_trackLabels;
    QRectF m_bounds;
};

} // namespace fieldwatch::ctc
