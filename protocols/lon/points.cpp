// The monitor's state as named points.

#include "protocols/lon/lon_monitor.h"
#include "protocols/lon/lon_text.h"

#include <cmath>

namespace fieldwatch::lon {

namespace {

Value pointValue(const ValueType& type, ByteView value)
{
    if (!type.isNumeric())
        return type.format(value);
    const auto number = type.number(value);
    return number ? Value(*number) : Value();
}

void addIdentityPoints(const Device& device, const QString& prefix, std::vector<Point>& points)
{
    const bool supervised = std::ranges::any_of(
        device.streams, [](const Stream& stream) { return stream.heartbeat > Duration(); });
    const bool missed = std::ranges::count(device.streams, Stream::Watch::Missed, &Stream::watch) > 0;
    points.push_back({prefix + "state",
                      device.trouble == Trouble::NoAnswer ? QString("silent") : keyOf(device.runState())});
    points.push_back({prefix + "heartbeat", QString(missed ? "missed" : supervised ? "ok" : "unknown")});
    points.push_back({prefix + "frames", std::int64_t(device.frames)});
    points.push_back({prefix + "duplicates", std::int64_t(device.duplicates)});
    if (device.address.isAssigned())
        points.push_back({prefix + "domain", toHex(device.domain.bytes())});
    if (device.neuron)
        points.push_back({prefix + "neuron_id", toHex(*device.neuron)});
    if (device.program)
        points.push_back({prefix + "program_id", nameOf(*device.program)});
    if (const QString location = device.location(); !location.isEmpty())
        points.push_back({prefix + "location", location});
    for (std::size_t counter = 0; device.status && counter < Status::CounterCount; ++counter)
        points.push_back(
            {prefix + Status::counterKey(counter), std::int64_t(device.status->counters[counter])});
}

void addValuePoints(const Device& device, const QString& prefix, std::vector<Point>& points)
{
    for (std::size_t index = 0; index < device.variables.size(); ++index) {
        const VariableState& state = device.variables[index];
        if (!state.seen)
            continue;
        if (!device.interface || index >= device.interface->variables.size()) {
            points.push_back({prefix + QString("variable/nv%1").arg(index), ValueType().format(state.value)});
        } else if (const Variable& variable = device.interface->variables[index]; !variable.configuration) {
            points.push_back({prefix + "variable/" + variable.name, pointValue(variable.type, state.value)});
        }
    }
    for (std::size_t index = 0; index < device.properties.size(); ++index) {
        const Property& property = device.interface->properties[index];
        if (!device.properties[index].value.empty())
            points.push_back({prefix + "property/" + property.key,
                              pointValue(property.type, device.properties[index].value)});
    }
    for (const Stream& stream : device.streams) {
        const QString name = prefix + "selector/" + toHexNumber(stream.selector, 4);
        points.push_back({name + "/value", toHex(stream.value)});
        if (stream.interval)
            points.push_back({name + "/interval_s", std::round(toMilliseconds(*stream.interval)) / 1000});
    }
}

} // namespace

std::vector<Point> LonMonitor::points() const
{
    const std::vector<const Device*> listed = devices();
    std::vector<Point> points{{"devices", std::int64_t(listed.size())},
                              {"channel/frames", std::int64_t(m_counters.frames)},
                              {"channel/updates", std::int64_t(m_counters.updates)},
                              {"channel/duplicates", std::int64_t(m_counters.duplicates)},
                              {"channel/errors", std::int64_t(m_counters.errors)}};
    constexpr std::size_t usualPerDevice = 32;
    points.reserve(listed.size() * usualPerDevice);
    for (const Device* device : listed) {
        const QString prefix = "device/" + device->name + '/';
        addIdentityPoints(*device, prefix, points);
        addValuePoints(*device, prefix, points);
    }
    return points;
}

Value LonMonitor::point(const QString& name) const
{
    if (!name.startsWith(u"device/"))
        return Monitor::point(name);
    const QStringView rest = QStringView(name).sliced(7);
    for (Slot slot = 0; slot < m_table.size(); ++slot) {
        const Device& device = m_table.at(slot);
        if (device.isTool || !rest.startsWith(device.name) ||
            !rest.sliced(device.name.size()).startsWith('/'))
            continue;
        const QString own = rest.sliced(device.name.size() + 1).toString();
        const auto index = device.interface && own.startsWith(u"variable/")
                               ? device.interface->findVariable(own.sliced(9))
                               : std::nullopt;
        if (index && device.variable(*index).seen)
            return pointValue(device.interface->variables[*index].type, device.variable(*index).value);
        std::vector<Point> points;
        addIdentityPoints(device, {}, points);
        addValuePoints(device, {}, points);
        const auto found = std::ranges::find(points, own, &Point::name);
        return found == points.end() ? Value() : found->value;
    }
    return {};
}

QString LonMonitor::headline() const
{
    const std::size_t count = devices().size();
    if (count == 0)
        return {};
    if (m_alarms.empty())
        return count == 1 ? LonText::tr("1 device") : LonText::tr("%1 devices").arg(count);
    return LonText::tr("%1 of %2 devices in alarm").arg(m_alarms.size()).arg(count);
}

} // namespace fieldwatch::lon
