#pragma once

#include "widgets/lon/page.h"

namespace fieldwatch::lon {

/// A device's network variables with their live values, and the updates that it sends under selectors that
/// no known variable has.
class VariablePage : public Page {
    Q_OBJECT

public:
    explicit VariablePage(QWidget* parent = nullptr);

    void present(const NetworkView& view) override;

private:
    /// Where a row leads.
    struct Lead {
        FrameNumber frame = 0;
        QString point;
    };

    static std::vector<Cell> rhythmCells(const NetworkView& view, const Stream* stream);
    void offerActions();

    std::map<RowId, Lead> m_leads;
    QString m_devices;
    Card* m_card;
    RowTable* m_table;
    QPushButton* m_read = nullptr;
    QPushButton* m_frame = nullptr;
    QPushButton* m_trend = nullptr;
};

} // namespace fieldwatch::lon
