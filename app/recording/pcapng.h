#pragma once

#include <cstddef>
#include <cstdint>

/// The numbers of the pcapng format that we use.
namespace fieldwatch::pcapng {

inline constexpr std::uint32_t sectionBlock = 0x0A0D0D0A;
inline constexpr std::uint32_t interfaceBlock = 1;
inline constexpr std::uint32_t simplePacketBlock = 3;
inline constexpr std::uint32_t packetBlock = 6;
inline constexpr std::uint32_t byteOrderMagic = 0x1A2B3C4D;

inline constexpr std::uint16_t commentOption = 1;
inline constexpr std::uint16_t applicationOption = 4;
inline constexpr std::uint16_t nameOption = 2;
inline constexpr std::uint16_t descriptionOption = 3;
inline constexpr std::uint16_t speedOption = 8;
inline constexpr std::uint16_t resolutionOption = 9;
inline constexpr std::uint16_t flagsOption = 2;

inline constexpr std::uint32_t inboundFlag = 1;
inline constexpr std::uint32_t outboundFlag = 2;
inline constexpr std::uint16_t user0 = 147;

/// Type and both lengths.
inline constexpr std::size_t blockOverhead = 12;
/// Interface, time and both packet lengths.
inline constexpr std::size_t packetHeader = 20;

/// Ours: the section's application, and how the comments that we read back begin.
inline constexpr char application[] = "Fieldwatch";
inline constexpr int format = 1;
inline constexpr char rejectedPrefix[] = "rejected ";
inline constexpr char filesPrefix[] = "files ";

constexpr std::size_t padded(std::size_t size)
{
    return (size + 3) & ~std::size_t(3);
}

} // namespace fieldwatch::pcapng
