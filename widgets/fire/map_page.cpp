#include "widgets/fire/map_page.h"

#include "widgets/common/lamp.h"

namespace fieldwatch::fire {

MapPage::MapPage(const FireView& view, Size size) : m_view(view), m_map(new TransponderMap(view))
{
    auto* card = new Card(view.site().isLoop() ? tr("Loop addresses") : tr("Panels and transponders"));
    card->header()->addWidget(m_map->makeButtons());
    card->body()->addWidget(m_map, 1);
    auto* legend = new QHBoxLayout;
    legend->setSpacing(em(this) * 3 / 4);
    for (const Look& look :
         {Look{Tone::Alarm, tr("Fire")}, Look{Tone::Warning, tr("Fault")},
          Look{Tone::Info, tr("Output on, inhibit or test")}, Look{Tone::Unknown, tr("Unknown")}}) {
        auto* lamp = new Lamp(look.text);
        lamp->setFont(scaledFont(font(), 0.85));
        lamp->setTone(look.tone);
        legend->addWidget(lamp);
    }
    legend->addStretch();
    card->body()->addLayout(legend);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card, 6);
    connect(m_map, &SymbolView::activated, this, [this](int symbol) {
        if (const FrameNumber frame = m_view.monitor->frameOf(m_map->transponderOf(symbol)))
            emit frameRequested(frame);
    });
    if (size == Size::Compact)
        return;

    m_details = new Card;
    m_points = new PointTable(view, PointTable::Width::Narrow);
    m_points->setEmptyText(tr("Choose a transponder on the map to see and test its points."));
    relay(m_points);
    m_details->body()->addWidget(m_points);
    layout->addWidget(m_details, 5);
    connect(m_map, &SymbolView::selectionChanged, this, &MapPage::presentSelection);
}

void MapPage::present(const FireView& view)
{
    m_view = view;
    m_map->present(view);
    if (m_points && !m_map->selected())
        m_map->selectMostUrgent();
    presentSelection();
}

void MapPage::showTransponder(TransponderId id)
{
    m_map->select(m_map->symbolOf(id));
}

void MapPage::presentSelection()
{
    if (!m_points)
        return;
    std::vector<PointId> points;
    QString title = tr("Transponder");
    if (const auto symbol = m_map->selected()) {
        const TransponderId id = m_map->transponderOf(*symbol);
        title = m_view.site().points.describe(id) + ": " + m_view.look(id).text;
        points = pointsOf(Side::Input, id);
        std::ranges::copy(pointsOf(Side::Output, id), std::back_inserter(points));
    }
    m_details->setTitle(title);
    m_points->setPoints(std::move(points));
    m_points->present(m_view);
}

} // namespace fieldwatch::fire
