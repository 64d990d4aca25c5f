#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/time.h"

#include <string_view>

namespace fieldwatch {

/// Heads a saved state. Only the same version is taken back, since a state is never stored for long.
struct StateFormat {
    std::string_view name;
    unsigned version = 1;
};

/// The bytes of a saved state: numbers of seven bits a byte, with runs of zeros counted. Each call writes
/// what it is given and returns it, or ignores that and returns what it reads.
class StateStream {
public:
    static constexpr std::size_t mostBytes = std::size_t(32) << 20;
    /// What the containers of one restored state may take together.
    static constexpr std::size_t mostMemory = std::size_t(128) << 20;

    /// For writing.
    explicit StateStream(StateFormat format);
    /// For reading. From here on, every call throws an Error if the bytes are wrong.
    StateStream(StateFormat format, ByteView bytes);

    bool isReading() const { return m_reading; }
    std::uint64_t word(std::uint64_t value);
    std::int64_t signedWord(std::int64_t value);
    Time time(Time value);
    /// The size of a container, which is charged against mostMemory.
    std::size_t count(std::size_t value, std::size_t most, std::size_t itemSize);
    void charge(std::size_t bytes);
    void require(bool holds) const
    {
        if (!holds && m_reading)
            refuse();
    }

    Bytes finishWriting();
    void finishReading() const;

private:
    [[noreturn]] void refuse() const;
    void put(std::uint64_t value);
    void putZeros();
    std::uint64_t get();

    bool m_reading = false;
    Bytes m_written;
    ByteView m_input;
    std::size_t m_offset = 0;
    std::uint64_t m_zeros = 0;
    std::size_t m_memory = 0;
    /// Times are written as differences.
    std::uint64_t m_lastTime = 0;
};

} // namespace fieldwatch
