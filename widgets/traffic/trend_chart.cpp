#include "widgets/traffic/trend_chart.h"

#include "widgets/common/drawing.h"
#include "widgets/common/moments.h"
#include "widgets/common/point_words.h"
#include "widgets/common/theme.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>

#include <cmath>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

void clearLabels(QCategoryAxis& axis)
{
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
}

Duration timeTickFor(Duration rough)
{
    for (const Duration tick :
         std::initializer_list<Duration>{1ms, 5ms, 20ms, 100ms, 500ms, 1s, 2s, 5s, 10s, 30s, 1min, 2min, 5min,
                                         15min, 30min, 1h, 3h, 6h, 24h}) {
        if (tick >= rough)
            return tick;
    }
    return std::chrono::ceil<std::chrono::days>(rough);
}

QString timeTickText(Time time, Duration tick)
{
    const ClockKind kind = clockKindOf(time);
    if (kind == ClockKind::Elapsed)
        return QString::number(toSeconds(time.time_since_epoch()), 'g', 9) + " s";
    if (kind == ClockKind::Dated && tick >= 1h)
        return toLocalText(time).mid(5, 11);
    return tick >= 1s ? toClockText(time) : shortMomentText(time);
}

} // namespace

TrendChart::TrendChart(int colorIndex, QWidget* parent)
    : QChartView(parent), m_colorIndex(colorIndex), m_line(new QLineSeries), m_timeAxis(new QCategoryAxis),
      m_valueAxis(new QCategoryAxis)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(em(this) * 4);
    chart()->setBackgroundVisible(false);
    chart()->legend()->hide();
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addSeries(m_line);
    chart()->addAxis(m_timeAxis, Qt::AlignBottom);
    chart()->addAxis(m_valueAxis, Qt::AlignLeft);
    for (QCategoryAxis* axis : {m_timeAxis, m_valueAxis}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setLabelsFont(scaledFont(font(), 0.88));
        axis->setTruncateLabels(false);
        m_line->attachAxis(axis);
    }
}

void TrendChart::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    // Every chart has the same margins, so that those above each other share one time axis.
    const double unit = em(this);
    chart()->setPlotArea(QRectF(viewport()->rect()).adjusted(unit * 7, unit * 0.5, -unit * 2, -unit * 1.6));
}

void TrendChart::present(const Trend& trend, TimeRange range, bool timed)
{
    m_range = {range.from, std::max(range.until, range.from + 1ms)};
    const Theme theme = Theme::current();
    QList<QPointF> points;
    m_gaps = {{m_range.from, m_range.until}};
    double lowest = std::numeric_limits<double>::max();
    double highest = std::numeric_limits<double>::lowest();
    bool known = false;
    for (const Trend::Sample& sample :
         trend.thinned(m_range.from, m_range.until, std::size_t(std::max(100, width() / 2)))) {
        if (std::exchange(known, sample.value.has_value()) != sample.value.has_value()) {
            if (known)
                m_gaps.back().until = sample.time;
            else
                m_gaps.push_back({sample.time, m_range.until});
        }
        if (!sample.value)
            continue;
        const double x = toSeconds(sample.time - m_range.from);
        if (!points.isEmpty())
            points.append({x, points.last().y()});
        points.append({x, *sample.value});
        lowest = std::min(lowest, *sample.value);
        highest = std::max(highest, *sample.value);
    }
    if (!points.isEmpty())
        points.append({toSeconds(m_range.until - m_range.from), points.last().y()});
    setBackgroundBrush(theme.surface);
    m_line->setPen(QPen(theme.series(m_colorIndex), points.size() > 600 ? 1 : 2, Qt::SolidLine, Qt::FlatCap,
                        Qt::MiterJoin));
    for (QCategoryAxis* axis : {m_timeAxis, m_valueAxis}) {
        axis->setLabelsColor(theme.muted);
        axis->setLinePenColor(theme.border);
        axis->setGridLineColor(blend(theme.surface, theme.border, 0.55));
    }
    labelTimes(timed);
    labelValues(trend, points.isEmpty() ? 0 : lowest, points.isEmpty() ? 1 : highest);
    m_line->replace(points);
    // Qt would place the new labels later, and a paint before that shows an axis without any.
    chart()->layout()->activate();
    viewport()->update();
}

void TrendChart::labelTimes(bool timed)
{
    clearLabels(*m_timeAxis);
    const Duration length = m_range.until - m_range.from;
    m_timeAxis->setRange(0, toSeconds(length));
    m_timeAxis->setStartValue(-1);
    const Duration tick = timeTickFor(length / std::max(2, width() / (em(this) * 8)));
    for (Time time = Time((m_range.from.time_since_epoch() / tick + 1) * tick);
         timed && time <= m_range.until; time += tick) {
        m_timeAxis->append(timeTickText(time, tick), toSeconds(time - m_range.from));
    }
}

