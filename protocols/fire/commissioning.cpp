#include "protocols/fire/fire_protocol.h"

#include "protocols/fire/loop_monitor.h"
#include "protocols/fire/tables.h"
#include "protocols/fire/walk_test_note.h"

namespace fieldwatch::fire {

namespace {

Rating healthRating(Health health, bool connected)
{
    if (!connected || health == Health::Unknown)
        return Rating::Unknown;
    return health == Health::Ok ? Rating::Good : Rating::Fault;
}

ReportSection panelSection(const FireMonitor& monitor, bool connected)
{
    ReportSection section{
        .title = ReportText::tr("Loop panels"),
        .columns = {{ReportText::tr("Panel")}, {ReportText::tr("Expected")}, {ReportText::tr("State"), 4}}};
    StationTally tally;
    for (const int panel : monitor.panels()) {
        const Health health = connected ? monitor.panelHealth(panel) : Health::Unknown;
        const bool expected = monitor.site().hasPanel(panel);
        tally.add(expected, healthRating(health, connected));
        section.rows.push_back(
            {countCell(panel), yesOrNoCell(expected), {labelOf(health), healthRating(health, connected)}});
    }
    section.finding = tally.finding();
    return section;
}

/// A listener's point list may have more panels than its settings. Their points must not drop out unseen.
std::vector<int> reportedPanels(const FireMonitor& monitor)
{
    std::vector<int> panels = monitor.panels();
    for (int panel = 1; panel <= mostPanels && !monitor.site().isLoop(); ++panel) {
        if (!monitor.site().points.transponders(panel).empty() && std::ranges::count(panels, panel) == 0)
            panels.push_back(panel);
    }
    std::ranges::sort(panels);
    return panels;
}

ReportSection transponderSection(const FireMonitor& monitor, bool connected)
{
    ReportSection section{.title = ReportText::tr("Transponders"),
                          .note = ReportText::tr("The cells list addresses."),
                          .columns = {{ReportText::tr("Panel")},
                                      {ReportText::tr("Expected"), 2},
                                      {ReportText::tr("Answering"), 2},
                                      {ReportText::tr("No reply"), 2},
                                      {ReportText::tr("Unknown"), 2}}};
    StationTally tally;
    for (const int panel : reportedPanels(monitor)) {
        const std::vector<int> expected = monitor.site().expectedTransponders(panel);
        std::map<Rating, std::vector<int>> byState;
        for (const int number : monitor.transponders(panel)) {
            const Rating state = healthRating(monitor.health({panel, number}), connected);
            tally.add(std::ranges::binary_search(expected, number), state);
            byState[state].push_back(number);
        }
        const auto cell = [](const std::vector<int>& numbers, Rating rating) {
            return numbers.empty() ? ReportCell{"–"} : ReportCell{rangesText(numbers), rating};
        };
        ReportRow row{countCell(panel), cell(expected, Rating::None)};
        for (const Rating state : {Rating::Good, Rating::Fault, Rating::Unknown})
            row.push_back(cell(byState[state], state));
        section.rows.push_back(row);
    }
    section.finding = tally.finding();
    return section;
}

ReportSection missSection(const LoopMonitor& loop)
{
    std::vector<NamedCount> misses;
    bool heard = false;
    for (const int number : loop.transponders(loop.site().firstPanel)) {
        heard = heard || loop.figures(number).replies > 0;
        if (loop.figures(number).misses > 0)
            misses.push_back({loop.site().points.describe(TransponderId{loop.site().firstPanel, number}),
                              loop.figures(number).misses});
    }
    return errorSection(ReportText::tr("Missed replies"), misses, heard);
}

/// The monitor has only the latest test, and a building is tested floor by floor, over days.
std::map<PointId, Time> walkTestPasses(const FireMonitor& monitor, const std::vector<Event>& journal)
{
    std::map<PointId, Time> passes;
    for (const Event& event : journal) {
        const auto input = event.kind == EventKind::Noted && event.priority == walkTestPassPriority
                               ? parsePoint(event.source)
                               : std::nullopt;
        // Under another name it was another detector, perhaps of another site.
        const ListedPoint* listed = input ? monitor.site().points.find(*input) : nullptr;
        if (input && (!listed || event.text.contains(listed->name)))
            passes[*input] = event.time;
    }
    return passes;
}

ReportSection walkTestSection(const FireMonitor& monitor, const std::vector<Event>& journal)
{
    ReportSection section{.title = ReportText::tr("Walk test"),
                          .columns = {{ReportText::tr("Address"), 3},
                                      {ReportText::tr("Name"), 8},
                                      {ReportText::tr("Type"), 6},
                                      {ReportText::tr("Floor"), 4},
                                      {ReportText::tr("Zone"), 4},
                                      {ReportText::tr("Passed"), 7}},
                          .checklist = true};
    const PointList& points = monitor.site().points;
    const std::map<PointId, Time> passes = walkTestPasses(monitor, journal);
    std::size_t passed = 0;
    for (const int panel : reportedPanels(monitor)) {
        for (const int number : monitor.transponders(panel)) {
            const bool listed = std::ranges::binary_search(points.transponders(panel), number);
            for (const PointId input : pointsOf(Side::Input, {panel, number})) {
                const auto pass = passes.find(input);
                if (listed && !points.find(input) && pass == passes.end())
                    continue;
                const ListedPoint point = points.find(input) ? *points.find(input) : ListedPoint();
                passed += std::size_t(pass != passes.end());
                section.rows.push_back({{addressOf(input)},
                                        {point.name},
                                        {labelOf(point.type)},
                                        {point.floor.label()},
                                        {point.zone},
                                        pass == passes.end()
                                            ? ReportCell{ReportText::tr("Not tested"), Rating::Unknown}
                                            : ReportCell{reportTime(pass->second), Rating::Good}});
            }
        }
    }
    section.finding = progressCell(ReportText::tr("%1 of %2 inputs passed"), passed, section.rows.size());
    return section;
}

/// An inhibited detector raises no alarm, so the list of open alarms would not show it.
ReportSection inhibitSection(const FireMonitor& monitor)
{
    ReportSection section{.title = ReportText::tr("Inhibited points"),
                          .columns = {{ReportText::tr("Point")}, {ReportText::tr("Place"), 4}}};
    for (const int panel : monitor.panels()) {
        for (const int number : monitor.transponders(panel)) {
            const TransponderState& state = monitor.field().at({panel, number});
            for (const Side side : {Side::Input, Side::Output}) {
                for (const PointId point :
                     pointsOf(side, {panel, number},
                              side == Side::Input ? state.inhibitedInputs : state.inhibitedOutputs))
                    section.rows.push_back({{nameOf(point)}, {monitor.site().points.describe(point)}});
            }
        }
    }
    section.finding = {ReportText::tr("%1 inhibited").arg(section.rows.size()), Rating::Fault};
    return section;
}

} // namespace

std::optional<TableKind> FireProtocol::table(const QString& key, const LinkSetup& setup) const
{
    if (key != u"points" && key != u"rules")
        return std::nullopt;
    const auto points = key == u"rules" ? setup.settings.file("points") : std::nullopt;
    TableKind kind =
        key == u"rules" ? ruleTable(points ? PointList(*points) : PointList()) : pointListTable();
    // The points must also lie on the link's panels, and the rules find their zones and outputs.
    kind.check = [tier = m_tier, specs = settings(), key, setup](const Attachment& file) {
        LinkSetup changed = setup;
        changed.settings.attach(key, {file});
        changed.settings = changed.settings.validated(specs);
        [[maybe_unused]] const Installation checked(tier, changed);
    };
    return kind;
}

std::vector<ReportSection> FireProtocol::report(const LinkFacts& link) const
{
    const auto& monitor = dynamic_cast<const FireMonitor&>(link.monitor);
    std::vector<ReportSection> sections;
    if (m_tier == Tier::Receiver)
        sections.push_back(panelSection(monitor, link.connected));
    sections.push_back(transponderSection(monitor, link.connected));
    if (m_tier == Tier::Loop)
        sections.push_back(missSection(dynamic_cast<const LoopMonitor&>(monitor)));
    if (const ReportSection inhibited = inhibitSection(monitor); !inhibited.rows.empty())
        sections.push_back(inhibited);
    sections.push_back(walkTestSection(monitor, link.journal));
    return sections;
}

} // namespace fieldwatch::fire
