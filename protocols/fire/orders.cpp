#include "protocols/fire/orders.h"

#include "protocols/core/command_specs.h"
#include "protocols/fire/fire_text.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

constexpr std::size_t verbCount = 21;
constexpr EnumKeys<Verb, verbCount> verbKeys{
    {"reset",    "auto-reset", "silence-bells", "block",      "walk-test",        "inhibit", "test",
     "stop-all", "start-all",  "accumulation",  "panel-info", "transponder-info", "scan",    "fire",
     "open",     "silent",     "dead",          "noise",      "loop-noise",       "storm",   "clear"}};
constexpr EnumKeys<WalkScope::Kind, 4> walkScopeKeys{{"all", "panel", "floor", "zone"}};

enum class Argument : std::uint8_t {
    State,
    Point,
    Input,
    Transponder,
    Panel,
    Group,
    Scope,
    Seconds,
    Percent
};

std::vector<Argument> argumentsOf(Verb verb)
{
    using enum Argument;
    switch (verb) {
    case Verb::AutoReset:
    case Verb::SilenceBells:
    case Verb::Storm: return {State};
    case Verb::Block: return {Group, State};
    case Verb::WalkTest: return {State, Scope};
    case Verb::Inhibit:
    case Verb::Test:
    case Verb::Open: return {Point, State};
    case Verb::Fire: return {Input, State};
    case Verb::Accumulation: return {Seconds};
    case Verb::PanelInfo: return {Panel};
    case Verb::TransponderInfo: return {Transponder};
    case Verb::Silent: return {Transponder, State};
    case Verb::Dead: return {Panel, State};
    case Verb::Noise:
    case Verb::LoopNoise: return {Percent};
    default: return {};
    }
}

bool tierHasVerb(Tier tier, Verb verb)
{
    using enum Verb;
    constexpr std::array receiverOnly{SilenceBells, Block, PanelInfo, TransponderInfo, Dead, LoopNoise};
    return tier == Tier::Receiver ? verb != Scan : std::ranges::count(receiverOnly, verb) == 0;
}

QString verbLabel(Verb verb)
{
    switch (verb) {
    case Verb::Reset: return FireText::tr("Reset");
    case Verb::AutoReset: return FireText::tr("Auto-reset");
    case Verb::SilenceBells: return FireText::tr("Silence zone bells");
    case Verb::Block: return FireText::tr("Block a group of outputs");
    case Verb::WalkTest: return FireText::tr("Walk test");
    case Verb::Inhibit: return FireText::tr("Inhibit a point");
    case Verb::Test: return FireText::tr("Operation test or output test");
    case Verb::StopAll: return FireText::tr("Stop all transponders");
    case Verb::StartAll: return FireText::tr("Start all transponders");
    case Verb::Accumulation: return FireText::tr("Accumulation time");
    case Verb::PanelInfo: return FireText::tr("Panel information");
    case Verb::TransponderInfo: return FireText::tr("Transponder information");
    case Verb::Scan: return FireText::tr("Search the loop");
    case Verb::Fire: return FireText::tr("Fire");
    case Verb::Open: return FireText::tr("Open circuit");
    case Verb::Silent: return FireText::tr("Silent transponder");
    case Verb::Dead: return FireText::tr("Dead panel");
    case Verb::Noise: return FireText::tr("Line noise");
    case Verb::LoopNoise: return FireText::tr("Noise on the loops");
    case Verb::Storm: return FireText::tr("Fire on every input");
    case Verb::Clear: break;
    }
    return FireText::tr("Remove all faults");
}

