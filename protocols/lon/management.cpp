#include "protocols/lon/management.h"

#include "protocols/core/enum_keys.h"
#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

constexpr EnumKeys<RunState, 5> runStateKeys{
    {"unknown", "online", "offline", "unconfigured", "no-application"}};
constexpr std::uint8_t longIndexMark = 0xFF;

/// Timer codes alternate between steps of 1.5 and 4/3, from `first`.
Duration timerOf(int code, int first)
{
    return std::chrono::milliseconds((code % 2 == 0 ? first : first * 3 / 2) << code / 2);
}

Bytes indexedRequest(Code code, int index)
{
    if (index < longIndexMark)
        return {std::uint8_t(code), std::uint8_t(index)};
    return {std::uint8_t(code), longIndexMark, std::uint8_t(index >> 8), std::uint8_t(index)};
}

} // namespace

QString describe(Code code)
{
    switch (code) {
    case Code::QueryStatus: return LonText::tr("Query status");
    case Code::Proxy: return LonText::tr("Proxy");
    case Code::ClearStatus: return LonText::tr("Clear status");
    case Code::QueryTransceiver: return LonText::tr("Query transceiver");
    case Code::Expanded: return LonText::tr("Expanded command");
    case Code::QueryId: return LonText::tr("Query ID");
    case Code::RespondToQuery: return LonText::tr("Respond to query");
    case Code::UpdateDomain: return LonText::tr("Update domain");
    case Code::LeaveDomain: return LonText::tr("Leave domain");
    case Code::UpdateKey: return LonText::tr("Update key");
    case Code::UpdateAddress: return LonText::tr("Update address");
    case Code::QueryAddress: return LonText::tr("Query address");
    case Code::QueryVariableConfig: return LonText::tr("Query NV configuration");
    case Code::UpdateGroupAddress: return LonText::tr("Update group address");
    case Code::QueryDomain: return LonText::tr("Query domain");
    case Code::UpdateVariableConfig: return LonText::tr("Update NV configuration");
    case Code::SetMode: return LonText::tr("Set mode");
    case Code::ReadMemory: return LonText::tr("Read memory");
    case Code::WriteMemory: return LonText::tr("Write memory");
    case Code::RecomputeChecksum: return LonText::tr("Recompute checksum");
    case Code::Wink: return LonText::tr("Wink");
    case Code::RefreshMemory: return LonText::tr("Refresh memory");
    case Code::QuerySelfIdentification: return LonText::tr("Query self-identification");
    case Code::FetchVariable: return LonText::tr("NV fetch");
    case Code::DeviceEscape: return LonText::tr("Device escape");
    case Code::RouterEscape: return LonText::tr("Router escape");
    case Code::ServicePin: return LonText::tr("Service pin");
    }
    return LonText::tr("Management %1").arg(toHexNumber(std::uint8_t(code), 2));
}

QString keyOf(RunState state)
{
    return runStateKeys.key(state);
}

QString describe(RunState state)
{
    switch (state) {
    case RunState::Unknown: return LonText::tr("Unknown");
    case RunState::Online: return LonText::tr("Online");
    case RunState::Offline: return LonText::tr("Offline");
    case RunState::Unconfigured: return LonText::tr("Unconfigured");
    case RunState::NoApplication: return LonText::tr("No application");
    }
    return {};
}

std::optional<Status> Status::parse(ByteView data)
{
    if (data.size() < length)
        return std::nullopt;
    Status status{{}, data[10], data[11], data[12], data[13], data[14]};
    for (std::size_t counter = 0; counter < CounterCount; ++counter)
        status.counters[counter] = bigEndian16(data, 2 * counter);
    return status;
}

Bytes Status::bytes() const
{
    Bytes data;
    for (const std::uint16_t counter : counters) {
        data.push_back(std::uint8_t(counter >> 8));
        data.push_back(std::uint8_t(counter));
    }
    append(data, std::array{resetCause, state, firmware, lastError, model});
    return data;
}

RunState Status::runState() const
{
    switch (state & 7) {
    case 2: return RunState::Unconfigured;
    case 3: return RunState::NoApplication;
    case 4: return (state & 8) != 0 ? RunState::Offline : RunState::Online;
    case 6: return RunState::Offline;
    default: return RunState::Unknown;
    }
}

QString Status::resetCauseText() const
{
    switch (resetCause) {
    case 0x00: return LonText::tr("cleared");
    case 0x01: return LonText::tr("power-up");
    case 0x02: return LonText::tr("external");
    case 0x0C: return LonText::tr("watchdog");
    case 0x14: return LonText::tr("software");
    default: return toHexNumber(resetCause, 2);
    }
}

QString Status::counterKey(std::size_t counter)
{
    constexpr std::array keys{"crc_errors", "timeouts", "records_full", "lost", "missed"};
    return keys.at(counter);
}

QString Status::counterLabel(std::size_t counter)
{
    switch (counter) {
    case CrcErrors: return LonText::tr("CRC errors");
    case Timeouts: return LonText::tr("Transaction timeouts");
    case RecordsFull: return LonText::tr("Receive records full");
    case Lost: return LonText::tr("Lost messages");
    default: return LonText::tr("Missed messages");
    }
}

std::optional<VariableConfig> VariableConfig::parse(ByteView data)
{
    if (data.size() < length)
        return std::nullopt;
    return VariableConfig{.selector = std::uint16_t(bigEndian16(data, 0) & 0x3FFF),
                          .output = (data[0] & 0x40) != 0,
                          .priority = (data[0] & 0x80) != 0,
                          .turnaround = (data[2] & 0x80) != 0,
                          .authenticate = (data[2] & 0x10) != 0,
                          .service = Service(data[2] >> 5 & 3),
                          .addressIndex = std::uint8_t(data[2] & 0x0F)};
}

