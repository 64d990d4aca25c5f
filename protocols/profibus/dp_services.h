#pragma once

#include "protocols/profibus/telegram.h"

#include <QStringList>

#include <chrono>

namespace fieldwatch::profibus {

using IdentNumber = std::uint16_t;

/// "0x80E0"
QString toIdentText(IdentNumber ident);

/// The DP service behind a slave's SAP, such as "Slave_Diag". Empty if DP has none there.
QString serviceName(Sap sap);

/// The first three bytes of Slave_Diag as one number, first byte highest.
enum class DiagnosisFlag : std::uint32_t {
    NonExistent = 0x010000,
    NotReady = 0x020000,
    ConfigurationFault = 0x040000,
    Extended = 0x080000,
    NotSupported = 0x100000,
    InvalidResponse = 0x200000,
    ParameterFault = 0x400000,
    MasterLock = 0x800000,
    WantsParameters = 0x000100,
    Static = 0x000200,
    AlwaysSet = 0x000400,
    WatchdogOn = 0x000800,
    Frozen = 0x001000,
    Synchronised = 0x002000,
    Deactivated = 0x008000,
    Overflow = 0x000080,
};

/// The six bytes with which every Slave_Diag reply begins.
struct DiagnosisHead {
    static constexpr std::size_t size = 6;

    std::uint32_t flags = 0;
    /// The master that has parameterised the slave.
    std::optional<Address> master;
    IdentNumber ident = 0;

    bool has(DiagnosisFlag flag) const { return (flags & std::uint32_t(flag)) != 0; }
    void set(DiagnosisFlag flag, bool on) { flags |= on ? std::uint32_t(flag) : 0; }
};

inline std::optional<DiagnosisHead> parseDiagnosisHead(ByteView data)
{
    if (data.size() < DiagnosisHead::size)
        return std::nullopt;
    return DiagnosisHead{std::uint32_t(data[0] << 16 | data[1] << 8 | data[2]),
                         data[3] < broadcastAddress ? std::optional(data[3]) : std::nullopt,
                         bigEndian16(data, 4)};
}
Bytes encode(const DiagnosisHead& head);

/// The data of Set_Prm.
struct SlaveParameters {
    static constexpr std::size_t headSize = 7;
    static constexpr std::chrono::milliseconds longestWatchdog{10 * 255 * 255};

    bool lock = false;
    bool unlock = false;
    bool sync = false;
    bool freeze = false;
    bool watchdogOn = false;
    std::array<std::uint8_t, 2> watchdogFactors{1, 1};
    /// min T_SDR in bit times; 0 keeps what the slave has.
    std::uint8_t responseDelay = 0;
    IdentNumber ident = 0;
    std::uint8_t groups = 0;
    Bytes user;

    /// Zero while it is off.
    std::chrono::milliseconds watchdog() const;
    /// Takes the shortest time that the two factors can express and that is not below `time`.
    void setWatchdog(std::chrono::milliseconds time);
};

std::optional<SlaveParameters> parseParameters(ByteView data);
Bytes encode(const SlaveParameters& parameters);

/// The bits of Global_Control's first byte.
enum class GlobalCommand : std::uint8_t {
    Clear = 0x02,
    Unfreeze = 0x04,
    Freeze = 0x08,
    Unsync = 0x10,
    Sync = 0x20
};

/// Whether `command` takes effect: where both of a pair are set, the "Un" bit wins.
bool isOrdered(std::uint8_t commands, GlobalCommand command);
QString describeGlobalControl(std::uint8_t commands);

struct IoSize {
    std::size_t inputs = 0;
    std::size_t outputs = 0;

    bool operator==(const IoSize&) const = default;
};

/// One entry of Chk_Cfg or Get_Cfg.
struct Identifier {
    std::size_t offset = 0;
    std::size_t length = 1;
    IoSize size;
    bool consistent = false;
    /// It announces more bytes than there are.
    bool cutShort = false;
};

std::vector<Identifier> parseIdentifiers(ByteView configuration);
IoSize ioSizeOf(ByteView configuration);
/// "4 bytes in, 2 out"
QString describe(IoSize size);

} // namespace fieldwatch::profibus
