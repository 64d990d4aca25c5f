#include "protocols/lon/text_log.h"

#include "protocols/core/error.h"
#include "protocols/core/text_file.h"
#include "protocols/core/text_limits.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/serial_decoder.h"

#include <QIODevice>
#include <QRegularExpression>

namespace fieldwatch::lon {

namespace {

constexpr qint64 largestTextLog = qint64(128) << 20;

struct LogLine {
    Stamp time;
    Direction direction = Direction::Inbound;
    bool serial = false;
    Bytes bytes;
};

/// Nothing if the line is malformed. A blank line or a comment has no bytes.
std::optional<LogLine> parseLogLine(QStringView text)
{
    static const QRegularExpression form(
        R"(^\s*(?:(\d{1,10}[.,]\d+)\s+)?(?:(host>ni|ni>host|tool|host|tx|dev|device|rx):?\s+)?([^#]*))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(text.toString());
    auto bytes = fromHex(match.capturedView(3).trimmed());
    const double seconds = match.captured(1).replace(',', '.').toDouble();
    if (!bytes || seconds > 7e9)
        return std::nullopt;
    const QString sender = match.captured(2).toLower();
    const bool outbound = sender.startsWith(u"host") || sender.startsWith('t');
    return LogLine{
        match.capturedLength(1) > 0 ? Stamp(Time(std::chrono::microseconds(std::llround(seconds * 1e6))))
                                    : std::nullopt,
        outbound ? Direction::Outbound : Direction::Inbound, sender.contains('>'), std::move(*bytes)};
}

/// Stricter than decoding, since it must not claim another protocol's log.
bool looksLikeLonTalk(const LogLine& line)
{
    const ByteView bytes = line.bytes;
    if (line.serial || ip852Length(bytes) == bytes.size())
        return true;
    const Packet packet = parsePacket(bytes);
    if (bytes[0] == syncByte || packet.extent != Extent::Whole || packet.version != 0 ||
        packet.pdu == Pdu::Other)
        return false;
    const bool marked = (bytes[packet.destination.format == AddressFormat::Node ? 5 : 3] & 0x80) != 0;
    return endsInCrc(bytes) || (marked && packet.backlog < 16 && (!packet.member || packet.isAnswer()));
}

/// Gives the frames of one sender their direction, and blanks their keys.
struct DirectedSink final : FrameSink {
    DirectedSink(Direction way, KeyBlanker& keys, FrameSink& sink) : direction(way), blanker(keys), next(sink)
    {
    }
    void onFrame(const Frame& frame) override
    {
        Frame directed = frame;
        directed.direction = direction;
        blanker.pass(directed, next);
    }

    Direction direction;
    KeyBlanker& blanker;
    FrameSink& next;
};

} // namespace

bool isTextLog(ByteView head)
{
    QString text;
    try {
        text = decodeText(toByteArray(head), {}, LegacyText::Western);
    } catch (const Error&) {
        return false;
    }
    int lines = 0;
    int plausible = 0;
    for (const QStringView row : QStringView(text).split('\n')) {
        const auto line = parseLogLine(row);
        if (line && line->bytes.empty())
            continue;
        plausible += line && looksLikeLonTalk(*line);
        if (++lines == 100)
            break;
    }
    return lines > 0 && plausible * 3 >= lines * 2;
}

void importTextLog(QIODevice& file, CaptureCrc crc, FrameSink& sink)
{
    if (file.size() > largestTextLog)
        throw Error(LonText::tr("The log is larger than 128 MiB. Split it."));
    const QString text = decodeText(file.readAll(), LonText::tr("The log"), LegacyText::Western);
    checkLines(text, LonText::tr("The log"), largestTextLog);
    KeyBlanker blanker(crc);
    std::array sinks{DirectedSink(Direction::Inbound, blanker, sink),
                     DirectedSink(Direction::Outbound, blanker, sink)};
    std::array<SerialCutter, 2> cutters;
    int number = 0;
    for (const QStringView row : QStringView(text).tokenize(QChar('\n'))) {
        ++number;
        const auto line = parseLogLine(row);
        if (!line) {
            throw Error(LonText::tr("Line %1 is not of the form [SECONDS] [SENDER] HEX BYTES. Correct it, or "
                                    "start it with #.")
                            .arg(number));
        }
        const auto way = std::size_t(line->direction);
        if (line->serial) {
            cutters[way].feed(line->bytes, line->time, sinks[way]);
        } else if (!line->bytes.empty()) {
            sinks[way].onFrame({.bytes = line->bytes,
                                .time = line->time.value_or(Time{}),
                                .rejection = Envelope(line->bytes, crc).contentFault(),
                                .timed = line->time.has_value()});
        }
    }
    for (std::size_t way = 0; way < cutters.size(); ++way)
        cutters[way].flush(Flush::End, sinks[way]);
}

} // namespace fieldwatch::lon
