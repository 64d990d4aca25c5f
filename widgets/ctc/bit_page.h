#pragma once

#include "protocols/eis/checklist.h"
#include "widgets/ctc/station_page.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace fieldwatch {
class Card;
class Lamp;
class RowTable;
class StaleOverlay;
} // namespace fieldwatch

namespace fieldwatch::ctc {

/// The commissioning view: every element's byte and bits, and the checklist.
class BitPage : public StationPage {
    Q_OBJECT

public:
    BitPage(const PanelContext& context, const eis::BitTable& bits, QWidget* parent = nullptr);

    void present(const StationView& view) override;
    /// Goes back to the checklist in `settings`.
    void revertTo(const Settings& settings);

private:
    /// One bit of the selected element.
    struct BitTile {
        Lamp* lamp = nullptr;
        QLabel* changed = nullptr;
        QCheckBox* on = nullptr;
        QCheckBox* off = nullptr;
    };

    Card* makeTableCard(bool editable);
    Card* makeDetailCard();
    void loadChecklist(const Settings& settings);
    void showRows();
    void showDetail();
    std::optional<eis::ElementId> selected() const;
    void tick(std::size_t position, bool level, bool ticked);
    void tickReported();
    void saveChecklist();
    void editNames();

    StationView m_view;
    eis::Checklist m_checklist;
    QString m_fileName;
    /// False if view only, and where the stored checklist could not be read and must not be overwritten.
    bool m_saves;
    RowTable* m_table;
    QLineEdit* m_filter;
    QLabel* m_problem;
    QPushButton* m_tickReported;
    QPushButton* m_showFrame;
    Card* m_tableCard = nullptr;
    Card* m_detail = nullptr;
    StaleOverlay* m_hatching;
    std::array<BitTile, eis::bitsPerElement> m_tiles;
};

} // namespace fieldwatch::ctc
