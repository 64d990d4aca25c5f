#pragma once

#include "protocols/mvb/bus_monitor.h"
#include "widgets/mvb/time_strip.h"

namespace fieldwatch::mvb {

/// A lane for each bus administrator, filled while it was master, over the last minute.
class MastershipTimeline final : public TimeStrip {
    Q_OBJECT

public:
    using TimeStrip::TimeStrip;

    void setBus(std::shared_ptr<const BusMonitor> bus);
    std::vector<Mark> marks() const override;

    /// "0x001 → 0x002"
    static QString partiesText(const MastershipEvent& event);

protected:
    bool isEmpty() const override
    {
        return m_lanes.empty() && (!m_bus || m_bus->mastership().events().empty());
    }
    void draw(QPainter& painter, const Theme& theme) const override;

private:
    Duration span() const;
    QRectF plot() const;
    double xOf(Duration at) const;
    void drawReign(QPainter& painter, const Theme& theme, std::optional<Address> master, Duration from,
                   Duration to) const;
    void drawOutages(QPainter& painter, const Theme& theme) const;
    QRectF laneArea(std::size_t lane) const;

    std::shared_ptr<const BusMonitor> m_bus;
    std::vector<Address> m_lanes;
};

} // namespace fieldwatch::mvb
