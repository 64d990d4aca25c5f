#pragma once

#include "widgets/ctc/station_page.h"

class QLabel;
class QScrollArea;

namespace fieldwatch {
class Lamp;
class StaleOverlay;
} // namespace fieldwatch

namespace fieldwatch::ctc {

class ControlLog;
class Lever;

/// The switch-and-indication panel. It is laid out from the elements alone.
class LeverPage : public StationPage {
    Q_OBJECT

public:
    explicit LeverPage(QWidget* parent = nullptr);

    void present(const StationView& view) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Bank {
        QLabel* caption = nullptr;
        std::map<eis::ElementId, QWidget*> units;
    };

    /// Whether it was new.
    bool addUnit(eis::ElementId id);
    void presentTrack(eis::ElementId id, Lamp& lamp) const;
    void arrange();

    QScrollArea* m_scroll;
    QWidget* m_board;
    QLabel* m_empty;
    StaleOverlay* m_hatching;
    ControlLog* m_log;
    /// Tracks; switches and signals; routes.
    std::array<Bank, 3> m_banks;
    StationView m_view;
};

} // namespace fieldwatch::ctc
