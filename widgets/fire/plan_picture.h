#pragma once

#include "protocols/core/settings.h"
#include "widgets/common/theme.h"

#include <QImage>
#include <QSvgRenderer>

namespace fieldwatch::fire {

/// A floor plan from an SVG or PNG file.
class PlanPicture {
public:
    /// Throws an Error if the file is neither, or is too large.
    explicit PlanPicture(const Attachment& file);

    QSizeF size() const;
    /// Draws it into `area`, as far as that lies in `visible`. On a dark theme, light and dark change places.
    void paint(QPainter& painter, const QRectF& area, const QRect& visible, const Theme& theme);

private:
    QSvgRenderer m_drawing;
    QImage m_image;
    /// The last rendering and what it was made for, since points change far more often than the view.
    QImage m_rendered;
    QRectF m_renderedArea;
    ThemeKind m_renderedTheme = ThemeKind::Light;
};

} // namespace fieldwatch::fire
