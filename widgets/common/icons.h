#pragma once

#include <QIcon>

namespace fieldwatch {

/// A line icon of resources/icons by its base name. It takes the theme's text colour whenever it is painted.
QIcon themedIcon(const QString& name);
void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color);

} // namespace fieldwatch
