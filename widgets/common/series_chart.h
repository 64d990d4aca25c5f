#pragma once

#include "widgets/common/theme.h"

#include <QPointF>
#include <QWidget>

class QChartView;
class QValueAxis;
class QXYSeries;

namespace fieldwatch {

enum class SeriesShape : std::uint8_t { Line, Dashed, Steps, Dots, Squares };

struct Series {
    /// Series without a name stay out of the legend.
    QString name;
    QList<QPointF> points;
    SeriesShape shape = SeriesShape::Line;
    /// By default, the next of the theme's series colours.
    std::optional<Tone> tone;

    bool operator==(const Series&) const = default;
};

struct AxisRange {
    double minimum = 0;
    double maximum = 1;

    bool operator==(const AxisRange&) const = default;
};

/// A themed XY chart on Qt Charts. Redrawing one is dear: hand it new points a few times a second at most.
class SeriesChart : public QWidget {
    Q_OBJECT

public:
    explicit SeriesChart(QWidget* parent = nullptr);

    /// An empty title takes no room.
    void setAxisTitles(const QString& x, const QString& y);
    /// Shown instead of the chart while there is no point.
    void setEmptyText(const QString& text);
    /// An axis with no range fits the points; the y axis then includes zero.
    void setSeries(std::vector<Series> series, std::optional<AxisRange> x = {},
                   std::optional<AxisRange> y = {});
    const std::vector<Series>& series() const { return m_series; }

    QSize minimumSizeHint() const override;

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void build();
    void restyle();
    void redraw();

    QChartView* m_view = nullptr;
    QValueAxis* m_xAxis = nullptr;
    QValueAxis* m_yAxis = nullptr;
    std::vector<QXYSeries*> m_drawn;
    std::vector<Series> m_series;
    std::optional<AxisRange> m_xRange;
    std::optional<AxisRange> m_yRange;
    QString m_xTitle;
    QString m_yTitle;
    QString m_emptyText;
    bool m_restyle = true;
};

} // namespace fieldwatch
