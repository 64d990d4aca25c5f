#pragma once

#include "protocols/mvb/port_list.h"

namespace fieldwatch::mvb {

/// The paper's share of a standard basic period that is open to process data.
inline constexpr int standardPeriodicPercent = 65;
/// t_bp, the time that the paper allows for the basic-period broadcast.
inline constexpr Duration broadcastAllowance = 44us;

/// The ports spread over the basic periods of one macro cycle, as evenly as a greedy choice gets them.
struct PollList {
    Duration basicPeriod{};
    /// For each basic period, indexes into the port list.
    std::vector<std::vector<std::size_t>> polls;
    /// For each basic period, the time that its telegrams take.
    std::vector<Duration> load;
    /// Ports whose period is not 2^n basic periods, and which are polled at the next shorter one.
    std::vector<Address> rounded;
    /// Ports whose period is shorter than the basic period.
    std::vector<Address> tooFast;
};

PollList makePollList(const PortList& ports, Duration basicPeriod);

/// Equations 3 and 4: whether the broadcast still fits after telegrams that take `load`.
bool leavesRoomForBroadcast(Duration load, Duration basicPeriod);

/// How a poll list fares in one mode.
struct Verdict {
    /// What process data may take of a basic period.
    Duration budget{};
    int overloadedPeriods = 0;
    /// HR-MVB: the share of basic periods that carry the broadcast.
    double broadcastShare = 0;
    /// T_standby of the first standby administrator.
    Duration takeover{};
    bool fits = false;
};

Verdict judge(const PollList& list, Mode mode);

using Microseconds = std::chrono::duration<double, std::micro>;

/// The paper's model: a first telegram in every basic period, and a Poisson number of further ones.
struct PaperModel {
    /// t_s
    Microseconds slaveTime{};
    /// λ
    double furtherTelegrams = 0;
    /// T_BP
    Microseconds basicPeriod{};

    /// Equation 1, t_t.
    Microseconds meanTelegramTime() const;
    /// Equation 2, t_c.
    Microseconds subCycleTime() const;
    /// Equation 3, t_p.
    Microseconds periodicTime() const;
    /// The left side of equation 4, which holds where this is at least t_bp.
    Microseconds spareTime() const;
    /// The most further telegrams with which equation 4 holds; -1 if even the first is too much.
    int mostFurtherTelegrams() const;
    /// How likely it is that a basic period has no more than that.
    double broadcastProbability() const;
};

struct Plan {
    PollList list;
    Duration peakLoad{};
    Duration meanLoad{};
    Verdict standard;
    Verdict highReliability;
    /// With this list's mean reply time and number of telegrams.
    PaperModel model;
};

Plan makePlan(const PortList& ports, Duration basicPeriod);

} // namespace fieldwatch::mvb
