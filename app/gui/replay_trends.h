#pragma once

#include "app/replay/background_job.h"
#include "app/replay/recording_index.h"
#include "widgets/traffic/trend_page.h"

namespace fieldwatch {

/// Fills a trend page from a recording, in the background. Zooming in reads the range again, in finer detail.
class ReplayTrends : public QObject {
    Q_OBJECT

public:
    /// `linkOf` turns a name in the page's list into the recording's link.
    ReplayTrends(TrendPage& page, std::shared_ptr<const RecordingIndex> index,
                 std::function<LinkIndex(const QString&)> linkOf);

    void reload();

private:
    TrendPage& m_page;
    std::shared_ptr<const RecordingIndex> m_index;
    std::function<LinkIndex(const QString&)> m_linkOf;
    std::unique_ptr<BackgroundJob> m_job;
};

} // namespace fieldwatch
