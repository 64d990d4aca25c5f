#pragma once

#include "app/replay/recording_index.h"
#include "protocols/core/frame_store.h"

#include <list>

namespace fieldwatch {

/// Reads the entries that an index points to, and remembers the latest. Each thread needs its own.
class SpanReader {
public:
    struct Entry {
        LinkIndex link = 0;
        Time clock{};
        Frame frame;
        /// Where this is set, `frame` means nothing.
        std::shared_ptr<const Marker> marker;
    };

    struct Loaded {
        EntryIndex firstEntry = 0;
        std::vector<Entry> entries;
        Bytes bytes;
    };

    explicit SpanReader(std::shared_ptr<const RecordingIndex> index) : m_index(std::move(index)) {}

    const RecordingIndex& index() const { return *m_index; }
    /// These throw an Error if the file has gone or changed since it was indexed.
    std::shared_ptr<const Loaded> load(const RecordingIndex::Span& span);
    /// Visits the entries from `first` up to, but without, `end`.
    void walk(EntryIndex first, EntryIndex end, const std::function<void(const Entry&)>& visit);
    /// How many entries are not later than `time`.
    EntryIndex entriesUpTo(Time time);

    struct Found {
        EntryIndex index = 0;
        Time clock{};
        StoredFrame frame;
    };
    std::optional<Found> find(LinkIndex link, FrameNumber frame);

private:
    std::shared_ptr<const Loaded> read(const RecordingIndex::Span& span);

    std::shared_ptr<const RecordingIndex> m_index;
    QFile m_file;
    /// The latest first.
    std::list<std::shared_ptr<const Loaded>> m_recent;
    /// Where the last find() ended, since the next frame is usually wanted next.
    std::size_t m_hint = 0;
};

/// One link of an indexed recording, for the traffic table.
class RecordedFrames final : public FrameStore {
public:
    RecordedFrames(std::shared_ptr<const RecordingIndex> index, LinkIndex link)
        : m_reader(std::move(index)), m_link(link)
    {
    }

    FrameNumber first() const override { return 1; }
    FrameNumber last() const override { return m_reader.index().frameCount(m_link); }
    std::optional<StoredFrame> at(FrameNumber number) const override;

private:
    mutable SpanReader m_reader;
    LinkIndex m_link;
};

} // namespace fieldwatch
