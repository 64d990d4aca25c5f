#pragma once

#include "protocols/core/engine.h"

namespace fieldwatch {

/// Implemented by an engine that has commands for day-to-day operation. Whatever it does not name, such as
/// a fault for the simulator or a command that is added later, is left to engineers.
class OperatorWork {
public:
    virtual ~OperatorWork() = default;

    /// `command` is one that the engine has described.
    virtual bool isOperatorWork(const Command& command) const = 0;
};

inline bool isEngineerWork(const Engine& engine, const Command& command)
{
    const auto* work = dynamic_cast<const OperatorWork*>(&engine);
    return !work || !work->isOperatorWork(command);
}

} // namespace fieldwatch
