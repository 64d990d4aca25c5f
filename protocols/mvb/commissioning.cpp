#include "protocols/mvb/mvb_protocol.h"

#include "protocols/mvb/bus_monitor.h"
#include "protocols/mvb/tables.h"

#include <set>

namespace fieldwatch::mvb {

namespace {

/// A device that the port list names, and that has not answered, may only be waiting for the slow scan.
ReportCell deviceFinding(const Device* device, bool current)
{
    if (!current)
        return unknownCell();
    if (!device)
        return {ReportText::tr("Not heard"), Rating::Unknown};
    if (device->lost)
        return {ReportText::tr("Lost"), Rating::Fault};
    const auto& status = device->status;
    if (status && (status->has(StatusFlag::DeviceDisturbed) || status->has(StatusFlag::SystemDisturbed) ||
                   status->has(StatusFlag::NotReady)))
        return {ReportText::tr("Reports trouble"), Rating::Fault};
    return {ReportText::tr("Present"), Rating::Good};
}

ReportSection deviceSection(const BusMonitor& bus, bool current)
{
    ReportSection section{.title = ReportText::tr("Devices"),
                          .note = ReportText::tr("The sources and sinks of the port list are expected."),
                          .columns = {{ReportText::tr("Address")},
                                      {ReportText::tr("Expected")},
                                      {ReportText::tr("Status flags"), 3},
                                      {ReportText::tr("State"), 2}}};
    std::set<Address> expected;
    for (const PlannedPort& port : bus.config().ports) {
        expected.insert(port.sinks.begin(), port.sinks.end());
        if (port.source)
            expected.insert(*port.source);
    }
    std::set<Address> all = expected;
    for (const Device& device : bus.deviceList().devices())
        all.insert(device.address);
    StationTally tally;
    for (const Address address : all) {
        const Device* device = bus.deviceList().find(address);
        const ReportCell state = deviceFinding(device, current);
        if (state.rating == Rating::Fault && device && !device->lost)
            tally.addTroubled(expected.contains(address));
        else
            tally.add(expected.contains(address), state.rating);
        section.rows.push_back({{addressText(address)},
                                expected.empty() ? ReportCell{"–"} : yesOrNoCell(expected.contains(address)),
                                {device && device->status ? flagsText(*device->status) : "–"},
                                state});
    }
    section.finding = tally.finding();
    return section;
}

ReportCell portFinding(PortState state)
{
    switch (state) {
    case PortState::Fresh: return {ReportText::tr("Fresh"), Rating::Good};
    case PortState::NoSource: return {ReportText::tr("No source"), Rating::Fault};
    case PortState::Stale: return {ReportText::tr("Stale"), Rating::Fault};
    case PortState::Unknown: break;
    }
    return unknownCell();
}

ReportSection portSection(const BusMonitor& bus, bool current)
{
    ReportSection section{.title = ReportText::tr("Ports"),
                          .columns = {{ReportText::tr("Port"), 2},
                                      {ReportText::tr("Name"), 6},
                                      {ReportText::tr("Planned"), 2, true},
                                      {ReportText::tr("Period"), 2, true},
                                      {ReportText::tr("Damaged"), 2, true},
                                      {ReportText::tr("Missing"), 2, true},
                                      {ReportText::tr("State"), 3}}};
    const auto periodCell = [](std::optional<Duration> period) {
        return ReportCell{period ? QString::number(toMilliseconds(*period)) + " ms" : "–"};
    };
    StationTally tally;
    for (const Port& port : bus.portTable().ports()) {
        const PlannedPort* planned = bus.config().plannedPort(port.address);
        const ReportCell state = portFinding(current ? port.state : PortState::Unknown);
        tally.add(port.expected, state.rating);
        section.rows.push_back({{addressText(port.address)},
                                {planned ? planned->name : QString()},
                                periodCell(planned ? std::optional(planned->period) : std::nullopt),
                                periodCell(bus.periodOf(port)),
                                port.polls > 0 ? errorCell(port.damaged) : ReportCell{"–"},
                                port.polls > 0 ? errorCell(port.missing) : ReportCell{"–"},
                                state});
    }
    section.finding = tally.finding();
    return section;
}

ReportSection busErrorSection(const BusMonitor& bus)
{
    // Unanswered polls as such are left out: the scan for devices makes them all the time.
    std::vector<NamedCount> counts{{ReportText::tr("Damaged replies"), bus.counts().damagedReplies},
                                   {ReportText::tr("Unreadable telegrams"), bus.counts().unreadable}};
    if (bus.showsBus())
        counts.push_back({ReportText::tr("Master outages"), bus.mastership().outages()});
    for (const Line line : bothLines) {
        if (bus.line(line).observed())
            counts.push_back({ReportText::tr("Damaged or missing on line %1").arg(nameOf(line)),
                              bus.line(line).damaged() + bus.line(line).missing()});
    }
    return errorSection(ReportText::tr("Bus errors"), counts, bus.form().has_value());
}

} // namespace

std::optional<TableKind> MvbProtocol::table(const QString& key, const LinkSetup& setup) const
{
    if (key == u"ports")
        return portListTable();
    return key == u"variables" ? std::optional(variableTable(bitOrderOf(setup.settings))) : std::nullopt;
}

std::vector<ReportSection> MvbProtocol::report(const LinkFacts& link) const
{
    const auto& bus = dynamic_cast<const BusMonitor&>(link.monitor);
    const bool current = link.connected && bus.form() && !bus.silent();
    return {deviceSection(bus, current), portSection(bus, current), busErrorSection(bus)};
}

} // namespace fieldwatch::mvb
