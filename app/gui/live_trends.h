#pragma once

#include "app/station/station.h"
#include "widgets/traffic/trend_page.h"

namespace fieldwatch {

/// Feeds a trend page from the running links. A trend starts when its point is chosen; earlier times are in
/// the replay.
class LiveTrends : public QObject {
    Q_OBJECT

public:
    LiveTrends(TrendPage& page, Station& station);

    /// Once a second.
    void tick();

private:
    void adopt(Link* link);
    void listLinks();
    void onWantedChanged();
    void onUpdate(Link& link, const LinkUpdate& update);
    void watch(Link& link);

    TrendPage& m_page;
    Station& m_station;
    std::map<TrendKey, std::shared_ptr<Trend>> m_trends;
    std::set<QString> m_down;
    Time m_start{};
};

} // namespace fieldwatch
