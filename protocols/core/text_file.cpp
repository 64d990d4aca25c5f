#include "protocols/core/text_file.h"

#include "protocols/core/bytes.h"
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

/// Korean text is mostly pairs from the rows of symbols and common syllables. Western letters seldom pair
/// up that way, even where they happen to be valid 949, as "°C" is.
bool spellsKorean(ByteView bytes)
{
    std::size_t common = 0;
    std::size_t other = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (bytes[at] < 0x80)
            continue;
        const bool pair =
            bytes[at] >= 0xA1 && bytes[at] <= 0xC8 && at + 1 < bytes.size() && bytes[at + 1] >= 0xA1;
        ++(pair ? common : other);
        ++at;
    }
    return common > 0 && common * 2 >= other;
}

QString fromCodePage(const QByteArray& content, const char* codePage, const QString& fileName)
{
    QStringDecoder decoder(codePage, QStringConverter::Flag::Stateless);
    if (!decoder.isValid()) {
        throw Error(CoreText::tr("%1: this system cannot read the encoding %2. Save the file as UTF-8.")
                        .arg(fileName, QString::fromLatin1(codePage)));
    }
    return decoder.decode(content);
}

struct DecodedText {
    QString text;
    /// Replacement characters in the text stand for bytes that could not be read.
    bool damaged = false;
};

DecodedText fromUnicode(const QByteArray& content, QStringConverter::Encoding encoding)
{
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder.decode(content);
    return {std::move(text), decoder.hasError()};
}

DecodedText fromAnyEncoding(const QByteArray& content, const QString& fileName, LegacyText legacy)
{
    if (const auto marked = QStringConverter::encodingForData(content))
        return fromUnicode(content, *marked);
    if (const auto utf16 = unmarkedUtf16(viewOf(content)))
        return fromUnicode(content, *utf16);

    DecodedText utf8 = fromUnicode(content, QStringConverter::Utf8);
    if (!utf8.damaged)
        return utf8;
    if (legacy == LegacyText::KoreanOrWestern) {
        const auto lost = utf8.text.count(QChar::ReplacementCharacter);
        const auto beyondAscii =
            std::ranges::count_if(utf8.text, [](QChar c) { return c.unicode() >= 0x80; });
        if (beyondAscii - lost > 2 * lost)
            return utf8;
        if (spellsKorean(viewOf(content))) {
            // "CP949" would name IBM's code page, which lacks syllables that Windows has.
            QString text = fromCodePage(content, "windows-949", fileName);
            const bool damaged = text.contains(QChar::ReplacementCharacter);
            return {std::move(text), damaged};
        }
    }
    return {fromCodePage(content, "windows-1252", fileName)};
}

} // namespace

QString decodeText(const QByteArray& content, const QString& fileName, LegacyText legacy)
{
    auto [text, damaged] = fromAnyEncoding(content, fileName, legacy);
    // DOS editors end a file with Ctrl-Z, and some tools pad it with zeros.
    while (text.endsWith(QChar(0x1A)) || text.endsWith(QChar::Null))
        text.chop(1);
    if (text.contains(QChar::Null))
        throw Error(CoreText::tr("%1 is not a text file.").arg(fileName));
    text.remove(QChar::ByteOrderMark);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    if (damaged) {
        const qsizetype at = text.indexOf(QChar::ReplacementCharacter);
        const qsizetype line = QStringView(text).first(at < 0 ? text.size() : at).count('\n') + 1;
        throw Error(
            CoreText::tr("%1, line %2: the text is damaged or mixes two encodings. Correct the line and "
                         "save the file as UTF-8.")
                .arg(fileName, QString::number(line)));
    }
    return text;
}

} // namespace fieldwatch
