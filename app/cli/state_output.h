#pragma once

#include "app/cli/console.h"

namespace fieldwatch::cli {

/// What `state` prints.
struct LinkState {
    std::uint64_t frames = 0;
    std::uint64_t rejectedBytes = 0;
    std::vector<Point> points;
};

void printState(const LinkState& state, Format format);

} // namespace fieldwatch::cli
