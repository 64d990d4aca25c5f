#include "protocols/lon/address.h"

#include <QList>

namespace fieldwatch::lon {

Domain Domain::of(ByteView bytes)
{
    Domain domain;
    domain.length = std::uint8_t(std::min(bytes.size(), domain.id.size()));
    for (std::size_t index = 0; index < domain.id.size() && index < bytes.size(); ++index)
        domain.id[index] = bytes[index];
    return domain;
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
