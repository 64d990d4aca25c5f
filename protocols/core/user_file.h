#pragma once

#include "protocols/core/error.h"
#include "protocols/core/settings.h"

#include <functional>

// For the panels and the programs. A protocol's parts never touch a file.

namespace fieldwatch {

Error cannotRead(const QString& path, const QString& cause);
Error cannotWrite(const QString& path, const QString& cause);

/// Reads a whole file of up to 32 MiB; "-" is standard input. Throws an Error that names it.
Attachment readAttachment(const QString& path);

using WriteBytes = std::function<void(const QByteArray&)>;
/// Replaces the file by all that `produce` writes, or leaves it as it was. Throws an Error that names the
/// file.
void writeInPieces(const QString& path, const std::function<void(const WriteBytes&)>& produce);
void writeWholeFile(const QString& path, const QByteArray& content);

} // namespace fieldwatch
