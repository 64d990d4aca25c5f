#include "protocols/mvb/faults.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/mvb/mvb_text.h"

namespace fieldwatch::mvb {

std::vector<CommandSpec> faultSpecs()
{
    const SettingSpec device{
        .key = "device", .label = MvbText::tr("Device address"), .defaultValue = "0x030"};
    const SettingSpec line{.key = "line",
                           .label = MvbText::tr("Line"),
                           .kind = SettingKind::Choice,
                           .defaultValue = "A",
                           .choices = {{"A", "A"}, {"B", "B"}}};
    // In the order of Fault::Kind.
    return {{"kill-master", MvbText::tr("Kill the master")},
            {"kill-device", MvbText::tr("Kill a device"), {device}},
            {"cut-line", MvbText::tr("Cut a line"), {line}},
            {"silence-source", MvbText::tr("Silence a source"), {device}},
            {"garble-source", MvbText::tr("Damage a source's replies"), {device}},
            {"hand-over", MvbText::tr("Hand mastership over")},
            {"repair", MvbText::tr("Repair everything")}};
}

std::vector<NamedScenario> faultScenarios()
{
    return {
        {"kill-master", MvbText::tr("The master fails once"), "2 kill-master\n"},
        {"takeover", MvbText::tr("The master fails and comes back"), "2.6 kill-master\n20 repair\n"},
        {"cut-line", MvbText::tr("Line A is cut"), "2 cut-line A\n"},
        {"silence-source", MvbText::tr("A source falls silent"), "2 silence-source 0x030\n"},
        {"drill", MvbText::tr("Each fault in turn"),
         "2 kill-master\n8 repair\n14 cut-line A\n20 repair\n26 silence-source 0x030\n32 repair\n40 repeat\n"}};
}

Fault parseFault(const Command& command)
{
    const std::vector<CommandSpec> specs = faultSpecs();
    const CommandSpec* spec = findSpec(specs, command.verb);
    if (!spec)
        failUnknownVerb(command.verb, specs);
    if (command.arguments.size() != qsizetype(spec->parameters.size())) {
        const QString argument =
            spec->parameters.empty() ? QString() : ' ' + spec->parameters[0].key.toUpper();
        throw UsageError(MvbText::tr("Write the command as: %1").arg(command.verb + argument));
    }
    Fault fault{.kind = Fault::Kind(spec - specs.data())};
    if (fault.kind == Fault::Kind::CutLine) {
        fault.line = spec->parameters[0].normalised(command.arguments[0]) == u"A" ? Line::A : Line::B;
    } else if (!spec->parameters.empty()) {
        const auto address = parseInteger(command.arguments[0]);
        if (!address || *address < 1 || *address > highestAddress)
            throw UsageError(
                MvbText::tr("\"%1\" is not a device address from 0x001 to 0xFFF.").arg(command.arguments[0]));
        fault.device = Address(*address);
    }
    return fault;
}

CommandInfo describe(const Fault& fault)
{
    CommandInfo info{.text = faultSpecs()[std::size_t(fault.kind)].label, .recipient = Recipient::Simulator};
    if (fault.kind == Fault::Kind::CutLine) {
        info.text += ": " + nameOf(fault.line);
        info.source = "line/" + nameOf(fault.line);
    } else if (fault.device != 0) {
        info.text += ": " + addressText(fault.device);
        info.source = "device/" + addressText(fault.device);
    } else if (fault.kind != Fault::Kind::Repair) {
        info.source = "master";
    }
    return info;
}

} // namespace fieldwatch::mvb
