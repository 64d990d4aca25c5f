#pragma once

#include "app/alarms/journal.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace fieldwatch {

/// Stores entries on a thread of its own. While the journal cannot be written it keeps them, and tries again.
class JournalWriter {
public:
    /// About a hundred megabytes. Beyond it, entries are counted and dropped.
    static constexpr std::size_t largestBacklog = 250'000;

    /// These are called on the writer's thread.
    struct Listener {
        /// The events are on the disk.
        std::function<void(const std::vector<Event>&)> stored;
        /// The events could not be stored yet. Each is passed once.
        std::function<void(const std::vector<Event>&)> delayed;
        /// The cause when writing begins to fail; empty, with the number of entries dropped, when it works
        /// again.
        std::function<void(const QString& problem, std::uint64_t dropped)> healthChanged;
    };

    JournalWriter(QString dataFolder, Listener listener);
    Q_DISABLE_COPY_MOVE(JournalWriter)
    ~JournalWriter();

    /// Until then entries wait, and the listener is not called.
    void start();
    void add(JournalEntry entry);
    /// Returns once all entries so far have been tried.
    void flush();
    /// Tries what is left, and ends the thread.
    void stop();

private:
    void run();
    /// The cause of a failure, or nothing.
    QString storeBacklog(std::unique_ptr<Journal>& journal, std::vector<JournalEntry>& backlog);

    const QString m_dataFolder;
    const Listener m_listener;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::condition_variable m_tried;
    std::vector<JournalEntry> m_pending;
    std::size_t m_backlogSize = 0;
    std::uint64_t m_dropped = 0;
    std::uint64_t m_flushesAsked = 0;
    std::uint64_t m_flushesDone = 0;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace fieldwatch
