#pragma once

#include "app/recording/input.h"
#include "app/recording/watched_file.h"

namespace fieldwatch {

/// Reads a file that is not a recording, as one link. Errors call it `name`.
void readForeignFile(WatchedFile& file, const QString& name, const InputOptions& options,
                     const ProtocolRegistry& protocols, TrafficSink& sink);

} // namespace fieldwatch
