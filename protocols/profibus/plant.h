#pragma once

#include "protocols/profibus/dp_master.h"
#include "protocols/profibus/dp_slave.h"
#include "protocols/profibus/injected_fault.h"
#include "protocols/profibus/virtual_bus.h"

#include <list>
#include <random>

namespace fieldwatch::profibus {

struct PlantLayout {
    struct Slave {
        SlaveSetup setup;
        /// None for a spare, which waits for a master from outside.
        std::optional<Address> master;
    };

    std::vector<Address> masters;
    std::vector<Slave> slaves;
};

/// Masters at 2, 4, 6 and so on, which share the slaves, and a spare slave at 9. The devices are those of the
/// library, or built-in ones if it has none that can be configured.
PlantLayout makePlantLayout(int masters, int slaves, const GsdLibrary& library);

/// DP masters and slaves on a virtual bus, with all that can go wrong between them.
class Plant {
public:
    /// All stations are switched on at the same moment.
    Plant(PlantLayout layout, const BusParameters& bus);

    /// Lets the masters start their slaves, which they do not before.
    void startSlaves();
    bool isRingWhole() const;
    /// Throws an Error if no station fits.
    void inject(const InjectedFault& fault);

    Time now() const { return m_wire.now(); }
    Time nextEvent() const;
    std::optional<VirtualBus::Burst> step();
    /// A frame from a station outside the plant.
    void hearGuest(ByteView frame);
    /// Whether a station that is switched on has this address.
    bool has(Address address) const;
    std::vector<const FdlStation*> masters() const;

private:
    struct Master {
        Master(Address address, const BusParameters& bus)
            : station(address, FdlStation::Mode::Master, bus), dp(station)
        {
        }

        FdlStation station;
        DpMaster dp;
        bool powered = false;
        /// Its program starts the station again when it has taken itself offline.
        Time restartAt = never;
    };

    Master* findMaster(Address address);
    DpSlave* findSlave(Address address);
    FdlStation& stationAt(Address address);
    void addMaster(std::list<Master>& to, Address address);
    void setPower(Address address, bool on);
    void setPower(Master& master, bool on);
    void startSlavesOf(Master& master);
    void setTwin(Address address, bool present);
    void repair();
    void springTokenFault(const Telegram& token);
    void runPrograms();

    PlantLayout m_layout;
    BusParameters m_bus;
    VirtualBus m_wire;
    std::list<Master> m_masters;
    std::list<DpSlave> m_slaves;
    /// The second owners of duplicate addresses.
    std::list<Master> m_twinMasters;
    std::list<DpSlave> m_twinSlaves;
    bool m_slavesStarted = false;
    /// It waits for the right moment in the rotation.
    std::optional<InjectedFault> m_tokenFault;
    std::optional<Address> m_babbler;
    Bytes m_noise;
    std::minstd_rand m_random;
    Time m_nextProgramRun{};
};

} // namespace fieldwatch::profibus
