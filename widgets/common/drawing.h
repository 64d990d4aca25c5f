#pragma once

#include <QRectF>

#include <functional>

class QEvent;
class QWidget;

namespace fieldwatch {

/// The least step of 1, 2 or 5 times a power of ten that is not below `rough`: where an axis has its ticks.
double roundStep(double rough);

QRectF squareAround(QPointF centre, double reach);

/// For widgets that draw their own symbols. If `event` asks for a tool tip, shows the plain text for its
/// place, or none if that is empty, and returns true.
bool answerToolTip(QEvent* event, QWidget* widget, const std::function<QString(QPoint)>& textAt);

} // namespace fieldwatch
