#pragma once

#include "protocols/core/frame.h"

#include <condition_variable>
#include <functional>
#include <mutex>

namespace fieldwatch {

/// Reads and decodes on a second thread, a bounded way ahead of whoever takes the frames.
class ReadAhead final : public FrameSink {
public:
    using Reader = std::function<void(ReadAhead&)>;

    /// `sink` gets the reader's frames on the calling thread, in order. What the reader throws is thrown here
    /// after them; what the sink throws stops the reader.
    static void run(const Reader& reader, FrameSink& sink);

    void onFrame(const Frame& frame) override;
    /// Has `action` carried out on the calling thread, after the frames so far.
    void post(std::function<void()> action);

private:
    /// On cache lines of its own, since one thread fills a batch while the other reads its neighbour.
    struct alignas(64) Batch {
        struct Action {
            std::size_t framesBefore = 0;
            std::function<void()> run;
        };

        /// Its capacity is never outgrown, since `frames` point into it.
        Bytes bytes;
        std::vector<Frame> frames;
        std::vector<Action> actions;
        bool last = false;

        void deliver(FrameSink& sink) const;
    };

    ReadAhead() = default;
    void produce(const Reader& reader);
    void consume(FrameSink& sink);
    void handOver();
    void abandon();

    std::array<Batch, 4> m_ring;
    Batch* m_filling = m_ring.data();
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::size_t m_filled = 0;
    std::size_t m_delivered = 0;
    bool m_abandoned = false;
};

} // namespace fieldwatch
