#include "widgets/common/zoom_view.h"

#include "widgets/common/icons.h"

#include <QBoxLayout>
#include <QToolButton>
#include <QWheelEvent>

#include <cmath>

namespace fieldwatch {

namespace {

constexpr double zoomStep = 1.25;
constexpr double deepestZoom = 40;

} // namespace

ZoomView::ZoomView(QWidget* parent) : QGraphicsView(parent)
{
    setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    setDragMode(ScrollHandDrag);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

double ZoomView::fittedScale() const
{
    const QSizeF room = viewport()->size() - QSize(4, 4);
    if (sceneRect().isEmpty() || room.isEmpty())
        return 1;
    return std::min(room.width() / sceneRect().width(), room.height() / sceneRect().height());
}

void ZoomView::zoomBy(double factor)
{
    const double wanted = std::min(transform().m11() * factor, fittedScale() * deepestZoom);
    m_fitted = wanted <= fittedScale();
    const double scale = m_fitted ? fittedScale() : wanted;
    setTransform(QTransform::fromScale(scale, scale));
}

void ZoomView::fit()
{
    zoomBy(0);
}

QWidget* ZoomView::makeButtons()
{
    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    const auto add = [&](const QString& icon, const QString& text, double factor) {
        auto* button = new QToolButton;
        button->setObjectName(icon);
        button->setIcon(themedIcon(icon));
        button->setToolTip(text);
        button->setAccessibleName(text);
        connect(button, &QToolButton::clicked, this, [this, factor] { zoomBy(factor); });
        layout->addWidget(button);
    };
    add("zoom-out", tr("Zoom out (-)"), 1 / zoomStep);
    add("zoom-in", tr("Zoom in (+)"), zoomStep);
    add("fit", tr("Fit (0)"), 0);
    return buttons;
}

void ZoomView::wheelEvent(QWheelEvent* event)
{
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0));
    setTransformationAnchor(AnchorViewCenter);
}

void ZoomView::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(zoomStep); break;
    case Qt::Key_Minus: zoomBy(1 / zoomStep); break;
    case Qt::Key_0: fit(); break;
    default: QGraphicsView::keyPressEvent(event);
    }
}

void ZoomView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    if (m_fitted)
        fit();
}

} // namespace fieldwatch
