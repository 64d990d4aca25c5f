#pragma once

#include "protocols/core/time.h"

namespace fieldwatch::lon {

/// At a 10 MHz clock.
inline constexpr std::chrono::milliseconds watchdogTime{840};

/// A Neuron C program whose tasks are all alike.
struct TaskSet {
    int priorityTasks = 0;
    int normalTasks = 1;
    /// To test one event.
    Duration checkTime{};
    Duration runTime{};
    /// For each task, at random times.
    double eventsPerSecond = 0;
};

enum class Scheduling : std::uint8_t {
    /// All priority events are tested before each normal one, and again after any task has run.
    WhenClauses,
    /// One loop tests every event in turn.
    Bypass,
};

/// To test every event at least once while none is true: (P+1)N checks, or P+N in bypass mode.
Duration scanTime(const TaskSet& tasks, Scheduling scheduling);
/// The longest time without a return to the scheduler, or to the top of the bypass loop.
Duration longestRun(const TaskSet& tasks, Scheduling scheduling);
/// The share of the normal tasks' events that are lost, because the next came before the task had run.
/// It rests on about 4000 events, with a fixed seed.
double simulateLostEvents(const TaskSet& tasks, Scheduling scheduling);

} // namespace fieldwatch::lon
