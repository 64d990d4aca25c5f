#include "protocols/mvb/bus_monitor.h"

#include <cmath>

namespace fieldwatch::mvb {

namespace {

/// A point of the bus, or of each line, device or port, and how to read it.
template <class... Subject>
struct PointReader {
    QStringView name;
    Value (*read)(const BusMonitor&, const Subject&...);
};

Value millisecondsValue(std::optional<Duration> duration)
{
    if (!duration)
        return {};
    return *duration % 1ms == 0ns ? Value(std::int64_t(*duration / 1ms)) : Value(toMilliseconds(*duration));
}

template <class Known, class Convert>
Value valueIfKnown(const std::optional<Known>& known, Convert convert)
{
    return known ? Value(convert(*known)) : Value();
}

using Bus = const BusMonitor&;

constexpr std::array<PointReader<>, 15> busReaders{{
    {u"master",
     [](Bus bus) {
         return valueIfKnown(bus.master(), [](Address address) { return std::int64_t(address); });
     }},
    {u"mode",
     [](Bus bus) {
         return valueIfKnown(bus.periods().mode(),
                             [](Mode mode) { return QString(mode == Mode::Standard ? "standard" : "hr"); });
     }},
    {u"basic_period_ms", [](Bus bus) { return millisecondsValue(bus.periods().basicPeriod()); }},
    {u"outage_ms", [](Bus bus) { return millisecondsValue(bus.mastership().lastOutage()); }},
    {u"outages", [](Bus bus) { return Value(bus.mastership().outages()); }},
    {u"transfers", [](Bus bus) { return Value(bus.mastership().transfers()); }},
    {u"load_percent",
     [](Bus bus) {
         return valueIfKnown(bus.silent() ? std::nullopt : bus.load().recentLoad(),
                             [](double load) { return std::round(load * 1000) / 10; });
     }},
    {u"polls", [](Bus bus) { return Value(bus.counts().polls); }},
    {u"replies/good", [](Bus bus) { return Value(bus.counts().goodReplies); }},
    {u"replies/damaged", [](Bus bus) { return Value(bus.counts().damagedReplies); }},
    {u"replies/missing", [](Bus bus) { return Value(bus.counts().missingReplies); }},
    {u"replies/collided", [](Bus bus) { return Value(bus.counts().collisions); }},
    {u"unreadable", [](Bus bus) { return Value(bus.counts().unreadable); }},
    {u"trusted_line",
     [](Bus bus) { return valueIfKnown(bus.trustedLine(), [](Line line) { return nameOf(line); }); }},
    {u"ports/stale",
     [](Bus bus) {
         return Value(
             std::int64_t(std::ranges::count(bus.portTable().ports(), PortState::Stale, &Port::state)));
     }},
}};

constexpr std::array<PointReader<LineWatch>, 3> lineReaders{{
    {u"",
     [](Bus bus, const LineWatch& line) {
         return Value(keyOf(bus.silent() ? LineState::Unknown : line.state()));
     }},
    {u"/damaged",
     [](Bus, const LineWatch& line) { return line.observed() ? Value(line.damaged()) : Value(); }},
    {u"/missing",
     [](Bus, const LineWatch& line) { return line.observed() ? Value(line.missing()) : Value(); }},
}};

constexpr std::array<PointReader<Device>, 2> deviceReaders{{
    {u"",
     [](Bus bus, const Device& device) {
         return Value(QString(bus.silent() ? "unknown" : device.lost ? "lost" : "present"));
     }},
    {u"/status",
     [](Bus, const Device& device) {
         return valueIfKnown(device.status, [](DeviceStatus status) { return std::int64_t(status.word); });
     }},
}};

constexpr std::array<PointReader<Port>, 5> portReaders{{
    {u"", [](Bus bus, const Port& port) { return Value(keyOf(bus.stateOf(port))); }},
    {u"/bytes",
     [](Bus, const Port& port) {
         return valueIfKnown(port.code, [](FCode code) { return std::int64_t(replySize(code)); });
     }},
    {u"/period_ms", [](Bus bus, const Port& port) { return millisecondsValue(bus.periodOf(port)); }},
    {u"/jitter_us",
     [](Bus, const Port& port) {
         return valueIfKnown(port.jitter, [](Duration jitter) { return double(jitter.count()) / 1000; });
     }},
    {u"/data",
     [](Bus, const Port& port) { return port.lastGood ? Value(toHex(port.data.view())) : Value(); }},
}};

template <class Readers, class... Subject>
void addPoints(std::vector<Point>& points, const QString& stem, const Readers& readers, Bus bus,
               const Subject&... subject)
{
    for (const auto& reader : readers)
        points.push_back({stem + reader.name.toString(), reader.read(bus, subject...)});
}

template <class Readers, class... Subject>
Value readPoint(QStringView name, const Readers& readers, Bus bus, const Subject&... subject)
{
    for (const auto& reader : readers) {
        if (reader.name == name)
            return reader.read(bus, subject...);
    }
    return {};
}

/// Takes "port/0x050" off the front of a name.
std::optional<Address> takeAddress(QStringView& name, QStringView stem)
{
    constexpr qsizetype digits = 3;
    if (!name.startsWith(stem) || name.size() < stem.size() + digits)
        return std::nullopt;
    bool ok = false;
    const Address address = name.sliced(stem.size(), digits).toUShort(&ok, 16);
    name = name.sliced(stem.size() + digits);
    return ok ? std::optional(address) : std::nullopt;
}

} // namespace

std::vector<Point> BusMonitor::points() const
{
    std::vector<Point> points;
    addPoints(points, {}, busReaders, *this);
    for (const Line line : bothLines)
        addPoints(points, "line/" + nameOf(line), lineReaders, *this, m_lines[line]);
    for (const Device& device : m_devices.devices())
        addPoints(points, "device/" + addressText(device.address), deviceReaders, *this, device);
    for (const Port& port : m_ports.ports())
        addPoints(points, "port/" + addressText(port.address), portReaders, *this, port);
    for (const Variable& variable : m_config->variables)
        points.push_back({variable.pointName(), valueOf(variable)});
    return points;
}

Value BusMonitor::point(const QString& name) const
{
    QStringView rest = name;
    if (const auto address = takeAddress(rest, u"port/0x")) {
        const Port* port = m_ports.find(*address);
        return port ? readPoint(rest, portReaders, *this, *port) : Value();
    }
    if (const auto address = takeAddress(rest, u"device/0x")) {
        const Device* device = m_devices.find(*address);
        return device ? readPoint(rest, deviceReaders, *this, *device) : Value();
    }
    if (name.startsWith(u"line/A") || name.startsWith(u"line/B"))
        return readPoint(QStringView(name).sliced(6), lineReaders, *this,
                         m_lines[name[5] == u'A' ? Line::A : Line::B]);
    if (const auto found = m_config->variablePoints.find(name); found != m_config->variablePoints.end())
        return valueOf(m_config->variables[found->second]);
    return readPoint(name, busReaders, *this);
}

} // namespace fieldwatch::mvb
