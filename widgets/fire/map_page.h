#pragma once

#include "widgets/common/card.h"
#include "widgets/fire/point_table.h"
#include "widgets/fire/transponder_map.h"

namespace fieldwatch::fire {

/// The map with its legend and, unless it is compact, the points of the selected transponder.
class MapPage : public FirePage {
    Q_OBJECT

public:
    enum class Size : std::uint8_t { Compact, Full };

    MapPage(const FireView& view, Size size);

    void present(const FireView& view) override;
    void showTransponder(TransponderId id);

private:
    void presentSelection();

    FireView m_view;
    TransponderMap* m_map;
    Card* m_details = nullptr;
    PointTable* m_points = nullptr;
};

} // namespace fieldwatch::fire
