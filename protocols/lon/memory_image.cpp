#include "protocols/lon/memory_image.h"

namespace fieldwatch::lon {

void MemoryImage::store(std::size_t address, ByteView bytes)
{
    for (std::size_t at = address; at < std::min<std::size_t>(address + bytes.size(), 0x10000); ++at) {
        Page& page = m_pages[at / pageSize];
        page.bytes[at % pageSize] = bytes[at - address];
        page.known.set(at % pageSize);
    }
}

void MemoryImage::forget(std::size_t address, std::size_t count)
{
    for (std::size_t at = address; at < address + count; ++at) {
        if (m_pages.contains(at / pageSize))
            m_pages[at / pageSize].known.reset(at % pageSize);
    }
}

// From the end, which is read last.
bool MemoryImage::has(std::size_t address, std::size_t count) const
{
    for (std::size_t at = address + count; at-- > address;) {
        const auto page = m_pages.constFind(at / pageSize);
        if (page == m_pages.constEnd() || !page->known.test(at % pageSize))
            return false;
    }
    return true;
}

std::optional<Bytes> MemoryImage::read(std::size_t address, std::size_t count) const
{
    if (!has(address, count))
        return std::nullopt;
    Bytes bytes;
    for (std::size_t at = address; at < address + count; ++at)
        bytes.push_back(m_pages.constFind(at / pageSize)->bytes[at % pageSize]);
    return bytes;
}

} // namespace fieldwatch::lon
