#pragma once

#include "app/recording/recording_reader.h"
#include "app/replay/replay_state.h"
#include "protocols/core/timeline.h"

#include <QTemporaryFile>

#include <deque>
#include <mutex>

namespace fieldwatch {

/// Counts the frames and markers of all links from 0, in the order of the files.
using EntryIndex = std::uint64_t;

/// Where things are in a recording, which itself stays on disk. One thread builds it while others read.
class RecordingIndex {
public:
    /// A run of entries that lie together in one file.
    struct Span {
        QString file;
        std::int64_t offset = 0;
        bool bigEndian = false;
        std::shared_ptr<const InterfaceTable> table;
        EntryIndex firstEntry = 0;
        std::uint32_t entries = 0;
        /// The replay clock at its first and last entry.
        Time start{};
        Time end{};
        /// By link; links that appear later are missing.
        std::vector<FrameNumber> framesBefore;
        std::optional<Time> firstError;
        std::optional<Time> lastError;
    };

    struct Checkpoint {
        /// The entries before this one are folded in.
        EntryIndex entry = 0;
        std::shared_ptr<const ReplayState> state;
    };

    struct Happening {
        Event event;
        LinkIndex link = 0;
        /// The first moment of the replay that shows it.
        Time clock{};
    };

    struct Gap {
        Time start{};
        Time end = never;
    };

    struct Summary {
        QString siteName;
        std::vector<std::shared_ptr<const RecordedLink>> links;
        std::vector<FrameNumber> frames;
        EntryIndex entries = 0;
        Time start{};
        Time end{};
        bool timed = true;
        /// It was converted from a file that is no recording.
        bool foreign = false;
        QStringList warnings;
    };

    /// Links are stamped in their own threads, so times can step back a little; the replay clock never does.
    /// Input without times is spaced evenly.
    static Time clockAfter(Time clock, Time stamp, bool timed)
    {
        return timed ? std::max(clock, stamp) : clock + std::chrono::milliseconds(50);
    }

    Summary summary() const;
    FrameNumber frameCount(LinkIndex link) const;
    std::optional<Span> spanOfEntry(EntryIndex entry) const;
    /// The last span that starts no later than `time`.
    std::optional<Span> spanAt(Time time) const;
    std::optional<Span> spanOfFrame(LinkIndex link, FrameNumber frame) const;
    /// The latest that is not past `entry`.
    Checkpoint checkpointFor(EntryIndex entry) const;
    /// In the order of their clocks.
    std::shared_ptr<const std::vector<Happening>> happenings() const;
    Timeline timeline(std::size_t slotCount) const;

private:
    friend class IndexBuilder;

    mutable std::mutex m_mutex;
    Summary m_summary;
    std::deque<Span> m_spans;
    std::vector<Checkpoint> m_checkpoints{{0, std::make_shared<const ReplayState>()}};
    std::vector<Happening> m_happenings;
    mutable std::shared_ptr<const std::vector<Happening>> m_sortedHappenings;
    std::vector<Gap> m_gaps;
    /// Input that is not a recording is converted into this.
    std::unique_ptr<QTemporaryFile> m_converted;
};

} // namespace fieldwatch
