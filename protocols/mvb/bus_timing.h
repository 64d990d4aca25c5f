#pragma once

#include "protocols/mvb/telegram.h"

namespace fieldwatch::mvb {

/// A telegram's place in a basic period.
struct PeriodSlot {
    Duration offset{};
    Duration length{};
    Duration replyGap{};
    TelegramKind kind = TelegramKind::Poll;
    Reply reply = Reply::Missing;
    std::uint16_t word = 0;
    FrameNumber frame = 0;

    FCode code() const { return FCode(word >> 12); }
    bool carriesProcessData() const { return kind == TelegramKind::Poll && isProcessData(code()); }
    bool operator==(const PeriodSlot&) const = default;
};

struct PeriodPicture {
    Duration length{};
    /// Where the last process-data telegram ends.
    Duration periodicEnd{};
    std::vector<PeriodSlot> telegrams;

    bool operator==(const PeriodPicture&) const = default;
};

/// Finds the basic period and where each one starts. No frame of the standard bus marks that, but a master
/// that has paused starts again at the same point of every period.
class PeriodTracker {
public:
    explicit PeriodTracker(Duration replyWindow) : m_idleLimit(replyWindow + 25us) {}

    void onTelegram(const Telegram& telegram, Duration now, FrameNumber frame);
    /// The periods no longer follow on from the ones before.
    void loseStep();

    /// Empty until an event poll or a broadcast has shown it.
    std::optional<Mode> mode() const { return m_mode; }
    std::optional<Duration> basicPeriod() const { return m_period; }
    /// Of the last macro cycle, the period with process data and the most traffic. Empty while there is none.
    const PeriodPicture& busiest() const { return m_shown.telegrams.empty() ? m_busiest : m_shown; }
    const PeriodPicture& latest() const { return m_latest; }

private:
    friend struct Snapshot;

    void onRestart(Duration now);
    void place(const Telegram& telegram, Duration now, FrameNumber frame, bool restart);
    void closePeriod();

    Duration m_idleLimit;
    std::optional<Mode> m_mode;
    std::optional<Duration> m_period;
    std::optional<Duration> m_lastEnd;
    bool m_afterProcessData = true;
    bool m_afterBroadcast = false;
    std::vector<Duration> m_restarts;
    std::optional<Duration> m_start;
    PeriodPicture m_current;
    PeriodPicture m_latest;
    PeriodPicture m_busiest;
    PeriodPicture m_shown;
    int m_periodsInCycle = 0;
};

/// The share of time for which frames are on the line. The steps start short and double as the history
/// grows, so that a capture of 10 ms and a minute of live traffic both fill a chart.
class LoadHistory {
public:
    struct Step {
        Duration processData{};
        Duration total{};
    };

    static constexpr std::size_t mostSteps = 240;
    static constexpr Duration longestStep = 256ms;

    void onTelegram(const Telegram& telegram, Duration now);

    Duration start() const { return m_start; }
    Duration stepLength() const { return m_stepLength; }
    /// Without the one that is still filling.
    std::span<const Step> steps() const { return std::span(m_steps).first(m_steps.size() - 1); }
    /// From 0 to 1, over the last macro cycle or what there is of it.
    std::optional<double> recentLoad() const;

private:
    friend struct Snapshot;

    Duration m_start{};
    Duration m_stepLength = 1ms;
    std::vector<Step> m_steps{Step()};
};

} // namespace fieldwatch::mvb
