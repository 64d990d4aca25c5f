#pragma once

#include "protocols/eis/station_monitor.h"
#include "protocols/eis/type_a/telegram.h"

namespace fieldwatch::eis {

/// Follows the A type's telegrams. Commands and reactions are told apart by their headers.
class BlockMonitor final : public StationMonitor {
public:
    BlockMonitor(const SharedProfile& profile, const SharedTypeARules& rules);
    std::unique_ptr<Monitor> clone() const override { return std::make_unique<BlockMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;

private:
    friend struct Snapshot;

    void read(const Frame& frame, ConditionSink& conditions) override;
    void forgetExchange() override;
    void readFetched(const Job& job, const Telegram& reaction, const Frame& frame, ConditionSink& conditions);
    void readSent(const Job& job, const Frame& frame, ConditionSink& conditions);

    SharedTypeARules m_rules;
    JobTracker m_jobs;
    std::optional<Telegram> m_previous;
};

} // namespace fieldwatch::eis
