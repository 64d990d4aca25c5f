#pragma once

#include "widgets/common/theme.h"

#include <QBasicTimer>
#include <QWidget>

namespace fieldwatch {

/// Each tone has its own mark, so colour is never the only sign: a tick for Good, a dot for Info, a triangle
/// for Warning, an exclamation mark for Alarm. Neutral is unlit and Unknown is hatched.
void paintLamp(QPainter& painter, const QRectF& area, Tone tone, const Theme& theme);

/// A lamp with its text beside it.
class Lamp : public QWidget {
    Q_OBJECT

public:
    explicit Lamp(const QString& text = {}, QWidget* parent = nullptr);

    void setText(const QString& text);
    /// Only what is unacknowledged or pending flashes.
    void setTone(Tone tone, bool flashing = false);
    QString text() const { return m_text; }
    Tone tone() const { return m_tone; }
    bool isFlashing() const { return m_flash.isActive(); }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    QString m_text;
    Tone m_tone = Tone::Unknown;
    QBasicTimer m_flash;
};

} // namespace fieldwatch
