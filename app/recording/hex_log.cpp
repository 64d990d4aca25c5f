#include "app/recording/hex_log.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

#include <QIODevice>
#include <QRegularExpression>
#include <QStringDecoder>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

constexpr qsizetype longestLogLine = 16 << 20;
constexpr int mostLineWarnings = 20;
constexpr std::size_t longestRepetition = 16 << 20;

int hexDigit(QChar character)
{
    const char16_t code = character.unicode();
    if (code >= '0' && code <= '9')
        return code - '0';
    const char16_t lower = code | 0x20;
    return code < 0x80 && lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

bool isHexSeparator(QChar character)
{
    return character.isSpace() || QStringView(u",;:-[]{}()<>\"'\uFEFF").contains(character);
}

/// Most logs hold nothing else, and are spared the patterns.
bool onlyDigitsAndBlanks(QStringView line)
{
    return std::ranges::all_of(line,
                               [](QChar character) { return character == ' ' || hexDigit(character) >= 0; });
}

QStringView withoutComment(QStringView line)
{
    // A semicolon between two bytes is a spreadsheet's separator.
    static const QRegularExpression comment(
        R"(#|//|/\*|(?:^|\s);|;(?!\s*(?:(?:0[xX])?[0-9A-Fa-f]{2}\s*(?:;|$)|;|$)))");
    const auto match = comment.match(line);
    return match.hasMatch() ? line.first(match.capturedStart()) : line;
}

/// Terminals keep their escape sequences in a log.
QString withoutColours(QString text)
{
    static const QRegularExpression sequence(R"(\x1B\[[0-9;?]*[A-Za-z])");
    return text.contains(QChar(0x1B)) ? text.remove(sequence) : text;
}

/// Latin-1 stands in for every 8-bit encoding: only comments can hold more than ASCII.
QStringConverter::Encoding logEncoding(ByteView head)
{
    if (const auto marked =
            QStringConverter::encodingForData(QByteArrayView(head.data(), qsizetype(head.size()))))
        return *marked;
    std::array<std::size_t, 2> zeros{};
    for (std::size_t index = 0; index < head.size(); ++index)
        zeros[index % 2] += head[index] == 0 ? 1 : 0;
    for (const std::size_t high : {0U, 1U}) {
        if (zeros[high] > head.size() / 4 && zeros[1 - high] <= zeros[high] / 16)
            return high == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    QStringDecoder utf8(QStringConverter::Utf8);
    const QString decoded = utf8(toByteArray(head));
    return utf8.hasError() || decoded.isEmpty() ? QStringConverter::Latin1 : QStringConverter::Utf8;
}

} // namespace

// A time of day is shown as it was written, so it counts from a local midnight. The first one lies before the
// epoch east of Greenwich.
HexLineParser::HexLineParser(QStringView head)
    : m_days(fromIsoText("1970-01-02 00:00").value_or(Time()).time_since_epoch()),
      m_arrowsBothWays(head.contains(u"<-"))
{
}

const HexLine& HexLineParser::parse(QStringView line)
{
    const bool repeats = m_inDump && line.trimmed() == u"*";
    if (repeats)
        m_repeated = m_line.bytes;
    m_line.bytes.clear();
    if (repeats)
        return m_line;
    if (!onlyDigitsAndBlanks(line)) {
        line = takeDirection(line.trimmed());
        line = takeDirection(takeTime(line));
        line = withoutComment(takeDumpColumns(line));
    } else if (m_inDump || line.indexOf(' ') >= 4) {
        line = takeDumpColumns(line);
    }
    const std::size_t repeated = m_line.bytes.size();
    readBytes(line);
    m_dumped += m_line.bytes.size() - repeated;
    return m_line;
}

QStringView HexLineParser::takeTime(QStringView line)
{
    static const QRegularExpression dated(
        R"(^[\[(<"]?\s*(\d{4})[-/.](\d\d)[-/.](\d\d)[T _]\s*(\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?)\s*[\])>"]?)");
    static const QRegularExpression clock(
        R"(^[\[(<"]?\s*(?:\d\d?[-/.]\d\d?[-/.]\d{4}\s+|\d{4}-\d\d-\d\d\s+)?(?:(?:오전|오후)\s*)?)"
        R"(([012]?\d):([0-5]\d):([0-6]\d)(?:[.,](\d{1,9})|:(\d{3})\b)?(?![:\d]\w)\s*(?:[AP]M\b)?[\])>"]?)");
    static const QRegularExpression seconds(
        R"(^[\[(<"]?\s*\+?(\d{1,10})\.(\d{1,9})\s*s?\s*[\])>"]?(?=[\s:,;]|$))");
    const auto fraction = [](const QString& digits) {
        return Duration(digits.leftJustified(9, '0').toLongLong());
    };

    auto match = dated.match(line);
    if (match.hasMatch()) {
        m_line.time = fromIsoText(match.captured(1) + '-' + match.captured(2) + '-' + match.captured(3) +
                                  'T' + match.captured(4));
        if (!m_line.time)
            throw Error(AppText::tr("\"%1\" is not a valid time.").arg(match.captured().trimmed()));
    } else if (match = clock.match(line); match.hasMatch()) {
        const QString stamp = match.captured();
        static const QRegularExpression date(R"(\d[-/.]\d\d?[-/.]\d)");
        m_ignoredDate = m_ignoredDate || stamp.contains(date);
        const bool afternoon = stamp.contains(u"PM") || stamp.contains(u"오후");
        int hour = match.captured(1).toInt();
        if (afternoon || stamp.contains(u"AM") || stamp.contains(u"오전"))
            hour = hour % 12 + (afternoon ? 12 : 0);
        setTimeOfDay(hour * 1h + match.captured(2).toInt() * 1min + match.captured(3).toInt() * 1s +
                     fraction(match.captured(4) + match.captured(5)));
    } else if (match = seconds.match(line);
               match.hasMatch() && match.captured(1).toLongLong() < 7'000'000'000) {
        m_line.time = Time(match.captured(1).toLongLong() * 1s + fraction(match.captured(2)));
    } else {
        return line;
    }
    line = line.sliced(match.capturedEnd());
    while (!line.isEmpty() && (line.front().isSpace() || QStringView(u",;:").contains(line.front())))
        line = line.sliced(1);
    return line;
}

