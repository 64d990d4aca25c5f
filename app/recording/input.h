#pragma once

#include "app/recording/traffic_sink.h"
#include "protocols/core/error.h"
#include "protocols/registry.h"

#include <functional>

namespace fieldwatch {

struct InputOptions {
    /// Empty: a recording names its own, and for other files it is suggested from the content.
    QString protocol;
    /// With their files attached. Given for a recording, its bytes are cut into frames anew.
    Settings settings;
    /// In a recording, limits `protocol` and `settings` to the link of this name.
    QString link;
    /// For timing figures from a file that does not say.
    std::optional<int> baud;
    /// Told the share that is done, from 0 to 1. It may throw to cancel.
    std::function<void(double)> onProgress;
};

/// No protocol was named, and the content suits none.
class UnknownProtocol : public UsageError {
public:
    using UsageError::UsageError;
};

/// The recordings of a folder, oldest first.
QStringList recordingsIn(const QString& folder);
/// The first 64 KiB. Throws an Error if the file cannot be read.
QByteArray readHead(const QString& path);

/// Reads recordings, folders of them, other tools' captures, hex logs, raw bytes or a protocol's own formats,
/// told apart by content. "-" is standard input. Throws an Error that names the file.
void readInput(const QStringList& paths, const InputOptions& options, const ProtocolRegistry& protocols,
               TrafficSink& sink);

} // namespace fieldwatch
