#pragma once

#include "widgets/profibus/page.h"

namespace fieldwatch {
class RowTable;
class SeriesChart;
class StaleOverlay;
class StatTile;
} // namespace fieldwatch

namespace fieldwatch::profibus {

class RingView;

/// The token monitor: the ring, its rotation time and load, and its six faults.
class RingPage final : public Page {
    Q_OBJECT

public:
    explicit RingPage(const PanelContext& context);

    void present(const PageView& view) override;

private:
    QWidget* makeRingCard();
    QWidget* makeRotationCard();
    QWidget* makeFaultCard();
    void showFigures();
    void showChart();
    void showFaults();
    const TroubleBook::Tally& tallyOf(std::size_t row) const;

    std::shared_ptr<const BusMonitor> m_bus;
    /// The last sample in the chart.
    std::optional<Time> m_charted;

    RingView* m_ring = nullptr;
    QLabel* m_members = nullptr;
    StatTile* m_minimum = nullptr;
    StatTile* m_mean = nullptr;
    StatTile* m_maximum = nullptr;
    StatTile* m_load = nullptr;
    StatTile* m_gapPolls = nullptr;
    QLabel* m_coarse = nullptr;
    SeriesChart* m_chart = nullptr;
    RowTable* m_faults = nullptr;
    std::vector<StaleOverlay*> m_overlays;
};

} // namespace fieldwatch::profibus
