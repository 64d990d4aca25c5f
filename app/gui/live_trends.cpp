#include "app/gui/live_trends.h"

namespace fieldwatch {

LiveTrends::LiveTrends(TrendPage& page, Station& station) : m_page(page), m_station(station)
{
    page.pointsOf = [this](const QString& name) {
        const Link* link = m_station.link(name);
        return link ? link->monitor()->points() : std::vector<Point>();
    };
    connect(&page, &TrendPage::wantedChanged, this, &LiveTrends::onWantedChanged);
    connect(&page, &TrendPage::timeClicked, this, [this, shown = false](Time time) mutable {
        shown = !shown;
        m_page.setCursorTime(shown ? std::optional(time) : std::nullopt);
    });
    connect(&station, &Station::linkAdded, this, &LiveTrends::adopt);
    connect(&station, &Station::siteChanged, this, &LiveTrends::listLinks);
}

void LiveTrends::adopt(Link* link)
{
    connect(link, &Link::updated, this, [this, link](const LinkUpdate& update) { onUpdate(*link, update); });
    watch(*link);
    listLinks();
}

void LiveTrends::listLinks()
{
    QStringList names;
    for (const auto& link : m_station.links())
        names << link->name();
    m_page.setLinks(names);
}

void LiveTrends::watch(Link& link)
{
    QStringList points;
    for (const auto& entry : m_trends) {
        if (entry.first.link == link.name())
            points << entry.first.point;
    }
    link.watchPoints(points);
}

void LiveTrends::onWantedChanged()
{
    const std::vector<TrendKey> wanted = m_page.keys();
    std::erase_if(m_trends,
                  [&](const auto& entry) { return std::ranges::find(wanted, entry.first) == wanted.end(); });
    if (m_trends.empty())
        m_start = m_station.now();
    for (const TrendKey& key : wanted)
        m_page.setTrend(key, m_trends.try_emplace(key, std::make_shared<Trend>()).first->second);
    for (const auto& link : m_station.links())
        watch(*link);
    tick();
}

void LiveTrends::onUpdate(Link& link, const LinkUpdate& update)
{
    const bool connected = update.status.connected;
    for (const auto& [key, trend] : m_trends) {
        if (key.link != link.name())
            continue;
        for (const PointSample& sample : update.samples) {
            if (sample.point == key.point && (connected || sample.time <= update.status.since))
                trend->add(sample.time, sample.value);
        }
        if (!connected)
            trend->add(update.status.since, {});
    }
    // Watching anew samples every point at once, which ends the gap.
    if (!connected)
        m_down.insert(link.name());
    else if (m_down.erase(link.name()) > 0)
        watch(link);
}

void LiveTrends::tick()
{
    const Time now = m_station.now();
    m_page.setExtent({std::min(m_start, now - std::chrono::seconds(20)), now}, true);
}

} // namespace fieldwatch
