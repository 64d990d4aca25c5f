#include "app/recording/block_reader.h"

#include <QIODevice>

#include <cstring>

namespace fieldwatch::pcapng {

namespace {

/// An interface block carries its link's files; nothing else comes near this.
constexpr std::size_t longestInterfaceBlock = 128 << 20;
constexpr std::size_t longestOtherBlock = 1 << 20;
constexpr std::size_t largestRead = 1 << 16;

/// The types that the format has given out, and its two for vendors. Any other is taken for damage.
bool isKnownBlock(std::uint32_t type)
{
    return (type >= interfaceBlock && type <= 0x2FF) || type == sectionBlock ||
           (type & ~0x4000'0000U) == 0xBAD;
}

} // namespace

BlockReader::BlockReader(QIODevice& device, std::int64_t offset, bool bigEndian)
    : m_device(device), m_offset(offset), m_bigEndian(bigEndian)
{
}

bool BlockReader::fill(std::size_t count)
{
    if (m_exhausted)
        return false;
    if (m_position > 0) {
        std::memmove(m_buffer.data(), m_buffer.data() + m_position, m_end - m_position);
        m_offset += std::int64_t(m_position);
        m_end -= m_position;
        m_position = 0;
    }
    // It starts small, because a seek wants only a few blocks.
    while (m_end < count && !m_exhausted) {
        m_buffer.resize(std::max(m_buffer.size(), m_end + m_readSize));
        const qint64 got = m_device.read(reinterpret_cast<char*>(&m_buffer[m_end]), qint64(m_readSize));
        m_exhausted = got <= 0;
        m_end += std::size_t(std::max<qint64>(got, 0));
        m_readSize = std::min(m_readSize * 2, largestRead);
    }
    return m_end >= count;
}

bool BlockReader::readWhole(Block& block, bool searching)
{
    Block head{.body = ByteView(m_buffer).subspan(m_position, blockOverhead), .bigEndian = m_bigEndian};
    const auto type = head.number<std::uint32_t>(0);
    if (type == sectionBlock && head.number<std::uint32_t>(8) != byteOrderMagic) {
        head.bigEndian = !head.bigEndian;
        if (head.number<std::uint32_t>(8) != byteOrderMagic)
            return false;
    }
    if (searching ? type != packetBlock && type != interfaceBlock && type != sectionBlock
                  : !isKnownBlock(type))
        return false;
    const std::size_t length = head.number<std::uint32_t>(4);
    if (length < blockOverhead || length % 4 != 0 ||
        length > (type == interfaceBlock ? longestInterfaceBlock : longestOtherBlock) || !have(length))
        return false;
    head.body = ByteView(m_buffer).subspan(m_position, length);
    if (head.number<std::uint32_t>(length - 4) != length)
        return false;
    block = {type, head.body.subspan(8, length - blockOverhead), m_offset + std::int64_t(m_position),
             head.bigEndian};
    if (type == packetBlock && (block.body.size() < packetHeader ||
                                block.number<std::uint32_t>(12) > block.body.size() - packetHeader))
        return false;
    m_bigEndian = head.bigEndian;
    m_position += length;
    return true;
}

bool BlockReader::next(Block& block)
{
    const std::int64_t start = m_offset + std::int64_t(m_position);
    for (bool searching = false; have(blockOverhead); searching = true, ++m_position) {
        if (!readWhole(block, searching))
            continue;
        if (searching && onDamage)
            onDamage({start, block.offset - start, false});
        return true;
    }
    m_position = m_end;
    const std::int64_t end = m_offset + std::int64_t(m_end);
    if (end > start && onDamage)
        onDamage({start, end - start, true});
    return false;
}

} // namespace fieldwatch::pcapng
