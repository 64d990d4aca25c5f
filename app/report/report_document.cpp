#include "app/report/report_document.h"

#include "app/alarms/journal.h"

#include <QDateTime>

namespace fieldwatch {

namespace {

using LinkState = StationSnapshot::LinkState;

QString portText(const LinkConfig& config)
{
    if (config.isSimulated())
        return ReportText::tr("Built-in simulator");
    return config.port.secondPath.isEmpty() ? config.port.path
                                            : config.port.path + ", " + config.port.secondPath;
}

QString settingText(const SettingSpec& spec, const Settings& settings)
{
    const QString value = settings.text(spec.key);
    if (spec.isFile()) {
        QStringList names;
        for (const Attachment& file : settings.files(spec.key))
            names << file.name;
        return names.join(", ");
    }
    if (spec.kind == SettingKind::Boolean)
        return yesOrNoCell(settings.boolean(spec.key)).text;
    const auto choice = std::ranges::find(spec.choices, value, &SettingChoice::key);
    if (choice != spec.choices.end() && !choice->label.isEmpty())
        return choice->label;
    // Such a zero stands for something else, and its help says what.
    if (value == u"0" && spec.defaultValue == value && spec.help.contains('0'))
        return value + " (" + spec.help + ')';
    return value.isEmpty() ? value : (value + ' ' + spec.unit).trimmed();
}

ReportSection settingsSection(const LinkState& link, const Settings& settings)
{
    const LinkConfig& config = link.config;
    std::vector<std::pair<QString, QString>> entries{{ReportText::tr("Port"), portText(config)},
                                                     {ReportText::tr("USB adapter"), config.port.usb},
                                                     {ReportText::tr("Line"), describe(config.setup.line)},
                                                     {ReportText::tr("Role"), describe(config.setup.role)}};
    if (config.port.rts != RtsUse::Unused)
        entries.emplace_back("RTS", config.port.rts == RtsUse::OnToSend
                                        ? ReportText::tr("On while sending")
                                        : ReportText::tr("Off while sending"));
    if (config.port.removeEcho)
        entries.emplace_back(ReportText::tr("Remove the RS-485 echo"), yesOrNoCell(true).text);
    for (const SettingSpec& spec : link.protocol->settings()) {
        const bool used = (spec.use != SettingUse::Master || config.setup.role == Role::Master) &&
                          (spec.use != SettingUse::Simulator || config.setup.role == Role::Simulator);
        if (used)
            entries.emplace_back(spec.label, settingText(spec, settings));
    }
    std::erase_if(entries, [](const auto& entry) { return entry.second.isEmpty(); });

    // Side by side, since most values are short.
    const ReportColumn name{ReportText::tr("Setting"), 1};
    const ReportColumn value{ReportText::tr("Value"), 1};
    ReportSection section{.title = ReportText::tr("Settings"), .columns = {name, value, name, value}};
    section.rows.resize((entries.size() + 1) / 2);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        ReportRow& row = section.rows[index % section.rows.size()];
        row.insert(row.end(), {{entries[index].first}, {entries[index].second}});
    }
    return section;
}

ReportSection trafficSection(const LinkStatus& status)
{
    const LinkCounters& counters = status.counters;
    const bool heard = status.isHeard();
    ReportSection section{.title = ReportText::tr("Connection"),
                          .columns = {{ReportText::tr("Port open since"), 3},
                                      {ReportText::tr("Last heard"), 3},
                                      {ReportText::tr("Frames"), 2, true},
                                      {ReportText::tr("Rejected bytes"), 2, true}},
                          .rows = {{{status.connected ? reportTime(status.since) : "–"},
                                    {status.lastHeard ? reportTime(*status.lastHeard) : "–"},
                                    countCell(std::int64_t(counters.frames)),
                                    errorCell(std::int64_t(counters.rejectedBytes))}}};
    if (!status.connected)
        section.finding = {(ReportText::tr("Not connected.") + ' ' + status.problem).trimmed(),
                           Rating::Fault};
    else if (counters.rejectedBytes > 0)
        section.finding = {
            ReportText::tr("%1 frames; %2 bytes rejected").arg(counters.frames).arg(counters.rejectedBytes),
            Rating::Fault};
    else if (!heard)
        section.finding = {ReportText::tr("Unknown: no traffic was heard"), Rating::Unknown};
    else
        section.finding = {ReportText::tr("%1 frames; no byte rejected").arg(counters.frames), Rating::Good};
    return section;
}

/// A port can be open while the equipment behind it has stopped answering.
bool hasLostContact(const LinkState& link, const std::vector<Alarm>& alarms)
{
    return std::ranges::any_of(alarms, [&link](const Alarm& alarm) {
        return alarm.link == link.config.setup.name && alarm.present &&
               alarm.key.category == Category::Communication && alarm.key.source == u"link";
    });
}

ReportChapter linkChapter(const LinkState& link, const StationSnapshot& station, const Journal& journal,
                          const ReportRequest& request)
{
    LinkSetup setup = link.config.setup;
    setup.settings = setup.settings.validated(link.protocol->settings());
    ReportChapter chapter{setup.name,
                          setup.name == link.protocol->title() ? QString() : link.protocol->title(),
                          {settingsSection(link, setup.settings), trafficSection(link.status)}};
    if (link.status.connected && hasLostContact(link, station.alarms))
        chapter.sections.back().finding = {ReportText::tr("The link has a communication alarm"),
                                           Rating::Fault};
    const auto* source = dynamic_cast<const ReportSource*>(link.protocol);
    if (!source)
        return chapter;
    std::vector<Event> events;
    journal.find({.category = Category::Operator, .link = setup.name, .since = request.since},
                 Journal::Order::OldestFirst, 0, [&events](const Event& event) {
                     events.push_back(event);
                     return true;
                 });
    for (ReportSection& section :
         source->report({setup, *link.engine, *link.monitor, link.status.connected, events})) {
        if (section.checklist && !request.checklists) {
            section.rows.clear();
            section.note = ReportText::tr("The list of single points was left out.");
        }
        chapter.sections.push_back(std::move(section));
    }
    return chapter;
}

ReportSection alarmSection(const StationSnapshot& station)
{
    ReportSection section{.title = ReportText::tr("Open alarms"),
                          .columns = {{ReportText::tr("Raised"), 3},
                                      {ReportText::tr("Link"), 4},
                                      {ReportText::tr("Category"), 4},
                                      {ReportText::tr("Alarm"), 10},
                                      {ReportText::tr("State"), 5}}};
    std::vector<Alarm> alarms = station.alarms;
    std::ranges::stable_sort(alarms, moreUrgent);
    for (const Alarm& alarm : alarms)
        section.rows.push_back({{reportTime(alarm.raisedAt)},
                                {alarm.link},
                                {describe(alarm.key.category)},
                                {alarm.text},
                                {describeState(alarm), Rating::Fault}});
    const bool allHeard =
        !station.links.empty() &&
        std::ranges::all_of(station.links, [](const LinkState& link) { return link.status.isHeard(); });
    if (!alarms.empty())
        section.finding = {ReportText::tr("%1 open").arg(alarms.size()), Rating::Fault};
    else if (allHeard)
        section.finding = {ReportText::tr("No alarm is open"), Rating::Good};
    else
        section.finding = {ReportText::tr("None is listed, but not every link has been heard"),
                           Rating::Unknown};
    return section;
}

ReportSection findingsSection(const std::vector<ReportChapter>& chapters)
{
    ReportSection section{.title = ReportText::tr("Results"),
                          .columns = {{ReportText::tr("Link"), 3},
                                      {ReportText::tr("Check"), 4},
                                      {ReportText::tr("Result"), 7}}};
    std::map<Rating, int> counts;
    for (const ReportChapter& chapter : chapters) {
        QString link = chapter.title;
        for (const ReportSection& each : chapter.sections) {
            if (each.finding.rating == Rating::None)
                continue;
            ++counts[each.finding.rating];
            section.rows.push_back({{std::exchange(link, {})}, {each.title}, each.finding});
        }
    }
    section.finding = {ReportText::tr("In order: %1. To be looked into: %2. Unknown or incomplete: %3.")
                           .arg(counts[Rating::Good])
                           .arg(counts[Rating::Fault])
                           .arg(counts[Rating::Unknown]),
                       counts[Rating::Fault] > 0                             ? Rating::Fault
                       : counts[Rating::Unknown] > 0 || section.rows.empty() ? Rating::Unknown
                                                                             : Rating::Good};
    return section;
}

QString zonedTime(Time time)
{
    const auto local = QDateTime::fromSecsSinceEpoch(
        std::chrono::floor<std::chrono::seconds>(time).time_since_epoch().count());
    return reportTime(time) + ' ' + local.timeZoneAbbreviation();
}

} // namespace

