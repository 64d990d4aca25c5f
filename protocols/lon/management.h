#pragma once

#include "protocols/core/time.h"
#include "protocols/lon/lontalk.h"

namespace fieldwatch::lon {

/// The first byte of a diagnostic or management request.
enum class Code : std::uint8_t {
    QueryStatus = 0x51,
    Proxy = 0x52,
    ClearStatus = 0x53,
    QueryTransceiver = 0x54,
    Expanded = 0x60,
    QueryId = 0x61,
    RespondToQuery = 0x62,
    UpdateDomain = 0x63,
    LeaveDomain = 0x64,
    UpdateKey = 0x65,
    UpdateAddress = 0x66,
    QueryAddress = 0x67,
    QueryVariableConfig = 0x68,
    UpdateGroupAddress = 0x69,
    QueryDomain = 0x6A,
    UpdateVariableConfig = 0x6B,
    SetMode = 0x6C,
    ReadMemory = 0x6D,
    WriteMemory = 0x6E,
    RecomputeChecksum = 0x6F,
    Wink = 0x70,
    RefreshMemory = 0x71,
    QuerySelfIdentification = 0x72,
    FetchVariable = 0x73,
    DeviceEscape = 0x7D,
    RouterEscape = 0x7E,
    ServicePin = 0x7F,
};

constexpr bool isManagement(std::uint8_t first)
{
    return first >= 0x50 && first < 0x80;
}

constexpr std::uint8_t failureOf(Code code)
{
    return std::uint8_t(code) & 0x1F;
}

constexpr std::uint8_t successOf(Code code)
{
    return failureOf(code) | 0x20;
}

QString describe(Code code);

enum class MemoryMode : std::uint8_t { Absolute, ReadOnly, Configuration, Statistics };
enum class Mode : std::uint8_t { Offline, Online, Reset };
enum class QueryScope : std::uint8_t { Unconfigured, Selected, SelectedUnconfigured };
/// What a device does after a memory write.
enum class WriteForm : std::uint8_t { Nothing = 0, BothChecksums = 1, ConfigurationChecksum = 4 };
enum class RunState : std::uint8_t { Unknown, Online, Offline, Unconfigured, NoApplication };

QString keyOf(RunState state);
QString describe(RunState state);

struct Status {
    static constexpr std::size_t length = 15;
    enum Counter : std::uint8_t { CrcErrors, Timeouts, RecordsFull, Lost, Missed, CounterCount };

    std::array<std::uint16_t, CounterCount> counters{};
    std::uint8_t resetCause = 0;
    std::uint8_t state = 0;
    std::uint8_t firmware = 0;
    std::uint8_t lastError = 0;
    std::uint8_t model = 0;

    static std::optional<Status> parse(ByteView data);
    Bytes bytes() const;
    RunState runState() const;
    QString resetCauseText() const;
    static QString counterKey(std::size_t counter);
    static QString counterLabel(std::size_t counter);
};

/// A network variable's entry in the configuration table.
struct VariableConfig {
    static constexpr std::size_t length = 3;
    static constexpr std::uint8_t noAddress = 15;

    std::uint16_t selector = 0;
    bool output = false;
    bool priority = false;
    bool turnaround = false;
    bool authenticate = false;
    Service service = Service::Acknowledged;
    std::uint8_t addressIndex = noAddress;

    static std::optional<VariableConfig> parse(ByteView data);
    static VariableConfig unbound(int index, bool output);
    Bytes bytes() const;
    bool isBound() const { return selector < 0x3000; }
    bool operator==(const VariableConfig&) const = default;
};

/// An entry of the address table. It keeps its bytes, so that a change leaves the rest as it was.
struct AddressEntry {
    static constexpr std::size_t tableSize = 15;

    std::array<std::uint8_t, 5> bytes{};

    static std::optional<AddressEntry> parse(ByteView data);
    static AddressEntry toNode(NodeAddress node, int retries);
    static AddressEntry toGroup(std::uint8_t group, int size, int member, int retries);
    /// Nothing if the entry is unused.
    std::optional<Destination> destination() const;
    /// Counts the sender. Zero for a group of open size.
    int groupSize() const { return bytes[0] >= 0x80 ? bytes[0] & 0x7F : 0; }
    std::uint8_t member() const { return bytes[1] & 0x7F; }
    /// Retries, or repeats in the repeated service.
    int retries() const { return bytes[2] & 0x0F; }
    void setRetries(int count) { bytes[2] = std::uint8_t((bytes[2] & 0xF0) | (count & 0x0F)); }
    Duration repeatTimer() const;
    Duration transmitTimer() const;
    Duration receiveTimer() const;
    bool operator==(const AddressEntry&) const = default;
};

/// A domain table entry, without its key.
struct DomainEntry {
    static constexpr std::size_t length = 15;
    static constexpr std::size_t keyOffset = 9;

    Domain domain;
    NodeAddress address;
    bool used = false;

    static std::optional<DomainEntry> parse(ByteView data);
};

/// The start of a memory read or write.
struct MemoryAccess {
    MemoryMode mode = MemoryMode::Absolute;
    std::uint16_t offset = 0;
    std::uint8_t count = 0;

    /// `data` follows the code.
    static std::optional<MemoryAccess> parse(ByteView data);
};

/// A variable's index in its short or long form, and what follows it.
struct Indexed {
    int index = 0;
    ByteView rest;

    static std::optional<Indexed> parse(ByteView data);
};

/// Offsets in the two fixed blocks of a device's memory.
namespace block {
inline constexpr std::size_t selfIdentificationPointer = 11;
inline constexpr std::size_t programId = 13;
inline constexpr std::size_t addressCount = 22;
inline constexpr std::size_t readOnlyLength = 23;
inline constexpr std::size_t location = 2;
inline constexpr std::size_t locationLength = 6;
inline constexpr std::size_t security = 24;
inline constexpr std::uint8_t authenticationBit = 0x08;
inline constexpr std::size_t configurationLength = 25;
/// The pointer of a device that gives its self-identification on request instead.
inline constexpr std::uint16_t noPointer = 0xFFFF;
} // namespace block

/// The APDUs of requests.
namespace request {
Bytes plain(Code code);
Bytes queryId(QueryScope scope);
Bytes respondToQuery(bool selected);
Bytes queryDomain(int index);
Bytes queryAddress(int index);
Bytes updateAddress(int index, const AddressEntry& entry);
Bytes queryVariableConfig(int index);
Bytes updateVariableConfig(int index, const VariableConfig& config);
Bytes setMode(Mode mode);
Bytes readMemory(MemoryMode mode, std::size_t offset, std::size_t count);
Bytes writeMemory(MemoryMode mode, std::size_t offset, WriteForm form, ByteView data);
Bytes querySelfIdentification(std::size_t offset, std::size_t count);
Bytes fetchVariable(int index);
} // namespace request

} // namespace fieldwatch::lon
