#pragma once

#include "protocols/core/bytes.h"

#include <QMap>

#include <array>
#include <bitset>

namespace fieldwatch::lon {

/// Those bytes of a 64 KiB address space that have been seen. Copies share their pages.
class MemoryImage {
public:
    void store(std::size_t address, ByteView bytes);
    void forget(std::size_t address, std::size_t count);
    bool has(std::size_t address, std::size_t count) const;
    /// Nothing unless every byte has been seen.
    std::optional<Bytes> read(std::size_t address, std::size_t count) const;

private:
    friend struct Snapshot;

    static constexpr std::size_t pageSize = 64;

    struct Page {
        std::array<std::uint8_t, pageSize> bytes{};
        std::bitset<pageSize> known;
    };

    QMap<std::size_t, Page> m_pages;
};

} // namespace fieldwatch::lon
