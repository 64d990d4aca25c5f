#pragma once

#include "protocols/fire/fire_monitor.h"
#include "protocols/fire/loop_status.h"

namespace fieldwatch::fire {

/// How well one transponder answers.
struct ReplyFigures {
    std::int64_t replies = 0;
    /// Requests that went unanswered, from the time that it was expected or first heard.
    std::int64_t misses = 0;
    std::optional<Duration> replyTime;
};

/// Follows one loop between a panel, or this program, and the transponders.
class LoopMonitor final : public FireMonitor {
public:
    explicit LoopMonitor(SharedInstallation installation);

    std::unique_ptr<Monitor> clone() const override { return std::make_unique<LoopMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;
    bool has(TransponderId id) const override;
    Health panelHealth(int panel) const override;
    Health health(TransponderId id) const override;
    bool knowsAll() const override;

    const ReplyFigures& figures(int number) const { return m_talks.at(number).figures; }
    std::int64_t misses() const { return m_misses; }
    /// From one poll of the lowest address in use to the next.
    std::optional<Duration> scanTime() const { return m_scanTime; }

private:
    friend struct Snapshot;

    struct TransponderTalk {
        std::optional<Request> request;
        Time askedAt{};
        LoopStatus status;
        ReplyFigures figures;
    };

    void onRequest(const Request& request, const Moment& moment, bool timed) override;
    void onReply(const Message& reply, const Moment& moment, bool timed) override;
    void onStationAlarm(int number, bool raised, const Moment& moment) override;
    void restart() override;
    std::vector<Point> tierPoints() const override;

    /// By address.
    QList<TransponderTalk> m_talks;
    std::int64_t m_misses = 0;
    int m_lastPolled = 0;
    std::optional<Time> m_scanStart;
    std::optional<Duration> m_scanTime;
};

} // namespace fieldwatch::fire
