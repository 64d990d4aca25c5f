#pragma once

#include "protocols/core/talker.h"
#include "protocols/profibus/dp_slave.h"

#include <list>

namespace fieldwatch::profibus {

/// Tells a station on a port what the decoder has cut.
void passToStation(const Frame& frame, FdlStation& station);

/// What the slaves on a port show of themselves.
struct SlaveSimulatorStatus final : TalkerStatus {
    std::vector<FdlStatus> stations;
};

/// DP slaves on a real port, for testing other people's masters.
class SlaveSimulator final : public Talker {
public:
    SlaveSimulator(const std::vector<SlaveSetup>& setups, const BusParameters& bus, Duration listenTime);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;
    std::shared_ptr<const TalkerStatus> status() const override;

private:
    std::list<DpSlave> m_slaves;
    Duration m_listenTime;
};

} // namespace fieldwatch::profibus
