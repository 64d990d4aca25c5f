#pragma once

#include "protocols/core/command.h"

namespace fieldwatch::profibus {

namespace verbs {
inline constexpr QLatin1StringView forget("forget");
inline constexpr QLatin1StringView resetCounters("reset-counters");
inline constexpr QLatin1StringView join("join");
inline constexpr QLatin1StringView leave("leave");
} // namespace verbs

/// What to know before a PC enters a ring that others run.
QString slotTimeWarning();

std::vector<CommandSpec> operatorCommandSpecs();
/// Throws an Error if the verb is unknown or an argument is wrong.
CommandInfo describeOperatorCommand(const Command& command);

} // namespace fieldwatch::profibus
