#include "app/gui/replay_trends.h"

#include "app/replay/player.h"
#include "widgets/common/file_dialogs.h"

namespace fieldwatch {

ReplayTrends::ReplayTrends(TrendPage& page, std::shared_ptr<const RecordingIndex> index,
                           std::function<LinkIndex(const QString&)> linkOf)
    : m_page(page), m_index(std::move(index)), m_linkOf(std::move(linkOf))
{
    connect(&page, &TrendPage::wantedChanged, this, &ReplayTrends::reload);
    connect(&page, &TrendPage::cancelRequested, this, [this] { m_job->cancel(); });
}

void ReplayTrends::reload()
{
    struct Wanted {
        TrendKey key;
        LinkIndex link = 0;
        std::shared_ptr<const Trend> trend;
    };
    m_job.reset();
    const auto wanted = std::make_shared<std::vector<Wanted>>();
    for (const TrendKey& key : m_page.keys())
        wanted->push_back({key, m_linkOf(key.link)});
    m_job = std::make_unique<BackgroundJob>(
        [index = m_index, wanted, range = m_page.range()](const BackgroundJob::Report& report) {
            Player player(index);
            double done = 0;
            for (Wanted& each : *wanted) {
                each.trend = std::make_shared<const Trend>(
                    player.trend(each.link, each.key.point, range.from, range.until,
                                 [&](double share) { report((done + share) / double(wanted->size())); }));
                ++done;
            }
        });
    connect(m_job.get(), &BackgroundJob::progressed, &m_page,
            [this](double share) { m_page.setProgress(share); });
    connect(m_job.get(), &BackgroundJob::finished, this,
            [this, wanted](BackgroundJob::Outcome, const QString& problem) {
                m_page.setProgress({});
                for (const Wanted& each : *wanted) {
                    if (each.trend)
                        m_page.setTrend(each.key, each.trend);
                }
                const RecordingIndex::Summary summary = m_index->summary();
                m_page.setExtent({summary.start, summary.end}, summary.timed);
                if (!problem.isEmpty())
                    showError(&m_page, problem);
            });
}

} // namespace fieldwatch
