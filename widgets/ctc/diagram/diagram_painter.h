#pragma once

#include "widgets/common/theme.h"
#include "widgets/ctc/diagram/diagram_layout.h"
#include "widgets/ctc/station_page.h"

class QPainter;

namespace fieldwatch::ctc {

/// Draws a station's symbols in scene units.
class DiagramPainter {
public:
    /// Without a `view` it draws the bare plan, as the editor shows it.
    DiagramPainter(QPainter& painter, const DiagramLayout& layout, const Theme& theme,
                   const StationView* view);

    void paint(const QRectF& exposed);
    /// A band under a route's rails.
    void paintPath(const eis::RoutePath& path, const QColor& color);
    void paintFrame(const QRectF& area, const QColor& color, Qt::PenStyle style = Qt::SolidLine);
    /// Each state has its own width or pattern as well as its colour. Nothing stands for unknown.
    void paintTrack(const std::vector<QLineF>& lines, std::optional<eis::TrackState> state);

private:
    std::optional<eis::Meanings> bitsOf(std::optional<eis::ElementId> id) const;
    bool liesAway(const eis::Lie& lie) const;
    bool canCarryTrain(const RailShape& shape) const;
    std::optional<eis::TrackState> stateOf(const RailShape& shape) const;
    void paintRails(const QRectF& exposed);
    void paintSwitch(const eis::Piece& piece);
    void paintSignal(const eis::Piece& piece);
    void paintSignalHead(QPointF centre, std::optional<eis::Meanings> bits);
    void paintScenery(const eis::Piece& piece);
    void paintTrainNumbers();
    void paintText(const QRectF& area, const QString& text, const QColor& color, const QColor& ground = {});

    QPainter& m_painter;
    const DiagramLayout& m_layout;
    Theme m_theme;
    const StationView* m_view;
};

} // namespace fieldwatch::ctc
