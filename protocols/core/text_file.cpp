#include "protocols/core/text_file.h"

#include "protocols/core/bytes.h"
#include "protocols/core/code_page.h"
#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

#include <QStringDecoder>

#include <algorithm>

namespace fieldwatch {

namespace {

/// UTF-16 without a mark shows in its zero bytes, which sit on one side of each ASCII character.
std::optional<QStringConverter::Encoding> unmarkedUtf16(ByteView bytes)
{
    std::size_t little = 0;
    std::size_t big = 0;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        little += bytes[at] != 0 && bytes[at] < 0x80 && bytes[at + 1] == 0;
        big += bytes[at] == 0 && bytes[at + 1] != 0 && bytes[at + 1] < 0x80;
    }
    if (bytes.size() % 2 != 0 || std::max(little, big) * 16 < bytes.size() || little == big)
        return std::nullopt;
    return little > big ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

struct UnicodeText {
    DecodedText decoded;
    /// Replacement characters in the text stand for bytes that could not be read.
    bool damaged = false;
};

UnicodeText fromUnicode(const QByteArray& content, QStringConverter::Encoding encoding)
{
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder.decode(content);
    const bool wide = encoding == QStringConverter::Utf32LE || encoding == QStringConverter::Utf32BE;
    const TextEncoding found = encoding == QStringConverter::Utf8 ? TextEncoding::Utf8
                               : wide                             ? TextEncoding::Utf32
                                                                  : TextEncoding::Utf16;
    return {{std::move(text), found}, decoder.hasError()};
}

UnicodeText fromAnyEncoding(const QByteArray& content, const QString& fileName, LegacyText legacy)
{
    if (const auto marked = QStringConverter::encodingForData(content))
        return fromUnicode(content, *marked);
    if (const auto utf16 = unmarkedUtf16(viewOf(content)))
        return fromUnicode(content, *utf16);

    UnicodeText utf8 = fromUnicode(content, QStringConverter::Utf8);
    if (!utf8.damaged)
        return utf8;
    const auto lost = utf8.decoded.text.count(QChar::ReplacementCharacter);
    const auto beyondAscii =
        std::ranges::count_if(utf8.decoded.text, [](QChar c) { return c.unicode() >= 0x80; });
    if (legacy == LegacyText::KoreanOrWestern && beyondAscii - lost > 2 * lost)
        return utf8;
    QByteArray unpadded = content;
    while (unpadded.endsWith('\0'))
        unpadded.chop(1);
    return {decodeCodePage(unpadded, fileName, legacy)};
}

} // namespace

QString decodeText(const QByteArray& content, const QString& fileName, LegacyText legacy)
{
    return decodeTextFile(content, fileName, legacy).text;
}

DecodedText decodeTextFile(const QByteArray& content, const QString& fileName, LegacyText legacy)
{
    auto [decoded, damaged] = fromAnyEncoding(content, fileName, legacy);
    QString& text = decoded.text;
    // DOS editors end a file with Ctrl-Z, and some tools pad it with zeros.
    while (text.endsWith(QChar(0x1A)) || text.endsWith(QChar::Null))
        text.chop(1);
    if (text.contains(QChar::Null))
        throw Error(CoreText::tr("%1 is not a text file.").arg(fileName));
    text.remove(QChar::ByteOrderMark);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    if (damaged) {
        const qsizetype at = text.indexOf(QChar::ReplacementCharacter);
        refuseDamagedText(fileName, QStringView(text).first(at < 0 ? text.size() : at).count('\n') + 1);
    }
    return decoded;
}

QString describe(TextEncoding encoding)
{
    switch (encoding) {
    case TextEncoding::Utf8: return "UTF-8";
    case TextEncoding::Utf16: return "UTF-16";
    case TextEncoding::Utf32: return "UTF-32";
    case TextEncoding::Korean: return CoreText::tr("Korean (949)");
    case TextEncoding::Western: break;
    }
    return CoreText::tr("Western (1252)");
}

} // namespace fieldwatch
