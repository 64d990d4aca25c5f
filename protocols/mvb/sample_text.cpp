#include "protocols/mvb/sample_text.h"

#include "protocols/mvb/capture_files.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/sample_rate.h"
#include "protocols/mvb/serial_forms.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>
#include <map>

namespace fieldwatch::mvb {

namespace {

QString wholeText(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

/// From sigrok's comments: "at 24 MHz" in a VCD, "Samplerate: 3 MHz" in a CSV.
std::optional<std::int64_t> statedRate(const QString& comment)
{
    const auto match =
        QRegularExpression(R"((?:\bat|[Ss]amplerate:) (\d[\d.]* ?[kMG]?Hz|\d+$))").match(comment);
    return match.hasMatch() ? parseSampleRate(match.captured(1)) : std::nullopt;
}

class VcdReader {
public:
    explicit VcdReader(TextLines& lines) : m_lines(lines) {}

    void read(const CaptureOptions& options, const Capture::Output& output)
    {
        m_sampleRate = options.sampleRate;
        readDeclarations();
        Capture capture({.sampleRate = m_sampleRate}, options, output);
        while (const auto word = nextWord()) {
            const char kind = word->front();
            if (kind == '#') {
                capture.advance(readTime(word->substr(1)));
            } else if (*word == "$comment") {
                readSection();
            } else if (std::string_view("bBrRsS").find(kind) != std::string_view::npos) {
                const char last = word->back();
                change(capture, nextWord().value_or(""), last);
            } else if (std::string_view("01xXzZ").find(kind) != std::string_view::npos) {
                change(capture, word->substr(1), kind);
            } else if (kind != '$') {
                throw m_lines.error(
                    MvbText::tr("\"%1\" is neither a time nor a value change.").arg(excerpt(*word)));
            }
        }
        finishImport(capture);
    }

private:
    std::optional<std::string_view> nextWord()
    {
        if (m_rest.empty())
            m_rest = m_lines.next().value_or("");
        if (m_rest.empty())
            return std::nullopt;
        const std::string_view word = m_rest.substr(0, m_rest.find_first_of(" \t"));
        m_rest.remove_prefix(std::min(m_rest.find_first_not_of(" \t", word.size()), m_rest.size()));
        return word;
    }

    QStringList readSection()
    {
        constexpr qsizetype wordsOfInterest = 64;
        QStringList words;
        for (auto word = nextWord(); word && *word != "$end"; word = nextWord()) {
            if (words.size() < wordsOfInterest)
                words << excerpt(*word);
        }
        return words;
    }

    void readDeclarations()
    {
        while (const auto word = nextWord()) {
            const QString keyword = excerpt(*word);
            if (!keyword.startsWith('$'))
                continue;
            const QStringList words = readSection();
            if (keyword == u"$timescale")
                readTimescale(words.join(QString()));
            else if (keyword == u"$comment")
                m_sampleRate = statedRate(words.join(' ')).value_or(m_sampleRate);
            else if (keyword == u"$var" && words.size() > 2 && words[1] == u"1" &&
                     m_channels.size() < mostChannels)
                m_channels.emplace(words[2].toStdString(), m_channels.size());
            else if (keyword == u"$enddefinitions")
                break;
        }
        if (m_nanosecondsPerUnit == 0 || m_channels.empty())
            throw m_lines.error(
                MvbText::tr("A VCD file must declare a $timescale and at least one 1-bit $var."));
    }

    void readTimescale(const QString& text)
    {
        const auto match = QRegularExpression(R"(^(\d+)([fpnum]?)s$)").match(text);
        if (!match.hasMatch())
            throw m_lines.error(MvbText::tr("\"%1\" is not a time scale such as 100 ps.").arg(text));
        const QString prefix = match.captured(2);
        const qsizetype thousands = prefix.isEmpty() ? 3 : QStringView(u"fpnum").indexOf(prefix) - 2;
        m_nanosecondsPerUnit = match.captured(1).toDouble() * std::pow(1000.0, double(thousands));
    }

    Tick readTime(std::string_view digits)
    {
        std::uint64_t units = 0;
        const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), units);
        const double nanoseconds = double(units) * m_nanosecondsPerUnit;
        if (failure != std::errc() || end != digits.data() + digits.size() ||
            nanoseconds > double(latestStart.count()) || std::llround(nanoseconds) < m_now)
            throw m_lines.error(MvbText::tr("The time \"%1\" is unreadable, or earlier than the one before.")
                                    .arg(excerpt(digits)));
        return m_now = std::llround(nanoseconds);
    }

    void change(Capture& capture, std::string_view identifier, char value) const
    {
        const auto channel = m_channels.find(identifier);
        if (channel != m_channels.end() && (value == '0' || value == '1'))
            capture.setLevel(channel->second, value == '1', m_now);
    }

