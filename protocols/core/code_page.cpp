#include "protocols/core/code_page.h"

#include "protocols/core/core_text.h"
#include "protocols/core/csv.h"
#include "protocols/core/error.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace fieldwatch {

namespace {

constexpr int koreanCodePage = 949;
constexpr int westernCodePage = 1252;
constexpr int dosCodePage = 850;

QString fromCodePage(QByteArrayView content, int number, const QString& fileName)
{
    // "CP949" would name IBM's code page, which lacks syllables that Windows has.
    const QByteArray codePage = (number == dosCodePage ? "IBM" : "windows-") + QByteArray::number(number);
    QStringDecoder decoder(codePage.constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid()) {
        throw Error(CoreText::tr("%1: this system cannot read the encoding %2. Save the file as UTF-8.")
                        .arg(fileName, QString::fromLatin1(codePage)));
    }
    return decoder.decode(content);
}

qsizetype lineAt(const QString& text, qsizetype at)
{
    const QStringView before = QStringView(text).first(at);
    return std::max(before.count('\n'), before.count('\r')) + 1;
}

/// The bytes beyond ASCII, taken in pairs as 949 takes them.
struct KoreanSigns {
    /// From the rows of symbols and common syllables. Western letters seldom pair up that way, even where
    /// they happen to be valid 949, as "°C" is.
    std::size_t common = 0;
    /// Rare syllables, lone jamo, kana and hanja: what Chinese or Japanese text mostly reads as.
    std::size_t other = 0;
    /// Common pairs that are also two Western letters in a word, as in "PÄÄOVI".
    std::size_t twoFaced = 0;
    qsizetype firstTwoFaced = 0;

    bool spellKorean() const { return common > 0 && common * 2 >= other; }
    bool areUnusual() const { return other >= 2 && other * 3 > common; }
};

KoreanSigns koreanSignsOf(const QByteArray& content)
{
    const auto byte = [&content](qsizetype at) {
        return at >= 0 && at < content.size() ? std::uint8_t(content[at]) : std::uint8_t(0);
    };
    const auto isLetter = [&byte](qsizetype at) { return byte(at) < 0x80 && QChar::isLetter(byte(at)); };
    KoreanSigns signs;
    for (qsizetype at = 0; at < content.size(); ++at) {
        if (byte(at) < 0x80)
            continue;
        const std::uint8_t lead = byte(at);
        const bool common = lead >= 0xA1 && lead <= 0xC8 && lead != 0xA4 && lead != 0xAA && lead != 0xAB &&
                            byte(at + 1) >= 0xA1;
        ++(common ? signs.common : signs.other);
        const bool inWord =
            int(isLetter(at - 1)) + int(isLetter(at - 2) && isLetter(at - 1)) + int(isLetter(at + 2)) >= 2;
        // Capitals only: "AHU층" mixes the cases, as no Western word does after its first letter.
        if (common && lead >= 0xC0 && byte(at + 1) >= 0xC0 && byte(at + 1) <= 0xDE && inWord &&
            signs.twoFaced++ == 0)
            signs.firstTwoFaced = at;
        ++at;
    }
    return signs;
}

/// Where text that was read as 1252 shows what no Western language writes, or -1.
qsizetype firstUnwestern(const QString& text)
{
    static const QRegularExpression signs(
        // Bytes that 1252 leaves undefined.
        "[\\x{80}-\\x{9F}\\x{FFFD}]"
        // Another alphabet, which is accented letters and symbols from end to end.
        "|(?![äöüÄÖÜßéèàç]{4})(?!(.)\\1{2})[^\\x{00}-\\x{7F}\\x{A0}]{4}"
        // A symbol for a letter, as in Polish (1250), DOS and Macintosh text. "m³h" is a unit.
        "|\\p{L}(?:[‚ƒ„†‡ˆ‰‹›˜¡¢£¤¥¦§¨©¬¯¶¸¹¼¾¿”]|(?<!m)³)\\p{Ll}"
        // A capital for one.
        "|(?:[A-Za-z][ŠŒŽŸ]|[a-z][ÃÂ])[a-z]");
    return signs.match(text).capturedStart();
}

/// The word around a byte.
QByteArrayView wordAt(const QByteArray& content, qsizetype at)
{
    const auto inWord = [&content](qsizetype place) {
        const auto byte = std::uint8_t(content[place]);
        return byte >= 0x80 || QChar::isLetter(byte);
    };
    constexpr qsizetype reach = 16;
    qsizetype start = at;
    qsizetype end = at;
    while (start > 0 && at - start < reach && inWord(start - 1))
        --start;
    while (end < content.size() && end - at < reach && inWord(end))
        ++end;
    return QByteArrayView(content).sliced(start, end - start);
}

} // namespace

