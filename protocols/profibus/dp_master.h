#pragma once

#include "protocols/profibus/fdl_station.h"
#include "protocols/profibus/slave_setup.h"

namespace fieldwatch::profibus {

/// Where a master is with one slave. The first five are the steps of a start-up.
enum class DpStep : std::uint8_t {
    FindSlave,
    SetParameters,
    CheckConfiguration,
    AwaitReady,
    Exchange,
    FetchDiagnosis,
    /// After Cfg_Fault, to learn what is really plugged.
    ReadConfiguration,
    ClearOutputs,
    Release,
    /// The start-up failed and is not tried again.
    Failed,
};

/// "Set_Prm"
QString describe(DpStep step);

struct StartUpFailure {
    DpStep step = DpStep::FindSlave;
    QString cause;
    /// After Cfg_Fault: what Get_Cfg gave.
    Bytes actualConfiguration;
};

/// "Chk_Cfg failed: the master expects ..."
QString describe(const StartUpFailure& failure);

/// One slave of a master.
struct SlaveRun {
    std::shared_ptr<const SlaveSetup> setup;
    DpStep step = DpStep::FindSlave;
    /// The latest, until the slave exchanges data again.
    std::optional<StartUpFailure> failure;
    Bytes outputs;
    /// Counts the changes of `outputs`, and the latest of them that the slave has taken.
    std::uint64_t outputsVersion = 0;
    std::optional<std::uint64_t> takenVersion;

    bool isExchanging() const { return step == DpStep::Exchange || step == DpStep::FetchDiagnosis; }
    bool isStopping() const { return step == DpStep::ClearOutputs || step == DpStep::Release; }
};

/// A DP-V0 class 1 master on an FDL station's poll list. It starts slaves up, exchanges data with them, and
/// starts them again, with cleared outputs, when they fall out.
class DpMaster {
public:
    /// What to do if the very first start-up fails.
    enum class OnFailure : std::uint8_t { TryAgain, GiveUp };

    explicit DpMaster(FdlStation& station) : m_station(station) {}
    Q_DISABLE_COPY_MOVE(DpMaster)
    ~DpMaster() = default;

    /// Also starts a running slave anew.
    void start(const SlaveSetup& setup, OnFailure onFailure);
    /// Clears its outputs, releases it, and then forgets it.
    void stop(Address slave);
    /// Forgets every slave at once, as after a power cut.
    void reset();
    /// The slave is exchanging data, and `outputs` has the right length.
    void setOutputs(Address slave, const Bytes& outputs);

    const SlaveRun* find(Address slave) const;
    std::vector<SlaveRun> runs() const;

private:
    struct Channel : SlaveRun {
        OnFailure onFailure = OnFailure::TryAgain;
        IoSize size;
        int unanswered = 0;
        Time readyBy{};
        /// Tells the reply to the current request from one to a request that was replaced on its way.
        std::uint64_t ticket = 0;
    };

    void go(Channel& channel, DpStep step, Time notBefore = {});
    void onReply(Channel& channel, const FdlConfirmation& reply);
    void onNoAnswer(Channel& channel, const FdlConfirmation& reply);
    void onDiagnosis(Channel& channel, const FdlConfirmation& reply);
    void onData(Channel& channel, const FdlConfirmation& reply);
    void restart(Channel& channel, Time notBefore);
    void fail(Channel& channel, StartUpFailure failure, Time now);
    void remove(Address slave);

    FdlStation& m_station;
    std::map<Address, Channel> m_channels;
    std::uint64_t m_tickets = 0;
};

/// A request to one of a slave's DP services.
FdlRequest dpRequest(Address slave, Sap service, Bytes data = {});
/// Global_Control to all of a master's slaves.
FdlRequest globalControl(std::uint8_t commands);

} // namespace fieldwatch::profibus
