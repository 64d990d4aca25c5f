#include "protocols/lon/lon_protocol.h"

#include "protocols/lon/address_text.h"
#include "protocols/lon/change_history.h"
#include "protocols/lon/lon_monitor.h"

namespace fieldwatch::lon {

namespace {

ReportCell nodeFinding(const Device& device, bool current)
{
    if (!current)
        return unknownCell();
    if (device.trouble != Trouble::None)
        return {device.trouble == Trouble::NoAnswer ? ReportText::tr("No answer")
                                                    : ReportText::tr("No heartbeat"),
                Rating::Fault};
    if (device.runState() == RunState::Unknown)
        return {ReportText::tr("State not read"), Rating::Unknown};
    return {describe(device.runState()),
            device.runState() == RunState::Online ? Rating::Good : Rating::Fault};
}

/// An address means the link's own domain; a Neuron ID is the same in all.
bool isListedAs(const Device& device, const Destination& listed, const Domain& home)
{
    return listed.format == AddressFormat::Neuron ? device.neuron == listed.neuron
                                                  : device.address == listed.node() && device.domain == home;
}

ReportSection nodeSection(const LonMonitor& monitor, const Settings& settings, bool current)
{
    ReportSection section{.title = ReportText::tr("Devices"),
                          .columns = {{ReportText::tr("Device"), 6},
                                      {ReportText::tr("Neuron ID"), 4},
                                      {ReportText::tr("Program ID"), 6},
                                      {ReportText::tr("Expected"), 3},
                                      {ReportText::tr("State"), 4}}};
    const Domain home = parseDomain(settings.text("domain").trimmed()).value_or(Domain());
    std::vector<Destination> unseen = parseDeviceList(settings.text("devices"));
    const bool hasList = !unseen.empty();
    StationTally tally;
    for (const Device* device : monitor.devices()) {
        const bool expected = std::erase_if(unseen, [&](const Destination& listed) {
                                  return isListedAs(*device, listed, home);
                              }) > 0;
        const ReportCell state = nodeFinding(*device, current);
        if (state.rating == Rating::Fault && device->trouble == Trouble::None)
            tally.addTroubled(expected);
        else
            tally.add(expected, current && device->trouble == Trouble::None ? Rating::Good : state.rating);
        section.rows.push_back({{device->label()},
                                {device->neuron ? toHex(*device->neuron) : "–"},
                                {device->program ? nameOf(*device->program) : "–"},
                                hasList ? yesOrNoCell(expected) : ReportCell{"–"},
                                state});
    }
    // On a channel where nothing was heard, the fault may as well be this PC's.
    const ReportCell absent = current && !monitor.devices().empty()
                                  ? ReportCell{ReportText::tr("Not found"), Rating::Fault}
                                  : unknownCell();
    for (const Destination& listed : unseen) {
        tally.add(true, absent.rating);
        section.rows.push_back({{nameOf(listed)}, {"–"}, {"–"}, yesOrNoCell(true), absent});
    }
    section.finding = tally.finding();
    return section;
}

ReportSection nodeCounterSection(const LonMonitor& monitor)
{
    ReportSection section{
        .title = ReportText::tr("The devices' own error counters"),
        .note = ReportText::tr("As last read. Each device counts from its last reset or clearing."),
        .columns = {{ReportText::tr("Device"), 2}}};
    for (std::size_t counter = 0; counter < Status::CounterCount; ++counter)
        section.columns.push_back({Status::counterLabel(counter), 1, true});
    int withErrors = 0;
    int unread = 0;
    for (const Device* device : monitor.devices()) {
        const auto& status = device->status;
        ReportRow row{{device->label()}};
        for (std::size_t counter = 0; counter < Status::CounterCount; ++counter)
            row.push_back(status ? errorCell(status->counters[counter]) : unknownCell());
        withErrors += int(std::ranges::count(row, Rating::Fault, &ReportCell::rating) > 0);
        unread += int(!status);
        section.rows.push_back(row);
    }
    section.finding = {ReportText::tr("Devices with errors: %1; not read: %2").arg(withErrors).arg(unread),
                       withErrors > 0                       ? Rating::Fault
                       : unread > 0 || section.rows.empty() ? Rating::Unknown
                                                            : Rating::Good};
    return section;
}

ReportSection changeSection(const std::vector<Event>& journal)
{
    ReportSection section{.title = ReportText::tr("Changed properties"),
                          .columns = {{ReportText::tr("Time"), 4},
                                      {ReportText::tr("User"), 4},
                                      {ReportText::tr("Device"), 3},
                                      {ReportText::tr("Property"), 8},
                                      {ReportText::tr("Old value"), 4},
                                      {ReportText::tr("New value"), 4},
                                      {ReportText::tr("Result"), 5}}};
    std::size_t confirmed = 0;
    for (const JournalledChange& change : changesIn(journal)) {
        confirmed += std::size_t(change.confirmed);
        section.rows.push_back({{reportTime(change.time)},
                                {change.user},
                                {change.device},
                                {change.property},
                                {change.before},
                                {change.after},
                                change.confirmed
                                    ? ReportCell{ReportText::tr("Read back"), Rating::Good}
                                    : ReportCell{ReportText::tr("Not confirmed"), Rating::Unknown}});
    }
    section.finding =
        section.rows.empty()
            ? ReportCell{ReportText::tr("The journal has no change in this period.")}
            : progressCell(ReportText::tr("%1 of %2 changes read back"), confirmed, section.rows.size());
    return section;
}

} // namespace

std::vector<ReportSection> LonProtocol::report(const LinkFacts& link) const
{
    const auto& monitor = dynamic_cast<const LonMonitor&>(link.monitor);
    return {nodeSection(monitor, link.setup.settings, link.connected && !monitor.isSilent()),
            errorSection(ReportText::tr("Channel errors"),
                         {{ReportText::tr("Damaged frames"), std::int64_t(monitor.counters().errors)}},
                         !monitor.devices().empty()),
            nodeCounterSection(monitor), changeSection(link.journal)};
}

} // namespace fieldwatch::lon
