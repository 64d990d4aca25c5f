#pragma once

#include "protocols/core/babble_guard.h"
#include "protocols/core/monitor.h"
#include "protocols/profibus/token_watch.h"

namespace fieldwatch::profibus {

struct MonitorOptions {
    /// Its slot time is the shortest that the bus may have.
    BusParameters bus;
    Duration silenceTimeout = std::chrono::seconds(5);
    /// How much longer the line may be silent just after the port has opened.
    Duration firstSilence{};
    /// The addresses from which this link sends, and which no other station may have.
    AddressSet ownAddresses;
    /// This link is a master that enters a ring without being told to.
    bool joinsUnasked = false;
    std::shared_ptr<const GsdLibrary> library = std::make_shared<GsdLibrary>();
};

/// The live list and the token monitor of one bus.
class BusMonitor final : public Monitor {
public:
    explicit BusMonitor(const MonitorOptions& options);

    std::unique_ptr<Monitor> clone() const override { return std::make_unique<BusMonitor>(*this); }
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

    const LiveList& liveList() const { return m_stations; }
    const TokenWatch& token() const { return m_token; }
    const LineStatistics& statistics() const { return m_statistics; }
    const TroubleBook& troubles() const { return m_book; }
    /// The port is open and nothing has been heard for a while, so all that is shown is old.
    bool isSilent() const { return m_book.stands(Trouble::Silent, wholeBus); }
    bool isJammed() const { return m_book.stands(Trouble::FaultyTransceiver, wholeBus); }
    /// The stamp of the latest timed frame.
    std::optional<Time> lastTraffic() const { return m_lastTraffic; }

private:
    friend struct Snapshot;

    Gap onTimedFrame(const Frame& frame, const Observation& seen);
    void onDamage(const Frame& frame, const Observation& seen);
    void watchOwnAddress(const Telegram& telegram, Direction direction, const Observation& seen);

    MonitorOptions m_options;
    TroubleBook m_book;
    LiveList m_stations;
    TokenWatch m_token;
    LineStatistics m_statistics;
    BabbleGuard m_guard;

    std::optional<Time> m_lastTraffic;
    std::optional<Time> m_downSince;
    Time m_silentAt = never;
    Time m_nextSweep{};
    /// When the traffic has been heard long enough for a fault that does not show to count as absent.
    Time m_settledAt = never;
    AddressSet m_forgotten;
    bool m_settled = false;
    bool m_heardFrame = false;
    /// Rejected bytes since the last good frame.
    std::size_t m_babble = 0;
    int m_ownAddressHeard = 0;
    bool m_warnedOfSlotTime = false;
};

} // namespace fieldwatch::profibus
