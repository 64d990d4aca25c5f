#pragma once

#include "widgets/fire/fire_page.h"

namespace fieldwatch::fire {

/// The first and the latest fire in large words, or else that there is none, or that it is not known.
class FireBanner : public FirePage {
    Q_OBJECT

public:
    FireBanner();

    void present(const FireView& view) override;
    /// The latest fire that stands.
    const std::optional<Alarm>& latest() const { return m_latest; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Block {
        QString caption;
        QString headline;
        QString detail;
        FrameNumber frame = 0;

        bool operator==(const Block&) const = default;
    };

    static Block blockOf(const QString& caption, const Alarm& fire, const PointList& points);
    static Block calmBlock(const FireView& view, Tone tone);
    QRect blockArea(std::size_t index) const;
    void paintBlock(QPainter& painter, const Block& block, const QRect& area) const;

    Tone m_tone = Tone::Unknown;
    int m_fires = 0;
    std::vector<Block> m_blocks;
    std::optional<Alarm> m_latest;
};

} // namespace fieldwatch::fire
