#include "protocols/lon/address_text.h"

#include "protocols/core/error.h"
#include "protocols/lon/device_table.h"
#include "protocols/lon/lon_text.h"

#include <QRegularExpression>

namespace fieldwatch::lon {

namespace {

/// Empty if the word names none.
std::vector<Destination> devicesNamedBy(const QString& word)
{
    if (const auto device = parseDeviceName(word))
        return {*device};
    const auto first = parseNodeAddress(word.section('-', 0, 0));
    const QString end = word.section('-', 1);
    const auto last = parseNodeAddress(end.contains('/') ? end : word.section('/', 0, 0) + '/' + end);
    std::vector<Destination> devices;
    if (first && last && first->subnet == last->subnet) {
        for (NodeAddress address = *first; address.node <= last->node; ++address.node)
            devices.push_back(Destination::of(address));
    }
    return devices;
}

} // namespace

QString describe(const Destination& destination)
{
    if (destination.isUnicast())
        return nameOf(destination);
    if (destination.format == AddressFormat::Group)
        return LonText::tr("group %1").arg(destination.number);
    return destination.subnet == 0 ? LonText::tr("broadcast")
                                   : LonText::tr("subnet %1").arg(destination.subnet);
}

std::vector<Destination> parseDeviceList(const QString& text)
{
    static const QRegularExpression separators(R"([\s,;]+)");
    std::vector<Destination> list;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const std::vector<Destination> named = devicesNamedBy(word);
        if (named.empty())
            throw UsageError(
                LonText::tr(
                    "devices: \"%1\" is not an address such as 1/11, a range such as 1/11-14, or a Neuron ID.")
                    .arg(word.left(40)));
        for (const Destination& device : named) {
            if (std::ranges::find(list, device) == list.end())
                list.push_back(device);
        }
        if (list.size() > DeviceTable::capacity)
            throw UsageError(LonText::tr("devices may name at most %1.").arg(DeviceTable::capacity));
    }
    return list;
}

} // namespace fieldwatch::lon
