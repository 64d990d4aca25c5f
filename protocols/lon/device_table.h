#pragma once

#include "protocols/lon/device.h"

#include <map>
#include <unordered_map>

namespace fieldwatch::lon {

/// The devices of a channel, found by address or Neuron ID. A copy shares each device until one side
/// changes it.
class DeviceTable {
public:
    static constexpr std::size_t capacity = 2048;
    /// A place in the table. It holds until the next remove().
    using Slot = std::size_t;

    explicit DeviceTable(const Domain& home) : m_home(home) {}

    std::size_t size() const { return m_devices.size(); }
    const Device& at(Slot slot) const { return *m_devices[slot]; }
    Device& change(Slot slot) { return *m_devices[slot]; }

    std::optional<Slot> find(const Domain& domain, NodeAddress address) const;
    std::optional<Slot> find(const NeuronId& neuron) const;
    std::optional<Slot> find(const Domain& domain, const Destination& destination) const;
    /// Nothing if the table is full.
    std::optional<Slot> add();
    void remove(Slot slot);
    /// No other device may have it. An unassigned address takes the old one away.
    void setAddress(Slot slot, const Domain& domain, NodeAddress address);
    void setNeuron(Slot slot, const NeuronId& neuron);

private:
    friend struct Snapshot;

    using AddressKey = std::pair<std::uint64_t, std::uint32_t>;

    struct AddressHash {
        std::size_t operator()(const AddressKey& key) const noexcept { return key.first * 31 + key.second; }
    };

    static AddressKey keyFor(const Domain& domain, NodeAddress address);
    void rename(Device& device) const;

    Domain m_home;
    std::vector<QSharedDataPointer<Device>> m_devices;
    std::unordered_map<AddressKey, Slot, AddressHash> m_byAddress;
    std::map<NeuronId, Slot> m_byNeuron;
    DeviceId m_lastId = 0;
};

} // namespace fieldwatch::lon