VariableConfig VariableConfig::unbound(int index, bool output)
{
    return {.selector = std::uint16_t(0x3FFF - index), .output = output};
}

Bytes VariableConfig::bytes() const
{
    return {std::uint8_t(priority << 7 | output << 6 | selector >> 8), std::uint8_t(selector),
            std::uint8_t(turnaround << 7 | int(service) << 5 | authenticate << 4 | addressIndex)};
}

std::optional<AddressEntry> AddressEntry::parse(ByteView data)
{
    if (data.size() < 5)
        return std::nullopt;
    return AddressEntry{idFrom<std::array<std::uint8_t, 5>>(data)};
}

// Both use a repeat timer of 32 ms and a transmit timer of 96 ms; a group's receive timer is 768 ms.
AddressEntry AddressEntry::toNode(NodeAddress node, int retries)
{
    return {{1, node.node, std::uint8_t(0x20 | retries), 0x05, node.subnet}};
}

AddressEntry AddressEntry::toGroup(std::uint8_t group, int size, int member, int retries)
{
    return {{std::uint8_t(0x80 | size), std::uint8_t(member), std::uint8_t(0x20 | retries), 0x55, group}};
}

std::optional<Destination> AddressEntry::destination() const
{
    if (bytes[0] >= 0x80)
        return Destination::group(bytes[4]);
    if (bytes[0] == 1)
        return Destination::of(NodeAddress{bytes[4], member()});
    if (bytes[0] == 3)
        return Destination{AddressFormat::Broadcast, bytes[4]};
    return std::nullopt;
}

Duration AddressEntry::repeatTimer() const
{
    return timerOf(bytes[2] >> 4, 16);
}

Duration AddressEntry::transmitTimer() const
{
    return timerOf(bytes[3] & 0x0F, 16);
}

Duration AddressEntry::receiveTimer() const
{
    return timerOf(bytes[3] >> 4, 128);
}

std::optional<DomainEntry> DomainEntry::parse(ByteView data)
{
    if (data.size() < keyOffset)
        return std::nullopt;
    const std::size_t idLength = data[8] & 7;
    return DomainEntry{Domain::of(data.first(std::min<std::size_t>(idLength, 6))),
                       {data[6], std::uint8_t(data[7] & 0x7F)},
                       (data[8] & 0x80) == 0 && (idLength <= 1 || idLength == 3 || idLength == 6)};
}

std::optional<MemoryAccess> MemoryAccess::parse(ByteView data)
{
    if (data.size() < 4 || data[0] > std::uint8_t(MemoryMode::Statistics))
        return std::nullopt;
    return MemoryAccess{MemoryMode(data[0]), bigEndian16(data, 1), data[3]};
}

std::optional<Indexed> Indexed::parse(ByteView data)
{
    if (!data.empty() && data[0] != longIndexMark)
        return Indexed{data[0], data.subspan(1)};
    if (data.size() >= 3)
        return Indexed{bigEndian16(data, 1), data.subspan(3)};
    return std::nullopt;
}

namespace request {

Bytes plain(Code code)
{
    return {std::uint8_t(code)};
}

Bytes queryId(QueryScope scope)
{
    return indexedRequest(Code::QueryId, int(scope));
}

Bytes respondToQuery(bool selected)
{
    return indexedRequest(Code::RespondToQuery, selected ? 1 : 0);
}

Bytes queryDomain(int index)
{
    return indexedRequest(Code::QueryDomain, index);
}

Bytes queryAddress(int index)
{
    return indexedRequest(Code::QueryAddress, index);
}

Bytes updateAddress(int index, const AddressEntry& entry)
{
    Bytes apdu = indexedRequest(Code::UpdateAddress, index);
    append(apdu, entry.bytes);
    return apdu;
}

Bytes queryVariableConfig(int index)
{
    return indexedRequest(Code::QueryVariableConfig, index);
}

Bytes updateVariableConfig(int index, const VariableConfig& config)
{
    Bytes apdu = indexedRequest(Code::UpdateVariableConfig, index);
    append(apdu, config.bytes());
    return apdu;
}

Bytes setMode(Mode mode)
{
    return indexedRequest(Code::SetMode, int(mode));
}

Bytes readMemory(MemoryMode mode, std::size_t offset, std::size_t count)
{
    return {std::uint8_t(Code::ReadMemory), std::uint8_t(mode), std::uint8_t(offset >> 8),
            std::uint8_t(offset), std::uint8_t(count)};
}

Bytes writeMemory(MemoryMode mode, std::size_t offset, WriteForm form, ByteView data)
{
    Bytes apdu{std::uint8_t(Code::WriteMemory), std::uint8_t(mode),
               std::uint8_t(offset >> 8),       std::uint8_t(offset),
               std::uint8_t(data.size()),       std::uint8_t(form)};
    append(apdu, data);
    return apdu;
}

Bytes querySelfIdentification(std::size_t offset, std::size_t count)
{
    return {std::uint8_t(Code::QuerySelfIdentification), std::uint8_t(offset >> 8), std::uint8_t(offset),
            std::uint8_t(count)};
}

Bytes fetchVariable(int index)
{
    return indexedRequest(Code::FetchVariable, index);
}

} // namespace request

} // namespace fieldwatch::lon
