#pragma once

#include "protocols/core/talker.h"
#include "protocols/eis/station_monitor.h"

#include <deque>

namespace fieldwatch::eis {

/// A master's controls, from the queue to their indication. The master only carries them, one at a time.
class ControlDesk {
public:
    static constexpr std::size_t longestQueue = 32;

    explicit ControlDesk(const StationMonitor& monitor);

    /// Throws an Error if the link has no way to say it.
    Control prepare(const Command& command) const;
    /// Throws an Error if the queue is full.
    void enqueue(CommandId id, const Control& control);
    bool hasWaiting() const { return !m_queue.empty(); }
    /// The next control, which is then on its way.
    Control dispatch();

    /// The interlocking has the control that was on its way, if there is one.
    void delivered(Time now, TalkerOutput& output);
    void refused(const QString& reason, TalkerOutput& output);
    /// The image is up to date.
    void review(TalkerOutput& output);
    void advance(Time now, TalkerOutput& output);
    Time deadline() const { return m_accepted.empty() ? never : m_accepted.front().due; }
    /// The link has failed. Nothing is kept for later.
    void abandon(TalkerOutput& output);

    Record recordOf(const Operation& operation) const;
    QDateTime stationTime(Time now) const;

private:
    struct Waiting {
        /// None for what the master sends of its own accord.
        std::optional<CommandId> id;
        Control control;
    };

    struct Accepted {
        CommandId id = 0;
        Operation operation;
        Time due{};
        RouteState routeBefore = RouteState::Idle;
    };

    RouteState routeStateOf(ElementId id) const;
    void numberArrivingTrains();

    const StationMonitor& m_monitor;
    const Profile& m_profile;
    std::deque<Waiting> m_queue;
    std::optional<Waiting> m_onItsWay;
    std::deque<Accepted> m_accepted;
    /// The entry tracks that were occupied at the last review.
    std::set<ElementNumber> m_occupiedEntries;
    std::map<Heading, int> m_trainsNumbered;
};

/// Whether the field shows what `operation` asks for.
bool isIndicated(const Operation& operation, const StationImage& image);
/// What the indications say would make an interlocking refuse `operation`. Empty if nothing does.
QString obstacleTo(const Operation& operation, const StationMonitor& monitor);

} // namespace fieldwatch::eis