void HexLineParser::setTimeOfDay(Duration sinceMidnight)
{
    if (m_line.time && Time(m_days + sinceMidnight) + 12h < *m_line.time)
        m_days += 24h;
    m_line.time = Time(m_days + sinceMidnight);
}

QStringView HexLineParser::takeDirection(QStringView line)
{
    static const QRegularExpression mark(
        R"re(^[\[(<"]?(?:(tx|txd|sent?|send|out|write|송신)|rx|rxd|recv|received?|in|read|수신)(?![a-z])\s*(?:\(\d+[a-z ]*\))?[\])"]?[\s:,;<>=-]*)re"
        R"(|^(?:(-{1,2}>|=>|>{1,3}|→)|<-{1,2}|<=|<{1,3}(?=\s)|←)\s*)",
        QRegularExpression::CaseInsensitiveOption);
    constexpr int mostMarks = 8;
    for (int count = 0; count < mostMarks; ++count) {
        const auto match = mark.match(line);
        if (!match.hasMatch())
            break;
        // Serial monitors put an arrow after each time stamp, whichever way the bytes go.
        if (m_arrowsBothWays || match.captured(2) != u"->")
            m_line.direction =
                match.hasCaptured(1) || match.hasCaptured(2) ? Direction::Outbound : Direction::Inbound;
        line = line.sliced(match.capturedEnd());
    }
    return line;
}

QStringView HexLineParser::takeDumpColumns(QStringView line)
{
    static const QRegularExpression dump(
        R"(^([0-9A-Fa-f]{4,8})(?::\s+((?:[0-9A-Fa-f]{2}){1,2}(?: (?:[0-9A-Fa-f]{2}){1,2})*)(?:  .*)?$)"
        R"(|\s+((?:[0-9A-Fa-f]{2}(?: {1,2}|$)){1,16})(?:\s*\|.*\|| .*)?$|\s*$))");
    const auto match = dump.match(line);
    if (!match.hasMatch())
        return line;
    const std::size_t offset = match.captured(1).toULongLong(nullptr, 16);
    const bool hasBytes = match.hasCaptured(2) || match.hasCaptured(3);
    while (!m_repeated.empty() && m_dumped < offset && offset - m_dumped <= longestRepetition) {
        append(m_line.bytes, m_repeated);
        m_dumped += m_repeated.size();
    }
    m_repeated.clear();
    // Digits are an offset only if they count what came before; otherwise they are data.
    const bool afterLostLine = m_inDump && offset > m_dumped && offset % 8 == 0;
    if (hasBytes ? offset != m_dumped && offset != 0 && !afterLostLine : offset != m_dumped || offset == 0)
        return line;
    m_dumped = offset;
    m_inDump = true;
    const int group = match.hasCaptured(2) ? 2 : 3;
    return hasBytes ? line.sliced(match.capturedStart(group), match.capturedLength(group)) : QStringView();
}

