#include "protocols/lon/lon_protocol.h"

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

ReportSection nodeSection(const LonMonitor& monitor, bool current)
{
    ReportSection section{.title = ReportText::tr("Devices"),
                          .columns = {{ReportText::tr("Device"), 6},
                                      {ReportText::tr("Neuron ID"), 4},
                                      {ReportText::tr("Program ID"), 6},
                                      {ReportText::tr("State"), 4}}};
    StationTally tally;
    for (const Device* device : monitor.devices()) {
        const ReportCell state = nodeFinding(*device, current);
        if (state.rating == Rating::Fault && device->trouble == Trouble::None)
            tally.addTroubled(false);
        else
            tally.add(false, current && device->trouble == Trouble::None ? Rating::Good : state.rating);
        section.rows.push_back({{device->label()},
                                {device->neuron ? toHex(*device->neuron) : "–"},
                                {device->program ? nameOf(*device->program) : "–"},
                                state});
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
    return {nodeSection(monitor, link.connected && !monitor.isSilent()),
            errorSection(ReportText::tr("Channel errors"),
                         {{ReportText::tr("Damaged frames"), std::int64_t(monitor.counters().errors)}},
                         !monitor.devices().empty()),
            nodeCounterSection(monitor), changeSection(link.journal)};
}

} // namespace fieldwatch::lon
