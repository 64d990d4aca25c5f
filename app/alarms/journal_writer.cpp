#include "app/alarms/journal_writer.h"

#include "protocols/core/error.h"

namespace fieldwatch {

namespace {

constexpr std::chrono::seconds retryInterval(2);

std::vector<Event> eventsOf(std::span<const JournalEntry> entries)
{
    std::vector<Event> events;
    events.reserve(entries.size());
    for (const JournalEntry& entry : entries) {
        if (entry.hasLine)
            events.push_back(entry.event);
    }
    return events;
}

} // namespace

JournalWriter::JournalWriter(QString dataFolder, Listener listener)
    : m_dataFolder(std::move(dataFolder)), m_listener(std::move(listener))
{
}

void JournalWriter::start()
{
    m_thread = std::thread(&JournalWriter::run, this);
}

JournalWriter::~JournalWriter()
{
    stop();
}

void JournalWriter::stop()
{
    {
        const std::lock_guard lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    if (m_thread.joinable())
        m_thread.join();
}

void JournalWriter::add(JournalEntry entry)
{
    const std::lock_guard lock(m_mutex);
    // The last tenth of the room is kept for fires.
    const std::size_t room =
        entry.event.category == Category::Fire ? largestBacklog : largestBacklog / 10 * 9;
    if (m_pending.size() + m_backlogSize >= room)
        ++m_dropped;
    else
        m_pending.push_back(std::move(entry));
    m_wake.notify_one();
}

void JournalWriter::flush()
{
    std::unique_lock lock(m_mutex);
    const std::uint64_t ticket = ++m_flushesAsked;
    m_wake.notify_one();
    m_tried.wait(lock, [&] { return m_flushesDone >= ticket || m_stopping; });
}

QString JournalWriter::storeBacklog(std::unique_ptr<Journal>& journal, std::vector<JournalEntry>& backlog)
{
    try {
        if (!journal)
            journal = std::make_unique<Journal>(m_dataFolder, Journal::Access::Write);
        if (backlog.empty())
            return {};
        journal->store(backlog);
    } catch (const Error& error) {
        journal.reset();
        return error.message();
    }
    m_listener.stored(eventsOf(backlog));
    backlog = {};
    return {};
}

void JournalWriter::run()
{
    using SteadyClock = std::chrono::steady_clock;
    std::unique_ptr<Journal> journal;
    std::vector<JournalEntry> backlog;
    QString problem;
    SteadyClock::time_point retryAt;
    std::unique_lock lock(m_mutex);
    for (bool last = false; !last;) {
        const auto known = std::ptrdiff_t(backlog.size());
        std::ranges::move(std::exchange(m_pending, {}), std::back_inserter(backlog));
        m_backlogSize = backlog.size();
        const std::uint64_t flushes = m_flushesAsked;
        last = m_stopping;
        const bool tryNow =
            problem.isEmpty() || last || flushes > m_flushesDone || SteadyClock::now() >= retryAt;
        lock.unlock();

        const bool wasFailing = !problem.isEmpty();
        if (tryNow) {
            problem = storeBacklog(journal, backlog);
            retryAt = SteadyClock::now() + retryInterval;
        }
        if (std::ssize(backlog) > known)
            m_listener.delayed(eventsOf(std::span(backlog).subspan(std::size_t(known))));

        lock.lock();
        m_backlogSize = backlog.size();
        const std::uint64_t dropped = problem.isEmpty() ? std::exchange(m_dropped, 0) : 0;
        if (wasFailing == problem.isEmpty() || dropped > 0) {
            lock.unlock();
            m_listener.healthChanged(problem, dropped);
            lock.lock();
        }
        m_flushesDone = flushes;
        m_tried.notify_all();
        const auto work = [this] {
            return m_stopping || !m_pending.empty() || m_flushesAsked > m_flushesDone;
        };
        if (problem.isEmpty())
            m_wake.wait(lock, work);
        else
            m_wake.wait_until(lock, retryAt, work);
        last = last && m_pending.empty();
    }
}

} // namespace fieldwatch
