#pragma once

#include "protocols/core/frame.h"
#include "widgets/common/theme.h"

#include <QWidget>

namespace fieldwatch::mvb {

/// A drawing along a time axis, whose marks have tool tips and lead to a frame by click or by the arrow keys
/// and Enter.
class TimeStrip : public QWidget {
    Q_OBJECT

public:
    struct Mark {
        QRectF area;
        QString text;
        FrameNumber frame = 0;
    };

    explicit TimeStrip(QWidget* parent = nullptr);

    /// From left to right.
    virtual std::vector<Mark> marks() const = 0;
    void setEmptyText(const QString& text);

signals:
    void frameRequested(fieldwatch::FrameNumber frame);

protected:
    virtual bool isEmpty() const = 0;
    virtual void draw(QPainter& painter, const Theme& theme) const = 0;

    /// Ticks from `first` at the left of `plot` to `last` at its right, labelled below it.
    void drawAxis(QPainter& painter, const QRectF& plot, double first, double last,
                  const QString& unit) const;
    double axisHeight() const { return em(this) * 1.2; }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> markAt(QPointF position) const;

    QString m_emptyText;
    std::size_t m_current = 0;
};

} // namespace fieldwatch::mvb
