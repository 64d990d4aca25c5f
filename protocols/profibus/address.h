#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

namespace fieldwatch::profibus {

using Address = std::uint8_t;

/// Where a slave waits as delivered, until it is given an address of its own.
inline constexpr Address deliveryAddress = 126;
inline constexpr Address broadcastAddress = 127;
inline constexpr std::size_t addressCount = 128;

/// Whether a token from `from` to `to` passes over `address`. One to itself passes over all others.
constexpr bool liesBetween(Address address, Address from, Address to)
{
    return from < to ? address > from && address < to : address > from || address < to;
}

/// A set of addresses that wraps round as the ring does, such as the list of active stations (LAS).
class AddressSet {
public:
    bool contains(Address address) const { return (m_words[address >> 6 & 1] >> (address & 63) & 1) != 0; }
    void insert(Address address) { m_words[address >> 6 & 1] |= std::uint64_t(1) << (address & 63); }
    void erase(Address address) { m_words[address >> 6 & 1] &= ~(std::uint64_t(1) << (address & 63)); }
    int size() const { return std::popcount(m_words[0]) + std::popcount(m_words[1]); }
    bool empty() const { return (m_words[0] | m_words[1]) == 0; }

    /// The next member upwards, which is `address` itself if there is no other.
    Address after(Address address) const;
    Address before(Address address) const;
    /// Ascending.
    std::vector<Address> members() const;
    /// Removes, and returns, the members that a token from `from` to `to` passes over.
    AddressSet takeBetween(Address from, Address to);

    bool operator==(const AddressSet&) const = default;

private:
    friend struct Snapshot;

    std::array<std::uint64_t, 2> m_words{};
};

} // namespace fieldwatch::profibus
