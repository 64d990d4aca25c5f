#pragma once

#include "app/recording/marker.h"
#include "protocols/core/monitor.h"
#include "protocols/core/talker.h"

#include <deque>

namespace fieldwatch {

struct LinkCounters {
    std::uint64_t frames = 0;
    std::uint64_t rejectedBytes = 0;
    /// Frames that the window was too slow to take. They are in the recording all the same.
    std::uint64_t framesNotShown = 0;
};

struct LinkStatus {
    bool connected = false;
    bool everConnected = false;
    /// When it last came up or went down.
    Time since{};
    /// Why it is down, with the remedy. Empty while the first opening is under way.
    QString problem;
    QString warning;
    std::optional<Time> lastHeard;
    LinkCounters counters;

    /// It is up, and a frame has come since.
    bool isHeard() const { return connected && lastHeard >= since; }
};

struct PointSample {
    QString point;
    Time time{};
    Value value;
};

/// What a link's thread has for the window since it last looked.
struct LinkUpdate {
    LinkStatus status;
    /// Null where nobody watches.
    std::shared_ptr<const Monitor> monitor;
    std::shared_ptr<const TalkerStatus> talker;
    std::deque<StoredFrame> frames;
    std::deque<PointSample> samples;
    std::vector<CommandProgress> progress;
};

} // namespace fieldwatch
