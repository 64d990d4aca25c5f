#pragma once

#include "protocols/core/bytes.h"

#include <array>

namespace fieldwatch {

/// The common 16-bit CRCs on the polynomials 8005 and 1021, by their catalogue names.
enum class Crc16 : std::uint8_t {
    Umts,
    Arc,
    Modbus,
    Cms,
    Usb,
    Maxim,
    Ibm3740,
    Xmodem,
    Kermit,
    X25,
    Mcrf4xx,
    Genibus
};

inline constexpr std::array allCrc16{Crc16::Umts,   Crc16::Arc,   Crc16::Modbus,  Crc16::Cms,
                                     Crc16::Usb,    Crc16::Maxim, Crc16::Ibm3740, Crc16::Xmodem,
                                     Crc16::Kermit, Crc16::X25,   Crc16::Mcrf4xx, Crc16::Genibus};

std::uint16_t crc16(Crc16 variant, ByteView bytes);

/// "ibm-3740"
QString keyOf(Crc16 variant);
std::optional<Crc16> crc16FromKey(QStringView key);
/// "CRC-16/IBM-3740"
QString describe(Crc16 variant);

} // namespace fieldwatch
