#pragma once

#include "widgets/common/card.h"
#include "widgets/common/row_table.h"
#include "widgets/ctc/station_page.h"

namespace fieldwatch::ctc {

/// The latest controls and how far each has come, newest first.
class ControlLog : public Card {
    Q_OBJECT

public:
    explicit ControlLog(QWidget* parent = nullptr);

    void present(const StationView& view);

private:
    RowTable* m_table;
};

} // namespace fieldwatch::ctc
