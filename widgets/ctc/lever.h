#pragma once

#include "widgets/ctc/station_page.h"

#include <QBasicTimer>

class QPushButton;

namespace fieldwatch::ctc {

/// One unit of a classic control machine: lamps that show the field, a lever that shows the operator's wish,
/// and a code button that sends it.
class Lever : public QWidget {
    Q_OBJECT

public:
    enum class Side : std::uint8_t { Left, Right };

    Lever(eis::ElementId id, QString name, QWidget* parent = nullptr);

    static bool suits(eis::Kind kind)
    {
        return kind == eis::Kind::Switch || kind == eis::Kind::Signal || kind == eis::Kind::Route;
    }
    void present(const StationView& view);
    /// Until the operator throws it, the lever follows the field. It stands upright where that is unknown.
    std::optional<Side> side() const { return m_wish ? m_wish : m_look.indicated; }

signals:
    void controlRequested(const fieldwatch::eis::Control& control);
    void frameRequested(fieldwatch::FrameNumber frame);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    struct Look {
        std::optional<eis::Meanings> bits;
        std::optional<Side> indicated;
        bool awaited = false;
        bool enabled = false;

        bool operator==(const Look&) const = default;
    };

    eis::Operation operationFor(Side side) const;
    void throwTo(std::optional<Side> side);
    void paintLamps(QPainter& painter) const;
    void paintHandle(QPainter& painter) const;

    eis::ElementId m_id;
    QString m_name;
    QPushButton* m_code;
    Look m_look;
    std::optional<Side> m_wish;
    FrameNumber m_frame = 0;
    QBasicTimer m_flash;
};

} // namespace fieldwatch::ctc
