#pragma once

#include "protocols/core/protocol.h"
#include "protocols/core/scenario.h"
#include "protocols/core/user_file.h"

#include <QDir>

namespace fieldwatch {

/// Reads the files that the settings name, with relative paths starting from `folder`.
/// Keys that have their files already are left alone.
void attachFiles(Settings& settings, const Protocol& protocol, const QDir& folder);

/// One of the protocol's scenarios by name, or else a file.
Scenario loadScenario(const QString& nameOrPath, const Protocol& protocol, const Engine& simulator,
                      const QDir& folder);

} // namespace fieldwatch
