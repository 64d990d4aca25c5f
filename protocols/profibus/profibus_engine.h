#pragma once

#include "protocols/core/engine.h"
#include "protocols/core/link_setup.h"
#include "protocols/core/operator_work.h"
#include "protocols/profibus/bus_monitor.h"
#include "protocols/profibus/test_master.h"

namespace fieldwatch::profibus {

class ProfibusEngine final : public Engine, public OperatorWork {
public:
    /// The settings are validated. Throws an Error if they contradict each other.
    explicit ProfibusEngine(const LinkSetup& setup);

    std::unique_ptr<Decoder> makeDecoder(Direction direction) const override;
    std::unique_ptr<Decoder> makePacketDecoder(int linkType) const override;
    std::unique_ptr<Monitor> makeMonitor() const override;
    std::unique_ptr<Talker> makeMaster(const Monitor& monitor) const override;
    std::unique_ptr<Talker> makeSimulator() const override;
    Dissection dissect(const Frame& frame, History earlier) const override;
    CommandInfo describe(const Command& command) const override;
    bool isOperatorWork(const Command& command) const override;

    const std::shared_ptr<const GsdLibrary>& library() const { return m_master.library; }
    const MasterOptions& masterOptions() const { return m_master; }

private:
    Role m_role;
    /// In the simulator role, its slaves are the ones to play.
    MasterOptions m_master;
    MonitorOptions m_monitor;
    int m_simulatedMasters;
    int m_simulatedSlaves;
};

} // namespace fieldwatch::profibus
