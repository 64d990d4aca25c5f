#pragma once

#include "protocols/core/monitor.h"
#include "protocols/mvb/reporter.h"
#include "protocols/mvb/telegram.h"

namespace fieldwatch::mvb {

struct Device {
    Address address = 0;
    /// Empty for a device that is known only by its messages.
    std::optional<DeviceStatus> status;
    /// It left three status polls in a row unanswered.
    bool lost = false;
    int missedPolls = 0;
    std::int64_t messages = 0;
    Duration lastHeard{};
    /// When it was last lost, and when it last reported a disturbance, while those alarms stand.
    std::optional<Duration> lostAt;
    std::optional<Duration> disturbedAt;
    /// The frame that last changed its status.
    FrameNumber frame = 0;

    bool isAdministrator() const { return status && status->has(StatusFlag::Administrator); }
};

/// What the devices that answer say of one line.
struct LineReports {
    int trusting = 0;
    int disturbed = 0;
};

/// The devices that have answered a poll of their own address.
class DeviceList {
public:
    void onTelegram(const Telegram& telegram, const Reporter& reporter);

    /// By address.
    const std::vector<Device>& devices() const { return m_devices; }
    const Device* find(Address address) const;
    const PerLine<LineReports>& lineReports() const { return m_lineReports; }
    Presence presence(const ConditionKey& key) const;

private:
    friend struct Snapshot;

    void onReply(Device& device, const Telegram& telegram, const Reporter& reporter);
    void onSilence(Device& device, const Reporter& reporter);
    void countLineReports(const Device& device, int sign);

    std::vector<Device> m_devices;
    PerLine<LineReports> m_lineReports;
};

} // namespace fieldwatch::mvb
