#pragma once

#include "protocols/core/settings.h"
#include "protocols/core/text_file.h"

namespace fieldwatch {

/// Reads bytes that are not Unicode. No file names its code page, so it is told by what the bytes spell.
/// Throws an Error that names the line where they spell both Korean and Western text, or neither.
DecodedText decodeCodePage(const QByteArray& content, const QString& fileName, LegacyText legacy);

/// One that a user can name, where the bytes do not tell.
struct CodePage {
    /// As Windows has it, such as 1250.
    int number = 0;
    QString label;
};

std::vector<CodePage> codePages();
/// It is text, but not Unicode.
bool isInSomeCodePage(const QByteArray& content);
/// "points.csv" as "points-utf8.csv", which needs no choice wherever it is read later. Throws an Error that
/// names the first line that cannot be in that code page.
Attachment utf8CopyOf(const Attachment& file, const CodePage& page);

/// For text that is in a known encoding except at that line.
[[noreturn]] void refuseDamagedText(const QString& fileName, qsizetype line);

} // namespace fieldwatch
