#include "protocols/core/state_stream.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

#include <utility>

namespace fieldwatch {

namespace {

enum class TimeMark : std::uint8_t { Epoch, Never, Difference };

} // namespace

StateStream::StateStream(StateFormat format)
{
    m_written.assign(format.name.begin(), format.name.end());
    m_written.push_back(0);
    put(format.version);
}

StateStream::StateStream(StateFormat format, ByteView bytes) : m_reading(true), m_input(bytes)
{
    const QString name = QString::fromLatin1(format.name.data(), qsizetype(format.name.size()));
    if (bytes.size() > mostBytes)
        throw Error(CoreText::tr("The saved state is larger than %1 MiB.").arg(mostBytes >> 20));
    m_offset = format.name.size() + 1;
    if (bytes.size() < m_offset || bytes[m_offset - 1] != 0 ||
        !std::equal(format.name.begin(), format.name.end(), bytes.begin()))
        throw Error(CoreText::tr("This is not the saved state of a link with the protocol %1.").arg(name));
    if (const std::uint64_t version = get(); version != format.version)
        throw Error(
            CoreText::tr(
                "The saved state has format %1, and this program reads format %2. Use the same version of Fieldwatch at both ends.")
                .arg(version)
                .arg(format.version));
}

std::uint64_t StateStream::word(std::uint64_t value)
{
    if (m_reading && m_zeros > 0) {
        --m_zeros;
        return 0;
    }
    if (m_reading) {
        const std::uint64_t found = get();
        m_zeros = found == 0 ? get() : 0;
        return found;
    }
    if (value == 0) {
        ++m_zeros;
    } else {
        putZeros();
        put(value);
    }
    return value;
}

std::int64_t StateStream::signedWord(std::int64_t value)
{
    const std::uint64_t folded = word(std::uint64_t(value) << 1 ^ std::uint64_t(value >> 63));
    return std::int64_t(folded >> 1 ^ (0 - (folded & 1)));
}

Time StateStream::time(Time value)
{
    const TimeMark mark = value == Time()  ? TimeMark::Epoch
                          : value == never ? TimeMark::Never
                                           : TimeMark::Difference;
    const std::uint64_t found = word(std::uint64_t(mark));
    require(found <= std::uint64_t(TimeMark::Difference));
    if (TimeMark(found) != TimeMark::Difference)
        return TimeMark(found) == TimeMark::Never ? never : Time();
    m_lastTime +=
        std::uint64_t(signedWord(std::int64_t(std::uint64_t(value.time_since_epoch().count()) - m_lastTime)));
    return Time(Duration(std::int64_t(m_lastTime)));
}

std::size_t StateStream::count(std::size_t value, std::size_t most, std::size_t itemSize)
{
    const std::uint64_t found = word(value);
    require(found <= most);
    charge(found * itemSize);
    return found;
}

void StateStream::charge(std::size_t bytes)
{
    m_memory += bytes;
    require(m_memory <= mostMemory);
}

Bytes StateStream::finishWriting()
{
    putZeros();
    return std::move(m_written);
}

void StateStream::finishReading() const
{
    require(m_offset == m_input.size() && m_zeros == 0);
}

void StateStream::refuse() const
{
    throw Error(CoreText::tr("The saved state is damaged near byte %1, or belongs to other link settings.")
                    .arg(m_offset));
}

void StateStream::put(std::uint64_t value)
{
    for (; value >= 0x80; value >>= 7)
        m_written.push_back(std::uint8_t(value | 0x80));
    m_written.push_back(std::uint8_t(value));
}

void StateStream::putZeros()
{
    if (m_zeros == 0)
        return;
    put(0);
    put(std::exchange(m_zeros, 0) - 1);
}

std::uint64_t StateStream::get()
{
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 64 && m_offset < m_input.size(); shift += 7) {
        const std::uint8_t byte = m_input[m_offset++];
        value |= std::uint64_t(byte & 0x7F) << shift;
        if (byte < 0x80)
            return value;
    }
    refuse();
}

} // namespace fieldwatch