std::vector<CodePage> codePages()
{
    return {{koreanCodePage, describe(TextEncoding::Korean)},
            {westernCodePage, describe(TextEncoding::Western)},
            {1250, CoreText::tr("Central European (1250)")},
            {1254, CoreText::tr("Turkish (1254)")},
            {1257, CoreText::tr("Baltic (1257)")},
            {1251, CoreText::tr("Cyrillic (1251)")},
            {1253, CoreText::tr("Greek (1253)")},
            {1255, CoreText::tr("Hebrew (1255)")},
            {1256, CoreText::tr("Arabic (1256)")},
            {936, CoreText::tr("Simplified Chinese (936)")},
            {950, CoreText::tr("Traditional Chinese (950)")},
            {932, CoreText::tr("Japanese (932)")},
            {874, CoreText::tr("Thai (874)")},
            {1258, CoreText::tr("Vietnamese (1258)")},
            {dosCodePage, CoreText::tr("Western DOS (850)")}};
}

bool isInSomeCodePage(const QByteArray& content)
{
    QByteArrayView unpadded = content;
    while (unpadded.endsWith('\0'))
        unpadded.chop(1);
    return !QStringConverter::encodingForData(content) && !unpadded.contains('\0') && !unpadded.isValidUtf8();
}

Attachment utf8CopyOf(const Attachment& file, const CodePage& page)
{
    const QString text = fromCodePage(file.content, page.number, file.name);
    // Bytes that a code page leaves undefined come out as one of these.
    static const QRegularExpression undefined("[\\x{80}-\\x{9F}\\x{FFFD}]");
    if (const qsizetype at = text.indexOf(undefined); at >= 0) {
        throw Error(CoreText::tr("%1, line %2: the text is not in %3. Choose another encoding.")
                        .arg(file.name, QString::number(lineAt(text, at)), page.label));
    }
    QString name = file.name;
    name.insert(name.contains('.') ? name.lastIndexOf('.') : name.size(), "-utf8");
    return {name, csvByteOrderMark + text.toUtf8()};
}

void refuseDamagedText(const QString& fileName, qsizetype line)
{
    throw Error(CoreText::tr("%1, line %2: the text is damaged or mixes two encodings. Correct the line and "
                             "save the file as UTF-8.")
                    .arg(fileName, QString::number(line)));
}

DecodedText decodeCodePage(const QByteArray& content, const QString& fileName, LegacyText legacy)
{
    // One character to a byte, so its places are those of the file.
    const QString western = fromCodePage(content, westernCodePage, fileName);
    if (legacy == LegacyText::Western || content.contains('\0'))
        return {western, TextEncoding::Western};
    const qsizetype unwestern = firstUnwestern(western);
    const KoreanSigns signs = koreanSignsOf(content);
    if (signs.spellKorean()) {
        const QString korean = fromCodePage(content, koreanCodePage, fileName);
        const qsizetype damage = korean.indexOf(QChar::ReplacementCharacter);
        if (damage < 0 && unwestern < 0 && signs.twoFaced == signs.common) {
            const QByteArrayView word = wordAt(content, signs.firstTwoFaced);
            throw Error(CoreText::tr("%1, line %2: the encoding is ambiguous. A word reads \"%3\" as Western "
                                     "(1252) and \"%4\" as Korean (949). Save the file as UTF-8.")
                            .arg(fileName, QString::number(lineAt(western, signs.firstTwoFaced)),
                                 fromCodePage(word, westernCodePage, fileName),
                                 fromCodePage(word, koreanCodePage, fileName)));
        }
        if (damage < 0 && !signs.areUnusual())
            return {korean, TextEncoding::Korean};
        if (unwestern >= 0 && !signs.areUnusual())
            refuseDamagedText(fileName, lineAt(korean, damage));
    }
    if (unwestern >= 0) {
        throw Error(
            CoreText::tr("%1, line %2: the encoding is not UTF-8, UTF-16, Korean (949) or Western "
                         "(1252), or several are mixed. Save the file as UTF-8 (in Excel: \"CSV UTF-8\").")
                .arg(fileName, QString::number(lineAt(western, unwestern))));
    }
    return {western, TextEncoding::Western};
}

} // namespace fieldwatch
