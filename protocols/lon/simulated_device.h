#pragma once

#include "protocols/lon/management.h"
#include "protocols/lon/simulated_application.h"
#include "protocols/lon/transactions.h"

#include <deque>

namespace fieldwatch::lon {

/// How a simulated device has been installed.
struct Installation {
    NeuronId neuron{};
    Domain domain;
    /// Unassigned: the device is unconfigured.
    NodeAddress address;
    /// Its self-identification is read from memory, as in a Neuron chip, instead of being asked for.
    bool describesItselfInMemory = false;
    bool needsAuthentication = false;
};

/// A LonTalk node around a simulated application. It hands back frames without their CRC.
class SimulatedDevice {
public:
    using Outbox = std::deque<Bytes>;

    SimulatedDevice(std::shared_ptr<const Interface> interface, const Installation& installation);

    const Installation& installation() const { return m_installation; }
    SimulatedApplication& application() { return m_application; }
    /// Joins a variable to a connection. An output sends to `entry`; an input needs one only for a group.
    void bind(std::size_t variable, std::uint16_t selector, Service service,
              const std::optional<AddressEntry>& entry);

    void receive(const Packet& packet, Time now, Outbox& outbox);
    /// A frame that reached it damaged.
    void countDamage();
    /// Runs the application. It is called ten times a second.
    void tick(Time now);
    void advance(Time now, Outbox& outbox);
    Time deadline() const { return m_powered ? m_sender.deadline() : never; }
    Bytes servicePinFrame() const;
    void setPowered(bool powered);

    /// A fault: it answers, but sends no updates.
    bool muted = false;

private:
    // simulated_device.cpp
    bool isOnline() const { return m_status.runState() == RunState::Online; }
    const AddressEntry* membership(std::uint8_t group) const;
    bool isAddressed(const Packet& packet) const;
    Bytes answerTo(const Packet& packet, Pdu pdu, ByteView content) const;
    Bytes deliver(const Packet& packet, Time now);
    void count(Status::Counter counter);
    void reset(std::uint8_t cause);

    // simulated_management.cpp: each returns the data of the success response, or nothing for a failure.
    Bytes manage(ByteView apdu);
    std::optional<Bytes> perform(Code code, ByteView data);
    std::optional<Bytes> performOnTables(Code code, ByteView data);
    std::optional<Bytes> readMemory(const MemoryAccess& access) const;
    std::optional<Bytes> writeMemory(ByteView data);
    Bytes identity() const;

    Installation m_installation;
    SimulatedApplication m_application;
    Bytes m_selfIdentification;
    Bytes m_configurationBlock;
    std::vector<VariableConfig> m_configs;
    std::array<AddressEntry, 4> m_addresses{};
    Status m_status;
    Sender m_sender;
    ReceiveRecords m_records;
    std::deque<std::size_t> m_toSend;
    bool m_selected = false;
    bool m_powered = true;
    bool m_resetWanted = false;
};

} // namespace fieldwatch::lon
