#pragma once

#include "protocols/core/trend.h"

#include <QChartView>

class QCategoryAxis;
class QLineSeries;

namespace fieldwatch {

struct TimeRange {
    Time from{};
    Time until{};

    bool operator==(const TimeRange&) const = default;
};

/// One point's trend as steps, broken where its value was unknown. Dragging or the wheel zooms; a click sets
/// the cursor.
class TrendChart : public QChartView {
    Q_OBJECT

public:
    explicit TrendChart(int colorIndex, QWidget* parent = nullptr);

    /// Its name decides how its words are translated.
    void setPoint(const QString& point) { m_point = point; }
    /// `timed` is false where times stand only for the order of frames.
    void present(const Trend& trend, TimeRange range, bool timed);
    void setCursorTime(std::optional<Time> time);
    /// In the viewport.
    double xOf(Time time) const;

signals:
    void zoomRequested(fieldwatch::TimeRange range);
    void timeClicked(fieldwatch::Time time);

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Time timeAt(double x) const;
    void zoomAround(Time centre, double factor);
    void labelTimes(bool timed);
    void labelValues(const Trend& trend, double lowest, double highest);

    int m_colorIndex;
    QLineSeries* m_line;
    QCategoryAxis* m_timeAxis;
    QCategoryAxis* m_valueAxis;
    TimeRange m_range;
    std::vector<TimeRange> m_gaps;
    std::optional<Time> m_cursor;
    std::optional<double> m_dragFrom;
    double m_dragTo = 0;
    QString m_point;
};

} // namespace fieldwatch
