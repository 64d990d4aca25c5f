#include "protocols/profibus/profibus_protocol.h"

#include "protocols/profibus/profibus_engine.h"

namespace fieldwatch::profibus {

namespace {

Rating stationRating(StationState state)
{
    switch (state) {
    case StationState::Present:
    case StationState::InRing:
    case StationState::Exchanging: return Rating::Good;
    case StationState::Unknown:
    case StationState::WaitingToJoin:
    case StationState::WaitingForParameters:
    case StationState::Starting: return Rating::Unknown;
    default: return Rating::Fault;
    }
}

ReportRow stationRow(const Station& station, const GsdLibrary& library, bool expected, bool current)
{
    const Gsd* gsd = library.find(station.ident);
    const QString kind = station.kind == StationKind::Master  ? ReportText::tr("Master")
                         : station.kind == StationKind::Slave ? ReportText::tr("Slave")
                                                              : "–";
    return {countCell(station.address),
            {kind},
            {station.ident ? toIdentText(*station.ident) + (gsd ? ' ' + gsd->model : QString()) : "–"},
            expected || station.kind != StationKind::Master ? yesOrNoCell(expected) : ReportCell{"–"},
            errorCell(std::int64_t(station.retries)),
            errorCell(std::int64_t(station.losses)),
            current ? ReportCell{describe(station.state), stationRating(station.state)} : unknownCell()};
}

ReportSection stationSection(const BusMonitor& bus, const std::vector<SlaveSetup>& configured, bool current)
{
    ReportSection section{
        .title = ReportText::tr("Stations"),
        .note = ReportText::tr(
            "A slave is expected if a master on the bus asks for it, or if this link's settings name it."),
        .columns = {{ReportText::tr("Address"), 3},
                    {ReportText::tr("Kind"), 3},
                    {ReportText::tr("Device"), 9},
                    {ReportText::tr("Expected"), 3},
                    {ReportText::tr("Retries"), 3, true},
                    {ReportText::tr("Losses"), 3, true},
                    {ReportText::tr("State"), 6}}};
    StationTally tally;
    for (Address address = 0; address < broadcastAddress; ++address) {
        const bool named = std::ranges::count(configured, address, &SlaveSetup::address) > 0;
        const Station* heard = bus.liveList().find(address);
        if (!heard && !named)
            continue;
        const Station station = heard ? *heard : Station{.address = address, .kind = StationKind::Slave};
        const bool expected = named || station.master || station.state == StationState::NoAnswer;
        const Rating rating = current ? stationRating(station.state) : Rating::Unknown;
        if (rating == Rating::Fault && !station.isMissing())
            tally.addTroubled(expected);
        else
            tally.add(expected, rating);
        section.rows.push_back(stationRow(station, bus.liveList().library(), expected, current));
    }
    section.finding = tally.finding();
    return section;
}

ReportSection ringFaultSection(const BusMonitor& bus)
{
    std::vector<NamedCount> counts;
    for (std::size_t index = 0; index < troubleCount; ++index)
        counts.push_back(
            {describe(Trouble(index)), std::int64_t(bus.troubles().tally(Trouble(index)).count)});
    return errorSection(ReportText::tr("Bus errors"), counts, !bus.liveList().stations().empty());
}

} // namespace

std::vector<ReportSection> ProfibusProtocol::report(const LinkFacts& link) const
{
    const auto& bus = dynamic_cast<const BusMonitor&>(link.monitor);
    const auto& engine = dynamic_cast<const ProfibusEngine&>(link.engine);
    return {stationSection(bus, engine.masterOptions().slaves,
                           link.connected && !bus.isSilent() && !bus.isJammed()),
            ringFaultSection(bus)};
}

} // namespace fieldwatch::profibus
