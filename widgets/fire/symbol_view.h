#pragma once

#include "widgets/common/zoom_view.h"

#include <optional>

namespace fieldwatch::fire {

/// A zoomable drawing of numbered symbols that paints itself. It gives them tool tips, and selection by
/// mouse and arrow keys.
class SymbolView : public ZoomView {
    Q_OBJECT

public:
    SymbolView();

    /// In the viewport.
    virtual QRectF symbolArea(int symbol) const = 0;
    std::optional<int> selected() const { return m_selected; }
    void select(std::optional<int> symbol);

signals:
    void selectionChanged();
    /// Double click or Enter.
    void activated(int symbol);
    void menuRequested(int symbol, const QPoint& globalPosition);

protected:
    virtual int symbolCount() const = 0;
    virtual QString symbolText(int symbol) const = 0;
    virtual void paintDrawing(QPainter& painter) = 0;

    std::optional<int> symbolAt(const QPointF& position) const;

    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void step(const QPointF& direction);

    std::optional<int> m_selected;
};

/// One step the way that an arrow key points; null for any other key.
QPointF arrowDirection(int key);

} // namespace fieldwatch::fire
