#pragma once

#include "app/remote/link_messages.h"
#include "app/remote/messages.h"

namespace fieldwatch::remote {

/// A station's link as a control room follows it: a monitor of the same protocol, started from the station's
/// state and told the same traffic. It has no port and no talker, so it cannot send.
class RemoteLink {
public:
    /// Without a batch for this long, what is shown is old.
    static constexpr std::chrono::seconds staleAfter{6};

    RemoteLink(QString name, const ProtocolRegistry& protocols);

    /// Takes a part. True if it completes a new setup, which needs a new panel.
    bool onSetup(const QByteArray& payload, Time now);
    /// Returns the batch's frames.
    std::vector<StoredFrame> onBatch(const QByteArray& payload, Time now);
    /// What to ask the station for, if anything is due.
    std::optional<Request> takeRequest(Time now);
    /// Nobody watches for a while, so what is missed meanwhile is no gap.
    void pause();

    /// Null until it has arrived.
    const RemoteSetup* setup() const { return m_setup ? &*m_setup : nullptr; }
    /// Not null once there is a setup.
    const std::shared_ptr<const Monitor>& monitor() const { return m_shown; }
    /// The monitor is in step with the station's.
    bool isCurrent(Time now) const { return m_sequence && now - *m_updated < staleAfter; }
    /// When it last was.
    std::optional<Time> updated() const { return m_updated; }
    bool isPortOpen() const { return m_portOpen; }
    const QString& portProblem() const { return m_portProblem; }
    /// Why the last message was refused. Empty once a good one has come.
    const QString& refusal() const { return m_refusal; }
    /// Frames that gave way or were lost, and when that was last seen.
    std::uint64_t framesMissed() const { return m_framesMissed; }
    Time lastGap() const { return m_lastGap; }
    Time stationTime(Time now) const { return now + m_clockOffset; }

private:
    void follow(const Batch& batch, Time now);
    void fold(const Traffic& item);

    QString m_name;
    const ProtocolRegistry& m_protocols;
    std::optional<RemoteSetup> m_setup;
    QByteArray m_digest;
    /// The parts of a setup so far.
    QByteArray m_arriving;
    bool m_setupWanted = true;
    std::unique_ptr<Monitor> m_monitor;
    std::shared_ptr<const Monitor> m_shown;
    Time m_folded{};
    /// Of the last batch. Nothing while the monitor is out of step.
    std::optional<std::uint64_t> m_sequence;
    std::optional<Time> m_updated;
    std::optional<FrameNumber> m_lastFrame;
    std::uint64_t m_framesMissed = 0;
    Time m_lastGap{};
    Time m_asked{};
    Duration m_clockOffset{};
    bool m_portOpen = false;
    QString m_portProblem;
    QString m_refusal;
};

} // namespace fieldwatch::remote
