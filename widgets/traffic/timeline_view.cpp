#include "widgets/traffic/timeline_view.h"

#include "widgets/common/labels.h"
#include "widgets/common/moments.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace fieldwatch {

namespace {

/// Steady traffic falls unevenly into slots, and would be drawn as a comb.
double densityAround(const Timeline& timeline, std::size_t slot)
{
    const std::size_t first = std::max<std::size_t>(slot, 2) - 2;
    const std::size_t end = std::min(slot + 4, timeline.parts.size());
    double frames = 0;
    for (std::size_t index = first; index < end; ++index)
        frames += timeline.parts[index].frames;
    return frames / double(end - first);
}

} // namespace

TimelineView::TimelineView(QWidget* parent) : QWidget(parent)
{
    setObjectName("timeline");
    setAccessibleName(tr("Timeline"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setCursor(Qt::PointingHandCursor);
}

QSize TimelineView::sizeHint() const
{
    return {em(this) * 12, em(this) * 9 / 4};
}

void TimelineView::setTimeline(Timeline timeline)
{
    m_timeline = std::move(timeline);
    update();
}

void TimelineView::setPosition(Time time)
{
    if (std::exchange(m_position, time) != time)
        update();
}

QRectF TimelineView::track() const
{
    return QRectF(rect()).adjusted(em(this) / 3.0, em(this) * 0.7, -em(this) / 3.0, -1);
}

double TimelineView::shareAt(double x) const
{
    return std::clamp((x - track().left()) / track().width(), 0.0, 1.0);
}

Time TimelineView::timeAt(double share) const
{
    return share >= 1 ? m_timeline.end
                      : m_timeline.start + fromSeconds(toSeconds(m_timeline.end - m_timeline.start) * share);
}

void TimelineView::paintSlots(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const QRectF area = track();
    const double step = area.width() / double(m_timeline.parts.size());
    const double mark = em(this) * 0.28;
    const float busiest =
        std::max(1e-6F, std::ranges::max(m_timeline.parts, {}, &Timeline::Slot::frames).frames);
    double x = area.left();
    for (std::size_t index = 0; index < m_timeline.parts.size(); ++index) {
        const Timeline::Slot& slot = m_timeline.parts[index];
        const double height =
            slot.frames > 0 ? std::max(1.5, (area.height() - 2) * densityAround(m_timeline, index) / busiest)
                            : 0;
        painter.fillRect(QRectF(x, area.bottom() - height, step + 0.5, height),
                         blend(theme.raised, theme.muted, 0.45));
        if (slot.gap)
            painter.fillRect(QRectF(x, area.top(), step + 0.5, area.height()),
                             QBrush(theme.text, Qt::BDiagPattern));
        if (slot.errors)
            painter.fillRect(
                QRectF(x, area.bottom() - area.height() / 3, std::max(step, 2.0), area.height() / 3),
                theme.warning);
        x += step;
    }
    // Marks differ in shape as well as colour, and a fire is drawn last so that nothing covers it.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const auto& [flag, color] :
         {std::pair(&Timeline::Slot::action, theme.accent), std::pair(&Timeline::Slot::alarm, theme.warning),
          std::pair(&Timeline::Slot::fire, theme.alarm)}) {
        painter.setBrush(color);
        for (std::size_t index = 0; index < m_timeline.parts.size(); ++index) {
            const QPointF centre(area.left() + (double(index) + 0.5) * step, mark + 1);
            if (!(m_timeline.parts[index].*flag))
                continue;
            if (flag == &Timeline::Slot::action)
                painter.drawRect(
                    QRectF(centre - QPointF(mark, mark) * 0.7, centre + QPointF(mark, mark) * 0.7));
            else if (flag == &Timeline::Slot::alarm)
                painter.drawPolygon(QPolygonF{centre + QPointF(0, -mark), centre + QPointF(mark, mark),
                                              centre + QPointF(-mark, mark)});
            else
                painter.drawEllipse(centre, mark, mark);
        }
    }
}

void TimelineView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(track(), theme.raised);
    if (m_timeline.parts.empty())
        return;
    paintSlots(painter);
    const double length = std::max(1e-9, toSeconds(m_timeline.end - m_timeline.start));
    const double x =
        track().left() +
        track().width() * std::clamp(toSeconds(m_position - m_timeline.start) / length, 0.0, 1.0);
    painter.setPen(QPen(theme.replay, hasFocus() ? 4 : 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(x, 2), QPointF(x, height() - 2));
}

bool TimelineView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || m_timeline.parts.empty())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const double share = shareAt(help->pos().x());
    QStringList lines;
    if (m_timeline.timed)
        lines << momentText(timeAt(share));
    lines << tr("● fire   ▲ alarm   ■ operator action")
          << tr("Grey: traffic. Amber: rejected bytes. Hatched: a link was down.");
    QToolTip::showText(help->globalPos(), plainToolTip(lines.join('\n')), this);
    return true;
}

void TimelineView::mousePressEvent(QMouseEvent* event)
{
    emit seekRequested(timeAt(shareAt(event->position().x())));
}

void TimelineView::mouseMoveEvent(QMouseEvent* event)
{
    mousePressEvent(event);
}

void TimelineView::keyPressEvent(QKeyEvent* event)
{
    const Duration step = (m_timeline.end - m_timeline.start) / 100;
    switch (event->key()) {
    case Qt::Key_Left: emit seekRequested(m_position - step); break;
    case Qt::Key_Right: emit seekRequested(m_position + step); break;
    case Qt::Key_Home: emit seekRequested(m_timeline.start); break;
    case Qt::Key_End: emit seekRequested(m_timeline.end); break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace fieldwatch
