#include "widgets/fire/symbol_view.h"

#include "widgets/common/drawing.h"
#include "widgets/common/labels.h"

#include <QHelpEvent>

namespace fieldwatch::fire {

QPointF arrowDirection(int key)
{
    return {double((key == Qt::Key_Right) - (key == Qt::Key_Left)),
            double((key == Qt::Key_Down) - (key == Qt::Key_Up))};
}

SymbolView::SymbolView()
{
    setScene(new QGraphicsScene(this));
    setViewportUpdateMode(FullViewportUpdate);
    setFrameShape(NoFrame);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void SymbolView::select(std::optional<int> symbol)
{
    if (std::exchange(m_selected, symbol) == symbol)
        return;
    setAccessibleDescription(symbol ? symbolText(*symbol) : QString());
    if (symbol)
        ensureVisible(mapToScene(symbolArea(*symbol).toRect()).boundingRect(), em(this), em(this));
    viewport()->update();
    emit selectionChanged();
}

std::optional<int> SymbolView::symbolAt(const QPointF& position) const
{
    for (int symbol = symbolCount() - 1; symbol >= 0; --symbol) {
        if (symbolArea(symbol).contains(position))
            return symbol;
    }
    return std::nullopt;
}

bool SymbolView::viewportEvent(QEvent* event)
{
    const auto textAt = [this](QPoint position) {
        const auto symbol = symbolAt(position);
        return symbol ? symbolText(*symbol) : QString();
    };
    return answerToolTip(event, this, textAt) || ZoomView::viewportEvent(event);
}

void SymbolView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme.surface);
    painter.setRenderHints(renderHints());
    paintDrawing(painter);
    if (m_selected && *m_selected < symbolCount() && !symbolArea(*m_selected).isEmpty()) {
        painter.setPen(QPen(theme.accent, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(symbolArea(*m_selected).adjusted(-2, -2, 2, 2), 4, 4);
    }
}

void SymbolView::mousePressEvent(QMouseEvent* event)
{
    if (const auto symbol = symbolAt(event->position()))
        select(symbol);
    else
        ZoomView::mousePressEvent(event);
}

void SymbolView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const auto symbol = symbolAt(event->position()))
        emit activated(*symbol);
}

void SymbolView::contextMenuEvent(QContextMenuEvent* event)
{
    const auto symbol = event->reason() == QContextMenuEvent::Mouse ? symbolAt(event->pos()) : m_selected;
    if (symbol)
        emit menuRequested(*symbol, viewport()->mapToGlobal(symbolArea(*symbol).bottomRight().toPoint()));
}

void SymbolView::keyPressEvent(QKeyEvent* event)
{
    if (const QPointF direction = arrowDirection(event->key()); !direction.isNull())
        step(direction);
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_selected)
        emit activated(*m_selected);
    else
        ZoomView::keyPressEvent(event);
}

void SymbolView::step(const QPointF& direction)
{
    const QPointF from = m_selected ? symbolArea(*m_selected).center() : QPointF();
    std::optional<int> nearest;
    double least = std::numeric_limits<double>::max();
    for (int symbol = 0; symbol < symbolCount(); ++symbol) {
        const QRectF area = symbolArea(symbol);
        const QPointF way = area.center() - from;
        const double ahead = QPointF::dotProduct(way, direction);
        const double cost = std::abs(ahead) + 3 * (way - ahead * direction).manhattanLength();
        if (!area.isEmpty() && (ahead > 0.5 || !m_selected) && cost < least) {
            least = cost;
            nearest = symbol;
        }
    }
    if (nearest)
        select(nearest);
}

} // namespace fieldwatch::fire
