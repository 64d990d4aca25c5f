#pragma once

#include "protocols/core/monitor.h"
#include "protocols/mvb/config.h"
#include "protocols/mvb/reporter.h"

namespace fieldwatch::mvb {

enum class PortState : std::uint8_t {
    /// Not polled yet, or not often enough to tell.
    Unknown,
    Fresh,
    /// Polled, and never answered.
    NoSource,
    Stale,
};

QString keyOf(PortState state);

struct Port {
    Address address = 0;
    std::optional<FCode> code;
    PortState state = PortState::Unknown;
    /// A port list or variable list names it, so it is missed even if it never answered.
    bool expected = false;
    /// The last good data.
    FrameBytes data;
    std::optional<Duration> lastGood;
    std::optional<Duration> lastPoll;
    Reply lastReply = Reply::Unseen;
    std::int64_t polls = 0;
    std::int64_t good = 0;
    std::int64_t damaged = 0;
    std::int64_t missing = 0;
    /// The typical time between polls, and how far the recent ones spread around it.
    std::optional<Duration> interval;
    std::optional<Duration> jitter;
    /// The frame of the last poll.
    FrameNumber frame = 0;
};

/// The process-data ports, with their periods and sink-time supervision.
class PortTable {
public:
    /// What the input allows for.
    struct Tolerance {
        /// Sampling damages frames, several in a row at times.
        bool coarse = false;
        /// Times are those of arrival at the PC.
        bool hostClock = false;
    };

    explicit PortTable(std::shared_ptr<const Config> config);

    void onPoll(const Telegram& telegram, bool timed, const Reporter& reporter);
    /// Finds the ports that have gone stale. It costs little when called for every telegram.
    void supervise(Tolerance tolerance, const Reporter& reporter);
    /// The bus or the input paused, which is no fault of the ports.
    void restartTiming(Duration now);

    /// By address.
    const std::vector<Port>& ports() const { return m_ports; }
    const Port* find(Address address) const;
    Presence presence(const ConditionKey& key) const;

private:
    friend struct Snapshot;

    static constexpr std::size_t intervalsKept = 15;

    struct Watch {
        std::array<Duration, intervalsKept> intervals{};
        std::size_t intervalCount = 0;
        int missedInARow = 0;
        Duration firstSeen{};
        Duration freshSince{};
        bool alarmed = false;
    };

    std::size_t indexFor(Address address);
    void addInterval(std::size_t index, Duration interval, Form form);
    std::optional<Duration> ageLimit(const Port& port, Tolerance tolerance) const;
    void alarm(std::size_t index, const Reporter& reporter);

    std::shared_ptr<const Config> m_config;
    std::vector<Port> m_ports;
    /// In step with m_ports.
    std::vector<Watch> m_watches;
    Duration m_timedSince{};
    Duration m_nextRound{};
    int m_alarms = 0;
    /// When more ports were last stale than have alarms of their own.
    std::optional<Duration> m_overflowAt;
};

/// The 2^n basic periods that `interval` stands for, or the interval itself, rounded, if it is none of them.
Duration nominalPeriod(Duration interval, Duration basicPeriod, bool hostClock);

} // namespace fieldwatch::mvb
