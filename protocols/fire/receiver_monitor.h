#pragma once

#include "protocols/fire/fire_monitor.h"

namespace fieldwatch::fire {

/// How far a panel's reports can be trusted to be all there is.
enum class Refresh : std::uint8_t { None, Running, Complete };

/// Follows the link between the receiver and its loop panels.
class ReceiverMonitor final : public FireMonitor {
public:
    explicit ReceiverMonitor(SharedInstallation site) : FireMonitor(std::move(site)) {}

    std::unique_ptr<Monitor> clone() const override { return std::make_unique<ReceiverMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;
    bool has(TransponderId id) const override;
    Health panelHealth(int panel) const override { return m_stations.health(panel); }
    Health health(TransponderId id) const override;
    bool knowsAll() const override;

    Refresh refresh(int panel) const { return m_panels.at(panel - 1).refresh; }
    /// As the panel itself says.
    std::optional<int> transponderCount(int panel) const { return m_panels.at(panel - 1).count; }

private:
    friend struct Snapshot;

    struct PanelTalk {
        /// Not answered yet.
        std::optional<Request> request;
        Time lastPollAt{};
        std::optional<int> count;
        Refresh refresh = Refresh::None;
        /// For 81, 82 and 83: the transponders that this refresh has reported.
        std::array<std::bitset<mostTransponders + 1>, 3> reported;
        /// The next A0 could be a late answer to a poll from before the refresh.
        bool mayAnswerLate = false;
        std::optional<Message> lastReport;
        std::uint8_t lastNumber = refreshNumber;
        /// The last report, while the panel may not know that it arrived. A refresh would bring it again.
        std::optional<Message> unconfirmed;
        std::optional<Message> mayReturn;
        /// Readings that show more than the reports have. They count once the panel's queue is empty.
        std::map<int, TransponderReading> aheadOfReports;
    };

    void onRequest(const Request& request, const Moment& moment, bool timed) override;
    void onReply(const Message& reply, const Moment& moment, bool timed) override;
    void onStationAlarm(int panel, bool raised, const Moment& moment) override;
    void restart() override;
    std::vector<Point> tierPoints() const override;

    void onReport(const Message& report, const Moment& moment);
    void onReading(int panel, const TransponderReading& reading, const Moment& moment, bool timed);
    void onNothingToReport(int panel, const Moment& moment);
    void setValue(Opcode kind, TransponderId id, std::uint8_t value, const Moment& moment);

    std::array<PanelTalk, mostPanels> m_panels;
};

} // namespace fieldwatch::fire
