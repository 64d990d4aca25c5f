#pragma once

#include "protocols/core/monitor.h"
#include "protocols/fire/field_state.h"
#include "protocols/fire/station_watch.h"

namespace fieldwatch::fire {

/// In rising order of urgency.
enum class PointStatus : std::uint8_t {
    /// For an output: off.
    Normal,
    Unknown,
    Inhibited,
    /// An input that a walk test sees tripped.
    Tripped,
    On,
    Open,
    /// A feedback or tamper input in alarm.
    Active,
    Fire,
};

/// What the monitors of both tiers share, and all that panels and masters read.
class FireMonitor : public Monitor {
public:
    const Installation& site() const { return *m_site; }
    const FieldState& field() const { return m_field; }
    const StationWatch& stations() const { return m_stations; }
    /// Differs whenever something other than the figures of the line has changed.
    std::uint64_t revision() const { return m_field.revision() + m_stations.revision() + m_revision; }

    /// Those of the settings, and any other that was heard.
    std::vector<int> panels() const;
    /// It is expected, or was heard.
    virtual bool has(TransponderId id) const = 0;
    /// Ascending.
    std::vector<int> transponders(int panel) const;
    virtual Health panelHealth(int panel) const = 0;
    virtual Health health(TransponderId id) const = 0;
    /// Everything answers and has been heard in full, so what is not reported is normal.
    virtual bool knowsAll() const = 0;
    PointStatus status(PointId point) const;
    /// The frame that last changed it, or else the one that made it known.
    FrameNumber frameOf(PointId point) const;
    FrameNumber frameOf(TransponderId id) const;
    FrameNumber frameOfPanel(int panel) const { return m_panelFrames.at(panel - 1); }
    /// The last one that a station accepted.
    std::optional<std::chrono::seconds> accumulation() const { return m_accumulation; }
    /// Several runs were rejected in the last few seconds.
    bool isNoisy(Time now) const;

    void onFrame(const Frame& frame, ConditionSink& conditions) final;
    void advance(Time now, ConditionSink& conditions) final;
    Time deadline() const final;
    void onLinkUp(Time now, ConditionSink& conditions) final;
    void onLinkDown(Time now, ConditionSink& conditions) final;
    void onCommand(const Command& command, Time now, ConditionSink& conditions) final;
    std::vector<Point> points() const final;
    Value point(const QString& name) const final;
    QString headline() const final;
    Presence presence(const ConditionKey& key) const final;

protected:
    explicit FireMonitor(SharedInstallation site);

    virtual void onRequest(const Request& request, const Moment& moment, bool timed) = 0;
    virtual void onReply(const Message& reply, const Moment& moment, bool timed) = 0;
    virtual void onStationAlarm(int station, bool raised, const Moment& moment) = 0;
    /// The port has opened again, and anything may have happened meanwhile.
    virtual void restart() = 0;
    /// The points that only this tier has.
    virtual std::vector<Point> tierPoints() const = 0;

    StationWatch::Alarm alarmsTo(const Moment& moment);
    /// Keeps what a command that a station has accepted leaves behind.
    void accepted(const Request& request, const Moment& moment);
    /// The first reply after our master opens its port may be to the last request of the run before it.
    bool mayAnswerEarlierRun(bool timed) const
    {
        return timed && site().role == Role::Master && !m_stations.lineIsProven();
    }
    Time latestRejection() const { return m_rejections.back(); }

    FieldState m_field;
    StationWatch m_stations;
    std::array<FrameNumber, mostPanels> m_panelFrames{};
    std::uint64_t m_revision = 0;

private:
    friend struct Snapshot;

    void setStopped(const Request& request, const Moment& moment);
    std::vector<Point> linkPoints() const;
    Presence pointPresence(PointId point, const ConditionKey& key) const;

    SharedInstallation m_site;
    std::optional<std::chrono::seconds> m_accumulation;
    /// Stop and start as last accepted on each panel. Empty while not known.
    std::array<std::optional<bool>, mostPanels> m_stopped;
    /// The times of the latest rejected runs, oldest first.
    std::array<Time, 3> m_rejections{};
    FrameNumber m_latestFrame = 0;
};

QString labelOf(PointStatus status, Side side);
QString labelOf(Health health);

} // namespace fieldwatch::fire
