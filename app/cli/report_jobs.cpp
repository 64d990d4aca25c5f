#include "app/alarms/journal.h"
#include "app/cli/console.h"
#include "app/links/usb_identity.h"
#include "app/site/link_files.h"
#include "app/site/site.h"
#include "app/station/station.h"
#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/core/table_preview.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fieldwatch::cli {

namespace {

QString allowedValues(const SettingSpec& spec)
{
    QStringList keys;
    switch (spec.kind) {
    case SettingKind::Integer:
    case SettingKind::Real:
        return QString("%1..%2 %3")
            .arg(spec.minimum, 0, 'g', 15)
            .arg(spec.maximum, 0, 'g', 15)
            .arg(spec.unit)
            .trimmed();
    case SettingKind::Boolean: return "true|false";
    case SettingKind::Text: return CliText::tr("text");
    case SettingKind::File: return CliText::tr("file");
    case SettingKind::Files: return CliText::tr("files or folders");
    case SettingKind::Choice:
        for (const SettingChoice& choice : spec.choices)
            keys << choice.key;
    }
    return keys.join('|');
}

QJsonArray verbsOf(const std::vector<CommandSpec>& specs)
{
    QJsonArray verbs;
    for (const CommandSpec& spec : specs)
        verbs.append(QJsonObject{{"command", usageOf(spec)}, {"meaning", spec.label}});
    return verbs;
}

QJsonObject summaryOf(const Protocol& protocol)
{
    QJsonArray roles;
    for (const Role role : protocol.roles())
        roles.append(keyOf(role));
    return {{"id", protocol.id()},
            {"title", protocol.title()},
            {"line", describe(protocol.defaultLine())},
            {"roles", roles}};
}

struct KnownTable {
    QString setting;
    QStringList ignoredColumns;
};

/// Which of a protocol's tables has the header of `file`.
std::optional<KnownTable> knownTable(const Protocol& protocol, const Attachment& file)
{
    const auto* source = dynamic_cast<const TableSource*>(&protocol);
    if (!source)
        return std::nullopt;
    LinkSetup setup = protocol.defaultSetup();
    setup.settings = setup.settings.validated(protocol.settings());
    for (const SettingSpec& spec : protocol.settings()) {
        const auto kind = source->table(spec.key, setup);
        if (!kind)
            continue;
        try {
            return KnownTable{spec.key, readTable(file.content, file.name, kind->columns).ignoredColumns};
        } catch (const Error&) {
            continue;
        }
    }
    return std::nullopt;
}

/// A table that the protocol cannot inspect alone refers to its link's other files.
void refuseDependentTable(const Protocol& protocol, const Attachment& file)
{
    if (const auto table = knownTable(protocol, file))
        throw Error(
            CliText::tr("%1 can be checked only with the other files of its link. Inspect a site that "
                        "names it in the setting \"%2\".")
                .arg(file.name, table->setting));
}

void printInspected(const Protocol& protocol, const Attachment& file, Format format)
{
    const QJsonObject content = protocol.inspect(file);
    if (const auto table = knownTable(protocol, file); table && !table->ignoredColumns.isEmpty())
        warn(CliText::tr("%1: these columns are not known, and are ignored: %2.")
                 .arg(file.name, table->ignoredColumns.join(", ")));
    printObject(content, format);
}

} // namespace

