#pragma once

#include "protocols/core/talker.h"
#include "protocols/profibus/dp_master.h"
#include "protocols/profibus/remote_management.h"

namespace fieldwatch::profibus {

class Arguments;

struct MasterOptions {
    Address address = 1;
    BusParameters bus;
    Duration listenTime{};
    /// Otherwise it stays offline until it is told to join.
    bool joinsUnasked = true;
    /// Started as soon as it is in the ring.
    std::vector<SlaveSetup> slaves;
    std::shared_ptr<const GsdLibrary> library;
};

/// What the master on a port shows of itself.
struct MasterStatus final : TalkerStatus {
    FdlStatus station;
    std::size_t highQueue = 0;
    std::size_t lowQueue = 0;
    std::size_t pollList = 0;
    std::vector<SlaveRun> slaves;
    std::optional<ScanProgress> scan;
};

/// An FDL master station on a port, with a DP-V0 master and remote management on top.
class TestMaster final : public Talker {
public:
    explicit TestMaster(MasterOptions options);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void onPartialFrame(Time now) override { m_station.onCarrier(now); }
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override { return std::min(m_station.deadline(), m_nextReview); }
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;
    void stop(Time now, TalkerOutput& output) override;
    std::shared_ptr<const TalkerStatus> status() const override;

private:
    /// A command that ends when the station or a slave has reached some state.
    struct Watch {
        CommandId id = 0;
        /// Its outcome, once it has one.
        std::function<std::optional<CommandProgress>(Time now)> outcome;
    };

    void join(CommandId id, Time now);
    void leave(CommandId id);
    void startSlave(CommandId id, const SlaveSetup& setup, Time now);
    void stopSlave(CommandId id, Address slave);
    void setOutputs(CommandId id, Address slave, const Bytes& outputs, Time now);
    void manage(CommandId id, const QString& verb, const Arguments& arguments);
    const SlaveRun& runOf(Address slave) const;
    bool isStarved(Time now) const;
    QString whyNotInRing() const;
    void review(Time now, TalkerOutput& output);

    MasterOptions m_options;
    FdlStation m_station;
    DpMaster m_dp;
    RemoteManagement m_management;
    std::vector<Watch> m_watches;
    std::vector<CommandProgress> m_reports;
    /// Since when work has been waiting for a token.
    Time m_waitingSince{};
    Time m_nextReview = never;
};

} // namespace fieldwatch::profibus
