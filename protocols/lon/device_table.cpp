#include "protocols/lon/device_table.h"

namespace fieldwatch::lon {

DeviceTable::AddressKey DeviceTable::keyFor(const Domain& domain, NodeAddress address)
{
    std::uint64_t id = 0;
    for (const std::uint8_t byte : domain.id)
        id = id << 8 | byte;
    return {id, std::uint32_t(domain.length << 16 | address.subnet << 8 | address.node)};
}

std::optional<DeviceTable::Slot> DeviceTable::find(const Domain& domain, NodeAddress address) const
{
    const auto found = m_byAddress.find(keyFor(domain, address));
    return found == m_byAddress.end() ? std::nullopt : std::optional(found->second);
}

std::optional<DeviceTable::Slot> DeviceTable::find(const NeuronId& neuron) const
{
    const auto found = m_byNeuron.find(neuron);
    return found == m_byNeuron.end() ? std::nullopt : std::optional(found->second);
}

std::optional<DeviceTable::Slot> DeviceTable::find(const Domain& domain, const Destination& destination) const
{
    if (!destination.isUnicast())
        return std::nullopt;
    return destination.format == AddressFormat::Neuron ? find(destination.neuron)
                                                       : find(domain, destination.node());
}

std::optional<DeviceTable::Slot> DeviceTable::add()
{
    if (m_devices.size() == capacity)
        return std::nullopt;
    m_devices.emplace_back(new Device)->id = ++m_lastId;
    return m_devices.size() - 1;
}

void DeviceTable::remove(Slot slot)
{
    m_devices.erase(m_devices.begin() + std::ptrdiff_t(slot));
    const auto close = [slot](auto& index) {
        std::erase_if(index, [slot](const auto& entry) { return entry.second == slot; });
        for (auto& entry : index)
            entry.second -= entry.second > slot ? 1 : 0;
    };
    close(m_byAddress);
    close(m_byNeuron);
}

void DeviceTable::setAddress(Slot slot, const Domain& domain, NodeAddress address)
{
    Device& device = change(slot);
    if (device.address.isAssigned())
        m_byAddress.erase(keyFor(device.domain, device.address));
    device.domain = domain;
    device.address = address;
    device.isForeign = domain != m_home;
    // Sparse, because every packet is looked up here and a chain costs a mispredicted branch.
    m_byAddress.max_load_factor(0.25);
    if (address.isAssigned())
        m_byAddress[keyFor(domain, address)] = slot;
    rename(device);
}

void DeviceTable::setNeuron(Slot slot, const NeuronId& neuron)
{
    Device& device = change(slot);
    device.neuron = neuron;
    m_byNeuron[neuron] = slot;
    if (!device.address.isAssigned())
        rename(device);
}

void DeviceTable::rename(Device& device) const
{
    device.name.clear();
    QString name = device.address.isAssigned() ? nameOf(device.address) : nameOf(device.destination());
    // Two domains on one channel may use the same address.
    if (std::ranges::any_of(m_devices, [&name](const auto& other) { return other->name == name; }))
        name += '@' + toHex(device.domain.bytes());
    device.name = name;
}

} // namespace fieldwatch::lon
