#pragma once

#include "widgets/mvb/page.h"

class QComboBox;
class QLabel;

namespace fieldwatch {
class ElidedLabel;
class SeriesChart;
class StaleOverlay;
class StatTile;
} // namespace fieldwatch

namespace fieldwatch::mvb {

class MastershipTimeline;
class PeriodView;

/// The bus administrator's view: master, standbys, lines, mastership, one period and the load.
class BusPage final : public Page {
    Q_OBJECT

public:
    explicit BusPage(QWidget* parent = nullptr);

    void present(const BusView& view) override;

private:
    QWidget* makeMasterCard();
    QWidget* makeAdministratorCard();
    QWidget* makeLineCard();
    QWidget* makeMastershipCard();
    QWidget* makePeriodCard();
    QWidget* makeLoadCard();
    void presentMaster();
    void presentAdministrators();
    void presentLines();
    void presentMastership();
    void presentPeriod();
    void presentLoad();

    BusView m_view;
    QLabel* m_master = nullptr;
    ElidedLabel* m_mode = nullptr;
    ElidedLabel* m_masterNote = nullptr;
    StatTile* m_basicPeriod = nullptr;
    StatTile* m_load = nullptr;
    StatTile* m_outage = nullptr;
    RowTable* m_administrators = nullptr;
    RowTable* m_lines = nullptr;
    ElidedLabel* m_replies = nullptr;
    MastershipTimeline* m_timeline = nullptr;
    RowTable* m_events = nullptr;
    QComboBox* m_whichPeriod = nullptr;
    PeriodView* m_period = nullptr;
    SeriesChart* m_chart = nullptr;
    StaleOverlay* m_overlay = nullptr;
    /// The bus clock when the chart was last drawn.
    std::optional<Duration> m_chartedAt;
};

} // namespace fieldwatch::mvb
