#include "protocols/mvb/manchester.h"

#include <cmath>
#include <cstring>

namespace fieldwatch::mvb {

namespace {

/// Inside a frame a level lasts three half-bits at most, and the shortest pause between frames lasts six.
constexpr double idleHalfBits = 4.5;
/// Fewer edges than this are a spike, and are ignored.
constexpr std::size_t fewestEdges = 4;
/// No whole frame has fewer.
constexpr std::size_t fewestFrameEdges = 32;
constexpr Duration halfBitTime = 333ns;
/// Noise is reported in pieces of about this length.
constexpr Duration longestDamage = 1ms;
constexpr int gridPhases = 12;
/// How much later than falling edges rising ones may come, in half-bits.
constexpr std::array<double, 5> gridSkews{0, -0.15, 0.15, -0.3, 0.3};

} // namespace

LineReceiver::LineReceiver(Timebase timebase, Duration replyWindow, bool level)
    : m_timebase(timebase), m_replyWindow(replyWindow),
      m_halvesPerTick(double(halfBitsPerSecond) / double(timebase.ticksPerSecond)),
      m_idleTicks(Tick(std::ceil(idleHalfBits / m_halvesPerTick))), m_idleLevel(level)
{
}

void LineReceiver::advance(Tick now)
{
    if (now - m_lastEdge >= m_idleTicks)
        closeBurst();
    const Duration quietUntil = m_timebase.timeOf(m_edgeCount > 0 ? m_edges[0] : now) - halfBitTime;
    if (m_open && quietUntil > m_open->end() + m_replyWindow)
        closeTelegram();
}

void LineReceiver::finish(Tick now)
{
    const bool cutOff = m_edgeCount > 0 && now - m_lastEdge < m_idleTicks;
    closeBurst();
    if (m_open && m_open->kind == TelegramKind::Poll) {
        const bool stillDue = m_timebase.timeOf(now) < m_open->end() + m_replyWindow;
        if ((m_open->reply == Reply::Missing && stillDue) || (m_open->reply == Reply::Damaged && cutOff))
            m_open->reply = Reply::Unseen;
    } else if (m_open && cutOff && !m_open->readable()) {
        m_open->fault = Rejection::Truncated;
    }
    closeTelegram();
}

double LineReceiver::clockError() const
{
    return m_goodHalves == 0 ? 1 : std::abs(double(m_goodTicks) * m_halvesPerTick / double(m_goodHalves) - 1);
}

void LineReceiver::closeBurst()
{
    if (m_edgeCount >= fewestEdges) {
        Burst burst = decodeBurst();
        burst.start = m_timebase.timeOf(m_edges[0]);
        if (burst.startHidden)
            burst.start = std::max(burst.start - halfBitTime, 0ns);
        if (burst.fault == Rejection::None) {
            burst.end = burst.start + frameTime(burst.bytes.size());
            m_inverted = burst.inverted;
            m_goodTicks += m_lastEdge - m_edges[0];
            m_goodHalves += std::int64_t(burst.halves);
            m_provenAt = m_provenAt.value_or(burst.start);
        } else {
            burst.end = m_timebase.timeOf(m_lastEdge);
            if (m_provenAt && burst.inverted != m_inverted)
                burst.delimiter = Delimiter::None;
        }
        assemble(burst);
    }
    m_idleLevel ^= m_edgeCount % 2 != 0;
    m_edgeCount = 0;
}

// Rounding each run is fast and follows any drift, but two sampling errors add up in a run. At rates such as
// 4 MHz that makes runs ambiguous, so a frame that fails is tried against the bit clock at several phases.
// With one sample per half-bit there is no phase to find.
LineReceiver::Burst LineReceiver::decodeBurst()
{
    const Burst plain = readHalves(spreadByRuns());
    if (plain.fault == Rejection::None || m_timebase.sampleRate == halfBitsPerSecond ||
        m_edgeCount < fewestFrameEdges || m_edgeCount == mostEdges)
        return plain;
    Burst best = plain;
    for (const double skew : gridSkews) {
        for (int phase = 0; phase < gridPhases; ++phase) {
            const Burst tried = readHalves(spreadOnGrid((phase + 0.5) / gridPhases, skew));
            if (tried.fault == Rejection::None && tried.bytes.size() >= best.bytes.size())
                return tried;
            if (tried.bytes.size() > best.bytes.size())
                best = tried;
        }
    }
    return best;
}

std::size_t LineReceiver::spreadByRuns()
{
    constexpr std::uint64_t allHigh = 0x0101'0101'0101'0101;
    constexpr int scaleBits = 32;
    const auto scale = Tick(m_halvesPerTick * double(Tick(1) << scaleBits));
    std::uint64_t levels = m_idleLevel ? allHigh : 0;
    m_halves[0] = m_idleLevel;
    std::size_t count = 1;
    for (std::size_t index = 1; index < m_edgeCount; ++index) {
        levels ^= allHigh;
        std::memcpy(&m_halves[count], &levels, sizeof levels);
        const Tick run = m_edges[index] - m_edges[index - 1];
        count += std::size_t((run * scale + (Tick(1) << (scaleBits - 1))) >> scaleBits);
    }
    levels ^= allHigh;
    std::memcpy(&m_halves[count], &levels, sizeof levels);
    return count + 2;
}

std::size_t LineReceiver::spreadOnGrid(double phase, double skew)
{
    bool level = m_idleLevel;
    std::size_t count = 0;
    for (std::size_t index = 0; index < m_edgeCount; ++index) {
        const double halves = double(m_edges[index] - m_edges[0]) * m_halvesPerTick;
        const double position = 1 + phase + halves + (index % 2 != 0 ? skew : 0);
        for (; count < std::size_t(position); ++count)
            m_halves[count] = level;
        level = !level;
    }
    std::fill_n(&m_halves[count], 2, level);
    return count + 2;
}

LineReceiver::Burst LineReceiver::readHalves(std::size_t count) const
{
    Burst burst;
    std::size_t position = 0;
    for (std::size_t first = 0; first < 2 && position == 0 && first + delimiterHalfBits <= count; ++first) {
        std::uint32_t pattern = 0;
        for (std::size_t index = first; index < first + delimiterHalfBits; ++index)
            pattern = pattern << 1 | m_halves[index];
        // Every delimiter begins high, which tells the polarity.
        const bool inverted = m_halves[first] == 0;
        const auto found = Delimiter(inverted ? pattern ^ ((1U << delimiterHalfBits) - 1) : pattern);
        if (found == Delimiter::Master || found == Delimiter::Slave || found == Delimiter::BasicPeriod) {
            burst = {.delimiter = found, .inverted = inverted, .startHidden = first == 0};
            position = first + delimiterHalfBits;
        }
    }
    if (position == 0)
        return burst;

    burst.halves = count - 3;
    std::size_t bits = 0;
    unsigned byte = 0;
    for (; position + 1 < count && m_halves[position] != m_halves[position + 1]; position += 2) {
        byte = byte << 1 | m_halves[position];
        if (++bits % 8 == 0)
            burst.bytes.push(std::uint8_t(burst.inverted ? ~byte : byte));
    }
    const bool legal = burst.delimiter == Delimiter::Slave ? hasLegalSize(burst.bytes.view())
                                                           : burst.bytes.size() == masterFrameSize;
    if (!legal || bits != 8 * burst.bytes.size())
        burst.fault = Rejection::BadLength;
    else
        burst.fault = passesChecks(burst.bytes.view()) ? Rejection::None : Rejection::BadCheck;
    return burst;
}

void LineReceiver::assemble(const Burst& burst)
{
    const bool fromMaster = burst.delimiter == Delimiter::Master || burst.delimiter == Delimiter::BasicPeriod;
    if (!fromMaster && m_open && joinsOpenTelegram(burst))
        return;
    closeTelegram();
    Telegram& telegram = m_open.emplace();
    telegram.start = burst.start;
    telegram.length = burst.end - burst.start;
    telegram.sampleRate = m_timebase.sampleRate;
    if (!fromMaster) {
        telegram.kind = TelegramKind::Stray;
        telegram.fault = Rejection::Noise;
        telegram.slave = burst.bytes;
        return;
    }
    telegram.master = burst.bytes;
    telegram.fault = burst.fault;
    if (burst.fault != Rejection::None)
        telegram.kind = TelegramKind::BrokenMaster;
    else if (burst.delimiter == Delimiter::BasicPeriod)
        telegram.kind = TelegramKind::BasicPeriod;
}

bool LineReceiver::joinsOpenTelegram(const Burst& burst)
{
    Telegram& open = *m_open;
    if (open.kind == TelegramKind::BasicPeriod || open.reply == Reply::Good ||
        burst.start > open.end() + m_replyWindow || open.length > longestDamage)
        return false;
    if (open.kind == TelegramKind::Poll) {
        const Duration gap = burst.start - open.start - masterFrameTime;
        const bool whole = burst.fault == Rejection::None && gap <= m_replyWindow;
        if (open.reply == Reply::Missing || whole) {
            open.answer(burst.bytes, gap);
            if (!whole)
                open.reply = Reply::Damaged;
        } else if (gap > open.replyGap + frameTime(checkedSize(replySize(open.code())))) {
            return false;
        }
    } else if (open.slave.empty()) {
        open.slave = burst.bytes;
    }
    open.length = burst.end - open.start;
    return true;
}

void LineReceiver::closeTelegram()
{
    if (m_open)
        m_telegrams.push_back(*m_open);
    m_open.reset();
}

void SampleWriter::write(Bytes& to, const Telegram& telegram)
{
    std::uint8_t low = 0;
    for (const Line line : bothLines)
        low |= telegram.reception[line] == Reception::Missing ? 1U << unsigned(line) : 0;
    const bool broadcast = telegram.kind == TelegramKind::BasicPeriod;
    writeFrame(to, broadcast ? Delimiter::BasicPeriod : Delimiter::Master, telegram.master.view(),
               telegram.start, low);
    if (telegram.reply == Reply::Good || telegram.reply == Reply::Damaged)
        writeFrame(to, Delimiter::Slave, telegram.slave.view(),
                   telegram.start + masterFrameTime + telegram.replyGap, low);
}

void SampleWriter::writeFrame(Bytes& to, Delimiter delimiter, ByteView bytes, Duration start,
                              std::uint8_t low)
{
    idleUntil(to, start);
    int halves = 0;
    const auto half = [&](bool high) {
        hold(to, high ? idle : low, double(start.count()) + ++halves * 1e9 / halfBitsPerSecond);
    };
    for (std::size_t bit = delimiterHalfBits; bit-- > 0;)
        half((std::uint32_t(delimiter) >> bit & 1) != 0);
    for (const std::uint8_t byte : bytes) {
        for (int bit = 7; bit >= 0; --bit) {
            half((byte >> bit & 1) != 0);
            half((byte >> bit & 1) == 0);
        }
    }
    half(false);
    half(false);
}

void SampleWriter::hold(Bytes& to, std::uint8_t levels, double untilNanoseconds)
{
    // The offset keeps edges off the sampling instants, where rounding would decide.
    const auto until = Tick(untilNanoseconds * m_samplesPerNanosecond + 0.4567);
    if (until > m_written)
        to.insert(to.end(), std::size_t(until - m_written), levels);
    m_written = std::max(m_written, until);
}

} // namespace fieldwatch::mvb
