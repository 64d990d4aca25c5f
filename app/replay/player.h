#pragma once

#include "app/replay/span_reader.h"
#include "protocols/core/trend.h"

namespace fieldwatch {

enum class Step : std::int8_t { Back = -1, Forward = 1 };

/// A position in an indexed recording, with the state there. It has no clock: playing is seeking, again and
/// again. Moving throws an Error if the file has gone.
class Player {
public:
    explicit Player(const std::shared_ptr<const RecordingIndex>& index) : m_index(index), m_reader(index) {}

    void seek(Time time);
    /// To where a journal entry of that time shows.
    void seekToEvent(Time time);
    /// To just after that frame.
    bool seekToFrame(LinkIndex link, FrameNumber frame);
    bool stepFrame(LinkIndex link, Step step);
    /// To the next or previous alarm, note or operator action. Returns the link that it belongs to.
    std::optional<LinkIndex> stepEvent(Step step);

    Time now() const { return m_now; }
    EntryIndex position() const { return m_position; }
    /// With time passed up to now().
    ReplayState state() const;

    /// Folds the range and samples a point after each of its link's frames and timers. `report` is told the
    /// share done.
    Trend trend(LinkIndex link, const QString& point, Time from, Time until,
                const std::function<void(double)>& report);

private:
    void foldTo(EntryIndex position);
    void apply(const SpanReader::Entry& entry);

    std::shared_ptr<const RecordingIndex> m_index;
    SpanReader m_reader;
    ReplayState m_state;
    EntryIndex m_position = 0;
    Time m_now{};
};

} // namespace fieldwatch
