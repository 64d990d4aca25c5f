#include "protocols/lon/advice.h"

#include "protocols/lon/commands.h"
#include "protocols/lon/delivery.h"
#include "protocols/lon/lon_text.h"

#include <cmath>

namespace fieldwatch::lon {

namespace {

/// From here on the acknowledgements alone outnumber the copies of three repeats.
constexpr int largeGroup = 6;
constexpr double papersLoss = 0.1;
constexpr double wantedDelivery = 0.99;

bool reaches(const Connection& connection, const Device& device)
{
    const auto to = connection.entry ? connection.entry->destination() : std::nullopt;
    if (!to || &device == connection.sender.device || device.domain != connection.sender.device->domain)
        return false;
    if (to->format == AddressFormat::Group)
        return std::ranges::any_of(device.addressTable,
                                   [&to](const auto& entry) { return entry && entry->destination() == to; });
    return to->format == AddressFormat::Node ? to->node() == device.address
                                             : to->subnet == 0 || to->subnet == device.address.subnet;
}

QString secondsText(double seconds)
{
    return QString::number(seconds, 'g', 8) + " s";
}

Advice withTimingFix(Advice advice, const Device& device, std::size_t index, double seconds)
{
    const Property& property = device.interface->properties[index];
    const Bytes value = property.type.encode(seconds);
    advice.remedy = LonText::tr("Set %1 of %2 to %3")
                        .arg(device.interface->labelOf(property), device.name, property.type.format(value));
    if (property.isWritable() && !device.needsAuthentication && value != device.properties[index].value) {
        Command fix{"set"};
        addChange(fix, device, index, value);
        advice.fix = fix;
    }
    return advice;
}

struct Feed {
    VariableRef sender;
    double heartbeat = 0;
};

/// Of the senders whose heartbeat is known, the slowest. One without a heartbeat is the slowest of all.
std::optional<Feed> slowestFeed(const std::vector<const Connection*>& incoming, const Device& device,
                                std::size_t property)
{
    std::optional<Feed> slowest;
    for (const Connection* connection : incoming) {
        const VariableRef& sender = connection->sender;
        const auto heartbeat = sender.device->timingOf(sender.variable, Timing::Heartbeat);
        const bool ruled = std::ranges::any_of(connection->receivers, [&](const VariableRef& input) {
            return input.device == &device && input.variable < device.interface->variables.size() &&
                   device.interface->variables[input.variable].timings[std::size_t(Timing::ReceiveTimeout)] ==
                       property;
        });
        if (ruled && heartbeat &&
            (!slowest || (slowest->heartbeat > 0 && (*heartbeat == 0 || *heartbeat > slowest->heartbeat))))
            slowest = Feed{sender, *heartbeat};
    }
    return slowest;
}

/// Where no sender is known, a network usually has one heartbeat throughout, so the device's own stands in.
std::optional<Feed> ownHeartbeat(const Device& device)
{
    std::optional<Feed> slowest;
    for (std::size_t index = 0; index < device.properties.size(); ++index) {
        const double seconds = device.number(index).value_or(0);
        if (device.interface->properties[index].timing() == Timing::Heartbeat &&
            seconds > (slowest ? slowest->heartbeat : 0))
            slowest = Feed{{}, seconds};
    }
    return slowest;
}

void adviseOnReceiveTime(const std::vector<const Connection*>& incoming, const Device& device,
                         std::size_t index, std::vector<Advice>& all)
{
    const Property& property = device.interface->properties[index];
    const double timeout = device.number(index).value_or(0);
    auto feed = slowestFeed(incoming, device, index);
    if (!feed && timeout > 0)
        feed = ownHeartbeat(device);
    if (!feed || std::abs(timeout - heartbeatsPerReceiveTime * feed->heartbeat) < property.type.step / 2)
        return;
    const double wanted = heartbeatsPerReceiveTime * feed->heartbeat;
    const VariableRef& sender = feed->sender;
    Advice advice{Advice::Kind::ReceiveTime, device.id,
                  sender.device && timeout > 0 && (wanted == 0 || timeout < wanted)};
    const QString receiver = device.label() + ", " + device.interface->ownerText(property);
    if (!sender.device) {
        advice.finding =
            LonText::tr(
                "%1: max receive time is %2, not 4 × the device's own heartbeat of %3. No sender is known.")
                .arg(receiver, secondsText(timeout), secondsText(feed->heartbeat));
    } else if (wanted == 0) {
        advice.finding =
            LonText::tr(
                "%1: max receive time is %2, but %3 has no heartbeat, so a steady value will time out.")
                .arg(receiver, secondsText(timeout), sender.name());
    } else {
        advice.finding =
            LonText::tr("%1: max receive time is %2, not 4 × the heartbeat of %3 (%4).")
                .arg(receiver, secondsText(timeout), sender.name(), secondsText(feed->heartbeat));
    }
    const bool fits = wanted > 0 && wanted <= property.type.range().most;
    if (fits) {
        all.push_back(withTimingFix(advice, device, index, wanted));
    } else if (sender.device) {
        const auto heartbeat =
            sender.device->interface->variables[sender.variable].timings[std::size_t(Timing::Heartbeat)];
        const double limit = timeout > 0 ? timeout : property.type.range().most;
        all.push_back(
            withTimingFix(advice, *sender.device, heartbeat.value_or(0), limit / heartbeatsPerReceiveTime));
    }
}

void adviseOnThrottle(const Device& device, std::size_t index, std::vector<Advice>& all)
{
    const double throttle = device.number(index).value_or(0);
    double shortest = throttle;
    for (const std::size_t variable : device.interface->ruledBy(index)) {
        if (const double heartbeat = device.timingOf(variable, Timing::Heartbeat).value_or(0); heartbeat > 0)
            shortest = std::min(shortest, heartbeat);
    }
    if (shortest == throttle)
        return;
    const QString owner =
        device.label() + ", " + device.interface->ownerText(device.interface->properties[index]);
    const Advice advice{
        Advice::Kind::Throttle, device.id, true,
        LonText::tr("%1: the throttle of %2 is longer than the heartbeat of %3, and holds it back.")
            .arg(owner, secondsText(throttle), secondsText(shortest))};
    all.push_back(withTimingFix(advice, device, index, shortest / 2));
}

void adviseOnGroup(const Connection& connection, std::vector<Advice>& all)
{
    const int size = connection.entry ? connection.entry->groupSize() : 0;
    if (connection.config.service != Service::Acknowledged || connection.config.authenticate ||
        size < largeGroup)
        return;
    int repeats = 3;
    while (repeats < 5 && paperDelivery({size, repeats, papersLoss}) < wantedDelivery)
        ++repeats;
    const Device& device = *connection.sender.device;
    Advice advice{
        Advice::Kind::LargeGroup, device.id, false,
        LonText::tr(
            "%1 is acknowledged by a group of %2, which takes %2 frames or more per update. %3 repeats take %4, "
            "and reach everybody %5 % of the time at 10 % loss.")
            .arg(connection.sender.name(), QString::number(size), QString::number(repeats),
                 QString::number(repeats + 1),
                 QString::number(100 * paperDelivery({size, repeats, papersLoss}), 'f', 2)),
        LonText::tr("Use the repeated service with %1 repeats").arg(repeats)};
    if (!device.needsAuthentication) {
        const QString variable = device.interface->variables[connection.sender.variable].name;
        advice.fix = Command{
            "service", {device.commandName(), variable, keyOf(Service::Repeated), QString::number(repeats)}};
    }
    all.push_back(advice);
}

} // namespace

QString VariableRef::name() const
{
    const bool named = device->interface && variable < device->interface->variables.size();
    return device->name + ' ' +
           (named ? device->interface->variables[variable].name : QString("nv%1").arg(variable));
}

std::vector<Connection> connectionsOf(const LonMonitor& monitor)
{
    std::vector<Connection> connections;
    std::multimap<std::uint16_t, VariableRef> inputs;
    for (const Device* device : monitor.devices()) {
        for (std::size_t index = 0; index < device->variables.size(); ++index) {
            const auto& config = device->variables[index].config;
            if (config && config->isBound() && config->output)
                connections.push_back({{device, index}, *config, device->addressOf(index)});
            else if (config && config->isBound())
                inputs.emplace(config->selector, VariableRef{device, index});
        }
    }
    for (Connection& connection : connections) {
        for (auto [input, end] = inputs.equal_range(connection.config.selector); input != end; ++input) {
            if (reaches(connection, *input->second.device))
                connection.receivers.push_back(input->second);
        }
    }
    return connections;
}

std::vector<Advice> adviceFor(const LonMonitor& monitor)
{
    const std::vector<Connection> connections = connectionsOf(monitor);
    std::map<DeviceId, std::vector<const Connection*>> incoming;
    std::vector<Advice> all;
    for (const Connection& connection : connections) {
        for (const VariableRef& receiver : connection.receivers)
            incoming[receiver.device->id].push_back(&connection);
        const auto& interface = connection.sender.device->interface;
        if (interface && connection.sender.variable < interface->variables.size())
            adviseOnGroup(connection, all);
    }
    for (const Device* device : monitor.devices()) {
        for (std::size_t index = 0; index < device->properties.size(); ++index) {
            const auto timing =
                device->number(index) ? device->interface->properties[index].timing() : std::nullopt;
            if (timing == Timing::ReceiveTimeout)
                adviseOnReceiveTime(incoming[device->id], *device, index, all);
            else if (timing == Timing::Throttle)
                adviseOnThrottle(*device, index, all);
        }
    }
    std::ranges::stable_sort(all, std::greater(), &Advice::serious);
    return all;
}

} // namespace fieldwatch::lon
