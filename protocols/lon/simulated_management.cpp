// How a simulated device answers management and diagnostic requests.

#include "protocols/lon/simulated_device.h"

namespace fieldwatch::lon {

namespace {

constexpr std::size_t selfIdentificationAddress = 0x0100;
constexpr std::size_t longestResponse = 228;
constexpr std::size_t wholeReadOnlyLength = 41;
constexpr std::uint8_t softOfflineBit = 0x08;

std::optional<Bytes> sliceOf(ByteView bytes, std::size_t offset, std::size_t count)
{
    if (offset > bytes.size() || count > bytes.size() - offset || count > longestResponse)
        return std::nullopt;
    return toBytes(bytes.subspan(offset, count));
}

} // namespace

Bytes SimulatedDevice::identity() const
{
    Bytes data = toBytes(m_installation.neuron);
    append(data, m_application.interface().programId);
    return data;
}

Bytes SimulatedDevice::manage(ByteView apdu)
{
    const auto code = Code(apdu[0]);
    const auto data = perform(code, apdu.subspan(1));
    // A device that does not match a search stays silent.
    if (!data)
        return code == Code::QueryId ? Bytes() : Bytes{failureOf(code)};
    Bytes response{successOf(code)};
    append(response, *data);
    return response;
}

std::optional<Bytes> SimulatedDevice::perform(Code code, ByteView data)
{
    const int first = data.empty() ? -1 : data[0];
    const bool unconfigured = !m_installation.address.isAssigned();
    switch (code) {
    case Code::QueryStatus: return m_status.bytes();
    case Code::ClearStatus:
        m_status.counters = {};
        m_status.resetCause = 0;
        return Bytes();
    case Code::QueryId:
        if ((first == 0 && unconfigured) || (first == 1 && m_selected) ||
            (first == 2 && m_selected && unconfigured))
            return identity();
        return std::nullopt;
    case Code::RespondToQuery: m_selected = first == 1; return Bytes();
    case Code::SetMode:
        m_resetWanted = first == int(Mode::Reset);
        if (first == int(Mode::Offline) || first == int(Mode::Online))
            m_status.state = std::uint8_t((m_status.state & ~softOfflineBit) |
                                          (first == int(Mode::Offline) ? softOfflineBit : 0));
        return Bytes();
    case Code::Wink: return Bytes();
    case Code::ReadMemory: {
        const auto access = MemoryAccess::parse(data);
        return access ? readMemory(*access) : std::nullopt;
    }
    case Code::WriteMemory: return writeMemory(data);
    case Code::QuerySelfIdentification: {
        if (data.size() < 3 || m_installation.describesItselfInMemory)
            return std::nullopt;
        Bytes padded = m_selfIdentification;
        padded.resize(padded.size() + longestResponse);
        return sliceOf(padded, bigEndian16(data, 0), data[2]);
    }
    default: return performOnTables(code, data);
    }
}

std::optional<Bytes> SimulatedDevice::performOnTables(Code code, ByteView data)
{
    const auto indexed = Indexed::parse(data);
    if (!indexed)
        return std::nullopt;
    const auto index = std::size_t(indexed->index);
    if (code == Code::QueryDomain && index < 2) {
        const bool used = index == 0 && m_installation.address.isAssigned();
        Bytes entry = toBytes(m_installation.domain.id);
        append(entry,
               std::array{m_installation.address.subnet, std::uint8_t(0x80 | m_installation.address.node),
                          std::uint8_t(used ? m_installation.domain.length : 0xFF)});
        entry.resize(DomainEntry::length, 0xFF);
        return entry;
    }
    if (code == Code::QueryAddress && index < m_addresses.size())
        return toBytes(m_addresses[index].bytes);
    if (const auto entry = AddressEntry::parse(indexed->rest);
        entry && code == Code::UpdateAddress && index < m_addresses.size()) {
        m_addresses[index] = m_application.ignoresWrites ? m_addresses[index] : *entry;
        return Bytes();
    }
    if (index >= m_configs.size())
        return std::nullopt;
    if (code == Code::QueryVariableConfig)
        return m_configs[index].bytes();
    if (const auto config = VariableConfig::parse(indexed->rest);
        config && code == Code::UpdateVariableConfig) {
        m_configs[index] = m_application.ignoresWrites ? m_configs[index] : *config;
        return Bytes();
    }
    if (code != Code::FetchVariable)
        return std::nullopt;
    Bytes fetched = toBytes(data.first(data.size() - indexed->rest.size()));
    append(fetched, m_application.value(index));
    return fetched;
}

std::optional<Bytes> SimulatedDevice::readMemory(const MemoryAccess& access) const
{
    if (access.mode == MemoryMode::Configuration)
        return sliceOf(m_configurationBlock, access.offset, access.count);
    if (access.mode == MemoryMode::ReadOnly) {
        const std::size_t pointer =
            m_installation.describesItselfInMemory ? selfIdentificationAddress : block::noPointer;
        Bytes fixed = toBytes(m_installation.neuron);
        fixed.resize(wholeReadOnlyLength);
        fixed[6] = m_status.model;
        fixed[block::selfIdentificationPointer] = std::uint8_t(pointer >> 8);
        fixed[block::selfIdentificationPointer + 1] = std::uint8_t(pointer);
        std::ranges::copy(m_application.interface().programId, fixed.begin() + block::programId);
        fixed[block::addressCount - 1] = m_status.state & 7;
        fixed[block::addressCount] = std::uint8_t(m_addresses.size() << 4);
        return sliceOf(fixed, access.offset, access.count);
    }
    if (access.mode != MemoryMode::Absolute || access.offset < selfIdentificationAddress)
        return std::nullopt;
    if (access.offset >= SimulatedApplication::fileAddress)
        return sliceOf(m_application.fileMemory(), access.offset - SimulatedApplication::fileAddress,
                       access.count);
    Bytes padded = m_selfIdentification;
    padded.resize(padded.size() + longestResponse);
    return sliceOf(padded, access.offset - selfIdentificationAddress, access.count);
}

std::optional<Bytes> SimulatedDevice::writeMemory(ByteView data)
{
    const auto access = MemoryAccess::parse(data);
    if (!access || data.size() < 5U + access->count)
        return std::nullopt;
    const ByteView content = data.subspan(5, access->count);
    if (access->mode == MemoryMode::Absolute &&
        m_application.writeMemory(access->offset, content, isOnline()))
        return Bytes();
    if (access->mode != MemoryMode::Configuration ||
        access->offset + content.size() > block::location + block::locationLength)
        return std::nullopt;
    std::ranges::copy(content, m_configurationBlock.begin() + access->offset);
    return Bytes();
}

} // namespace fieldwatch::lon
