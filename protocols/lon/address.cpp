#include "protocols/lon/address.h"

#include <QList>

namespace fieldwatch::lon {

Domain Domain::of(ByteView bytes)
{
    // Built as one value: byte-wise stores would stall the copy that every packet makes of it.
    const auto at = [bytes](std::size_t index) {
        return index < bytes.size() ? bytes[index] : std::uint8_t(0);
    };
    return {{at(0), at(1), at(2), at(3), at(4), at(5)}, std::uint8_t(std::min<std::size_t>(bytes.size(), 6))};
}

QString nameOf(NodeAddress address)
{
    return QString::number(address.subnet) + '/' + QString::number(address.node);
}

QString nameOf(const Destination& destination)
{
    switch (destination.format) {
    case AddressFormat::Broadcast:
        return destination.subnet == 0 ? QString("broadcast") : QString("subnet %1").arg(destination.subnet);
    case AddressFormat::Group: return QString("group %1").arg(destination.number);
    case AddressFormat::Node: return nameOf(destination.node());
    case AddressFormat::Neuron: return toHex(destination.neuron);
    }
    return {};
}

QString nameOf(const ProgramId& program)
{
    return toSpacedHex(program).replace(' ', ':');
}

std::optional<NodeAddress> parseNodeAddress(QStringView text)
{
    const auto parts = text.split('/');
    if (parts.size() != 2)
        return std::nullopt;
    const std::int64_t subnet = parseInteger(parts[0]).value_or(0);
    const std::int64_t node = parseInteger(parts[1]).value_or(0);
    if (subnet < 1 || subnet > 255 || node < 1 || node > 127)
        return std::nullopt;
    return NodeAddress{std::uint8_t(subnet), std::uint8_t(node)};
}

std::optional<Destination> parseDeviceName(const QString& text)
{
    if (const auto address = parseNodeAddress(text))
        return Destination::of(*address);
    const auto bytes = fromHex(QString(text).remove(':'));
    if (bytes && bytes->size() == NeuronId().size())
        return Destination::of(idFrom<NeuronId>(*bytes));
    return std::nullopt;
}

std::optional<Domain> parseDomain(QStringView text)
{
    const auto bytes = fromHex(text);
    if (!bytes || (bytes->size() > 1 && bytes->size() != 3 && bytes->size() != 6))
        return std::nullopt;
    return Domain::of(*bytes);
}

} // namespace fieldwatch::lon
