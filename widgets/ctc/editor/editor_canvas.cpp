#include "widgets/ctc/editor/editor_canvas.h"

#include "widgets/ctc/diagram/diagram_painter.h"

#include <QMouseEvent>

namespace fieldwatch::ctc {

namespace {

eis::GridPoint nearestGridPoint(QPointF point)
{
    constexpr int limit = eis::GridPoint::limit;
    return {std::clamp(qRound(point.x() / cell), -limit, limit),
            std::clamp(qRound(point.y() / cell), -limit, limit)};
}

void shift(eis::Piece& piece, int right, int down)
{
    piece.at = {piece.at.x + right, piece.at.y + down};
    if (piece.hasTwoEnds())
        piece.to = {piece.to.x + right, piece.to.y + down};
}

/// A signal faces two ways, and a switch four.
void turnPiece(eis::Piece& piece)
{
    if (piece.type == eis::PieceType::Switch)
        piece.branchesUp = !piece.branchesUp;
    if (piece.type == eis::PieceType::Signal || (piece.type == eis::PieceType::Switch && piece.branchesUp))
        piece.heading = opposite(piece.heading);
}

std::optional<eis::PieceType> pieceFor(Tool tool)
{
    switch (tool) {
    case Tool::Track: return eis::PieceType::Track;
    case Tool::Switch: return eis::PieceType::Switch;
    case Tool::Signal: return eis::PieceType::Signal;
    case Tool::Buffer: return eis::PieceType::Buffer;
    case Tool::Platform: return eis::PieceType::Platform;
    case Tool::Label: return eis::PieceType::Label;
    default: return std::nullopt;
    }
}

} // namespace

EditorCanvas::EditorCanvas(StationDraft& draft, QWidget* parent) : ZoomView(parent), m_draft(draft)
{
    setObjectName("canvas");
    setAccessibleName(tr("Drawing grid"));
    setScene(new QGraphicsScene(this));
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    connect(&draft, &StationDraft::changed, this, &EditorCanvas::rebuild);
    rebuild();
}

// The sheet only grows, so that the drawing does not jump while it is edited.
void EditorCanvas::rebuild()
{
    const bool first = !m_layout;
    if (first || m_layout->station() != m_draft.station())
        m_layout = std::make_unique<DiagramLayout>(m_draft.station(), font());
    const bool blank = m_draft.station().pieces.empty();
    QRectF least(-cell, -cell, cell * 38, cell * 16);
    if (!blank)
        least.moveCenter(m_layout->bounds().center());
    const QRectF sheet = (first ? least : sceneRect()) |
                         (blank ? QRectF() : m_layout->bounds().adjusted(-cell, -cell, cell, cell));
    if (sheet != sceneRect()) {
        setSceneRect(sheet);
        if (transform().m11() * sheet.width() < viewport()->width() * 1.2)
            fit();
    }
    viewport()->update();
}

void EditorCanvas::setTool(Tool tool)
{
    m_tool = tool;
    m_pattern = {pieceFor(tool).value_or(eis::PieceType::Track)};
    m_anchor.reset();
    m_entry.reset();
    setDragMode(tool == Tool::Select ? ScrollHandDrag : NoDrag);
    if (tool != Tool::Select)
        viewport()->setCursor(Qt::CrossCursor);
    viewport()->update();
}

std::optional<eis::Piece> EditorCanvas::ghost() const
{
    if (!m_cursor || m_tool == Tool::Route)
        return std::nullopt;
    if (m_tool == Tool::Select) {
        if (!m_anchor || m_anchor == m_cursor || !m_draft.selectedPiece())
            return std::nullopt;
        eis::Piece moved = *m_draft.selectedPiece();
        shift(moved, m_cursor->x - m_anchor->x, m_cursor->y - m_anchor->y);
        return moved;
    }
    eis::Piece piece = m_pattern;
    piece.at = m_anchor.value_or(*m_cursor);
    if (piece.type == eis::PieceType::Label)
        piece.text = tr("Label");
    if (piece.hasTwoEnds()) {
        const int width = std::abs(m_cursor->x - piece.at.x);
        const int rise = m_cursor->y - piece.at.y;
        const bool slopes = piece.type == eis::PieceType::Track && std::abs(rise) * 2 > width;
        piece.to = {m_cursor->x, piece.at.y + (!slopes ? 0 : rise < 0 ? -width : width)};
    }
    return piece.isWellShaped() ? std::optional(piece) : std::nullopt;
}

void EditorCanvas::pointAt(QPointF point)
{
    if (std::exchange(m_cursor, nearestGridPoint(point)) != m_cursor)
        viewport()->update();
}

void EditorCanvas::act(QPointF point)
{
    if (m_tool == Tool::Select) {
        m_draft.select({m_layout->pieceAt(point)});
    } else if (m_tool == Tool::Route) {
        chooseRouteEnd(point);
    } else if (auto piece = ghost()) {
        m_anchor.reset();
        // One track circuit is mostly drawn in one go, so a piece that goes on from the selected one joins
        // its circuit.
        const eis::Piece* last = m_draft.selectedPiece();
        if (last && piece->type == eis::PieceType::Track && last->type == eis::PieceType::Track &&
            last->to == piece->at)
            piece->track = last->track;
        m_draft.add(*piece);
    } else {
        m_anchor = m_cursor;
    }
    viewport()->update();
}

void EditorCanvas::chooseRouteEnd(QPointF point)
{
    const auto id = m_layout->elementAt(point);
    if (const auto entry = std::exchange(m_entry, std::nullopt); entry && id && id->kind != eis::Kind::Switch)
        m_draft.addRoute(*entry, *id);
    else if (id && id->kind == eis::Kind::Signal)
        m_entry = id;
}

void EditorCanvas::step(int right, int down)
{
    const eis::GridPoint from = m_cursor.value_or(nearestGridPoint(sceneRect().center()));
    pointAt(toScene({from.x + right, from.y + down}));
    ensureVisible(QRectF(toScene(m_cursor.value_or(from)), QSizeF(1, 1)));
}

void EditorCanvas::turn()
{
    if (m_tool == Tool::Select)
        m_draft.editPiece(turnPiece);
    else
        turnPiece(m_pattern);
    viewport()->update();
}

void EditorCanvas::mousePressEvent(QMouseEvent* event)
{
    setFocus();
    pointAt(mapToScene(event->pos()));
    if (event->button() != Qt::LeftButton) {
        setTool(m_tool);
        return;
    }
    act(mapToScene(event->pos()));
    if (m_tool == Tool::Select && m_draft.selectedPiece())
        m_anchor = m_cursor;
    else
        ZoomView::mousePressEvent(event);
}

void EditorCanvas::mouseMoveEvent(QMouseEvent* event)
{
    pointAt(mapToScene(event->pos()));
    ZoomView::mouseMoveEvent(event);
}

void EditorCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    ZoomView::mouseReleaseEvent(event);
    pointAt(mapToScene(event->pos()));
    const auto dragged = m_anchor ? ghost() : std::nullopt;
    if (m_tool == Tool::Select) {
        m_anchor.reset();
        if (dragged)
            m_draft.editPiece([&dragged](eis::Piece& piece) { piece = *dragged; });
    } else if (dragged) {
        act(mapToScene(event->pos()));
    }
}

