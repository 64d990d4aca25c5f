#pragma once

#include "widgets/fire/event_lists.h"
#include "widgets/fire/map_page.h"
#include "widgets/fire/plan_page.h"

namespace fieldwatch::fire {

/// The event lists beside the floor plan, or beside the map where a site has no plans.
class OverviewPage : public FirePage {
    Q_OBJECT

public:
    OverviewPage(const FireView& view, const std::shared_ptr<PlanSet>& plans);

    void present(const FireView& view) override;
    /// Brings a point or a transponder into view, by its name.
    void showSource(const QString& source);

private:
    FireView m_view;
    std::shared_ptr<const PlanSet> m_plans;
    MapPage* m_map;
    PlanPage* m_plan;
    EventLists* m_lists;
    /// What was last brought into view is on no plan.
    bool m_offPlan = false;
};

} // namespace fieldwatch::fire
