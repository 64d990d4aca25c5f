#include "app/recording/foreign_capture.h"

#include "app/app_text.h"
#include "app/recording/recording_reader.h"
#include "protocols/core/error.h"

#include <QIODevice>

#include <cmath>

namespace fieldwatch {

namespace {

constexpr std::uint32_t microsecondPcap = 0xA1B2C3D4;
constexpr std::uint32_t nanosecondPcap = 0xA1B23C4D;
constexpr std::size_t pcapHeader = 24;
constexpr std::size_t pcapRecordHeader = 16;
constexpr std::uint32_t longestCapturedPacket = 1 << 20;
constexpr std::size_t mostCaptureInterfaces = 1024;

using TakePacket = std::function<void(const CapturedPacket&)>;
using Warn = std::function<void(const QString&)>;

bool isPcapMagic(std::uint32_t magic)
{
    return magic == microsecondPcap || magic == nanosecondPcap;
}

QString captureDamage(const QString& name, std::int64_t offset, std::uint64_t packets)
{
    return AppText::tr("%1: damaged or cut short at offset %2, after packet %3.")
        .arg(name, QString::number(offset), QString::number(packets));
}

void readPcap(QIODevice& file, const QString& name, const TakePacket& take, const Warn& warn)
{
    const QByteArray header = file.read(pcapHeader);
    const bool bigEndian = isPcapMagic(qFromBigEndian<std::uint32_t>(header.constData()));
    const pcapng::Block head{.body = viewOf(header), .bigEndian = bigEndian};
    const Duration tick(head.number<std::uint32_t>(0) == nanosecondPcap ? 1 : 1000);
    const int linkType = int(head.number<std::uint32_t>(20) & 0xFFFF);

    std::array<std::uint8_t, pcapRecordHeader> recordBytes{};
    const pcapng::Block record{.body = recordBytes, .bigEndian = bigEndian};
    Bytes bytes;
    const auto readAll = [&file](std::span<std::uint8_t> into) {
        return file.read(reinterpret_cast<char*>(into.data()), qint64(into.size()));
    };
    std::int64_t offset = pcapHeader;
    for (std::uint64_t packets = 0;; ++packets) {
        const qint64 got = readAll(recordBytes);
        if (got <= 0)
            return;
        const auto length = record.number<std::uint32_t>(8);
        const bool plausible = got == pcapRecordHeader && length > 0 && length <= longestCapturedPacket;
        bytes.resize(plausible ? length : 0);
        if (!plausible || readAll(bytes) != length)
            return warn(captureDamage(name, offset, packets));
        const Time time(std::chrono::seconds(record.number<std::uint32_t>(0)) +
                        tick * record.number<std::uint32_t>(4));
        take({linkType, bytes, time});
        offset += std::int64_t(pcapRecordHeader + length);
    }
}

struct CaptureInterface {
    int linkType = 0;
    long double nanosecondsPerTick = 1000;
    /// The same where it is a whole number, as it nearly always is; otherwise 0.
    std::uint64_t wholeNanoseconds = 1000;
};

CaptureInterface readCaptureInterface(const pcapng::Block& block)
{
    CaptureInterface interface {
        block.number<std::uint16_t>(0)
    };
    block.forEachOption(8, [&](std::uint16_t code, std::size_t, ByteView value) {
        if (code != pcapng::resolutionOption || value.empty())
            return;
        const int exponent = value[0] & 0x7F;
        interface.nanosecondsPerTick =
            value[0] & 0x80 ? std::ldexp(1e9L, -exponent) : std::pow(10.0L, 9 - exponent);
    });
    const bool whole = interface.nanosecondsPerTick == std::floor(interface.nanosecondsPerTick);
    interface.wholeNanoseconds = whole ? std::uint64_t(interface.nanosecondsPerTick) : 0;
    return interface;
}

Time timeOfTicks(std::uint64_t ticks, const CaptureInterface& interface)
{
    constexpr std::uint64_t latest = 7'000'000'000'000'000'000;
    std::uint64_t nanoseconds = 0;
    if (interface.wholeNanoseconds == 0 ||
        __builtin_mul_overflow(ticks, interface.wholeNanoseconds, &nanoseconds))
        nanoseconds = std::llround(std::min<long double>(ticks * interface.nanosecondsPerTick, latest));
    return Time(Duration(std::min(nanoseconds, latest)));
}

CapturedPacket readCapturedPacket(const pcapng::Block& block, const CaptureInterface& interface)
{
    const std::size_t length = block.number<std::uint32_t>(12);
    const auto ticks = std::uint64_t(block.number<std::uint32_t>(4)) << 32 | block.number<std::uint32_t>(8);
    CapturedPacket packet{interface.linkType, block.body.subspan(pcapng::packetHeader, length),
                          timeOfTicks(ticks, interface)};
    block.forEachOption(pcapng::packetHeader + pcapng::padded(length),
                        [&](std::uint16_t code, std::size_t at, ByteView value) {
                            if (code == pcapng::flagsOption && value.size() == 4 &&
                                (block.number<std::uint32_t>(at) & 3) == pcapng::outboundFlag)
                                packet.direction = Direction::Outbound;
                        });
    return packet;
}

void readPcapng(QIODevice& file, const QString& name, const TakePacket& take, const Warn& warn)
{
    std::vector<CaptureInterface> interfaces;
    std::uint64_t packets = 0;
    pcapng::BlockReader reader(file);
    reader.onDamage = [&](const pcapng::Damage& damage) {
        warn(captureDamage(name, damage.offset, packets));
    };
    for (pcapng::Block block; reader.next(block);) {
        if (block.type == pcapng::sectionBlock) {
            interfaces.clear();
        } else if (block.type == pcapng::interfaceBlock && block.body.size() >= 8) {
            if (interfaces.size() == mostCaptureInterfaces)
                throw Error(AppText::tr("%1 has more than the limit of %2 links.")
                                .arg(name, QString::number(mostCaptureInterfaces)));
            interfaces.push_back(readCaptureInterface(block));
        } else if (block.type == pcapng::packetBlock && block.number<std::uint32_t>(0) < interfaces.size()) {
            ++packets;
            take(readCapturedPacket(block, interfaces[block.number<std::uint32_t>(0)]));
        } else if (block.type == pcapng::simplePacketBlock && block.body.size() >= 4 && !interfaces.empty()) {
            ++packets;
            const std::size_t length =
                std::min<std::size_t>(block.number<std::uint32_t>(0), block.body.size() - 4);
            take({interfaces.front().linkType, block.body.subspan(4, length), std::nullopt});
        }
    }
}

} // namespace

bool isCapture(ByteView head)
{
    return isPcapng(head) ||
           (head.size() >= pcapHeader && (isPcapMagic(qFromBigEndian<std::uint32_t>(head.data())) ||
                                          isPcapMagic(qFromLittleEndian<std::uint32_t>(head.data()))));
}

void readCapture(QIODevice& file, const QString& name, const TakePacket& take, const Warn& warn)
{
    if (isPcapng(viewOf(file.peek(pcapng::blockOverhead))))
        readPcapng(file, name, take, warn);
    else
        readPcap(file, name, take, warn);
}

} // namespace fieldwatch
