#pragma once

#include "protocols/mvb/bus_timing.h"
#include "protocols/mvb/line_watch.h"
#include "protocols/mvb/mastership.h"
#include "protocols/mvb/port_table.h"

namespace fieldwatch::mvb {

struct TelegramCounts {
    std::int64_t polls = 0;
    std::int64_t goodReplies = 0;
    std::int64_t damagedReplies = 0;
    std::int64_t missingReplies = 0;
    /// Replies to event polls from several devices at once.
    std::int64_t collisions = 0;
    std::int64_t broadcasts = 0;
    std::int64_t unreadable = 0;
};

/// The bus as a bus administrator sees it. Whatever is timed on the bus is timed by the capture's own clock,
/// so a late or batched delivery changes nothing; only the alarm for a silent input runs on the PC's.
class BusMonitor final : public Monitor {
public:
    explicit BusMonitor(std::shared_ptr<const Config> config);

    std::unique_ptr<Monitor> clone() const override { return std::make_unique<BusMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;
    void onFrame(const Frame& frame, ConditionSink& conditions) override;
    void advance(Time now, ConditionSink& conditions) override;
    Time deadline() const override { return m_silentAt; }
    void onLinkUp(Time now, ConditionSink& conditions) override;
    void onLinkDown(Time now, ConditionSink& conditions) override;
    std::vector<Point> points() const override;
    Value point(const QString& name) const override;
    QString headline() const override;
    Presence presence(const ConditionKey& key) const override;

    const Config& config() const { return *m_config; }
    /// Of the last telegram; empty before the first.
    std::optional<Form> form() const { return m_form; }
    std::int64_t sampleRate() const { return m_sampleRate; }
    bool coarselySampled() const { return m_sampleRate > 0 && m_sampleRate < soundSampleRate; }
    /// The input has the bus's own times and every kind of telegram, which a gateway's has not.
    bool showsBus() const { return m_form && m_form != Form::Gateway; }
    /// There is a clock of some kind to tell periods and ages by.
    bool timed() const { return m_timed; }
    /// The port is open, and nothing readable has come for a while.
    bool silent() const { return m_silent; }
    /// The bus clock at the last telegram.
    Duration now() const { return m_now; }

    std::optional<Address> master() const { return m_silent ? std::nullopt : m_mastership.master(); }
    /// The line that the master trusts or, failing that, most devices.
    std::optional<Line> trustedLine() const;
    std::optional<Duration> periodOf(const Port& port) const;
    PortState stateOf(const Port& port) const { return m_silent ? PortState::Unknown : port.state; }
    /// Empty unless its port is fresh.
    Value valueOf(const Variable& variable) const;
    /// The ports whose size and period the traffic has shown.
    PortList observedPorts() const;

    const TelegramCounts& counts() const { return m_counts; }
    const PortTable& portTable() const { return m_ports; }
    const DeviceList& deviceList() const { return m_devices; }
    const Mastership& mastership() const { return m_mastership; }
    const LineWatch& line(Line line) const { return m_lines[line]; }
    const PeriodTracker& periods() const { return m_periods; }
    const LoadHistory& load() const { return m_load; }

private:
    friend struct Snapshot;

    void followClock(const Telegram& telegram, const Frame& frame);
    void count(const Telegram& telegram);
    void onBusTelegram(const Telegram& telegram, const Reporter& reporter);
    Duration outageLimit() const;

    std::shared_ptr<const Config> m_config;
    StandingConditions m_standing;
    TelegramCounts m_counts;
    PortTable m_ports;
    DeviceList m_devices;
    Mastership m_mastership;
    PerLine<LineWatch> m_lines{{LineWatch(Line::A), LineWatch(Line::B)}};
    PeriodTracker m_periods;
    LoadHistory m_load;
    std::optional<Form> m_form;
    std::int64_t m_sampleRate = 0;
    bool m_timed = false;
    Duration m_now{};
    /// What the input's clock read at m_now.
    std::optional<Duration> m_inputClock;
    Time m_silentAt = never;
    bool m_silent = false;
    bool m_noiseSinceHeard = false;
};

} // namespace fieldwatch::mvb
