#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace fieldwatch {

/// What a file is taken for when it is not Unicode.
enum class LegacyText {
    /// Korean (949) or Western (1252), whichever its bytes spell. Both, or neither, is an error.
    KoreanOrWestern,
    Western,
};

enum class TextEncoding : std::uint8_t { Utf8, Utf16, Utf32, Korean, Western };

struct DecodedText {
    QString text;
    TextEncoding encoding = TextEncoding::Utf8;
};

/// A user's text file with every line end as '\n' and no byte-order mark. It may be UTF-8, UTF-16 or
/// UTF-32, or in a Windows code page. Throws an Error that names `fileName` if it is not text, or is damaged.
QString decodeText(const QByteArray& content, const QString& fileName,
                   LegacyText legacy = LegacyText::KoreanOrWestern);
/// The same, with the encoding that was found.
DecodedText decodeTextFile(const QByteArray& content, const QString& fileName,
                           LegacyText legacy = LegacyText::KoreanOrWestern);

QString describe(TextEncoding encoding);

} // namespace fieldwatch
