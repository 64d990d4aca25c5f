#pragma once

#include "widgets/fire/fire_page.h"
#include "widgets/fire/plan_picture.h"
#include "widgets/fire/plan_set.h"
#include "widgets/fire/symbol_view.h"

namespace fieldwatch::fire {

/// One floor's plan with its points. Those without a place wait in a tray below it.
class PlanView : public SymbolView {
    Q_OBJECT

public:
    PlanView(FireView view, std::shared_ptr<const PlanSet> plans);

    void showFloor(const QString& floorKey);
    void present(const FireView& view);
    /// While it is on, points are dragged, or moved with Shift and the arrow keys.
    void setPlacing(bool placing) { m_placing = placing; }
    PointId pointOf(int symbol) const { return m_markers.at(symbol).point; }
    std::optional<int> symbolOf(PointId point) const;
    QRectF symbolArea(int symbol) const override;
    /// The plan itself, in the viewport.
    QRectF sheetArea() const { return viewportTransform().mapRect(m_sheet); }

signals:
    /// `where` is in shares of the plan; empty puts the point back into the tray.
    void moved(fieldwatch::fire::PointId point, std::optional<QPointF> where);

protected:
    int symbolCount() const override { return int(m_markers.size()); }
    QString symbolText(int symbol) const override;
    void paintDrawing(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Marker {
        PointId point;
        QPointF centre;
        Tone tone = Tone::Unknown;
    };

    void loadPicture(const Attachment* plan);
    void drop(int symbol, const QPointF& centre);
    void paintMarker(QPainter& painter, int symbol, const Theme& theme) const;
    void paintFireLabel(QPainter& painter, int symbol, const Theme& theme) const;

    FireView m_view;
    std::shared_ptr<const PlanSet> m_plans;
    std::optional<QString> m_floor;
    Attachment m_pictureFile;
    std::unique_ptr<PlanPicture> m_picture;
    /// Why there is no picture.
    QString m_notice;
    QRectF m_sheet;
    std::vector<Marker> m_markers;
    bool m_placing = false;
    bool m_hasTray = false;
    /// Where the press was, while a marker is held.
    std::optional<QPoint> m_heldAt;
    bool m_dragging = false;
};

} // namespace fieldwatch::fire
