#pragma once

#include "protocols/mvb/bus_timing.h"
#include "widgets/mvb/time_strip.h"

namespace fieldwatch::mvb {

/// One basic period to scale: its phases, and each master frame with its reply.
class PeriodView final : public TimeStrip {
    Q_OBJECT

public:
    struct Phase {
        QString name;
        Duration from{};
        Duration to{};
        QColor color;
    };

    using TimeStrip::TimeStrip;

    void setPeriod(const PeriodPicture& picture, Mode mode);
    std::vector<Mark> marks() const override;
    /// Those that take any time, in order.
    std::vector<Phase> phases() const;

protected:
    bool isEmpty() const override { return m_picture.telegrams.empty(); }
    void draw(QPainter& painter, const Theme& theme) const override;

private:
    QRectF plot() const;
    QRectF across(QRectF row, Duration from, Duration to) const;
    QRectF telegramRow() const;
    void drawTelegram(QPainter& painter, const Theme& theme, const PeriodSlot& slot,
                      const QColor& color) const;
    static QString textOf(const PeriodSlot& slot);

    PeriodPicture m_picture;
    Mode m_mode = Mode::Standard;
};

} // namespace fieldwatch::mvb