SettingSpec specOf(Argument argument)
{
    switch (argument) {
    case Argument::State:
        return {.key = "state",
                .label = FireText::tr("State"),
                .kind = SettingKind::Choice,
                .defaultValue = "on",
                .choices = {{"on", FireText::tr("On")}, {"off", FireText::tr("Off")}}};
    case Argument::Point:
        return {.key = "point",
                .label = FireText::tr("Point"),
                .defaultValue = "input/1/7/1",
                .help = FireText::tr("input or output, then panel, transponder and channel")};
    case Argument::Input:
        return {.key = "input",
                .label = FireText::tr("Input"),
                .defaultValue = "input/1/7/2",
                .help = FireText::tr("input, then panel, transponder and channel")};
    case Argument::Transponder:
        return {
            .key = "transponder", .label = FireText::tr("Transponder"), .defaultValue = "transponder/1/9"};
    case Argument::Panel: return {.key = "panel", .label = FireText::tr("Panel"), .defaultValue = "panel/1"};
    case Argument::Scope:
        return {.key = "scope",
                .label = FireText::tr("Scope"),
                .defaultValue = "all",
                .help = "all, panel/1, floor/B1, zone/…"};
    case Argument::Seconds:
        return {.key = "seconds",
                .label = FireText::tr("Time"),
                .kind = SettingKind::Integer,
                .defaultValue = "0",
                .maximum = 60,
                .unit = "s"};
    case Argument::Percent:
        return {.key = "percent",
                .label = FireText::tr("Damaged frames"),
                .kind = SettingKind::Integer,
                .defaultValue = "10",
                .maximum = 100,
                .unit = "%"};
    case Argument::Group: break;
    }
    SettingSpec group{.key = "group",
                      .label = FireText::tr("Group"),
                      .kind = SettingKind::Choice,
                      .defaultValue = "sounders"};
    for (std::size_t index = 0; index < outputGroupCount; ++index)
        group.choices.push_back({outputGroupKeys.key(OutputGroup(index)), labelOf(OutputGroup(index))});
    return group;
}

std::vector<CommandSpec> specsOfVerbs(Tier tier, Verb first, Verb last)
{
    std::vector<CommandSpec> specs;
    for (int index = int(first); index <= int(last); ++index) {
        if (!tierHasVerb(tier, Verb(index)))
            continue;
        specs.push_back({verbKeys.key(Verb(index)), verbLabel(Verb(index))});
        std::ranges::transform(argumentsOf(Verb(index)), std::back_inserter(specs.back().parameters), specOf);
    }
    return specs;
}

WalkScope readWalkScope(const QString& text, const Installation& site)
{
    const auto kind = walkScopeKeys.find(text.section('/', 0, 0).toLower());
    WalkScope scope{kind.value_or(WalkScope::Kind::All), text.section('/', 1)};
    bool exists = kind && scope.name.isEmpty();
    if (scope.kind == WalkScope::Kind::Panel) {
        exists = site.hasPanel(scope.name.toInt());
    } else if (scope.kind != WalkScope::Kind::All) {
        if (scope.kind == WalkScope::Kind::Floor)
            scope.name = Floor::parse(scope.name).key;
        exists =
            !scope.name.isEmpty() && std::ranges::any_of(site.points.all(), [&](const ListedPoint& point) {
                return scope.covers(point.id, site.points);
            });
    }
    if (!exists)
        throw UsageError(
            FireText::tr(
                "\"%1\" is nothing to test. Use all, panel/N, or floor/NAME or zone/NAME of the point list.")
                .arg(text));
    return scope;
}

PointId readAddress(Argument argument, const QString& text, const Installation& site, bool simulated)
{
    std::optional<PointId> point;
    if (argument == Argument::Panel) {
        if (const auto panel = parsePanel(text))
            point = PointId{Side::Input, {*panel, 0}};
    } else if (argument == Argument::Transponder) {
        if (const auto transponder = parseTransponder(text))
            point = PointId{Side::Input, *transponder};
    } else {
        point = parsePoint(text);
    }
    if (!point || (argument == Argument::Input && point->side != Side::Input)) {
        throw UsageError(
            FireText::tr(
                "\"%1\" is not an address like %2. Panels are 1-8, transponders 1-254 and channels 1-4.")
                .arg(text, specOf(argument).defaultValue));
    }
    const auto [panel, number] = point->transponder;
    if (!site.hasPanel(panel))
        throw UsageError(FireText::tr("This link has no panel %1.").arg(panel));
    if (simulated && number != 0 && !std::ranges::binary_search(site.simulatedTransponders(panel), number)) {
        throw UsageError(FireText::tr("The simulator has no %1. That panel has these transponders: %2.")
                             .arg(nameOf(point->transponder), rangesText(site.simulatedTransponders(panel))));
    }
    return *point;
}

