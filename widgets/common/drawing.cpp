#include "widgets/common/drawing.h"

#include "widgets/common/labels.h"

#include <QHelpEvent>
#include <QToolTip>

#include <cmath>

namespace fieldwatch {

double roundStep(double rough)
{
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double factor = rough / power;
    return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
}

QRectF squareAround(QPointF centre, double reach)
{
    return {centre - QPointF(reach, reach), centre + QPointF(reach, reach)};
}

bool answerToolTip(QEvent* event, QWidget* widget, const std::function<QString(QPoint)>& textAt)
{
    if (event->type() != QEvent::ToolTip)
        return false;
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(textAt(help->pos())), widget);
    return true;
}

} // namespace fieldwatch
