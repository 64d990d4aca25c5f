#include "protocols/profibus/address.h"

namespace fieldwatch::profibus {

namespace {

/// The bits of one word of a set that stand for addresses below `limit`.
std::uint64_t maskBelow(int limit, std::size_t word)
{
    const int bits = limit - int(word) * 64;
    return bits <= 0 ? 0 : bits >= 64 ? ~std::uint64_t(0) : (std::uint64_t(1) << bits) - 1;
}

} // namespace

Address AddressSet::after(Address address) const
{
    for (const int limit : {address + 1, 0}) {
        for (std::size_t word = 0; word < m_words.size(); ++word) {
            if (const std::uint64_t rest = m_words[word] & ~maskBelow(limit, word))
                return Address(word * 64 + std::size_t(std::countr_zero(rest)));
        }
    }
    return address;
}

Address AddressSet::before(Address address) const
{
    for (const int limit : {int(address), int(addressCount)}) {
        for (std::size_t word = m_words.size(); word-- > 0;) {
            if (const std::uint64_t rest = m_words[word] & maskBelow(limit, word))
                return Address(word * 64 + 63 - std::size_t(std::countl_zero(rest)));
        }
    }
    return address;
}

std::vector<Address> AddressSet::members() const
{
    std::vector<Address> found;
    for (std::size_t word = 0; word < m_words.size(); ++word) {
        for (std::uint64_t rest = m_words[word]; rest != 0; rest &= rest - 1)
            found.push_back(Address(word * 64 + std::size_t(std::countr_zero(rest))));
    }
    return found;
}

AddressSet AddressSet::takeBetween(Address from, Address to)
{
    AddressSet taken;
    for (std::size_t word = 0; word < m_words.size(); ++word) {
        const std::uint64_t above = ~maskBelow(from + 1, word);
        const std::uint64_t below = maskBelow(to, word);
        taken.m_words[word] = m_words[word] & (from < to ? above & below : above | below);
        m_words[word] &= ~taken.m_words[word];
    }
    return taken;
}

} // namespace fieldwatch::profibus
