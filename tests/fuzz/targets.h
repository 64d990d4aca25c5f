#pragma once

#include "protocols/registry.h"

#include <functional>

namespace fieldwatch::fuzzing {

struct Target {
    QString name;
    /// Takes any bytes. An Error is a refusal and no finding; anything else that is thrown is one.
    std::function<void(ByteView)> run;
    /// Inputs to start from.
    std::function<std::vector<Bytes>()> seeds;
};

/// `protocols` must outlive them.
std::vector<Target> lineTargets(const ProtocolRegistry& protocols);
std::vector<Target> fileTargets(const ProtocolRegistry& protocols);

/// Throws a std::logic_error unless it holds.
void expect(bool holds, const QString& promise);

/// Asks a monitor all that a panel, a trend or a viewer would.
void examine(const Monitor& monitor, const Engine& engine);
/// Names a frame's fields, and checks that they lie within it.
void examine(const Frame& frame, History earlier, const Engine& engine);

} // namespace fieldwatch::fuzzing
