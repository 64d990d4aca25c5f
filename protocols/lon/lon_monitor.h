#pragma once

#include "protocols/core/babble_guard.h"
#include "protocols/core/monitor.h"
#include "protocols/lon/device_table.h"

namespace fieldwatch::lon {

struct ChannelCounters {
    std::uint64_t frames = 0;
    std::uint64_t updates = 0;
    /// Retries and repeats.
    std::uint64_t duplicates = 0;
    /// Damaged frames, and those that the interface reported.
    std::uint64_t errors = 0;
};

/// Learns a channel's devices from their own traffic and from anybody's management requests.
class LonMonitor final : public Monitor {
public:
    explicit LonMonitor(std::shared_ptr<const LinkOptions> options)
        : m_options(std::move(options)), m_table(m_options->domain)
    {
    }

    std::unique_ptr<Monitor> clone() const override { return std::make_unique<LonMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;
    void onFrame(const Frame& frame, ConditionSink& conditions) override;
    void advance(Time now, ConditionSink& conditions) override;
    Time deadline() const override;
    void onLinkUp(Time now, ConditionSink& conditions) override;
    void onLinkDown(Time now, ConditionSink& conditions) override;
    void onCommand(const Command& command, Time now, ConditionSink& conditions) override;
    std::vector<Point> points() const override;
    Value point(const QString& name) const override;
    QString headline() const override;
    Presence presence(const ConditionKey& key) const override;

    const LinkOptions& options() const { return *m_options; }
    /// By address, those without one last. This PC is left out.
    std::vector<const Device*> devices() const;
    /// An address is taken to be in the link's domain.
    const Device* find(const Destination& destination) const;
    const Device* find(DeviceId id) const;
    const ChannelCounters& counters() const { return m_counters; }
    /// The port is open, and nothing comes.
    bool isSilent() const { return m_silent; }

private:
    friend struct Snapshot;

    using Slot = DeviceTable::Slot;

    /// The frame being folded.
    struct Moment {
        Sighting seen;
        bool timed = true;
        bool outbound = false;
        ConditionSink& conditions;
    };

    struct StandingAlarm {
        ConditionKey key;
        QString text;
    };

    // lon_monitor.cpp: reading the traffic.
    bool isLinkRepeat(const Envelope& envelope, ByteView frame);
    void onPacket(const Packet& packet, const Moment& moment);
    void onServicePin(const Packet& packet, const Moment& moment);
    void onResponse(const Packet& packet, std::optional<Slot> sender, const Moment& moment);
    void onMessage(const Packet& packet, Slot sender, const Moment& moment);
    void onUpdate(Slot sender, const Packet& packet, const VariableMessage& update, bool copy,
                  const Moment& moment);
    std::optional<Slot> identify(const NeuronId& neuron, const Domain& domain, NodeAddress address,
                                 const Moment& moment);
    void drop(Slot slot, const Moment& moment);

    // supervision.cpp: timers and conditions.
    void onHeard(const Moment& moment);
    void onAsked(const Packet& packet, const Moment& moment);
    void supervise(Slot slot, const Moment& moment);
    void judge(Slot slot, const Moment& moment);
    void clearAlarm(DeviceId device, const Moment& moment);
    void restartWaiting(Time now);
    void expireHeartbeats(Time due, ConditionSink& conditions);
    Time silenceDue() const;
    void reportSilence(Change change, const Moment& moment);

    std::shared_ptr<const LinkOptions> m_options;
    DeviceTable m_table;
    ChannelCounters m_counters;
    BabbleGuard m_guard;
    std::map<DeviceId, StandingAlarm> m_alarms;
    /// The last U50 message towards the host and towards the interface.
    std::array<Bytes, 2> m_lastLinkMessage;
    /// No heartbeat falls due before this.
    Time m_nextDue = never;
    Time m_lastHeard{};
    /// When this PC first sent something after that.
    Time m_askingSince = never;
    bool m_portOpen = false;
    bool m_linkDown = false;
    bool m_silent = false;
    bool m_heardSinceOpen = false;
    bool m_anyInDoubt = false;
};

} // namespace fieldwatch::lon
