#pragma once

#include "app/alarms/alarm_list.h"
#include "app/recording/traffic_sink.h"

namespace fieldwatch {

/// A replayed link at one moment. Copies are deep.
struct ReplayedLink {
    explicit ReplayedLink(std::shared_ptr<const RecordedLink> recorded);
    ReplayedLink(const ReplayedLink& other);
    ReplayedLink(ReplayedLink&&) noexcept = default;
    ReplayedLink& operator=(const ReplayedLink& other) { return *this = ReplayedLink(other); }
    ReplayedLink& operator=(ReplayedLink&&) noexcept = default;
    ~ReplayedLink() = default;

    std::shared_ptr<const RecordedLink> link;
    std::unique_ptr<Monitor> monitor;
    /// It has been given a frame or marker.
    bool begun = false;
    bool connected = false;
    bool stopped = false;
    /// Its monitor is new, and has seen no traffic or command yet.
    bool fresh = false;
    Time since{};
    QString problem;
    Time folded{};
    std::uint64_t frames = 0;
    std::uint64_t rejectedBytes = 0;
    FrameNumber lastFrame = 0;
};

/// Folds recorded traffic through the same monitors and alarm rules as live traffic. A copy is a checkpoint.
class ReplayState final : public TrafficSink {
public:
    void onLink(const RecordedLink& link) override;
    void onFrame(LinkIndex link, const Frame& frame) override;
    void onMarker(LinkIndex link, const Marker& marker) override;
    /// Lets time pass on every link. Do it on a copy: the next frame may be stamped a little earlier.
    void advance(Time now);

    const std::vector<ReplayedLink>& links() const { return m_links; }
    const AlarmList& alarms() const { return m_alarms; }
    /// Within onEvent: a timer caused the event, and not the frame or marker that is being folded.
    bool isPassingTime() const { return m_passingTime; }

    /// Told of every alarm change, note and command.
    std::function<void(LinkIndex, const Event&)> onEvent;
    /// Off where only the points are wanted.
    bool keepsAlarms = true;

private:
    class Conditions;

    void fold(LinkIndex link, Time time);
    void setConnected(LinkIndex link, bool connected, const QString& problem, Time time);
    void restart(LinkIndex link, Time time);
    void applyCommand(LinkIndex link, const Marker& marker);
    void applyStanding(LinkIndex link, const Marker& marker);
    void applyAlarmAction(LinkIndex link, const Marker& marker);
    void settleUnconfirmed(LinkIndex link, Time time);
    AlarmObserver observer(LinkIndex link) const;

    std::vector<ReplayedLink> m_links;
    AlarmList m_alarms;
    /// By link: when to look again at alarms that were carried over a restart.
    std::map<LinkIndex, Time> m_settling;
    bool m_passingTime = false;
};

} // namespace fieldwatch
