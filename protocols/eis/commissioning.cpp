#include "protocols/eis/eis_protocols.h"

#include "protocols/core/error.h"
#include "protocols/eis/checklist.h"
#include "protocols/eis/station/element_table.h"
#include "protocols/eis/type_b/multidrop_monitor.h"

namespace fieldwatch::eis {

namespace {

ReportSection elementSection(const StationMonitor& monitor, bool current)
{
    ReportSection section{.title = ReportText::tr("Elements"),
                          .columns = {{ReportText::tr("Kind"), 2},
                                      {ReportText::tr("Expected"), 2, true},
                                      {ReportText::tr("Reported"), 2, true},
                                      {ReportText::tr("Not reported"), 4},
                                      {ReportText::tr("Not listed"), 4}}};
    struct OfKind {
        int expected = 0;
        int reported = 0;
        QStringList missing;
        QStringList unlisted;
    };
    const Station& station = monitor.profile()->station;
    std::map<Kind, OfKind> kinds;
    StationTally tally;
    for (const ElementId id : knownElements(monitor)) {
        const bool listed = station.find(id) != nullptr;
        // Every interlocking reports these, and no drawing lists them.
        if (!listed && (id.kind == Kind::Mode || id.kind == Kind::Station))
            continue;
        const bool reported = current && monitor.image().current(id);
        tally.add(listed, reported ? Rating::Good : current ? Rating::Fault : Rating::Unknown);
        OfKind& kind = kinds[id.kind];
        kind.expected += int(listed);
        kind.reported += int(reported);
        if (!reported)
            kind.missing << station.nameOf(id);
        else if (!listed)
            kind.unlisted << station.nameOf(id);
    }
    for (const auto& [kind, found] : kinds) {
        const ReportCell missing =
            found.missing.isEmpty() ? ReportCell{"–"} : ReportCell{found.missing.join(", "), Rating::Fault};
        section.rows.push_back({{describe(kind)},
                                countCell(found.expected),
                                current ? countCell(found.reported) : unknownCell(),
                                current ? missing : unknownCell(),
                                {found.unlisted.isEmpty() ? "–" : found.unlisted.join(", ")}});
    }
    section.finding = tally.finding();
    return section;
}

ReportSection bitSection(const StationMonitor& monitor, const Settings& settings)
{
    ReportSection section{
        .title = ReportText::tr("Bit checklist"),
        .note = ReportText::tr("The engineer ticks each bit twice: once seen on, and once seen off."),
        .columns = {{ReportText::tr("Element"), 4},
                    {ReportText::tr("Ticked on"), 4},
                    {ReportText::tr("Ticked off"), 4},
                    {ReportText::tr("Still open"), 5},
                    {ReportText::tr("Result"), 2}},
        .checklist = true};
    Checklist checklist;
    try {
        if (const auto file = settings.file("checklist"))
            checklist = Checklist::read(*file);
    } catch (const Error& error) {
        section.finding = {error.message(), Rating::Unknown};
        return section;
    }
    std::size_t ticked = 0;
    std::size_t all = 0;
    for (const ElementId id : knownElements(monitor)) {
        const std::vector<Check> checks = checklist.checksOf(id, monitor);
        QStringList on;
        QStringList off;
        QStringList open;
        for (const Check& check : checks)
            (!checklist.isTicked(check) ? open
             : check.level              ? on
                                        : off)
                << monitor.profile()->bits.row(id.kind).caption(check.position);
        open.removeDuplicates();
        const auto done = std::size_t(on.size() + off.size());
        const auto cell = [](const QStringList& bits) {
            return ReportCell{bits.isEmpty() ? "–" : bits.join(' ')};
        };
        if (!checks.empty())
            section.rows.push_back({{monitor.profile()->station.titleOf(id)},
                                    cell(on),
                                    cell(off),
                                    cell(open),
                                    progressCell("%1/%2", done, checks.size())});
        ticked += done;
        all += checks.size();
    }
    section.finding = progressCell(ReportText::tr("%1 of %2 checks ticked"), ticked, all);
    return section;
}

} // namespace

std::optional<TableKind> StationProtocol::table(const QString& key, const LinkSetup& /*setup*/) const
{
    return key == u"elements" ? std::optional(elementTable()) : std::nullopt;
}

std::vector<ReportSection> StationProtocol::report(const LinkFacts& link) const
{
    const auto& monitor = dynamic_cast<const StationMonitor&>(link.monitor);
    const LinkCounters& counters = monitor.counters();
    return {elementSection(monitor, link.connected && monitor.contact() == Contact::Live),
            errorSection(ReportText::tr("Transmission errors"),
                         {{ReportText::tr("Retransmissions"), counters.retransmissions},
                          {ReportText::tr("Negative acknowledgements (NAK)"), counters.naks},
                          {ReportText::tr("Rejected frames"), counters.rejected},
                          {ReportText::tr("Link failures"), counters.failures}},
                         counters.replies > 0),
            bitSection(monitor, link.setup.settings)};
}

std::vector<ReportSection> TypeBProtocol::report(const LinkFacts& link) const
{
    const auto& monitor = dynamic_cast<const MultidropMonitor&>(link.monitor);
    std::map<QString, std::int64_t> framesBySender;
    for (const auto& [key, conversation] : monitor.conversations())
        framesBySender[addressText(conversation.last.source)] += conversation.frames;
    ReportSection section{.title = ReportText::tr("Stations"),
                          .columns = {{ReportText::tr("Address"), 5}, {ReportText::tr("Frames"), 1, true}}};
    StationTally tally;
    for (const auto& [sender, frames] : framesBySender) {
        tally.add(false, link.connected && !monitor.isSilent() ? Rating::Good : Rating::Unknown);
        section.rows.push_back({{sender}, countCell(frames)});
    }
    section.finding = tally.finding();
    return {section};
}

} // namespace fieldwatch::eis
