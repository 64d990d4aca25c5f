#include "protocols/mvb/capture_files.h"

#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/sample_rate.h"
#include "protocols/mvb/sample_text.h"
#include "protocols/mvb/serial_forms.h"

#include <QBuffer>
#include <QRegularExpression>

namespace fieldwatch::mvb {

namespace {

constexpr qint64 formatHeadSize = 1 << 16;

ByteView bytesOfLine(std::string_view line)
{
    return {reinterpret_cast<const std::uint8_t*>(line.data()), line.size()};
}

bool looksLikeVcd(TextLines& lines)
{
    // sigrok may put a line of its own before the declarations.
    for (int count = 0; count < 2; ++count) {
        const std::string_view line = lines.next().value_or("");
        for (const std::string_view keyword :
             {"$date", "$version", "$comment", "$timescale", "$scope", "$var"}) {
            if (line.starts_with(keyword))
                return true;
        }
    }
    return false;
}

bool looksLikeTelegramText(TextLines& lines)
{
    constexpr int linesToTry = 20;
    for (int count = 0; count < linesToTry; ++count) {
        TelegramLayout layout;
        const auto telegram = readTextLine(bytesOfLine(lines.next().value_or("")), layout);
        if (telegram && telegram->readable())
            return true;
    }
    return false;
}

/// Tells a damaged first telegram from a title or a header.
bool holdsMasterFrame(std::string_view line)
{
    return excerpt(line).contains(QRegularExpression(R"([,;\t]\W*[[:xdigit:]]{6}\b)"));
}

void importTelegramText(TextLines& lines, FrameSink& sink)
{
    Duration latest{};
    bool begun = false;
    while (const auto line = lines.next()) {
        TelegramLayout layout;
        const auto telegram = readTextLine(bytesOfLine(*line), layout);
        const bool blank = line->find_first_not_of(",;\t \"") == std::string_view::npos;
        const bool heading = !begun && !holdsMasterFrame(*line);
        if (!telegram && (blank || heading || line->front() == '#'))
            continue;
        begun = true;
        if (telegram)
            latest = std::max(latest, telegram->start);
        sink.onFrame({.bytes = bytesOfLine(*line),
                      .time = Time(latest),
                      .rejection = telegram ? telegram->fault : Rejection::BadContent});
    }
}

void importRawSamples(QIODevice& file, const CaptureOptions& options, const Capture::Output& output)
{
    const std::size_t unit = options.sampleBytes;
    const auto rate = options.sampleRate > 0 ? options.sampleRate
                                             : detectSampleRate(viewOf(file.peek(formatHeadSize)), unit);
    if (!rate)
        throw Error(MvbText::tr("The sample rate could not be found. Set sample-rate and sample-bytes."));
    Capture capture({*rate, *rate}, options, output);
    while (!file.atEnd()) {
        const QByteArray block = file.read(qint64(unit) << 16);
        if (block.isEmpty())
            throw Error(file.errorString());
        capture.addSamples(viewOf(block), unit);
    }
    finishImport(capture);
}

} // namespace

std::optional<CaptureFormat> captureFormatOf(ByteView head)
{
    QByteArray bytes = toByteArray(head.first(std::min<std::size_t>(head.size(), formatHeadSize)));
    if (bytes.startsWith("PK\x03\x04")) {
        const bool session =
            bytes.contains("metadata") && (bytes.contains("version") || bytes.contains("logic-1"));
        const bool samplesFirst = bytes.mid(30).startsWith("logic-1") || bytes.mid(30).startsWith("version");
        return session || samplesFirst ? std::optional(CaptureFormat::SigrokSession) : std::nullopt;
    }
    const auto holds = [&bytes](bool (*test)(TextLines&)) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        TextLines lines(buffer);
        return test(lines);
    };
    if (holds(looksLikeVcd))
        return CaptureFormat::Vcd;
    if (holds(looksLikeTelegramText))
        return CaptureFormat::TelegramText;
    if (holds(looksLikeSampleCsv))
        return CaptureFormat::Csv;
    const bool samples = detectSampleRate(viewOf(bytes), 1) || detectSampleRate(viewOf(bytes), 2);
    return samples ? std::optional(CaptureFormat::RawSamples) : std::nullopt;
}

void importCapture(QIODevice& file, const CaptureOptions& options, SessionReader readSession, FrameSink& sink)
{
    const CaptureFormat format =
        captureFormatOf(viewOf(file.peek(formatHeadSize))).value_or(CaptureFormat::RawSamples);
    RecordWriter writer;
    const Capture::Output output = [&](const Telegram& telegram) { writer.write(telegram, sink); };
    if (format == CaptureFormat::SigrokSession) {
        readSession(file, options, sink);
    } else if (format == CaptureFormat::RawSamples) {
        importRawSamples(file, options, output);
    } else {
        TextLines lines(file);
        if (format == CaptureFormat::Vcd)
            importVcd(lines, options, output);
        else if (format == CaptureFormat::Csv)
            importCsv(lines, options, output);
        else
            importTelegramText(lines, sink);
    }
}

void finishImport(Capture& capture)
{
    capture.finish();
    if (!capture.foundLine())
        throw Error(
            MvbText::tr("No MVB frame was found in the samples. Check the probes, the sample rate and "
                        "the channel settings."));
}

} // namespace fieldwatch::mvb