void readArgument(Order& order, Argument argument, const QString& given, const Installation& site)
{
    const QString text = specOf(argument).normalised(given);
    switch (argument) {
    case Argument::State: order.on = text == u"on"; break;
    case Argument::Group: order.group = outputGroupKeys.find(text).value_or(OutputGroup::Other); break;
    case Argument::Scope: order.scope = readWalkScope(text, site); break;
    case Argument::Seconds:
    case Argument::Percent: order.amount = text.toInt(); break;
    default: order.point = readAddress(argument, text, site, order.verb >= Verb::Fire);
    }
}

QString writeArgument(const Order& order, Argument argument)
{
    switch (argument) {
    case Argument::State: return order.on ? "on" : "off";
    case Argument::Point:
    case Argument::Input: return nameOf(order.point);
    case Argument::Transponder: return nameOf(order.point.transponder);
    case Argument::Panel: return panelName(order.point.transponder.panel);
    case Argument::Group: return outputGroupKeys.key(order.group);
    case Argument::Scope: return order.scope.key();
    case Argument::Seconds:
    case Argument::Percent: break;
    }
    return QString::number(order.amount);
}

CommandInfo describePointOrder(const Order& order, const Installation& site)
{
    const bool input = order.point.side == Side::Input;
    CommandInfo info{.source = nameOf(order.point), .confirm = true};
    if (order.verb == Verb::Inhibit) {
        info.text = order.on ? FireText::tr("Inhibit %1") : FireText::tr("Lift the inhibit of %1");
        info.warning =
            input ? FireText::tr("A fire at this point will not be reported until the inhibit is lifted.")
                  : FireText::tr("This output will not operate in a fire until the inhibit is lifted.");
    } else if (input) {
        info.text = order.on ? FireText::tr("Start the operation test of %1")
                             : FireText::tr("End the operation test of %1");
        info.warning = FireText::tr(
            "The input reports a real alarm. Linked outputs operate unless they are blocked or a walk test covers it.");
    } else {
        info.text = order.on ? FireText::tr("Start the output test of %1")
                             : FireText::tr("End the output test of %1");
        info.warning = FireText::tr("The equipment on this output really operates.");
    }
    info.text = info.text.arg(site.points.describe(order.point));
    if (!order.on)
        info.warning.clear();
    return info;
}

/// The verb's label with its arguments.
CommandInfo describePlainly(const Order& order, const Installation& site)
{
    CommandInfo info{.recipient = order.verb >= Verb::Fire ? Recipient::Simulator : Recipient::Master};
    QStringList details;
    for (const Argument argument : argumentsOf(order.verb)) {
        const QString written = writeArgument(order, argument);
        if (argument == Argument::State) {
            details << (order.on ? FireText::tr("On") : FireText::tr("Off"));
        } else if (argument == Argument::Seconds || argument == Argument::Percent) {
            details << written + ' ' + specOf(argument).unit;
        } else {
            info.source = written;
            details << (argument == Argument::Point || argument == Argument::Input
                            ? site.points.describe(order.point)
                            : written);
        }
    }
    info.text = details.isEmpty() ? verbLabel(order.verb) : verbLabel(order.verb) + ": " + details.join(", ");
    return info;
}

} // namespace

bool WalkScope::covers(PointId input, const PointList& points) const
{
    if (kind == Kind::All || kind == Kind::Panel)
        return kind == Kind::All || name.toInt() == input.transponder.panel;
    const ListedPoint* listed = points.find(input);
    return listed &&
           name.compare(kind == Kind::Floor ? listed->floor.key : listed->zone, Qt::CaseInsensitive) == 0;
}

