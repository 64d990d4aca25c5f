#pragma once

#include "tests/support/simulated_line.h"

namespace fieldwatch::testing {

/// What one end of a link would have recorded.
struct SampleTraffic {
    std::shared_ptr<const Engine> engine;
    std::vector<LineEnd::Entry> entries;
};

/// A link with its default settings, on which the faults of all the simulator's scenarios come in quick
/// succession, with commands, noise and a lost port. The first is a listener's, the second a master's if the
/// protocol has one.
std::vector<SampleTraffic> sampleTraffic(const Protocol& protocol, unsigned seed);

void fold(Monitor& monitor, const LineEnd::Entry& entry, ConditionSink& conditions);

} // namespace fieldwatch::testing
