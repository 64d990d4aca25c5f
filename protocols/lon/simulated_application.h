#pragma once

#include "protocols/lon/interface.h"
#include "protocols/lon/send_rules.h"

#include <memory>
#include <set>

namespace fieldwatch::lon {

/// The program of a simulated device: its variables, its property files, and how the properties rule them.
class SimulatedApplication {
public:
    /// Where the directory of files lies.
    static constexpr std::size_t fileAddress = 0x4100;

    /// `phase` makes one device's signals differ from another's.
    SimulatedApplication(std::shared_ptr<const Interface> interface, double phase);

    const Interface& interface() const { return *m_interface; }
    const Bytes& value(std::size_t variable) const { return m_variables[variable].value; }
    /// The directory and the files. Empty if the device has none in memory.
    const Bytes& fileMemory() const { return m_memory; }
    void setProperty(const Property& property, ByteView value);
    /// Stops an output's own signal. An empty value starts it again.
    void hold(std::size_t variable, const Bytes& value);

    /// An update from the network. A property takes it only as its flags allow.
    void receive(std::size_t variable, ByteView value, Time now, bool online);
    /// False unless it lies within the writable file.
    bool writeMemory(std::size_t address, ByteView data, bool online);
    /// Samples the signals and runs the timers. Returns the outputs that are to be sent now.
    std::vector<std::size_t> tick(Time now);
    void restart();

    /// A fault: writes are answered as usual, and have no effect.
    bool ignoresWrites = false;

private:
    struct Cell {
        Bytes value;
        Bytes sent;
        SendGate gate;
        std::optional<Time> receivedAt;
        bool held = false;
    };

    std::size_t placeOf(const Property& property) const;
    double timing(const Variable& variable, Timing timing) const;
    bool accepts(const Property& property, bool online) const;
    void answerBlockRequest(ByteView request);
    void sample(std::size_t index, Time now);

    std::shared_ptr<const Interface> m_interface;
    double m_phase;
    std::vector<Cell> m_variables;
    Bytes m_memory;
    std::array<std::size_t, 3> m_fileOffsets{};
    std::size_t m_writableSize = 0;
    std::set<int> m_disabledBlocks;
};

} // namespace fieldwatch::lon
