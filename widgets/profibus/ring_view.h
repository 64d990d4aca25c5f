#pragma once

#include "protocols/profibus/bus_monitor.h"

#include <QWidget>

namespace fieldwatch::profibus {

/// The logical ring: its masters in token order, the holder, and each master's GAP with its latest poll.
class RingView : public QWidget {
    Q_OBJECT

public:
    explicit RingView(QWidget* parent = nullptr);

    void present(const BusMonitor& bus);
    QPointF centreOf(Address master) const;
    QSize minimumSizeHint() const override;

signals:
    /// A click or Enter on a master asks for the frame that last changed it.
    void frameRequested(fieldwatch::FrameNumber frame);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Node {
        Address address = 0;
        StationState state = StationState::InRing;
        bool holds = false;
        int slaves = 0;
        std::optional<Address> gapPoll;
        FrameNumber frame = 0;

        bool operator==(const Node&) const = default;
    };

    double radius() const;
    double nodeRadius() const;
    QPointF pointAt(double place, double distance) const;
    const Node* nodeAt(QPointF position) const;
    QString describeNode(const Node& node) const;
    void paintArc(QPainter& painter, std::size_t index) const;
    void paintNode(QPainter& painter, std::size_t index) const;

    /// Masters that have left or wait to join keep their place, off the line.
    std::vector<Node> m_nodes;
    std::size_t m_focused = 0;
};

} // namespace fieldwatch::profibus
