#include "protocols/mvb/capture.h"

#include "protocols/core/error.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/sample_rate.h"

#include <QtEndian>

#include <bit>
#include <cmath>

namespace fieldwatch::mvb {

namespace {

/// The two lines may be 8 µs apart; the rest allows for sampling.
constexpr Duration lineSkew = 10us;
/// A channel counts as a line from this long before its first good frame.
constexpr Duration proofLead = 1ms;
/// Telegrams wait this long, by which time every channel has finished what began at the same moment.
constexpr Duration mergeDelay = 5ms;
constexpr std::size_t samplesPerPass = 1 << 15;
constexpr std::size_t samplesPerWord = 64;
constexpr std::uint64_t lowBitOfEachByte = 0x0101'0101'0101'0101;

/// One channel of 64 samples, the first in bit 0.
std::uint64_t gatherChannel(const std::array<std::uint64_t, 8>& words, int bit)
{
    constexpr std::uint64_t gather = 0x0102'0408'1020'4080;
    std::uint64_t levels = 0;
    for (std::size_t index = 0; index < words.size(); ++index)
        levels |= ((words[index] >> bit & lowBitOfEachByte) * gather >> 56) << (8 * index);
    return levels;
}

/// Which of two versions of a telegram to keep.
int worth(const Telegram& telegram)
{
    if (!telegram.readable())
        return telegram.kind == TelegramKind::BrokenMaster ? 1 : 0;
    return telegram.reply == Reply::Good ? 4 : telegram.reply == Reply::Damaged ? 3 : 2;
}

Reception receptionOf(const Telegram& telegram)
{
    if (telegram.fault == Rejection::Truncated)
        return Reception::Unknown;
    const bool sound =
        telegram.readable() && (telegram.reply != Reply::Damaged || mayCollide(telegram.code()));
    return sound ? Reception::Good : Reception::Damaged;
}

} // namespace

Capture::Capture(Timebase timebase, const CaptureOptions& options, Output output)
    : m_timebase(timebase), m_options(options), m_output(std::move(output)), m_lines(options.channels)
{
    if (timebase.sampleRate > 0 && timebase.sampleRate < halfBitsPerSecond)
        throw Error(MvbText::tr("The sample rate is %1, and MVB cannot be read below 3 MHz. Capture again at "
                                "12 MHz or more.")
                        .arg(sampleRateText(timebase.sampleRate)));
}

LineReceiver& Capture::receiverOf(std::size_t channel)
{
    Channel& found = m_channels[channel];
    if (!found.receiver) {
        found.receiver =
            std::make_unique<LineReceiver>(m_timebase, m_options.replyWindow, found.level.value_or(true));
        m_active.insert(std::ranges::upper_bound(m_active, channel), channel);
    }
    return *found.receiver;
}

void Capture::setLevel(std::size_t channel, bool level, Tick tick)
{
    if (m_channels[channel].level == !level)
        receiverOf(channel).edge(tick);
    m_channels[channel].level = level;
}

void Capture::addSamples(ByteView samples, std::size_t sampleBytes)
{
    while (samples.size() >= sampleBytes) {
        const std::size_t count = std::min(samples.size() / sampleBytes, samplesPerPass);
        if (sampleBytes == 1) {
            scanPlane(samples.first(count), 0);
        } else {
            m_plane.resize(count);
            for (std::size_t plane = 0; plane < sampleBytes; ++plane) {
                for (std::size_t index = 0; index < count; ++index)
                    m_plane[index] = samples[index * sampleBytes + plane];
                scanPlane(m_plane, 8 * plane);
            }
        }
        samples = samples.subspan(count * sampleBytes);
        advance(m_now + Tick(count));
    }
}

// Most samples equal the one before, so they are compared 64 at a time, and only edges cost more.
void Capture::scanPlane(ByteView plane, std::size_t firstChannel)
{
    std::uint8_t previous = 0;
    for (std::size_t bit = 0; bit < 8; ++bit) {
        std::optional<bool>& level = m_channels[firstChannel + bit].level;
        level = level.value_or((plane[0] >> bit & 1) != 0);
        previous |= std::uint8_t(*level ? 1U << bit : 0);
    }
    std::array<std::uint8_t, samplesPerWord> padded{};
    for (std::size_t offset = 0; offset < plane.size(); offset += samplesPerWord) {
        const std::uint8_t* block = &plane[offset];
        if (plane.size() - offset < samplesPerWord) {
            padded.fill(plane.back());
            std::ranges::copy(plane.subspan(offset), padded.begin());
            block = padded.data();
        }
        std::array<std::uint64_t, 8> words{};
        std::uint64_t changed = 0;
        for (std::size_t index = 0; index < words.size(); ++index) {
            words[index] = qFromLittleEndian<quint64>(block + 8 * index);
            changed |= words[index] ^ (previous * lowBitOfEachByte);
        }
        for (const int shift : {32, 16, 8})
            changed |= changed >> shift;
        for (changed &= 0xFF; changed != 0; changed &= changed - 1) {
            const int bit = std::countr_zero(changed);
            LineReceiver& receiver = receiverOf(firstChannel + std::size_t(bit));
            const std::uint64_t levels = gatherChannel(words, bit);
            const Tick base = m_now + Tick(offset);
            for (std::uint64_t edges = levels ^ (levels << 1 | (previous >> bit & 1U)); edges != 0;
                 edges &= edges - 1)
                receiver.edge(base + std::countr_zero(edges));
        }
        previous = block[samplesPerWord - 1];
    }
    for (std::size_t bit = 0; bit < 8; ++bit)
        m_channels[firstChannel + bit].level = (previous >> bit & 1) != 0;
}

void Capture::advance(Tick now)
{
    m_now = now;
    if (now - m_released < m_timebase.ticksPerSecond / 1000)
        return;
    m_released = now;
    for (const std::size_t channel : m_active)
        m_channels[channel].receiver->advance(now);
    release(m_timebase.timeOf(now) - mergeDelay);
}

void Capture::finish()
{
    for (const std::size_t channel : m_active)
        m_channels[channel].receiver->finish(m_now);
    release(Duration::max());
}

bool Capture::foundLine() const
{
    return std::ranges::any_of(m_lines.items, [this](const std::optional<std::size_t>& channel) {
        return channel && m_channels[*channel].receiver && m_channels[*channel].receiver->provenAt();
    });
}

double Capture::clockError() const
{
    const auto channel = m_lines[Line::A];
    return channel && m_channels[*channel].receiver ? m_channels[*channel].receiver->clockError() : 1;
}

void Capture::release(Duration before)
{
    for (;;) {
        std::optional<std::size_t> earliest;
        Duration start = before;
        for (const std::size_t channel : m_active) {
            const std::deque<Telegram>& waiting = m_channels[channel].receiver->telegrams();
            if (!waiting.empty() && waiting.front().start < start) {
                start = waiting.front().start;
                earliest = channel;
            }
        }
        if (!earliest)
            return;
        if (earliest != m_lines[Line::A] && earliest != m_lines[Line::B])
            assignLines(start);
        if (earliest == m_lines[Line::A])
            deliver(Line::A);
        else if (earliest == m_lines[Line::B])
            deliver(Line::B);
        else
            m_channels[*earliest].receiver->telegrams().pop_front();
    }
}

void Capture::assignLines(Duration time)
{
    for (const std::size_t channel : m_active) {
        const auto proven = m_channels[channel].receiver->provenAt();
        if (!proven || *proven > time + proofLead || channel == m_lines[Line::A] ||
            channel == m_lines[Line::B])
            continue;
        if (!m_lines[Line::A])
            m_lines[Line::A] = channel;
        else if (!m_lines[Line::B])
            m_lines[Line::B] = channel;
    }
}

std::deque<Telegram>* Capture::queueOf(Line line)
{
    const auto channel = m_lines[line];
    return channel && m_channels[*channel].receiver ? &m_channels[*channel].receiver->telegrams() : nullptr;
}

void Capture::deliver(Line first)
{
    const Line second = otherLine(first);
    Telegram telegram = queueOf(first)->front();
    queueOf(first)->pop_front();
    PerLine<Reception> reception;
    reception[first] = receptionOf(telegram);
    if (m_lines[second] && telegram.readable())
        reception[second] = Reception::Missing;

    std::deque<Telegram>* const others = queueOf(second);
    if (others && !others->empty() && others->front().start <= telegram.start + lineSkew) {
        const Telegram twin = others->front();
        others->pop_front();
        reception[second] = receptionOf(twin);
        // A reply that is damaged on both lines is its source's fault, and one that is cut off is nobody's.
        const bool cutOff = twin.reply == Reply::Unseen || telegram.reply == Reply::Unseen;
        if (cutOff || (worth(twin) == worth(telegram) && twin.readable())) {
            reception = {{Reception::Good, Reception::Good}};
        } else if (worth(twin) != worth(telegram)) {
            Reception& worse = reception[worth(twin) < worth(telegram) ? second : first];
            worse = worse == Reception::Good ? Reception::Damaged : worse;
        }
        if (worth(twin) > worth(telegram) || (worth(twin) == worth(telegram) && second == Line::A))
            telegram = twin;
    }
    while (others && telegram.readable() && !others->empty() && !others->front().readable() &&
           others->front().start < telegram.end()) {
        others->pop_front();
        reception[second] = Reception::Damaged;
    }

    telegram.reception = reception;
    for (const Line line : bothLines) {
        if (const auto channel = m_lines[line]) {
            const auto& receiver = m_channels[*channel].receiver;
            telegram.probes[line] = {std::uint8_t(*channel), receiver && receiver->inverted()};
        }
    }
    m_output(telegram);
}

void RecordWriter::write(const Telegram& telegram, FrameSink& sink)
{
    m_latest = std::max(m_latest, telegram.start);
    write(telegram, Time(m_latest), sink);
}

void RecordWriter::write(const Telegram& telegram, Stamp stamp, FrameSink& sink)
{
    m_record.clear();
    appendRecord(m_record, telegram);
    sink.onFrame({.bytes = m_record,
                  .time = stamp.value_or(Time{}),
                  .rejection = telegram.fault,
                  .timed = stamp.has_value()});
}

} // namespace fieldwatch::mvb
