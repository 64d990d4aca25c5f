#include "app/recording/read_ahead.h"

#include <QScopeGuard>

#include <thread>

namespace fieldwatch {

namespace {

/// Large, because waking the other thread costs as much as hundreds of frames.
constexpr std::size_t framesPerBatch = 8192;
constexpr std::size_t bytesPerBatch = 1 << 19;
/// So that progress and cancelling get through where a file holds no frames.
constexpr std::size_t actionsPerBatch = 16;

struct Abandoned : std::exception {};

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
    append(bytes, frame.bytes);
    m_filling->frames.emplace_back(frame).bytes = ByteView(bytes).last(frame.bytes.size());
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
