#pragma once

#include "widgets/common/card.h"
#include "widgets/common/row_table.h"
#include "widgets/fire/fire_page.h"

class QPushButton;

namespace fieldwatch::fire {

/// How well each transponder of a loop answers, and the search for more.
class ScanPage : public FirePage {
    Q_OBJECT

public:
    explicit ScanPage(FireView view);

    void present(const FireView& view) override;

private:
    FireView m_view;
    StatTile* m_answering;
    StatTile* m_scanTime;
    StatTile* m_misses;
    QPushButton* m_search;
    RowTable* m_table;
};

} // namespace fieldwatch::fire