StationSnapshot snapshotOf(Station& station)
{
    StationSnapshot snapshot{station.now(), station.dataFolder(), {}, *station.desk().alarms()};
    for (const auto& link : station.links())
        snapshot.links.push_back(
            {link->config(), &link->protocol(), link->engine(), link->monitor(), link->status()});
    station.desk().flush();
    return snapshot;
}

ReportDocument composeReport(const StationSnapshot& station, const ReportRequest& request)
{
    ReportDocument document{
        .site = request.site, .time = station.time, .remarks = request.remarks, .engineer = request.engineer};
    document.particulars = {{{ReportText::tr("Customer")}, {request.customer}},
                            {{ReportText::tr("Engineer")}, {request.engineer}},
                            {{ReportText::tr("State as of")}, {zonedTime(station.time)}},
                            {{ReportText::tr("Work since")}, {zonedTime(request.since)}}};
    std::erase_if(document.particulars, [](const ReportRow& row) { return row.back().text.isEmpty(); });

    const Journal journal(station.dataFolder, Journal::Access::Read);
    ReportSection links{.title = ReportText::tr("Links"),
                        .columns = {{ReportText::tr("Link"), 4},
                                    {ReportText::tr("Protocol"), 6},
                                    {ReportText::tr("Port"), 4},
                                    {ReportText::tr("Line"), 3},
                                    {ReportText::tr("Role"), 3}}};
    QStringList simulated;
    for (const LinkState& link : station.links) {
        const LinkSetup& setup = link.config.setup;
        links.rows.push_back({{setup.name},
                              {link.protocol->title()},
                              {portText(link.config)},
                              {describe(setup.line)},
                              {describe(setup.role)}});
        document.chapters.push_back(linkChapter(link, station, journal, request));
        if (link.config.isSimulated() || setup.role == Role::Simulator)
            simulated << setup.name;
    }
    if (!simulated.isEmpty())
        document.cautions
            << ReportText::tr(
                   "The equipment of these links is simulated, so their results say nothing of a real installation: %1.")
                   .arg(simulated.join(", "));

    std::vector<ReportChapter> checked = document.chapters;
    const ReportSection alarms = alarmSection(station);
    checked.push_back({ReportText::tr("Whole site"), {}, {alarms}});
    document.summary = {findingsSection(checked), links, alarms};
    return document;
}

} // namespace fieldwatch
