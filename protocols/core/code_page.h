#pragma once

#include "protocols/core/text_file.h"

namespace fieldwatch {

/// Reads bytes that are not Unicode. No file names its code page, so it is told by what the bytes spell.
/// Throws an Error that names the line where they spell both Korean and Western text, or neither.
DecodedText decodeCodePage(const QByteArray& content, const QString& fileName, LegacyText legacy);

/// For text that is in a known encoding except at that line.
[[noreturn]] void refuseDamagedText(const QString& fileName, qsizetype line);

} // namespace fieldwatch
