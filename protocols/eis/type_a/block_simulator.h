#pragma once

#include "protocols/eis/simulation/station_simulator.h"
#include "protocols/eis/type_a/telegram.h"

namespace fieldwatch::eis {

/// The interlocking's end of an A type link.
class BlockSimulator final : public StationSimulator {
public:
    BlockSimulator(SharedProfile profile, SharedTypeARules rules);

private:
    void receive(const Frame& frame, TalkerOutput& output) override;
    void advanceLink(Time now, TalkerOutput& output) override;
    Time linkDeadline() const override { return m_procedure.deadline(); }
    void restartLink() override;

    Telegram react(const Telegram& command, Time now);
    ReactionCode store(const Job& job, Time now);
    Bytes indications(const Job& job) const;

    SharedTypeARules m_rules;
    Procedure m_procedure;
    JobTracker m_jobs;
    Telegram m_command;
    Telegram m_reaction;
};

} // namespace fieldwatch::eis
