#include "app/recording/read_ahead.h"

#include <QScopeGuard>

#include <thread>

namespace fieldwatch {

namespace {

/// Smaller batches wake the other thread too often, and larger ones fall out of the cache.
constexpr std::size_t framesPerBatch = 2048;
constexpr std::size_t bytesPerBatch = 1 << 17;
/// So that progress and cancelling get through where a file holds no frames.
constexpr std::size_t actionsPerBatch = 64;

struct Abandoned : std::exception {};

/// The other core last read this memory. Asked for early, it is here when it is written.
template <class Item>
void prefetchRoom(const std::vector<Item>& items)
{
    const Item* ahead = items.data() + std::min(items.size() + 1024 / sizeof(Item), items.capacity());
#ifdef __x86_64__
    // For plain x86-64, the built-in would fetch it for reading only.
    asm volatile("prefetchw (%0)" ::"r"(ahead));
#else
    __builtin_prefetch(ahead, 1);
#endif
}

} // namespace

void ReadAhead::run(const Reader& reader, FrameSink& sink)
{
    ReadAhead ahead;
    const std::jthread thread([&] { ahead.produce(reader); });
    const QScopeGuard release([&ahead] { ahead.abandon(); });
    ahead.consume(sink);
}

void ReadAhead::onFrame(const Frame& frame)
{
    if (m_filling->frames.size() == framesPerBatch ||
        (!m_filling->frames.empty() &&
         m_filling->bytes.size() + frame.bytes.size() > m_filling->bytes.capacity()))
        handOver();
    Bytes& bytes = m_filling->bytes;
    if (m_filling->frames.empty()) {
        bytes.reserve(std::max(bytesPerBatch, frame.bytes.size()));
        m_filling->frames.reserve(framesPerBatch);
    }
    prefetchRoom(bytes);
    prefetchRoom(m_filling->frames);
    append(bytes, frame.bytes);
    m_filling->frames.push_back({ByteView(bytes).last(frame.bytes.size()), frame.time, frame.number,
                                 frame.direction, frame.rejection, frame.timed});
}

void ReadAhead::post(std::function<void()> action)
{
    m_filling->actions.push_back({m_filling->frames.size(), std::move(action)});
    if (m_filling->actions.size() == actionsPerBatch)
        handOver();
}

void ReadAhead::produce(const Reader& reader)
{
    try {
        reader(*this);
    } catch (const Abandoned&) {
        return;
    } catch (...) {
        m_filling->actions.push_back({m_filling->frames.size(),
                                      [error = std::current_exception()] { std::rethrow_exception(error); }});
    }
    const std::lock_guard lock(m_mutex);
    m_filling->last = true;
    ++m_filled;
    m_changed.notify_one();
}

void ReadAhead::handOver()
{
    std::unique_lock lock(m_mutex);
    ++m_filled;
    m_changed.notify_one();
    m_changed.wait(lock, [this] { return m_abandoned || m_filled - m_delivered < m_ring.size(); });
    if (m_abandoned)
        throw Abandoned();
    m_filling = &m_ring[m_filled % m_ring.size()];
    m_filling->bytes.clear();
    m_filling->frames.clear();
    m_filling->actions.clear();
}

void ReadAhead::consume(FrameSink& sink)
{
    for (bool last = false; !last;) {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_delivered < m_filled; });
        const Batch& batch = m_ring[m_delivered % m_ring.size()];
        lock.unlock();
        batch.deliver(sink);
        last = batch.last;
        lock.lock();
        ++m_delivered;
        m_changed.notify_one();
    }
}

void ReadAhead::abandon()
{
    const std::lock_guard lock(m_mutex);
    m_abandoned = true;
    m_changed.notify_one();
}

void ReadAhead::Batch::deliver(FrameSink& sink) const
{
    std::size_t next = 0;
    const auto deliverUpTo = [&](std::size_t end) {
        for (; next < end; ++next)
            sink.onFrame(frames[next]);
    };
    for (const Action& action : actions) {
        deliverUpTo(action.framesBefore);
        action.run();
    }
    deliverUpTo(frames.size());
}

} // namespace fieldwatch
