#pragma once

#include "protocols/core/command.h"

namespace fieldwatch {

/// Null if the verb is none of these.
const CommandSpec* findSpec(const std::vector<CommandSpec>& specs, const QString& verb);
/// Throws a UsageError that lists the verbs.
[[noreturn]] void failUnknownVerb(const QString& verb, const std::vector<CommandSpec>& known);
/// "switch NUMBER normal|reverse"
QString usageOf(const CommandSpec& spec);

} // namespace fieldwatch
