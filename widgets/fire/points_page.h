#pragma once

#include "widgets/fire/point_table.h"

class QComboBox;
class QLineEdit;

namespace fieldwatch::fire {

/// Every point, with search and filter; also the accumulation time and the import of the point list.
class PointsPage : public FirePage {
    Q_OBJECT

public:
    PointsPage(const FireView& view, const LinkSetup& setup);

    void present(const FireView& view) override;

private:
    enum class Filter : std::uint8_t { All, OffNormal, Inputs, Outputs };

    bool passes(PointId point, Filter filter, const QStringList& words) const;
    QPushButton* makeAccumulationButton();

    FireView m_view;
    QLineEdit* m_search;
    QComboBox* m_filter;
    QPushButton* m_accumulation;
    PointTable* m_table;
};

} // namespace fieldwatch::fire
