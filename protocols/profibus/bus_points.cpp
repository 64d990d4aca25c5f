#include "protocols/profibus/bus_monitor.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

using PointValue = std::optional<Value>;

template <class Source>
struct PointReader {
    QLatin1StringView name;
    PointValue (*read)(const Source&);
};

struct StationSource {
    const Station& station;
    const GsdLibrary& library;
};

PointValue countPoint(std::uint64_t count)
{
    return std::int64_t(count);
}

PointValue bytesPoint(const Bytes& bytes)
{
    return bytes.empty() ? PointValue() : toHex(bytes);
}

PointValue rotationPoint(const BusMonitor& bus, Duration time)
{
    return bus.statistics().rotations().count == 0 ? PointValue() : toMilliseconds(time);
}

template <Trouble Fault>
PointValue faultPoint(const BusMonitor& bus)
{
    return countPoint(bus.troubles().tally(Fault).count);
}

const std::vector<PointReader<BusMonitor>>& busPointReaders()
{
    using namespace Qt::StringLiterals;
    using Bus = const BusMonitor&;
    static const std::vector<PointReader<BusMonitor>> readers{
        {"ring"_L1,
         [](Bus bus) -> PointValue {
             const std::vector<Address> masters = bus.token().ring().members();
             return std::vector<std::int64_t>(masters.begin(), masters.end());
         }},
        {"token/holder"_L1,
         [](Bus bus) {
             return bus.token().holder() ? countPoint(*bus.token().holder()) : PointValue(Value());
         }},
        {"token/rotations"_L1, [](Bus bus) { return countPoint(bus.token().rotations()); }},
        {"gap_polls"_L1, [](Bus bus) { return countPoint(bus.liveList().gapPolls()); }},
        {"rotation/min_ms"_L1,
         [](Bus bus) { return rotationPoint(bus, bus.statistics().rotations().minimum); }},
        {"rotation/mean_ms"_L1,
         [](Bus bus) { return rotationPoint(bus, bus.statistics().rotations().mean()); }},
        {"rotation/max_ms"_L1,
         [](Bus bus) { return rotationPoint(bus, bus.statistics().rotations().maximum); }},
        {"rotation/coarse"_L1,
         [](Bus bus) {
             return rotationPoint(bus, {}) ? PointValue(bus.statistics().isCoarse()) : PointValue();
         }},
        {"load_percent"_L1,
         [](Bus bus) {
             const auto load = bus.statistics().load();
             return load ? PointValue(double(qRound(*load * 1000)) / 10) : PointValue();
         }},
        {"faults/several-tokens"_L1, faultPoint<Trouble::SeveralTokens>},
        {"faults/token-lost"_L1, faultPoint<Trouble::TokenLost>},
        {"faults/token-lost-in-passing"_L1, faultPoint<Trouble::TokenLostInPassing>},
        {"faults/duplicate-address"_L1, faultPoint<Trouble::DuplicateAddress>},
        {"faults/faulty-transceiver"_L1, faultPoint<Trouble::FaultyTransceiver>},
        {"faults/station-left"_L1, faultPoint<Trouble::StationLost>},
        {"faults/station-joined"_L1, [](Bus bus) { return countPoint(bus.troubles().joins().count); }}};
    return readers;
}

const std::vector<PointReader<StationSource>>& stationPointReaders()
{
    using namespace Qt::StringLiterals;
    using Of = const StationSource&;
    static const std::vector<PointReader<StationSource>> readers{
        {"kind"_L1,
         [](Of of) {
             return of.station.kind == StationKind::Unknown ? PointValue() : keyOf(of.station.kind);
         }},
        {"state"_L1, [](Of of) { return PointValue(keyOf(of.station.state)); }},
        {"ident"_L1, [](Of of) { return of.station.ident ? countPoint(*of.station.ident) : PointValue(); }},
        {"model"_L1,
         [](Of of) {
             const Gsd* gsd = of.library.find(of.station.ident);
             return gsd ? PointValue(gsd->model) : PointValue();
         }},
        {"master"_L1,
         [](Of of) { return of.station.master ? countPoint(*of.station.master) : PointValue(); }},
        {"frames"_L1, [](Of of) { return countPoint(of.station.frames); }},
        {"retries"_L1, [](Of of) { return countPoint(of.station.retries); }},
        {"losses"_L1, [](Of of) { return countPoint(of.station.losses); }},
        {"damaged_replies"_L1, [](Of of) { return countPoint(of.station.damagedReplies); }},
        {"refusals"_L1, [](Of of) { return countPoint(of.station.refusals); }},
        {"diagnosis"_L1, [](Of of) { return bytesPoint(of.station.diagnosis); }},
        {"configuration"_L1, [](Of of) { return bytesPoint(of.station.expectedConfiguration); }},
        {"actual_configuration"_L1, [](Of of) { return bytesPoint(of.station.actualConfiguration); }},
        {"inputs"_L1, [](Of of) { return bytesPoint(of.station.inputs); }},
        {"outputs"_L1, [](Of of) { return bytesPoint(of.station.outputs); }}};
    return readers;
}

template <class Source>
void addPoints(const QString& prefix, const std::vector<PointReader<Source>>& readers, const Source& source,
               std::vector<Point>& points)
{
    for (const PointReader<Source>& reader : readers) {
        if (PointValue value = reader.read(source))
            points.push_back({prefix + reader.name, std::move(*value)});
    }
}

template <class Source>
Value readPoint(QStringView name, const std::vector<PointReader<Source>>& readers, const Source& source)
{
    const auto found =
        std::ranges::find_if(readers, [name](const auto& reader) { return reader.name == name; });
    return found == readers.end() ? Value() : found->read(source).value_or(Value());
}

/// A master's first token may be the last frame so far, and then only the ring knows of it.
const Station* stationOrNewMaster(const BusMonitor& bus, Address address, Station& spare)
{
    if (const Station* station = bus.liveList().find(address))
        return station;
    spare = {address, StationKind::Master, StationState::InRing};
    return bus.token().ring().contains(address) ? &spare : nullptr;
}

} // namespace

std::vector<Point> BusMonitor::points() const
{
    std::vector<Point> points;
    addPoints({}, busPointReaders(), *this, points);
    Station spare;
    for (Address address = 0; address < broadcastAddress; ++address) {
        if (const Station* station = stationOrNewMaster(*this, address, spare))
            addPoints("station/" + QString::number(address) + '/', stationPointReaders(),
                      {*station, m_stations.library()}, points);
    }
    return points;
}

Value BusMonitor::point(const QString& name) const
{
    constexpr QStringView prefix = u"station/";
    if (!name.startsWith(prefix))
        return readPoint(name, busPointReaders(), *this);
    const QStringView rest = QStringView(name).sliced(prefix.size());
    const qsizetype slash = rest.indexOf('/');
    bool isNumber = false;
    const uint address = rest.left(slash).toUInt(&isNumber);
    Station spare;
    const Station* station =
        isNumber && address < broadcastAddress ? stationOrNewMaster(*this, Address(address), spare) : nullptr;
    return station
               ? readPoint(rest.sliced(slash + 1), stationPointReaders(), {*station, m_stations.library()})
               : Value();
}

} // namespace fieldwatch::profibus
