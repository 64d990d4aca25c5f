#pragma once

#include "widgets/common/zoom_view.h"
#include "widgets/ctc/diagram/diagram_layout.h"
#include "widgets/ctc/editor/station_draft.h"

namespace fieldwatch::ctc {

enum class Tool : std::uint8_t { Select, Track, Switch, Signal, Buffer, Platform, Label, Route };

/// The grid on which a draft's pieces are placed, moved and joined.
class EditorCanvas : public ZoomView {
    Q_OBJECT

public:
    explicit EditorCanvas(StationDraft& draft, QWidget* parent = nullptr);

    void setTool(Tool tool);
    Tool tool() const { return m_tool; }
    const DiagramLayout& diagram() const { return *m_layout; }

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void rebuild();
    void pointAt(QPointF point);
    /// A click or Enter.
    void act(QPointF point);
    void chooseRouteEnd(QPointF point);
    void step(int right, int down);
    void turn();
    /// What a click would place, or where a drag would leave the selected piece.
    std::optional<eis::Piece> ghost() const;
    void paintGrid(QPainter& painter, const QRectF& exposed) const;

    StationDraft& m_draft;
    std::unique_ptr<DiagramLayout> m_layout;
    Tool m_tool = Tool::Select;
    /// The way the next switch or signal faces.
    eis::Piece m_pattern;
    std::optional<eis::GridPoint> m_cursor;
    /// The first end of a track or platform, or where a drag began.
    std::optional<eis::GridPoint> m_anchor;
    std::optional<eis::ElementId> m_entry;
};

} // namespace fieldwatch::ctc
