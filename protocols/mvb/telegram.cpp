#include "protocols/mvb/telegram.h"

#include "protocols/mvb/serial_forms.h"

#include <QtEndian>

namespace fieldwatch::mvb {

namespace {

/// The upper half marks a record, and the lower half is the layout's version.
constexpr std::uint8_t recordMark = 0xB1;
constexpr std::size_t recordHeaderSize = 19;
constexpr Duration recordGapUnit = 10ns;
constexpr Duration recordLengthUnit = 100ns;
constexpr std::int64_t recordRateUnit = 10'000;
constexpr unsigned invertedProbe = 0x80;

void putSaturated(std::uint8_t* at, std::int64_t value)
{
    qToBigEndian(quint16(std::clamp<std::int64_t>(value, 0, 0xFFFF)), at);
}

std::optional<Telegram> readRecord(ByteView bytes, TelegramLayout& layout)
{
    if (bytes.size() < recordHeaderSize)
        return std::nullopt;
    Telegram telegram;
    telegram.kind = TelegramKind(bytes[1] >> 6);
    telegram.reply = Reply(bytes[1] >> 4 & 3);
    telegram.reception[Line::A] = Reception(bytes[1] >> 2 & 3);
    telegram.reception[Line::B] = Reception(bytes[1] & 3);
    for (const Line line : bothLines) {
        const std::uint8_t probe = bytes[2 + std::size_t(line)];
        telegram.probes[line] = {std::uint8_t(probe & ~invertedProbe), (probe & invertedProbe) != 0};
    }
    telegram.sampleRate = bigEndian16(bytes, 4) * recordRateUnit;
    telegram.start = Duration(qFromBigEndian<qint64>(&bytes[6]));
    telegram.length = bigEndian16(bytes, 14) * recordLengthUnit;
    telegram.replyGap = bigEndian16(bytes, 16) * recordGapUnit;

    const ByteView frames = bytes.subspan(recordHeaderSize);
    const std::size_t masterSize = bytes[18];
    if (masterSize > frames.size() || telegram.start < 0ns || telegram.start > latestStart)
        return std::nullopt;
    telegram.master = FrameBytes(frames.first(masterSize));
    telegram.slave = FrameBytes(frames.subspan(masterSize));
    layout = {{recordHeaderSize, masterSize}, {recordHeaderSize + masterSize, frames.size() - masterSize}};

    if (!telegram.readable())
        return telegram;
    if (masterSize != masterFrameSize || !passesChecks(telegram.master.view()))
        return std::nullopt;
    const bool replyHolds = telegram.slave.size() == checkedSize(replySize(telegram.code())) &&
                            passesChecks(telegram.slave.view());
    if (telegram.reply == Reply::Good && !replyHolds)
        telegram.reply = Reply::Damaged;
    return telegram;
}

} // namespace

void Telegram::answer(const FrameBytes& frame, Duration gap)
{
    slave = frame;
    replyGap = gap;
    length = masterFrameTime + gap + frameTime(frame.size());
    const bool good = frame.size() == checkedSize(replySize(code())) && passesChecks(frame.view());
    reply = good ? Reply::Good : Reply::Damaged;
}

std::optional<Telegram> readTelegram(ByteView bytes, TelegramLayout* layout)
{
    TelegramLayout unused;
    TelegramLayout& found = layout ? *layout : unused;
    if (bytes.empty())
        return std::nullopt;
    if (bytes[0] == recordMark)
        return readRecord(bytes, found);
    return startsGatewayFrame(bytes[0]) ? readGatewayFrame(bytes, found) : readTextLine(bytes, found);
}

void appendRecord(Bytes& to, const Telegram& telegram)
{
    std::array<std::uint8_t, recordHeaderSize> header{recordMark};
    header[1] =
        std::uint8_t(unsigned(telegram.kind) << 6 | unsigned(telegram.reply) << 4 |
                     unsigned(telegram.reception[Line::A]) << 2 | unsigned(telegram.reception[Line::B]));
    for (const Line line : bothLines) {
        const Probe probe = telegram.probes[line];
        header[2 + std::size_t(line)] = std::uint8_t(probe.channel | (probe.inverted ? invertedProbe : 0));
    }
    putSaturated(&header[4], telegram.sampleRate / recordRateUnit);
    qToBigEndian(qint64(telegram.start.count()), &header[6]);
    putSaturated(&header[14], (telegram.length + recordLengthUnit / 2) / recordLengthUnit);
    putSaturated(&header[16], telegram.replyGap / recordGapUnit);
    header[18] = std::uint8_t(telegram.master.size());
    append(to, header);
    append(to, telegram.master.view());
    append(to, telegram.slave.view());
}

} // namespace fieldwatch::mvb
