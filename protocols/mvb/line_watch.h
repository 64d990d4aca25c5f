#pragma once

#include "protocols/mvb/device_list.h"

namespace fieldwatch::mvb {

enum class LineState : std::uint8_t {
    /// The input does not show this line, and no device has reported on it.
    Unknown,
    Good,
    Disturbed,
    /// Frames come on the other line only.
    Silent,
};

QString keyOf(LineState state);

/// Judges one line by what was seen on it and by what the devices report.
class LineWatch {
public:
    explicit LineWatch(Line line) : m_line(line) {}

    void onTelegram(const Telegram& telegram, const PerLine<LineReports>& reports, const Reporter& reporter);

    LineState state() const { return m_state; }
    /// Whether the input shows this line. If not, the counts are 0.
    bool observed() const { return m_good + m_damaged + m_missing > 0; }
    std::int64_t good() const { return m_good; }
    std::int64_t damaged() const { return m_damaged; }
    std::int64_t missing() const { return m_missing; }
    std::optional<Probe> probe() const { return m_probe; }
    /// The frame at which the state last changed.
    FrameNumber frame() const { return m_frame; }

private:
    friend struct Snapshot;

    void count(const Telegram& telegram);
    LineState judge(const PerLine<LineReports>& reports) const;

    Line m_line;
    LineState m_state = LineState::Unknown;
    std::int64_t m_good = 0;
    std::int64_t m_damaged = 0;
    std::int64_t m_missing = 0;
    int m_missingInARow = 0;
    /// Rises with each error and leaks away with each good telegram.
    int m_errorLevel = 0;
    /// When the line was last bad, while its alarm stands.
    std::optional<Duration> m_badAt;
    std::optional<Probe> m_probe;
    FrameNumber m_frame = 0;
};

} // namespace fieldwatch::mvb
