#include "protocols/core/crc16.h"

#include "protocols/core/enum_keys.h"

namespace fieldwatch {

namespace {

struct CrcTable {
    /// steps[n][b] is what the byte b and n zero bytes do to the register, so four bytes take one step.
    std::array<std::array<std::uint16_t, 256>, 4> steps{};
    bool reflected = false;

    /// A reflected table takes its polynomial with the bits reversed.
    constexpr CrcTable(unsigned polynomial, bool isReflected) : reflected(isReflected)
    {
        for (unsigned byte = 0; byte < 256; ++byte) {
            unsigned crc = reflected ? byte : byte << 8;
            for (auto& step : steps) {
                for (int bit = 0; bit < 8; ++bit) {
                    const bool carry = (crc & (reflected ? 1U : 0x8000U)) != 0;
                    crc = (reflected ? crc >> 1 : crc << 1) ^ (carry ? polynomial : 0);
                }
                step[byte] = std::uint16_t(crc);
            }
        }
    }
};

constexpr CrcTable plain8005(0x8005, false);
constexpr CrcTable reflected8005(0xA001, true);
constexpr CrcTable plain1021(0x1021, false);
constexpr CrcTable reflected1021(0x8408, true);

struct CrcModel {
    const CrcTable* table;
    std::uint16_t start;
    std::uint16_t finalXor;
};

constexpr std::array<CrcModel, allCrc16.size()> crcModels{{
    {&plain8005, 0x0000, 0x0000},
    {&reflected8005, 0x0000, 0x0000},
    {&reflected8005, 0xFFFF, 0x0000},
    {&plain8005, 0xFFFF, 0x0000},
    {&reflected8005, 0xFFFF, 0xFFFF},
    {&reflected8005, 0x0000, 0xFFFF},
    {&plain1021, 0xFFFF, 0x0000},
    {&plain1021, 0x0000, 0x0000},
    {&reflected1021, 0x0000, 0x0000},
    {&reflected1021, 0xFFFF, 0xFFFF},
    {&reflected1021, 0xFFFF, 0x0000},
    {&plain1021, 0xFFFF, 0xFFFF},
}};

constexpr EnumKeys<Crc16, allCrc16.size()> crcKeys{{"umts", "arc", "modbus", "cms", "usb", "maxim",
                                                    "ibm-3740", "xmodem", "kermit", "x-25", "mcrf4xx",
                                                    "genibus"}};

} // namespace

std::uint16_t crc16(Crc16 variant, ByteView bytes)
{
    const CrcModel& model = crcModels[std::size_t(variant)];
    const auto& steps = model.table->steps;
    const int firstShift = model.table->reflected ? 0 : 8;
    std::uint16_t crc = model.start;
    for (; bytes.size() >= 4; bytes = bytes.subspan(4))
        crc = steps[3][std::uint8_t(crc >> firstShift) ^ bytes[0]] ^
              steps[2][std::uint8_t(crc >> (8 - firstShift)) ^ bytes[1]] ^ steps[1][bytes[2]] ^
              steps[0][bytes[3]];
    if (model.table->reflected) {
        for (const std::uint8_t byte : bytes)
            crc = std::uint16_t(crc >> 8 ^ steps[0][(crc ^ byte) & 0xFF]);
    } else {
        for (const std::uint8_t byte : bytes)
            crc = std::uint16_t(crc << 8 ^ steps[0][crc >> 8 ^ byte]);
    }
    return crc ^ model.finalXor;
}

QString keyOf(Crc16 variant)
{
    return crcKeys.key(variant);
}

std::optional<Crc16> crc16FromKey(QStringView key)
{
    return crcKeys.find(key);
}

QString describe(Crc16 variant)
{
    return "CRC-16/" + keyOf(variant).toUpper();
}

} // namespace fieldwatch
