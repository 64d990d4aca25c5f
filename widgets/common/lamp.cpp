#include "widgets/common/lamp.h"

#include <QPainter>

namespace fieldwatch {

void paintLamp(QPainter& painter, const QRectF& area, Tone tone, const Theme& theme)
{
    const double size = std::min(area.width(), area.height());
    const auto at = [&](double x, double y) { return area.center() + QPointF(x, y) * size; };
    const double radius = size / 2 - 0.75;
    const QPen mark(theme.onColor(), std::max(1.5, size * 0.12), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (tone == Tone::Neutral || tone == Tone::Unknown) {
        painter.setPen(QPen(blend(theme.border, theme.muted, 0.6), 1.25));
        painter.setBrush(theme.raised);
        painter.drawEllipse(area.center(), radius, radius);
        if (tone == Tone::Unknown) {
            painter.drawLine(at(-0.32, 0.32), at(0.32, -0.32));
            painter.drawLine(at(-0.43, 0.06), at(0.06, -0.43));
            painter.drawLine(at(-0.06, 0.43), at(0.43, -0.06));
        }
        painter.restore();
        return;
    }
    painter.setBrush(theme.color(tone));
    painter.setPen(
        QPen(theme.color(tone), std::max(1.0, size * 0.08), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (tone == Tone::Warning)
        painter.drawPolygon(QPolygonF{at(0, -0.43), at(0.47, 0.4), at(-0.47, 0.4)});
    else
        painter.drawEllipse(area.center(), radius, radius);
    painter.setPen(mark);
    const double drop = tone == Tone::Warning ? 0.06 : 0;
    if (tone == Tone::Good) {
        painter.drawPolyline(QPolygonF{at(-0.2, 0.02), at(-0.05, 0.17), at(0.21, -0.15)});
    } else if (tone == Tone::Info) {
        painter.drawEllipse(area.center(), size * 0.07, size * 0.07);
    } else {
        painter.drawLine(at(0, -0.23 + 2 * drop), at(0, 0.03 + drop / 2));
        painter.drawPoint(at(0, 0.22 + drop / 2));
    }
    painter.restore();
}

Lamp::Lamp(const QString& text, QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setText(text);
}

void Lamp::setText(const QString& text)
{
    if (text == m_text)
        return;
    m_text = text;
    setAccessibleName(text);
    updateGeometry();
    update();
}

void Lamp::setTone(Tone tone, bool flashing)
{
    if (tone == m_tone && flashing == isFlashing())
        return;
    m_tone = tone;
    if (flashing)
        m_flash.start(int(flashInterval.count()), Qt::PreciseTimer, this);
    else
        m_flash.stop();
    update();
}

QSize Lamp::sizeHint() const
{
    const int text = m_text.isEmpty() ? 0 : em(this) / 2 + fontMetrics().horizontalAdvance(m_text) + 2;
    return {em(this) + text, std::max(em(this), fontMetrics().height()) + 2};
}

QSize Lamp::minimumSizeHint() const
{
    return {em(this), sizeHint().height()};
}

void Lamp::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    const int size = em(this);
    QPainter painter(this);
    // It dims rather than goes out, so a new alarm shows at once in either half of the flash.
    painter.setOpacity(isFlashing() && !flashIsOn() ? 0.4 : 1);
    paintLamp(painter, QRectF(0, (height() - size) / 2.0, size, size), m_tone, theme);
    painter.setOpacity(1);
    painter.setPen(m_tone == Tone::Unknown ? theme.muted : theme.text);
    const QRect textArea = rect().adjusted(size + size / 2, 0, 0, 0);
    painter.drawText(textArea, Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(m_text, Qt::ElideRight, textArea.width()));
}

void Lamp::timerEvent(QTimerEvent* /*event*/)
{
    update();
}

} // namespace fieldwatch
