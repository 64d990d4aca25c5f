#pragma once

#include "widgets/profibus/page.h"

class QPlainTextEdit;
class QProgressBar;

namespace fieldwatch {
class StatTile;
} // namespace fieldwatch

namespace fieldwatch::profibus {

class StateDiagram;

/// This PC as a station: its state machine, the address scan and remote management.
class StationPage final : public Page {
    Q_OBJECT

public:
    explicit StationPage(const PanelContext& context);

    void present(const PageView& view) override;

private:
    QWidget* makeDiagramCard();
    QWidget* makeScanCard();
    QWidget* makeManagementCard();
    void showStation(const PageView& view);
    void showScan(const PageView& view);

    StateDiagram* m_diagram = nullptr;
    QLabel* m_advice = nullptr;
    QPushButton* m_join = nullptr;
    QPushButton* m_leave = nullptr;
    StatTile* m_address = nullptr;
    StatTile* m_neighbours = nullptr;
    StatTile* m_rotation = nullptr;
    StatTile* m_queues = nullptr;
    StatTile* m_retries = nullptr;
    QPushButton* m_scan = nullptr;
    QProgressBar* m_progress = nullptr;
    QPlainTextEdit* m_found = nullptr;
    QWidget* m_management = nullptr;
    QLabel* m_outcome = nullptr;
};

} // namespace fieldwatch::profibus