void TrendChart::labelValues(const Trend& trend, double lowest, double highest)
{
    clearLabels(*m_valueAxis);
    if (!trend.levels().isEmpty()) {
        m_valueAxis->setRange(-0.4, double(trend.levels().size()) - 0.6);
        m_valueAxis->setStartValue(-1);
        for (qsizetype level = 0; level < trend.levels().size(); ++level)
            m_valueAxis->append(
                fontMetrics()
                    .elidedText(valueWord(trend.levels()[level], m_point), Qt::ElideRight, em(this) * 7)
                    .toHtmlEscaped(),
                double(level));
        return;
    }
    const double spread = highest - lowest > std::abs(highest) * 1e-9
                              ? highest - lowest
                              : std::max(2.0, std::abs(highest) * 0.2);
    const double middle = lowest / 2 + highest / 2;
    const double rough = spread / std::max(2, height() / (em(this) * 3));
    // A count has no halves.
    const bool whole =
        highest - lowest >= 1 && lowest == std::floor(lowest) && highest == std::floor(highest);
    const double step = roundStep(whole ? std::max(1.0, rough) : rough);
    m_valueAxis->setRange(middle - spread * 0.6, middle + spread * 0.6);
    m_valueAxis->setStartValue(m_valueAxis->min() - step);
    const double first = std::ceil(m_valueAxis->min() / step);
    for (int tick = 0; tick < 100 && (first + tick) * step <= m_valueAxis->max(); ++tick)
        m_valueAxis->append(QString::number((first + tick) * step + 0.0, 'g', 10), (first + tick) * step);
}

void TrendChart::setCursorTime(std::optional<Time> time)
{
    if (std::exchange(m_cursor, time) != time)
        viewport()->update();
}

double TrendChart::xOf(Time time) const
{
    const QRectF plot = chart()->plotArea();
    return plot.left() + plot.width() * toSeconds(time - m_range.from) /
                             std::max(1e-9, toSeconds(m_range.until - m_range.from));
}

Time TrendChart::timeAt(double x) const
{
    const QRectF plot = chart()->plotArea();
    return m_range.from + fromSeconds(toSeconds(m_range.until - m_range.from) *
                                      std::clamp((x - plot.left()) / plot.width(), 0.0, 1.0));
}

void TrendChart::drawForeground(QPainter* painter, const QRectF& /*area*/)
{
    const Theme theme = Theme::current();
    const QRectF plot = chart()->plotArea();
    const auto band = [&plot](double left, double right) {
        return QRectF(left, plot.top(), right - left, plot.height()).normalized() & plot;
    };
    for (const TimeRange& gap : m_gaps) {
        const QRectF covered = band(xOf(gap.from), xOf(gap.until));
        painter->fillRect(covered, theme.surface);
        painter->fillRect(covered, QBrush(theme.border, Qt::BDiagPattern));
    }
    if (m_dragFrom) {
        QColor veil = theme.accent;
        veil.setAlpha(50);
        painter->fillRect(band(*m_dragFrom, m_dragTo), veil);
    }
    if (m_cursor && *m_cursor >= m_range.from && *m_cursor <= m_range.until) {
        painter->setPen(QPen(theme.replay, 2));
        painter->drawLine(QPointF(xOf(*m_cursor), plot.top()), QPointF(xOf(*m_cursor), plot.bottom()));
    }
}

void TrendChart::mousePressEvent(QMouseEvent* event)
{
    m_dragFrom = m_dragTo = event->position().x();
}

void TrendChart::mouseMoveEvent(QMouseEvent* event)
{
    m_dragTo = event->position().x();
    if (m_dragFrom)
        viewport()->update();
}

void TrendChart::mouseReleaseEvent(QMouseEvent* event)
{
    const double to = event->position().x();
    const double from = std::exchange(m_dragFrom, std::nullopt).value_or(to);
    viewport()->update();
    if (std::abs(to - from) < em(this) / 2.0)
        emit timeClicked(timeAt(to));
    else
        emit zoomRequested({timeAt(std::min(from, to)), timeAt(std::max(from, to))});
}

void TrendChart::zoomAround(Time centre, double factor)
{
    emit zoomRequested({centre - fromSeconds(toSeconds(centre - m_range.from) * factor),
                        centre + fromSeconds(toSeconds(m_range.until - centre) * factor)});
}

void TrendChart::wheelEvent(QWheelEvent* event)
{
    zoomAround(timeAt(event->position().x()), std::pow(0.75, event->angleDelta().y() / 120.0));
}

void TrendChart::keyPressEvent(QKeyEvent* event)
{
    const Time centre = std::clamp(m_cursor.value_or(m_range.from + (m_range.until - m_range.from) / 2),
                                   m_range.from, m_range.until);
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        zoomAround(centre, event->key() == Qt::Key_Minus ? 2 : 0.5);
    else
        event->ignore();
}

} // namespace fieldwatch
