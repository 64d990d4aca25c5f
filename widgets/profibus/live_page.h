#pragma once

#include "widgets/profibus/page.h"

namespace fieldwatch {
class Card;
class Lamp;
class RowTable;
class StaleOverlay;
} // namespace fieldwatch

namespace fieldwatch::profibus {

class AddressGrid;

/// The address grid, the table of stations, and all that is known of the chosen one.
class LivePage final : public Page {
    Q_OBJECT

public:
    explicit LivePage(const PanelContext& context);

    void present(const PageView& view) override;
    void select(Address address);

private:
    struct DetailRow {
        QLabel* title = nullptr;
        QLabel* value = nullptr;
    };

    QWidget* makeDetails();
    void showStations();
    void showDetails();
    void showDetail(const char* name, const QString& text);
    const Station* chosen() const;
    void openFrame(FrameNumber Station::*frame);

    std::shared_ptr<const BusMonitor> m_bus;
    std::optional<Address> m_selected;
    /// Until the user chooses, the station most in need of a look is shown.
    bool m_userChose = false;

    AddressGrid* m_grid;
    RowTable* m_table;
    Card* m_details = nullptr;
    Lamp* m_state = nullptr;
    std::map<std::string, DetailRow> m_rows;
    QPushButton* m_stateFrame = nullptr;
    QPushButton* m_diagnosisFrame = nullptr;
    QPushButton* m_dataFrame = nullptr;
    QPushButton* m_forget = nullptr;
    std::vector<StaleOverlay*> m_overlays;
};

} // namespace fieldwatch::profibus
