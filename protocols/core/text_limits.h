#pragma once

#include <QString>

namespace fieldwatch {

inline constexpr qsizetype mostTextLines = 1'000'000;
inline constexpr qsizetype longestTextFileLine = 1'000'000;

/// For a reader that splits what decodeText() gave into lines and words, each of which takes far more memory
/// than its characters. Throws an Error that names the file and the line.
void checkLines(QStringView text, const QString& fileName, qsizetype mostLines = mostTextLines);

} // namespace fieldwatch
