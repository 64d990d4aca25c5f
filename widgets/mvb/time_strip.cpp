#include "widgets/mvb/time_strip.h"

#include "widgets/common/drawing.h"
#include "widgets/common/labels.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace fieldwatch::mvb {

TimeStrip::TimeStrip(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(em(this) * 16, em(this) * 5);
}

void TimeStrip::setEmptyText(const QString& text)
{
    if (std::exchange(m_emptyText, text) != text)
        update();
}

void TimeStrip::drawAxis(QPainter& painter, const QRectF& plot, double first, double last,
                         const QString& unit) const
{
    const Theme theme = Theme::current();
    const double step = roundStep((last - first) * em(this) * 4 / std::max(plot.width(), 1.0));
    for (auto index = int(std::ceil(first / step)); index * step <= last + step / 1000; ++index) {
        const double x =
            std::round(plot.left() + (index * step - first) / (last - first) * plot.width()) - 0.5;
        painter.setPen(blend(theme.surface, theme.border, 0.55));
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        const QString label = QString::number(index * step) + (index == 0 ? ' ' + unit : QString());
        const double labelWidth = painter.fontMetrics().horizontalAdvance(label) + 2;
        const double left = std::max(std::min(x - labelWidth / 2, width() - labelWidth), 0.0);
        painter.setPen(theme.muted);
        painter.drawText(QRectF(left, plot.bottom(), labelWidth, axisHeight()), Qt::AlignCenter, label);
    }
}

std::optional<std::size_t> TimeStrip::markAt(QPointF position) const
{
    const std::vector<Mark> all = marks();
    for (std::size_t index = all.size(); index-- > 0;) {
        if (all[index].area.contains(position))
            return index;
    }
    return std::nullopt;
}

bool TimeStrip::event(QEvent* event)
{
    const auto textAt = [this](QPoint position) {
        const auto index = markAt(position);
        return index ? marks()[*index].text : QString();
    };
    return answerToolTip(event, this, textAt) || QWidget::event(event);
}

void TimeStrip::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    if (isEmpty()) {
        painter.setPen(theme.muted);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.9));
    draw(painter, theme);
    if (!hasFocus())
        return;
    if (const std::vector<Mark> all = marks(); !all.empty()) {
        painter.setPen(QPen(theme.text, 1.5, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(all[std::min(m_current, all.size() - 1)].area.adjusted(-1, -1, 1, 1));
    }
}

void TimeStrip::mousePressEvent(QMouseEvent* event)
{
    if (const auto index = markAt(event->position()); index && event->button() == Qt::LeftButton) {
        m_current = *index;
        update();
        emit frameRequested(marks()[*index].frame);
    }
}

void TimeStrip::keyPressEvent(QKeyEvent* event)
{
    const std::vector<Mark> all = marks();
    const int key = event->key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (all.empty() || (!enter && key != Qt::Key_Left && key != Qt::Key_Right)) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_current = std::min(m_current, all.size() - 1);
    if (enter) {
        emit frameRequested(all[m_current].frame);
        return;
    }
    m_current = (m_current + (key == Qt::Key_Right ? 1 : all.size() - 1)) % all.size();
    setAccessibleDescription(all[m_current].text);
    QToolTip::showText(mapToGlobal(all[m_current].area.bottomLeft().toPoint()),
                       plainToolTip(all[m_current].text), this);
    update();
}

} // namespace fieldwatch::mvb
