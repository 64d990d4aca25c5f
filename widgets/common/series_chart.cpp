#include "widgets/common/series_chart.h"

#include "widgets/common/drawing.h"

#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace fieldwatch {

namespace {

void setAxis(QValueAxis& axis, AxisRange range, double ticks, bool roundOutwards)
{
    if (!std::isfinite(range.minimum) || !std::isfinite(range.maximum))
        range = {};
    const double least = std::max(std::abs(range.minimum) * 1e-9, 1e-9);
    if (range.maximum - range.minimum < least)
        range.maximum = range.minimum + std::max(1.0, least * 1e3);
    const double step = roundStep((range.maximum - range.minimum) / std::max(1.5, ticks));
    if (roundOutwards)
        range = {std::floor(range.minimum / step) * step, std::ceil(range.maximum / step + 0.02) * step};
    // Qt lays out the ticks at each change, so the step must never be tiny against the range.
    axis.setTickInterval(std::max(step, axis.tickInterval()));
    axis.setRange(range.minimum, range.maximum);
    axis.setTickInterval(step);
    axis.setLabelFormat(QString("%.%1f").arg(std::clamp(int(-std::floor(std::log10(step))), 0, 9)));
}

QList<QPointF> stepped(const QList<QPointF>& points)
{
    QList<QPointF> steps;
    for (const QPointF& point : points) {
        if (!steps.isEmpty())
            steps.append({point.x(), steps.last().y()});
        steps.append(point);
    }
    return steps;
}

QXYSeries* makeDrawnSeries(const Series& series, const QColor& color, int unit)
{
    if (series.shape == SeriesShape::Dots || series.shape == SeriesShape::Squares) {
        auto* scatter = new QScatterSeries;
        scatter->setMarkerShape(series.shape == SeriesShape::Dots ? QScatterSeries::MarkerShapeCircle
                                                                  : QScatterSeries::MarkerShapeRectangle);
        scatter->setMarkerSize(unit / 2.0);
        scatter->setBrush(color);
        scatter->setPen(QPen(color));
        return scatter;
    }
    auto* line = new QLineSeries;
    const bool dashed = series.shape == SeriesShape::Dashed;
    line->setPen(QPen(color, dashed ? 1 : 1.6, dashed ? Qt::DashLine : Qt::SolidLine));
    return line;
}

} // namespace

SeriesChart::SeriesChart(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void SeriesChart::setAxisTitles(const QString& x, const QString& y)
{
    m_restyle = m_restyle || x != m_xTitle || y != m_yTitle;
    m_xTitle = x;
    m_yTitle = y;
}

void SeriesChart::setEmptyText(const QString& text)
{
    if (std::exchange(m_emptyText, text) != text)
        update();
}

void SeriesChart::setSeries(std::vector<Series> series, std::optional<AxisRange> x,
                            std::optional<AxisRange> y)
{
    if (series == m_series && x == m_xRange && y == m_yRange && !m_restyle)
        return;
    m_restyle =
        m_restyle || !std::ranges::equal(series, m_series, [](const Series& left, const Series& right) {
            return left.name == right.name && left.shape == right.shape && left.tone == right.tone;
        });
    m_series = std::move(series);
    m_xRange = x;
    m_yRange = y;
    redraw();
}

QSize SeriesChart::minimumSizeHint() const
{
    return {em(this) * 10, em(this) * 5};
}

// A chart is slow to make, so one on a page that nobody opens is never made.
void SeriesChart::build()
{
    auto* chart = new QChart;
    chart->setBackgroundVisible(false);
    chart->setMargins({0, 0, 0, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->setAlignment(Qt::AlignTop);
    chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    m_xAxis = new QValueAxis;
    m_yAxis = new QValueAxis;
    for (QValueAxis* axis : {m_xAxis, m_yAxis}) {
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTruncateLabels(false);
    }
    chart->addAxis(m_xAxis, Qt::AlignBottom);
    chart->addAxis(m_yAxis, Qt::AlignLeft);
    m_view = new QChartView(chart, this);
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
}

void SeriesChart::restyle()
{
    const Theme theme = Theme::current();
    const QFont small = scaledFont(font(), 0.9);
    QChart* chart = m_view->chart();
    m_view->setBackgroundBrush(theme.surface);
    for (QValueAxis* axis : {m_xAxis, m_yAxis}) {
        axis->setTitleText((axis == m_xAxis ? m_xTitle : m_yTitle).toHtmlEscaped());
        axis->setTitleFont(small);
        axis->setTitleBrush(theme.muted);
        axis->setLabelsFont(small);
        axis->setLabelsColor(theme.muted);
        axis->setLinePenColor(theme.border);
        axis->setGridLineColor(blend(theme.surface, theme.border, 0.55));
    }
    chart->removeAllSeries();
    m_drawn.clear();
    int nextColor = 0;
    bool named = false;
    for (const Series& series : m_series) {
        const QColor color = series.tone ? theme.color(*series.tone) : theme.series(nextColor++);
        QXYSeries* drawn = m_drawn.emplace_back(makeDrawnSeries(series, color, em(this)));
        drawn->setName(series.name.toHtmlEscaped());
        chart->addSeries(drawn);
        drawn->attachAxis(m_xAxis);
        drawn->attachAxis(m_yAxis);
        chart->legend()->markers(drawn).first()->setVisible(!series.name.isEmpty());
        named = named || !series.name.isEmpty();
    }
    chart->legend()->setVisible(named);
    chart->legend()->setFont(small);
    chart->legend()->setLabelColor(theme.muted);
    m_restyle = false;
}

void SeriesChart::redraw()
{
    if (!isVisible())
        return;
    std::optional<AxisRange> x;
    AxisRange y{0, 0};
    for (const Series& series : m_series) {
        for (const QPointF& point : series.points) {
            x = x ? AxisRange{std::min(x->minimum, point.x()), std::max(x->maximum, point.x())}
                  : AxisRange{point.x(), point.x()};
            y = {std::min(y.minimum, point.y()), std::max(y.maximum, point.y())};
        }
    }
    if (x && !m_view)
        build();
    if (m_view)
        m_view->setVisible(x.has_value());
    if (!x)
        return;
    if (m_restyle)
        restyle();
    setAxis(*m_xAxis, m_xRange.value_or(*x), width() / (5.0 * em(this)), false);
    setAxis(*m_yAxis, m_yRange.value_or(y), height() / (3.0 * em(this)), !m_yRange);
    for (std::size_t index = 0; index < m_series.size(); ++index) {
        const Series& series = m_series[index];
        m_drawn[index]->replace(series.shape == SeriesShape::Steps ? stepped(series.points) : series.points);
    }
}

void SeriesChart::changeEvent(QEvent* event)
{
    if (event->type() != QEvent::PaletteChange && event->type() != QEvent::StyleChange)
        return;
    m_restyle = true;
    redraw();
}

void SeriesChart::showEvent(QShowEvent* /*event*/)
{
    redraw();
}

void SeriesChart::paintEvent(QPaintEvent* /*event*/)
{
    if (m_view && m_view->isVisible())
        return;
    QPainter painter(this);
    painter.setPen(Theme::current().muted);
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

} // namespace fieldwatch
