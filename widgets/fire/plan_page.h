#pragma once

#include "widgets/fire/plan_view.h"

class QBoxLayout;
class QComboBox;
class QPushButton;

namespace fieldwatch::fire {

/// A floor plan with the choice of floor and, unless it is compact, the means to set it up.
class PlanPage : public FirePage {
    Q_OBJECT

public:
    enum class Size : std::uint8_t { Compact, Full };

    /// Pages that share `plans` see each other's changes the next time that they are shown.
    PlanPage(const FireView& view, std::shared_ptr<PlanSet> plans, Size size);

    void present(const FireView& view) override;
    /// Goes to the point's floor and selects it, unless points are being placed.
    void showPoint(PointId point);
    void revertTo(const Settings& settings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addTools(QBoxLayout& header, QBoxLayout& body);
    void showChosenFloor();
    void choosePlan();
    void showMenu(PointId point, const QPoint& position);

    FireView m_view;
    std::shared_ptr<PlanSet> m_plans;
    std::vector<Floor> m_floors;
    QComboBox* m_floorChoice;
    PlanView* m_plan;
    QPushButton* m_placing = nullptr;
};

} // namespace fieldwatch::fire