void HexLineParser::readBytes(QStringView line)
{
    for (qsizetype index = 0; index < line.size();) {
        if (hexDigit(line[index]) < 0 && isHexSeparator(line[index])) {
            ++index;
            continue;
        }
        const qsizetype start = index;
        const QStringView rest = line.sliced(index);
        const bool prefixed = rest.startsWith(u"0x", Qt::CaseInsensitive) || rest.startsWith(u"\\x");
        index += prefixed ? 2 : rest.startsWith('$') ? 1 : 0;
        const qsizetype first = index;
        while (index < line.size() && hexDigit(line[index]) >= 0 &&
               !(index > first && line.sliced(index).startsWith(u"0x", Qt::CaseInsensitive)))
            ++index;
        const qsizetype digits = index - first;
        if (digits > 0 && index < line.size() && line[index].toLower() == 'h')
            ++index;
        const bool ends =
            index == line.size() || isHexSeparator(line[index]) || (first > start && !line[index].isLetter());
        if (digits == 0 || !ends || (digits % 2 != 0 && !(digits == 1 && first > start))) {
            while (index < line.size() && !line[index].isSpace())
                ++index;
            m_line.bytes.clear();
            throw Error(
                AppText::tr("\"%1\" is not bytes in hex.").arg(line.sliced(start, index - start).left(40)));
        }
        if (digits == 1)
            m_line.bytes.push_back(std::uint8_t(hexDigit(line[first])));
        for (qsizetype at = first; at + 1 < first + digits; at += 2)
            m_line.bytes.push_back(std::uint8_t(hexDigit(line[at]) << 4 | hexDigit(line[at + 1])));
    }
}

bool isText(ByteView head)
{
    QString text = withoutColours(QStringDecoder(logEncoding(head))(toByteArray(head)));
    // A power cut leaves zeros at the end of a log, and some loggers end a string with one.
    if (text.indexOf(QChar(0)) >= 16)
        text.remove(QChar(0));
    qsizetype printable = 0;
    for (const QChar character : text) {
        const char16_t code = character.unicode();
        const bool layout = code == '\t' || code == '\n' || code == '\r' || code == '\f' || code == 0x1A;
        if (code < ' ' && !layout)
            return false;
        printable += code < 0x7F ? 1 : 0;
    }
    return printable * 2 > text.size();
}

void readHexLog(QIODevice& file, const QString& name, const std::function<void(const HexLine&)>& take,
                const std::function<void(const QString&)>& warn)
{
    const QByteArray head = file.peek(1 << 16);
    const auto encoding = logEncoding(viewOf(head));
    QStringDecoder decoder(encoding);
    const QString headText = QStringDecoder(encoding)(head);
    HexLineParser parser(headText);
    std::int64_t number = 0;
    std::int64_t skipped = 0;
    bool anyBytes = false;
    QString firstProblem;
    const auto readLine = [&](QStringView text) {
        ++number;
        const HexLine* line = nullptr;
        try {
            line = &parser.parse(withoutColours(text.toString()));
        } catch (const Error& error) {
            const QString problem =
                AppText::tr("%1, line %2: %3").arg(name, QString::number(number), error.message());
            if (++skipped == 1)
                firstProblem = problem;
            if (skipped <= mostLineWarnings)
                warn(problem + ' ' + AppText::tr("The line was skipped."));
        }
        if (line && !line->bytes.empty()) {
            anyBytes = true;
            take(*line);
        }
    };

    QString pending;
    bool afterReturn = false;
    for (QByteArray chunk; !(chunk = file.read(1 << 16)).isEmpty();) {
        qsizetype start = 0;
        qsizetype index = pending.size();
        pending += QString(decoder(chunk)).remove(QChar(0x1A)).remove(QChar(0));
        for (; index < pending.size(); ++index) {
            const QChar character = pending.at(index);
            if (character == '\r' || (character == '\n' && !afterReturn))
                readLine(QStringView(pending).sliced(start, index - start));
            if (character == '\r' || character == '\n')
                start = index + 1;
            afterReturn = character == '\r';
        }
        pending.remove(0, start);
        if (pending.size() > longestLogLine)
            throw Error(
                AppText::tr("%1, line %2: the line is longer than the limit of %3 million characters.")
                    .arg(name, QString::number(number + 1), QString::number(longestLogLine >> 20)));
    }
    readLine(pending);
    if (!anyBytes && skipped > 0)
        throw Error(firstProblem + ' ' + AppText::tr("No line of this text file is a hex log."));
    if (parser.ignoredDate())
        warn(AppText::tr(
                 "%1: only the times of day were read. To keep the dates, write them as 2026-01-05 14:30:00.")
                 .arg(name));
    if (skipped > mostLineWarnings)
        warn(AppText::tr("%1: %2 lines in all were skipped.").arg(name, QString::number(skipped)));
}

} // namespace fieldwatch
