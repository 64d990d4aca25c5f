#pragma once

#include "app/replay/background_job.h"
#include "widgets/alarms/journal_page.h"

namespace fieldwatch {

/// Answers a journal page's requests from the data folder. A search can be long, so none runs in the window's
/// thread.
class LiveJournal : public QObject {
    Q_OBJECT

public:
    LiveJournal(JournalPage& page, QString dataFolder);

private:
    void load(const EventQuery& query, std::int64_t beforeId);
    void exportCsv(const EventQuery& query);

    JournalPage& m_page;
    QString m_dataFolder;
    std::unique_ptr<BackgroundJob> m_job;
    /// Only the latest request waits for the running one.
    std::optional<std::pair<EventQuery, std::int64_t>> m_waiting;
};

} // namespace fieldwatch
