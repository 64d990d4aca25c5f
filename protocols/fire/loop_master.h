#pragma once

#include "protocols/fire/polling_master.h"

namespace fieldwatch::fire {

/// Stands in for a loop panel. It scans the transponders that are expected or were found, and searches the
/// other addresses a few at a time between scans.
class LoopMaster final : public PollingMaster {
public:
    explicit LoopMaster(const FireMonitor& monitor);

private:
    std::optional<Request> nextRoutine(Time now, TalkerOutput& output) override;
    Time wakeAt() const override { return m_nextScan; }
    void onReply(const Message& reply, const std::optional<Request>& request, Time now) override;
    void onMiss(const Request& request, Time now) override;
    void handle(CommandId id, const Order& order, TalkerOutput& output) override;
    std::optional<std::vector<TransponderId>> everyone() const override;

    std::optional<int> nextProbe(TalkerOutput& output);

    /// What is left of this scan.
    std::deque<int> m_scan;
    Time m_nextScan{};
    /// Nothing says which transponders there are, so the search never ends.
    bool m_keepsSearching;
    /// A full search is under way, and somebody waits for it.
    bool m_searching;
    int m_probed = 0;
    /// Empty addresses that may still be tried before the next scan.
    int m_probesLeft = 0;
    std::vector<CommandId> m_searches;
};

} // namespace fieldwatch::fire