void EditorCanvas::keyPressEvent(QKeyEvent* event)
{
    const int right = int(event->key() == Qt::Key_Right) - int(event->key() == Qt::Key_Left);
    const int down = int(event->key() == Qt::Key_Down) - int(event->key() == Qt::Key_Up);
    const bool isArrow = right != 0 || down != 0;
    if (isArrow && event->modifiers().testFlag(Qt::ShiftModifier))
        m_draft.editPiece([=](eis::Piece& piece) { shift(piece, right, down); });
    else if (isArrow)
        step(right, down);
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_cursor)
        act(toScene(*m_cursor));
    else if (event->key() == Qt::Key_R)
        turn();
    else if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)
        m_draft.removeSelected();
    else if (event->key() == Qt::Key_Escape)
        setTool(m_tool);
    else
        ZoomView::keyPressEvent(event);
}

void EditorCanvas::paintGrid(QPainter& painter, const QRectF& exposed) const
{
    constexpr double finestGrid = 6;
    if (transform().m11() * cell < finestGrid)
        return;
    const eis::GridPoint first = nearestGridPoint(exposed.topLeft());
    const eis::GridPoint last = nearestGridPoint(exposed.bottomRight());
    QPolygonF points;
    for (int x = first.x; x <= last.x; ++x) {
        for (int y = first.y; y <= last.y; ++y)
            points << toScene({x, y});
    }
    const Theme theme = Theme::current();
    painter.setPen(QPen(blend(theme.border, theme.muted, 0.25), cell * 0.09));
    painter.drawPoints(points);
}

void EditorCanvas::drawBackground(QPainter* painter, const QRectF& exposed)
{
    const Theme theme = Theme::current();
    painter->fillRect(exposed, theme.surface);
    paintGrid(*painter, exposed);
    DiagramPainter symbols(*painter, *m_layout, theme, nullptr);
    const eis::TrackPlan& plan = m_layout->plan();
    if (const auto route = m_draft.selection().route; route && plan.path(route->number))
        symbols.paintPath(*plan.path(route->number), blend(theme.surface, theme.accent, 0.3));
    symbols.paint(exposed);

    // A ring marks each end that is joined to nothing.
    painter->setPen(QPen(theme.warning, cell * 0.08));
    painter->setBrush(theme.surface);
    for (const eis::Rail& rail : plan.rails()) {
        for (const eis::Heading heading : {eis::Heading::Left, eis::Heading::Right}) {
            if (plan.onward(rail, heading).empty() && !plan.hasBuffer(rail.end(heading)))
                painter->drawEllipse(toScene(rail.end(heading)), cell * 0.2, cell * 0.2);
        }
    }
    if (const eis::Piece* piece = m_draft.selectedPiece())
        symbols.paintFrame(m_layout->area(*piece), theme.accent);
    if (m_entry)
        symbols.paintFrame(m_layout->area(*m_entry), theme.accent, Qt::DashLine);
    for (const auto& point : {m_cursor, m_anchor}) {
        if (point && (hasFocus() || underMouse()))
            symbols.paintFrame(QRectF(toScene(*point) - QPointF(2, 2), QSizeF(4, 4)), theme.accent);
    }
    if (const auto piece = ghost()) {
        Theme faint = theme;
        faint.muted = faint.text = faint.warning = theme.accent;
        const DiagramLayout alone({.pieces = {*piece}}, font());
        DiagramPainter(*painter, alone, faint, nullptr).paint(exposed);
    }
}

} // namespace fieldwatch::ctc