QString WalkScope::key() const
{
    return kind == Kind::All ? walkScopeKeys.key(kind) : walkScopeKeys.key(kind) + '/' + name;
}

QString WalkScope::label() const
{
    switch (kind) {
    case Kind::All: return FireText::tr("All inputs");
    case Kind::Panel: return FireText::tr("Panel %1").arg(name);
    case Kind::Floor: return Floor::parse(name).label();
    case Kind::Zone: break;
    }
    return FireText::tr("Zone %1").arg(name);
}

Order readOrder(const Command& command, const Installation& site)
{
    const auto verb = verbKeys.find(command.verb.toLower());
    if (!verb || !tierHasVerb(site.wire.tier, *verb))
        failUnknownVerb(command.verb, specsOfVerbs(site.wire.tier, Verb::Reset, Verb::Clear));
    const std::vector<Argument> arguments = argumentsOf(*verb);
    const auto optional = [](Argument argument) {
        return argument == Argument::State || argument == Argument::Scope;
    };
    const qsizetype given = command.arguments.size();
    if (given > std::ssize(arguments) || !std::all_of(arguments.begin() + given, arguments.end(), optional)) {
        Command example{command.verb};
        for (const Argument argument : arguments)
            example.arguments << specOf(argument).defaultValue;
        throw UsageError(FireText::tr("Write this command like: %1").arg(toText(example)));
    }
    Order order{*verb};
    for (qsizetype index = 0; index < given; ++index)
        readArgument(order, arguments[index], command.arguments[index], site);
    if (site.isLoop() && order.verb == Verb::Inhibit && order.point.side == Side::Output)
        throw UsageError(
            FireText::tr("Outputs are inhibited by the loop panel. A loop has no such command."));
    return order;
}

Command toCommand(const Order& order)
{
    Command command{verbKeys.key(order.verb)};
    for (const Argument argument : argumentsOf(order.verb))
        command.arguments << writeArgument(order, argument);
    return command;
}

CommandInfo describeOrder(const Order& order, const Installation& site)
{
    if (order.verb == Verb::Inhibit || order.verb == Verb::Test)
        return describePointOrder(order, site);
    if (order.verb == Verb::Block) {
        return {.text = (order.on ? FireText::tr("Block outputs: %1") : FireText::tr("Unblock outputs: %1"))
                            .arg(labelOf(order.group)),
                .confirm = true,
                .warning =
                    order.on ? FireText::tr(
                                   "These outputs go off, and no rule drives them until they are unblocked.")
                             : FireText::tr("If a fire stands, these outputs operate at once.")};
    }
    if (order.verb == Verb::WalkTest) {
        return {
            .text = order.on ? FireText::tr("Start a walk test: %1").arg(order.scope.label())
                             : FireText::tr("End the walk test"),
            .recipient = Recipient::Monitor,
            .confirm = true,
            .warning =
                order.on
                    ? FireText::tr(
                          "Until the test ends, these inputs raise no fire alarm here and drive no outputs.")
                    : FireText::tr("An input that is still tripped becomes a fire.")};
    }
    CommandInfo info = describePlainly(order, site);
    info.confirm =
        order.verb == Verb::StopAll || order.verb == Verb::StartAll || order.verb == Verb::Accumulation;
    if (order.verb == Verb::Reset)
        info.recipient = Recipient::MonitorAndMaster;
    else if (order.verb == Verb::AutoReset)
        info.recipient = Recipient::Monitor;
    else if (order.verb == Verb::StopAll)
        info.warning =
            FireText::tr("No fire is detected and no output operates until all are started again.");
    else if (order.verb == Verb::Accumulation && order.amount > 0)
        info.warning = FireText::tr("Detectors report a fire only after it has lasted this long.");
    return info;
}

std::vector<CommandSpec> commandSpecs(Tier tier)
{
    return specsOfVerbs(tier, Verb::Reset, Verb::Scan);
}

std::vector<CommandSpec> faultSpecs(Tier tier)
{
    return specsOfVerbs(tier, Verb::Fire, Verb::Clear);
}

} // namespace fieldwatch::fire