    TextLines& m_lines;
    std::string_view m_rest;
    std::map<std::string, std::size_t, std::less<>> m_channels;
    double m_nanosecondsPerUnit = 0;
    std::int64_t m_sampleRate = 0;
    Tick m_now = 0;
};

/// What stands above the first row of samples.
struct CsvHead {
    std::optional<std::int64_t> sampleRate;
    bool namesTime = false;
    /// Saleae's first column. sigrok's counts in other units, and then the rows are samples all the same.
    bool inSeconds = false;
    std::optional<std::string_view> firstRow;
};

bool startsWithNumber(std::string_view line)
{
    const std::size_t first = line.find_first_not_of("\"-");
    return first != std::string_view::npos && line[first] >= '0' && line[first] <= '9';
}

CsvHead readCsvHead(TextLines& lines)
{
    constexpr int mostHeadLines = 100;
    CsvHead head;
    for (int count = 0; count < mostHeadLines; ++count) {
        const auto line = lines.next();
        if (!line || startsWithNumber(*line)) {
            head.firstRow = line;
            break;
        }
        const QString text = wholeText(*line).remove('"');
        if (const auto rate = statedRate(text)) {
            head.sampleRate = rate;
        } else if (!text.startsWith(';') && !text.startsWith('#')) {
            const QString first = text.toLower().section(QRegularExpression("[,;\t]"), 0, 0).remove(' ');
            head.inSeconds =
                first == u"time[s]" || first == u"time(s)" || (first == u"time" && !head.sampleRate);
            head.namesTime = first.startsWith(u"time") || first.endsWith(u"seconds") || first == u"samples";
        }
    }
    return head;
}

/// Splits off the first cell.
std::string_view takeCsvCell(std::string_view& row, char separator)
{
    std::string_view cell = row.substr(0, row.find(separator));
    row.remove_prefix(std::min(cell.size() + 1, row.size()));
    cell.remove_prefix(std::min(cell.find_first_not_of(" \""), cell.size()));
    return cell.substr(0, cell.find_last_not_of(" \"") + 1);
}

char csvSeparator(std::string_view row)
{
    const std::size_t other = row.find_first_of(";\t");
    return other == std::string_view::npos ? ',' : row[other];
}

/// Times before a trigger are negative.
std::optional<Duration> parseSignedSeconds(std::string_view text)
{
    const bool negative = text.starts_with('-');
    const auto time = parseSeconds(text.substr(negative ? 1 : 0));
    return time && negative ? -*time : time;
}

} // namespace

void importVcd(TextLines& lines, const CaptureOptions& options, const Capture::Output& output)
{
    VcdReader(lines).read(options, output);
}

bool looksLikeSampleCsv(TextLines& lines)
{
    constexpr int rowsToTry = 8;
    const CsvHead head = readCsvHead(lines);
    int rows = 0;
    for (auto row = head.firstRow; row && rows < rowsToTry; row = lines.next(), ++rows) {
        const char separator = csvSeparator(*row);
        if (head.namesTime && !parseSignedSeconds(takeCsvCell(*row, separator)))
            return false;
        const std::string_view level = takeCsvCell(*row, separator);
        if (level != "0" && level != "1")
            return head.sampleRate.has_value();
        if (!head.sampleRate && row->find_first_not_of("01,;\t \"") != std::string_view::npos)
            return false;
    }
    return rows == rowsToTry || head.sampleRate;
}

void importCsv(TextLines& lines, const CaptureOptions& options, const Capture::Output& output)
{
    const CsvHead head = readCsvHead(lines);
    const std::int64_t rate = head.sampleRate.value_or(options.sampleRate);
    if (rate == 0 && !head.inSeconds)
        throw Error(
            MvbText::tr("The file gives neither a sample rate nor times in seconds. Set sample-rate."));
    Capture capture(head.inSeconds ? Timebase{.sampleRate = rate} : Timebase{rate, rate}, options, output);
    const char separator = csvSeparator(head.firstRow.value_or(""));
    std::optional<Duration> origin;
    Tick now = head.inSeconds ? 0 : -1;
    for (auto row = head.firstRow; row; row = lines.next()) {
        if (row->front() == ';' || row->front() == '#' || row->front() == separator)
            continue;
        const std::string_view timeText = head.namesTime ? takeCsvCell(*row, separator) : "";
        if (head.inSeconds) {
            const auto time = parseSignedSeconds(timeText);
            if (time && !origin)
                origin = std::min(*time, 0ns);
            if (!time || (*time - *origin).count() < now || *time - *origin > latestStart)
                throw lines.error(
                    MvbText::tr("The time \"%1\" is unreadable, or earlier than the one before.")
                        .arg(excerpt(timeText)));
            now = (*time - *origin).count();
        } else {
            ++now;
        }
        capture.advance(now);
        for (std::size_t channel = 0; !row->empty() && channel < mostChannels; ++channel) {
            const std::string_view level = takeCsvCell(*row, separator);
            if (level == "0" || level == "1")
                capture.setLevel(channel, level == "1", now);
            else if (!level.empty())
                throw lines.error(
                    MvbText::tr("\"%1\" is not a level. Export only logic channels, as 0 and 1.")
                        .arg(excerpt(level)));
        }
    }
    finishImport(capture);
}

} // namespace fieldwatch::mvb