int inspect(const Request& request, const ProtocolRegistry& protocols)
{
    const QString& path = request.files.first();
    Attachment file = readAttachment(path);
    file.name = path;
    if (file.content.isEmpty())
        throw Error(CliText::tr("%1 is empty.").arg(path));
    if (!request.protocol.isEmpty() && !looksLikeSite(file.content)) {
        const Protocol& protocol = protocols.get(request.protocol);
        if (!protocol.canInspect(file))
            refuseDependentTable(protocol, file);
        printInspected(protocol, file, request.format);
        return 0;
    }
    for (const auto& protocol : protocols.all()) {
        if (protocol->canInspect(file)) {
            printInspected(*protocol, file, request.format);
            return 0;
        }
    }
    for (const auto& protocol : protocols.all())
        refuseDependentTable(*protocol, file);
    // A workbook, or a list in a foreign encoding, shows no header to be recognised by.
    if (const TablePreview table = previewTable(file, {}); !table.encoding)
        throw Error(table.problems.front());
    if (!looksLikeSite(file.content))
        throw Error(
            CliText::tr(
                "%1 is not a site, device file or point list that can be recognised. With --protocol, the message says what it lacks.")
                .arg(path));
    const Station checked(protocols, loadSite(path, protocols), {}, Attention::None);
    for (const QString& warning : checked.site().warnings)
        warn(warning);
    printObject(toJson(checked.site()), request.format);
    return 0;
}

int events(const Request& request, const ProtocolRegistry& /*protocols*/)
{
    if (request.separator && request.format != Format::Csv)
        throw UsageError(CliText::tr("--separator is only for CSV. Add --csv."));
    const CsvSeparator separator = request.separator.value_or(CsvSeparator::Comma);
    EventQuery query{request.search, categoryFromKey(request.category), request.link};
    if (!request.from.isEmpty())
        query.since = parseStartOption("--from", request.from);
    if (!request.until.isEmpty())
        query.until = parseEndOption("--until", request.until);
    const Journal journal(request.data.isEmpty() ? defaultDataFolder(false) : request.data,
                          Journal::Access::Read);
    if (request.format == Format::Csv)
        print(withSeparator(eventCsvHeader(), separator));
    journal.find(query, Journal::Order::OldestFirst, 0, [&](const Event& event) {
        print(request.format == Format::Csv ? withSeparator(toCsv(event), separator)
                                            : eventLine(event, request.format) + '\n');
        return true;
    });
    return 0;
}

int describeProtocols(const Request& request, const ProtocolRegistry& protocols)
{
    if (request.protocol.isEmpty()) {
        QJsonArray all;
        for (const auto& protocol : protocols.all())
            all.append(summaryOf(*protocol));
        printObject({{"protocols", all}}, request.format);
        return 0;
    }
    const Protocol& protocol = protocols.get(request.protocol);
    QJsonArray settings;
    for (const SettingSpec& spec : protocol.settings())
        settings.append(QJsonObject{{"key", spec.key},
                                    {"preset", spec.defaultValue},
                                    {"range", allowedValues(spec)},
                                    {"text", spec.help.isEmpty() ? spec.label : spec.help}});
    QJsonArray scenarios;
    for (const NamedScenario& scenario : protocol.scenarios())
        scenarios.append(QJsonObject{{"name", scenario.name}, {"text", scenario.label}});
    QJsonObject object = summaryOf(protocol);
    object["settings"] = settings;
    object["scenarios"] = scenarios;
    object["commands"] = verbsOf(protocol.commands());
    object["faults"] = verbsOf(protocol.faults());
    printObject(object, request.format);
    return 0;
}

int ports(const Request& request, const ProtocolRegistry& /*protocols*/)
{
    QJsonArray found;
    for (const PortListing& port : listPorts())
        found.append(QJsonObject{{"path", port.path},
                                 {"text", port.description},
                                 {"usb", port.usb ? QJsonValue(port.usb->toText()) : QJsonValue()}});
    if (found.isEmpty() && request.format == Format::Table)
        warn(CliText::tr("No serial port was found. Pseudo-terminals are not listed, but can be named."));
    else
        printObject({{"ports", found}}, request.format);
    return 0;
}

int calculate(const Calculator& calculator, const Request& request)
{
    Settings inputs = request.settings.validated(calculator.inputs);
    for (const SettingSpec& spec : calculator.inputs) {
        if (spec.isFile() && !inputs.text(spec.key).isEmpty())
            inputs.attach(spec.key, {readAttachment(inputs.text(spec.key))});
    }
    printObject(calculator.run(inputs), request.format);
    return 0;
}

} // namespace fieldwatch::cli
