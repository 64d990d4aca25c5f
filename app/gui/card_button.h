#pragma once

#include "widgets/common/theme.h"

#include <QAbstractButton>
#include <QPainter>

namespace fieldwatch {

/// A card that can be clicked as a whole. Its content is laid out on it like any widget's.
class CardButton : public QAbstractButton {
public:
    CardButton()
    {
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
    }

    void setTone(Tone tone)
    {
        if (std::exchange(m_tone, tone) != tone)
            update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme = Theme::current();
        const bool abnormal = m_tone == Tone::Alarm || m_tone == Tone::Warning;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(underMouse() || hasFocus() ? theme.accent
                            : abnormal                 ? theme.color(m_tone)
                                                       : theme.border,
                            abnormal ? 1.5 : 1));
        painter.setBrush(isDown() ? theme.raised : theme.surface);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.75, 0.75, -0.75, -0.75), 8, 8);
    }

private:
    Tone m_tone = Tone::Neutral;
};

} // namespace fieldwatch
