#pragma once

#include "protocols/core/bytes.h"

#include <algorithm>
#include <array>

namespace fieldwatch::lon {

using NeuronId = std::array<std::uint8_t, 6>;
using ProgramId = std::array<std::uint8_t, 8>;

/// The first bytes of `bytes`, which must have enough of them.
template <class Id>
Id idFrom(ByteView bytes)
{
    Id id{};
    std::copy_n(bytes.begin(), id.size(), id.begin());
    return id;
}

struct Domain {
    std::array<std::uint8_t, 6> id{};
    /// 0, 1, 3 or 6.
    std::uint8_t length = 0;

    static Domain of(ByteView bytes);
    ByteView bytes() const { return ByteView(id).first(length); }
    bool operator==(const Domain&) const = default;
};

struct NodeAddress {
    std::uint8_t subnet = 0;
    std::uint8_t node = 0;

    /// A device without an address speaks as 0/0.
    bool isAssigned() const { return node != 0; }
    bool operator==(const NodeAddress&) const = default;
};

/// The values are the address formats of the NPDU byte.
enum class AddressFormat : std::uint8_t { Broadcast, Group, Node, Neuron };

struct Destination {
    AddressFormat format = AddressFormat::Broadcast;
    std::uint8_t subnet = 0;
    /// The group or the node.
    std::uint8_t number = 0;
    NeuronId neuron{};

    static Destination wholeDomain() { return {}; }
    static Destination group(std::uint8_t group) { return {AddressFormat::Group, 0, group}; }
    static Destination of(NodeAddress node) { return {AddressFormat::Node, node.subnet, node.node}; }
    static Destination of(const NeuronId& id) { return {AddressFormat::Neuron, 0, 0, id}; }
    NodeAddress node() const { return {subnet, number}; }
    bool isUnicast() const { return format == AddressFormat::Node || format == AddressFormat::Neuron; }
    bool operator==(const Destination&) const = default;
};

/// "1/42"
QString nameOf(NodeAddress address);
/// "1/42", "0102030405A6", "group 5", "subnet 3" or "broadcast": fixed words.
QString nameOf(const Destination& destination);
/// "80:00:20:3C:0A:04:04:26"
QString nameOf(const ProgramId& program);
std::optional<NodeAddress> parseNodeAddress(QStringView text);
/// A subnet/node address or a Neuron ID.
std::optional<Destination> parseDeviceName(const QString& text);
std::optional<Domain> parseDomain(QStringView text);

} // namespace fieldwatch::lon
