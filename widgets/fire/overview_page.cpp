#include "widgets/fire/overview_page.h"

namespace fieldwatch::fire {

OverviewPage::OverviewPage(const FireView& view, const std::shared_ptr<PlanSet>& plans)
    : m_view(view), m_plans(plans), m_map(new MapPage(view, MapPage::Size::Compact)),
      m_plan(new PlanPage(view, plans, PlanPage::Size::Compact)), m_lists(new EventLists)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (FirePage* part : std::initializer_list<FirePage*>{m_map, m_plan, m_lists}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        layout->addWidget(part, part == m_lists ? 4 : 5);
        relay(part);
    }
    // Otherwise the first picture has a gap for the one that present() hides.
    (plans->isEmpty() ? static_cast<FirePage*>(m_plan) : m_map)->hide();
    connect(m_lists, &EventLists::sourceChosen, this, &OverviewPage::showSource);
}

void OverviewPage::present(const FireView& view)
{
    m_view = view;
    m_offPlan = m_offPlan && !view.alarms->empty();
    const bool planned = !m_plans->isEmpty() && !view.site().points.all().empty() && !m_offPlan;
    (planned ? static_cast<FirePage*>(m_map) : m_plan)->hide();
    FirePage* shown = planned ? static_cast<FirePage*>(m_plan) : m_map;
    shown->show();
    shown->present(view);
    m_lists->present(view);
}

void OverviewPage::showSource(const QString& source)
{
    const auto point = parsePoint(source);
    const ListedPoint* listed = point ? m_view.site().points.find(*point) : nullptr;
    const bool offPlan = !listed || !m_plans->planOf(listed->floor.key);
    if (std::exchange(m_offPlan, offPlan) != offPlan)
        present(m_view);
    if (!offPlan)
        m_plan->showPoint(listed->id);
    else if (const auto transponder = point ? point->transponder : parseTransponder(source))
        m_map->showTransponder(*transponder);
}

} // namespace fieldwatch::fire
