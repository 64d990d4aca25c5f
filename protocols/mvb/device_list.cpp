#include "protocols/mvb/device_list.h"

#include "protocols/mvb/mvb_text.h"

namespace fieldwatch::mvb {

namespace {

constexpr int pollsUntilLost = 3;

ConditionKey lostDeviceKey(Address address)
{
    return {Category::Communication, "device/" + addressText(address), "lost"};
}

ConditionKey disturbedDeviceKey(Address address)
{
    return {Category::Equipment, "device/" + addressText(address), "disturbed"};
}

} // namespace

const Device* DeviceList::find(Address address) const
{
    const auto found = std::ranges::lower_bound(m_devices, address, {}, &Device::address);
    return found != m_devices.end() && found->address == address ? &*found : nullptr;
}

void DeviceList::onTelegram(const Telegram& telegram, const Reporter& reporter)
{
    const bool statusPoll = telegram.is(FCode::DeviceStatus);
    const bool addressesDevice = statusPoll || telegram.is(FCode::Message) ||
                                 telegram.is(FCode::SingleEvent) || telegram.is(FCode::MastershipOffer);
    const bool answered = telegram.reply == Reply::Good;
    if (!addressesDevice || (!answered && !(statusPoll && telegram.reply == Reply::Missing)))
        return;
    auto device = std::ranges::lower_bound(m_devices, telegram.address(), {}, &Device::address);
    if (device == m_devices.end() || device->address != telegram.address()) {
        if (!answered)
            return;
        device = m_devices.insert(device, {.address = telegram.address(), .frame = reporter.frame});
    }
    countLineReports(*device, -1);
    if (answered)
        onReply(*device, telegram, reporter);
    else
        onSilence(*device, reporter);
    countLineReports(*device, +1);
}

void DeviceList::onReply(Device& device, const Telegram& telegram, const Reporter& reporter)
{
    device.lastHeard = reporter.now;
    device.messages += telegram.is(FCode::Message) ? 1 : 0;
    if (!telegram.is(FCode::DeviceStatus))
        return;
    const DeviceStatus status{telegram.replyWord()};
    if (device.lost || !device.status || device.status->word != status.word)
        device.frame = reporter.frame;
    device.status = status;
    device.lost = false;
    device.missedPolls = 0;
    if (device.lostAt && reporter.now - *device.lostAt >= clearDelay) {
        device.lostAt.reset();
        reporter.clear(lostDeviceKey(device.address));
    }

    if (status.has(StatusFlag::DeviceDisturbed)) {
        if (!device.disturbedAt)
            reporter.raise(
                disturbedDeviceKey(device.address), Priority::Medium,
                MvbText::tr("Device %1 reports a disturbance of its own").arg(addressText(device.address)));
        device.disturbedAt = reporter.now;
    } else if (device.disturbedAt && reporter.now - *device.disturbedAt >= clearDelay) {
        device.disturbedAt.reset();
        reporter.clear(disturbedDeviceKey(device.address));
    }
}

void DeviceList::onSilence(Device& device, const Reporter& reporter)
{
    device.missedPolls = std::min(device.missedPolls + 1, pollsUntilLost);
    if (device.missedPolls < pollsUntilLost)
        return;
    if (!device.lost) {
        device.frame = reporter.frame;
        const QString text = device.isAdministrator() ? MvbText::tr("Bus administrator %1 does not answer")
                                                      : MvbText::tr("Device %1 does not answer");
        reporter.raise(lostDeviceKey(device.address),
                       device.isAdministrator() ? Priority::High : Priority::Medium,
                       text.arg(addressText(device.address)));
    }
    device.lost = true;
    device.lostAt = reporter.now;
}

void DeviceList::countLineReports(const Device& device, int sign)
{
    if (!device.status || device.lost)
        return;
    const Line trusted = device.status->trustedLine();
    m_lineReports[trusted].trusting += sign;
    if (device.status->has(StatusFlag::OtherLineDisturbed))
        m_lineReports[otherLine(trusted)].disturbed += sign;
}

Presence DeviceList::presence(const ConditionKey& key) const
{
    const auto address = parseInteger(key.source.section('/', 1));
    const Device* device = address ? find(Address(*address)) : nullptr;
    return device && device->status && !device->lost ? Presence::Absent : Presence::Unknown;
}

} // namespace fieldwatch::mvb
