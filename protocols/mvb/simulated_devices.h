#pragma once

#include "protocols/mvb/config.h"

#include <map>

namespace fieldwatch::mvb {

/// The ports that the simulator plays: the link's port list, or a small train's if it has none.
PortList simulatedPorts(const Config& config);

/// The slave side of every simulated device: sources, sinks, status words and messages.
class SimulatedDevices {
public:
    enum class Health : std::uint8_t { Sound, SourceSilent, SourceGarbled, Dead };

    explicit SimulatedDevices(std::shared_ptr<const Config> config);

    /// Fills in the reply to a poll, if any device gives one.
    void answer(Telegram& poll, Address master);
    /// Lets the devices that have a message by now ask for it to be fetched.
    void composeMessages(Duration now);

    /// Throws an Error if there is no such device.
    void setHealth(Address device, Health health);
    void cut(Line line) { m_cut[line] = true; }
    void repair();

    const PortList& ports() const { return m_ports; }
    /// Ascending.
    const std::vector<Address>& addresses() const { return m_addresses; }
    bool isAlive(Address device) const { return m_devices.at(device).health != Health::Dead; }
    bool isCut(Line line) const { return m_cut[line]; }

private:
    struct Unit {
        Health health = Health::Sound;
        bool administrator = false;
        bool hasMessage = false;
        std::uint8_t messagesSent = 0;
        /// Indexes into the port list.
        std::vector<std::size_t> sinkPorts;
    };

    struct PortStore {
        std::uint16_t lifeSign = 0;
        Duration refreshed{};
        std::vector<const Variable*> variables;
    };

    void answerPort(Telegram& poll);
    void answerEventPoll(Telegram& poll) const;
    DeviceStatus statusOf(const Unit& unit, bool master, Duration now) const;
    FrameBytes takeMessage(Address address, Unit& unit) const;

    std::shared_ptr<const Config> m_config;
    PortList m_ports;
    /// In step with m_ports.
    std::vector<PortStore> m_stores;
    std::map<Address, Unit> m_devices;
    std::vector<Address> m_addresses;
    PerLine<bool> m_cut;
    std::int64_t m_messageRounds = 0;
};

} // namespace fieldwatch::mvb
