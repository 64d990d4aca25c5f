#pragma once

#include <QByteArray>
#include <QString>

namespace fieldwatch {

/// What a file is taken for when it is not Unicode.
enum class LegacyText {
    /// Korean (949) if its bytes spell Korean, else Western (1252).
    KoreanOrWestern,
    Western,
};

/// A user's text file with every line end as '\n' and no byte-order mark. It may be UTF-8, UTF-16 or
/// UTF-32, or in a Windows code page. Throws an Error that names `fileName` if it is not text, or is damaged.
QString decodeText(const QByteArray& content, const QString& fileName,
                   LegacyText legacy = LegacyText::KoreanOrWestern);

} // namespace fieldwatch
