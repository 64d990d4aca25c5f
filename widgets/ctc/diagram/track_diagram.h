#pragma once

#include "widgets/common/zoom_view.h"
#include "widgets/ctc/diagram/diagram_painter.h"

#include <QTimer>

namespace fieldwatch {
class StaleOverlay;
}

namespace fieldwatch::ctc {

/// The dispatcher's picture of a station. Choosing an element selects it; choosing an exit of the selected
/// signal asks for that route.
class TrackDiagram : public ZoomView {
    Q_OBJECT

public:
    explicit TrackDiagram(const eis::Station& station, QWidget* parent = nullptr);

    void present(const StationView& view);
    std::optional<eis::ElementId> selection() const { return m_selection; }
    void select(std::optional<eis::ElementId> id);
    /// Where to click on the viewport for an element.
    QPoint positionOf(eis::ElementId id) const;

signals:
    void selectionChanged();
    void routeRequested(fieldwatch::eis::ElementId route);
    void frameRequested(fieldwatch::FrameNumber frame);

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The routes that could be asked for from the selected signal.
    std::vector<const eis::Element*> offeredRoutes() const;
    const eis::Element* routeTo(std::optional<eis::ElementId> exit) const;
    void choose(std::optional<eis::ElementId> id);
    void pointAt(std::optional<eis::ElementId> id);
    void stepCursor(int step);
    QString toolTipFor(eis::ElementId id) const;
    void paintLegend(QPainter& painter) const;

    DiagramLayout m_layout;
    /// Dispatchers' screens are dark, whatever the rest of the window is.
    Theme m_theme = Theme::of(ThemeKind::Dark);
    StationView m_view;
    StaleOverlay* m_hatching;
    std::optional<eis::ElementId> m_selection;
    /// Under the mouse, or where the arrow keys have led.
    std::optional<eis::ElementId> m_cursor;
    QPoint m_pressedAt;
    QTimer m_flash;
    QTimer m_lapse;
};

} // namespace fieldwatch::ctc
