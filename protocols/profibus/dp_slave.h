#pragma once

#include "protocols/profibus/fdl_station.h"
#include "protocols/profibus/slave_setup.h"

namespace fieldwatch::profibus {

/// A DP-V0 slave that behaves as its GSD file says. Its inputs begin with a copy of its outputs, and the rest
/// count slowly, so that a master has something to show.
class DpSlave {
public:
    /// What can be wrong with the device.
    struct Faults {
        bool diagnosis = false;
        /// Another module is plugged than the setup says.
        bool wrongModule = false;
        /// It has another ident number.
        bool wrongDevice = false;
        /// Sent in place of the usual inputs, cut or padded to their length.
        std::optional<Bytes> inputs;
    };

    /// With no module in `setup`, it takes any configuration that is made of its file's modules.
    DpSlave(const SlaveSetup& setup, const BusParameters& bus);
    Q_DISABLE_COPY_MOVE(DpSlave)
    ~DpSlave() = default;

    FdlStation& station() { return m_station; }
    const FdlStation& station() const { return m_station; }
    const Faults& faults() const { return m_faults; }
    void setFaults(const Faults& faults);
    void powerOn(Time now, Duration listenTime = {});
    /// As they are at the terminals.
    const Bytes& outputs() const { return m_outputs; }

private:
    enum class Phase : std::uint8_t { WaitForParameters, WaitForConfiguration, DataExchange };

    FdlAnswer serve(const Telegram& request, Time now);
    FdlAnswer exchange(const Telegram& request, Time now);
    void takeParameters(const Telegram& request);
    void checkConfiguration(ByteView configuration);
    bool isMadeOfModules(ByteView configuration) const;
    void takeGlobalControl(ByteView data, Time now);
    FdlAnswer changeAddress(ByteView data);
    void leaveDataExchange();
    IdentNumber ident() const { return m_gsd->ident ^ (m_faults.wrongDevice ? 1 : 0); }
    Bytes configuration() const;
    Bytes inputs(Time now) const;
    Bytes diagnosis() const;

    std::shared_ptr<const Gsd> m_gsd;
    FdlStation m_station;
    bool m_takesAnyModules;
    Bytes m_configuration;
    Faults m_faults;

    Phase m_phase = Phase::WaitForParameters;
    std::optional<Address> m_master;
    SlaveParameters m_parameters;
    std::optional<DiagnosisFlag> m_refusal;
    Time m_lastRequest{};
    bool m_diagnosisWaits = false;
    bool m_addressFixed = false;
    IoSize m_size;
    Bytes m_outputs;
    bool m_cleared = false;
    std::optional<Bytes> m_frozenInputs;
    /// In sync mode: the outputs that the next Sync puts on the terminals.
    std::optional<Bytes> m_heldOutputs;
};

} // namespace fieldwatch::profibus
