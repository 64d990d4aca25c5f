#include "app/gui/live_journal.h"

#include "app/alarms/journal.h"
#include "app/gui/export_dialog.h"
#include "widgets/common/csv_saving.h"

namespace fieldwatch {

LiveJournal::LiveJournal(JournalPage& page, QString dataFolder)
    : m_page(page), m_dataFolder(std::move(dataFolder))
{
    connect(&page, &JournalPage::pageRequested, this, &LiveJournal::load);
    connect(&page, &JournalPage::exportRequested, this, &LiveJournal::exportCsv);
}

void LiveJournal::load(const EventQuery& query, std::int64_t beforeId)
{
    if (m_job && m_job->isRunning()) {
        m_waiting = {query, beforeId};
        return;
    }
    const auto events = std::make_shared<std::vector<Event>>();
    m_job = std::make_unique<BackgroundJob>(
        [folder = m_dataFolder, query, beforeId, events](const BackgroundJob::Report&) {
            Journal(folder, Journal::Access::Read)
                .find(query, Journal::Order::NewestFirst, beforeId, [&](const Event& event) {
                    events->push_back(event);
                    return events->size() < JournalPage::pageSize;
                });
        });
    // Queued, since the next request replaces the job that is signalling.
    connect(
        m_job.get(), &BackgroundJob::finished, this,
        [this, events, beforeId](BackgroundJob::Outcome, const QString& problem) {
            if (problem.isEmpty())
                m_page.showPage(*events, beforeId);
            else
                m_page.showProblem(problem);
            if (const auto next = std::exchange(m_waiting, std::nullopt))
                load(next->first, next->second);
        },
        Qt::QueuedConnection);
}

void LiveJournal::exportCsv(const EventQuery& query)
{
    const auto target = askForCsvTarget(&m_page, tr("Export the journal"), "journal.csv");
    if (!target)
        return;
    exportInBackground(target->path, m_page.window(),
                       [folder = m_dataFolder, query, separator = target->separator](
                           const TrafficExport::Output& output, const BackgroundJob::Report& report) {
                           const Journal journal(folder, Journal::Access::Read);
                           std::int64_t newest = 1;
                           journal.find({}, Journal::Order::NewestFirst, 0, [&newest](const Event& event) {
                               newest = event.id;
                               return false;
                           });
                           output(withSeparator(eventCsvHeader(), separator));
                           journal.find(query, Journal::Order::OldestFirst, 0, [&](Event event) {
                               event.link = keptFromDate(event.link);
                               event.source = keptFromDate(event.source);
                               output(withSeparator(toCsv(event), separator));
                               report(double(event.id) / double(newest));
                               return true;
                           });
                       });
}

} // namespace fieldwatch
