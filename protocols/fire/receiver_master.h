#pragma once

#include "protocols/fire/polling_master.h"
#include "protocols/fire/receiver_monitor.h"

namespace fieldwatch::fire {

/// The receiver. It works in rounds: a poll for each panel that answers, at most one timeout spent on those
/// that do not, and then its chores, which are driving outputs and reading transponders.
class ReceiverMaster final : public PollingMaster {
public:
    explicit ReceiverMaster(const ReceiverMonitor& monitor) : PollingMaster(monitor), m_receiver(monitor) {}

private:
    struct PanelTurn {
        /// What the next poll carries.
        std::uint8_t number = refreshNumber;
        /// A refresh is wanted and no poll has asked for it yet, so a reply must not move the number on.
        bool refreshUnsent = true;
        /// A reading lacks something that the reports left standing, and no report has come since.
        bool contradicted = false;
        bool heard = false;
        int misses = 0;
        Time polledAt{};
        /// Transponders still to be read since it last came up. 0 stands for the panel's own information.
        std::deque<int> unread{0};
        int surveyMisses = 0;
        Time surveyFrom{};
    };

    struct Check {
        TransponderId id;
        Time until{};
    };

    std::optional<Request> nextRoutine(Time now, TalkerOutput& output) override;
    Time wakeAt() const override { return m_nextRound; }
    void onReply(const Message& reply, const std::optional<Request>& request, Time now) override;
    void onMiss(const Request& request, Time now) override;
    void handle(CommandId id, const Order& order, TalkerOutput& output) override;
    std::optional<std::vector<TransponderId>> everyone() const override;

    void planPolls(Time now);
    void planOutputs(Time now);
    void planReadings(Time now);
    void planSurvey(Time now);
    void askForRefresh(int panel);
    PanelTurn& turnOf(int panel) { return m_panels.at(panel - 1); }
    bool isLive(int panel) const
    {
        return m_panels.at(panel - 1).heard && m_panels.at(panel - 1).misses == 0;
    }
    bool isDead(int panel) const { return m_panels.at(panel - 1).misses >= m_site.tries(); }

    const ReceiverMonitor& m_receiver;
    std::array<PanelTurn, mostPanels> m_panels;
    std::deque<Request> m_round;
    bool m_doubtfulMissed = false;
    Time m_nextRound{};
    Time m_nextProbe{};
    Time m_nextSpotCheck{};
    TransponderId m_spotChecked{1, 0};
    std::map<TransponderId, Mask> m_demand;
    std::optional<std::uint64_t> m_demandRevision;
    /// Their panel may have lost its outputs, so they are set again though nothing has changed.
    std::set<TransponderId> m_unsure;
    /// Transponders that are read until their outputs are as they were set.
    std::deque<Check> m_checks;
};

} // namespace fieldwatch::fire
