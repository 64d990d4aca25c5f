#pragma once

#include "app/recording/pcapng.h"
#include "protocols/core/bytes.h"

#include <QtEndian>

#include <functional>

class QIODevice;

namespace fieldwatch::pcapng {

struct Block {
    std::uint32_t type = 0;
    /// Without the type and the lengths. It lasts until the next block is read.
    ByteView body;
    std::int64_t offset = 0;
    bool bigEndian = false;

    /// The caller has checked that the body is long enough.
    template <class Number>
    Number number(std::size_t at) const
    {
        return bigEndian ? qFromBigEndian<Number>(&body[at]) : qFromLittleEndian<Number>(&body[at]);
    }

    /// Calls `visit(code, offset, value)` for each option from `at` on.
    template <class Visitor>
    void forEachOption(std::size_t at, const Visitor& visit) const
    {
        while (at + 4 <= body.size()) {
            const auto code = number<std::uint16_t>(at);
            const std::size_t length = number<std::uint16_t>(at + 2);
            if (code == 0 || at + 4 + length > body.size())
                return;
            visit(code, at + 4, body.subspan(at + 4, length));
            at += 4 + padded(length);
        }
    }
};

/// Bytes that belong to no whole block.
struct Damage {
    std::int64_t offset = 0;
    std::int64_t length = 0;
    bool atEnd = false;
};

/// Reads blocks one after another. After damage it searches for the next whole block.
class BlockReader {
public:
    /// Starts where the device stands, which is `offset` in its file.
    explicit BlockReader(QIODevice& device, std::int64_t offset = 0, bool bigEndian = false);

    /// False at the end.
    bool next(Block& block);

    std::function<void(const Damage&)> onDamage;

private:
    bool have(std::size_t count) { return m_end - m_position >= count || fill(count); }
    bool fill(std::size_t count);
    bool readWhole(Block& block, bool searching);

    QIODevice& m_device;
    Bytes m_buffer;
    std::size_t m_position = 0;
    std::size_t m_end = 0;
    /// Of the buffer's first byte.
    std::int64_t m_offset;
    std::size_t m_readSize = 1 << 15;
    bool m_bigEndian;
    bool m_exhausted = false;
};

} // namespace fieldwatch::pcapng
