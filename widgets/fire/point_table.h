#pragma once

#include "widgets/common/row_table.h"
#include "widgets/fire/fire_page.h"

class QPushButton;

namespace fieldwatch::fire {

/// Points with their state, and the buttons that act on the selected one.
class PointTable : public FirePage {
    Q_OBJECT

public:
    enum class Width : std::uint8_t { Full, Narrow, PlaceOnly };

    PointTable(FireView view, Width width);

    /// Takes effect with the next present().
    void setPoints(std::vector<PointId> points) { m_points = std::move(points); }
    void setEmptyText(const QString& text) { m_table->setEmptyText(text); }
    void present(const FireView& view) override;

private:
    std::optional<PointId> current() const;
    void updateButtons();

    FireView m_view;
    Width m_width;
    std::vector<PointId> m_points;
    RowTable* m_table;
    QPushButton* m_inhibit;
    QPushButton* m_test;
    QPushButton* m_frame;
    QPushButton* m_trend;
};

RowId rowIdOf(PointId point);
PointId pointOfRow(RowId id);

} // namespace fieldwatch::fire
