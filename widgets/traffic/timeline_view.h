#pragma once

#include "protocols/core/timeline.h"

#include <QWidget>

namespace fieldwatch {

/// A recording's traffic density, errors, alarms, operator actions and gaps, with the replay's position on
/// it.
class TimelineView : public QWidget {
    Q_OBJECT

public:
    explicit TimelineView(QWidget* parent = nullptr);

    void setTimeline(Timeline timeline);
    const Timeline& timeline() const { return m_timeline; }
    void setPosition(Time time);

    QSize sizeHint() const override;

signals:
    void seekRequested(fieldwatch::Time time);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF track() const;
    double shareAt(double x) const;
    Time timeAt(double share) const;
    void paintSlots(QPainter& painter) const;

    Timeline m_timeline;
    Time m_position{};
};

} // namespace fieldwatch
