#include "protocols/lon/commands.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/enum_keys.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/property_writer.h"

namespace fieldwatch::lon {

namespace {

constexpr EnumKeys<Verb, 18> verbKeys{{"discover", "read", "status", "clear-status", "wink", "online",
                                       "offline", "variables", "bindings", "properties", "preview", "set",
                                       "save", "compare", "restore", "service", "advice", "forget"}};
constexpr qsizetype mostListedAssignments = 12;

Selection parseSelection(const QString& text)
{
    Selection selection{.all = text == u"all"};
    for (const QString& name : selection.all ? QStringList() : text.split(',')) {
        const auto device = parseDeviceName(name.trimmed());
        if (!device) {
            throw UsageError(
                LonText::tr("\"%1\" is no device. Give subnet/node such as 1/42, a Neuron ID of 12 hex "
                            "digits, several with commas, or \"all\".")
                    .arg(name));
        }
        if (std::ranges::count(selection.devices, *device) == 0)
            selection.devices.push_back(*device);
    }
    return selection;
}

[[noreturn]] void failUsage(const CommandSpec& spec)
{
    QString usage = spec.verb;
    for (const SettingSpec& parameter : spec.parameters)
        usage +=
            parameter.key == allowMemoryWord ? " [" + parameter.key + ']' : ' ' + parameter.key.toUpper();
    throw UsageError(LonText::tr("Write it as: %1").arg(usage));
}

QString assignmentsText(const QStringList& arguments)
{
    QStringList lines;
    for (qsizetype at = 0; at + 2 < arguments.size(); at += 3)
        lines << QString("%1 %2: %3")
                     .arg(arguments[at], arguments[at + 1],
                          QString(arguments[at + 2]).replace(changeArrow.toString(), " → "));
    const qsizetype more = lines.size() - mostListedAssignments;
    if (more > 0)
        lines = lines.first(mostListedAssignments) << LonText::tr("and %1 more").arg(more);
    return lines.join("; ");
}

} // namespace

std::vector<CommandSpec> commandSpecs()
{
    const SettingSpec devices{.key = "devices",
                              .label = LonText::tr("Devices"),
                              .help =
                                  LonText::tr("Subnet/node or Neuron ID, several with commas, or \"all\".")};
    const SettingSpec device{.key = "device", .label = LonText::tr("Device")};
    const SettingSpec property{
        .key = "property",
        .label = LonText::tr("Property"),
        .help =
            LonText::tr("heartbeat, receive-timeout, throttle, min-delta, or a key from \"properties\".")};
    const SettingSpec value{.key = "value", .label = LonText::tr("Value")};
    const SettingSpec file{.key = "file", .label = LonText::tr("Property file, as @FILE")};
    const SettingSpec memory{.key = allowMemoryWord.toString(),
                             .label = LonText::tr("Optional: allow direct memory writes")};
    const SettingSpec variable{.key = "variable", .label = LonText::tr("Variable")};
    SettingSpec service{.key = "service",
                        .label = LonText::tr("Service"),
                        .kind = SettingKind::Choice,
                        .defaultValue = "repeated"};
    for (const Service choice : {Service::Acknowledged, Service::Repeated, Service::Unacknowledged})
        service.choices.push_back({keyOf(choice), describe(choice)});
    const SettingSpec retries{.key = "retries",
                              .label = LonText::tr("Retries or repeats"),
                              .kind = SettingKind::Integer,
                              .defaultValue = "3",
                              .maximum = 15};
    return {
        {verbKeys.key(Verb::Discover), LonText::tr("Search for devices"), {}},
        {verbKeys.key(Verb::Read), LonText::tr("Read everything again"), {devices}},
        {verbKeys.key(Verb::Status), LonText::tr("Read status and error counters"), {devices}},
        {verbKeys.key(Verb::ClearStatus), LonText::tr("Clear error counters"), {devices}},
        {verbKeys.key(Verb::Wink), LonText::tr("Wink"), {devices}},
        {verbKeys.key(Verb::Online), LonText::tr("Set online"), {devices}},
        {verbKeys.key(Verb::Offline), LonText::tr("Set offline"), {devices}},
        {verbKeys.key(Verb::Variables), LonText::tr("Read variables"), {devices}},
        {verbKeys.key(Verb::Bindings), LonText::tr("Read bindings"), {devices}},
        {verbKeys.key(Verb::Properties), LonText::tr("Read properties"), {devices}},
        {verbKeys.key(Verb::Preview), LonText::tr("Show what would change"), {devices, property, value}},
        {verbKeys.key(Verb::Set), LonText::tr("Write properties"), {devices, property, value, memory}},
        {verbKeys.key(Verb::Save), LonText::tr("Print properties as a file"), {device}},
        {verbKeys.key(Verb::Compare), LonText::tr("Compare with a property file"), {devices, file}},
        {verbKeys.key(Verb::Restore), LonText::tr("Restore properties from a file"), {devices, file, memory}},
        {verbKeys.key(Verb::SetService),
         LonText::tr("Change a binding's service"),
         {device, variable, service, retries}},
        {verbKeys.key(Verb::Advice), LonText::tr("Read all devices and give advice"), {}},
        {verbKeys.key(Verb::Forget), LonText::tr("Remove from the list"), {devices}},
    };
}

Order parseOrder(const Command& command)
{
    const auto verb = verbKeys.find(command.verb);
    if (!verb)
        failUnknownVerb(command.verb, commandSpecs());
    const CommandSpec spec = commandSpecs()[std::size_t(*verb)];
    Order order{.verb = *verb};
    QStringList arguments = command.arguments;
    const bool mayAllow = *verb == Verb::Set || *verb == Verb::Restore;
    order.allowMemory = mayAllow && !arguments.isEmpty() && arguments.last() == allowMemoryWord;
    if (order.allowMemory)
        arguments.removeLast();

    if (*verb == Verb::Set || *verb == Verb::Preview) {
        if (arguments.isEmpty() || arguments.size() % 3 != 0)
            failUsage(spec);
        for (qsizetype at = 0; at < arguments.size(); at += 3)
            order.assignments.push_back(
                {parseSelection(arguments[at]), arguments[at + 1], arguments[at + 2]});
        return order;
    }
    if (arguments.size() != std::ssize(spec.parameters) - (mayAllow ? 1 : 0))
        failUsage(spec);
    order.selection = parseSelection(arguments.value(0, "all"));
    if ((*verb == Verb::Save || *verb == Verb::SetService) && order.selection.devices.size() != 1)
        failUsage(spec);
    if (*verb == Verb::Compare || *verb == Verb::Restore)
        order.file = PropertyFile::read(arguments[1]);
    if (*verb == Verb::SetService) {
        order.variable = arguments[1];
        order.service =
            serviceFromKey(spec.parameters[2].normalised(arguments[2])).value_or(Service::Acknowledged);
        order.retries = spec.parameters[3].normalised(arguments[3]).toInt();
    }
    return order;
}

CommandInfo describeOrder(const Command& command)
{
    const Order order = parseOrder(command);
    const QString devices = command.arguments.value(0);
    CommandInfo info{.text = commandSpecs()[std::size_t(order.verb)].label};
    if (!order.assignments.empty())
        info.text += ": " + assignmentsText(command.arguments);
    else if (order.verb == Verb::SetService)
        info.text +=
            QString(": %1 %2 → %3, %4")
                .arg(devices, order.variable, describe(order.service), QString::number(order.retries));
    else if (!devices.isEmpty())
        info.text += ": " + devices;
    const auto single = parseDeviceName(devices);
    if (single && std::ranges::all_of(order.assignments, [&](const Assignment& each) {
            return each.selection.devices == std::vector{*single};
        }))
        info.source = "device/" + nameOf(*single) + "/state";

    constexpr std::array changing{Verb::ClearStatus, Verb::Online,     Verb::Offline, Verb::Set,
                                  Verb::Restore,     Verb::SetService, Verb::Forget};
    info.confirm = std::ranges::count(changing, order.verb) > 0;
    if (order.verb == Verb::Forget)
        info.recipient = Recipient::Monitor;
    if (order.allowMemory)
        info.warning = memoryWriteWarning();
    else if (order.verb == Verb::Offline)
        info.warning = LonText::tr("An offline device stops controlling its equipment.");
    else if (order.verb == Verb::SetService)
        info.warning =
            LonText::tr("The count also applies to other variables that use the same address entry. A "
                        "network tool's database will not know of this change.");
    return info;
}

void addChange(Command& command, const Device& device, std::size_t propertyIndex, ByteView value)
{
    const Property& property = device.interface->properties[propertyIndex];
    const Bytes& present = device.properties[propertyIndex].value;
    const bool allowed = command.arguments.size() % 3 == 1;
    if (allowed)
        command.arguments.removeLast();
    QString text = property.type.exactText(value);
    if (property.type.encoding != Encoding::Text && !present.empty())
        text = property.type.exactText(present) + changeArrow.toString() + text;
    command.arguments << device.commandName() << property.key << text;
    if (allowed || !property.variable)
        command.arguments << allowMemoryWord.toString();
}

} // namespace fieldwatch::lon
