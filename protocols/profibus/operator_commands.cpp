#include "protocols/profibus/operator_commands.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/profibus/command_arguments.h"
#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

CommandInfo describeStationCommand(const QString& verb, const Arguments& arguments)
{
    const QString address = arguments.text("address");
    const auto confirmed = [&](const QString& text, const QString& warning = {}) {
        return CommandInfo{text, "station/" + address, Recipient::Master, true, warning};
    };
    if (verb == verbs::forget)
        return {ProfibusText::tr("Forget station %1").arg(address), "station/" + address, Recipient::Monitor};
    if (verb == verbs::readDiagnosis)
        return {ProfibusText::tr("Read the diagnosis of slave %1").arg(address), "station/" + address};
    if (verb == verbs::stopSlave)
        return confirmed(ProfibusText::tr("Stop slave %1 and clear its outputs").arg(address));
    if (verb == verbs::setOutputs)
        return confirmed(
            ProfibusText::tr("Set the outputs of slave %1 to %2")
                .arg(address, toSpacedHex(arguments.bytes("bytes"))),
            ProfibusText::tr(
                "Whatever is wired to these outputs will move. Make sure that nobody is in danger."));
    if (verb == verbs::setAddress)
        return confirmed(
            ProfibusText::tr("Change the address of slave %1 to %2")
                .arg(address, arguments.text("new-address")),
            ProfibusText::tr(
                "The slave keeps the new address. A master that expects it at the old one will not find it."));
    if (verb == verbs::setWatchdog)
        return confirmed(
            ProfibusText::tr("Set the watchdog of slave %1 to %2 ms")
                .arg(address, arguments.text("milliseconds")),
            arguments.integer("milliseconds") == 0
                ? ProfibusText::tr("With no watchdog, the outputs stay on if this PC or the cable fails.")
                : ProfibusText::tr("The slave starts anew, and its outputs are cleared."));
    if (verb == verbs::setResponseDelay)
        return confirmed(
            ProfibusText::tr("Set the minimum response delay of slave %1 to %2 bit times")
                .arg(address, arguments.text("bit-times")),
            ProfibusText::tr("A master whose slot time is shorter than this will lose the slave."));
    return confirmed(
        ProfibusText::tr("Send %1 to station %2, SAP %3: %4")
            .arg(arguments.text("service"), address, arguments.text("sap"),
                 toSpacedHex(arguments.bytes("bytes"))),
        ProfibusText::tr("The bytes go out unchecked, and may change the station or its outputs."));
}

} // namespace

QString slotTimeWarning()
{
    return ProfibusText::tr(
        "Other masters run this bus. A PC cannot keep their default slot time: unless all of them are set to a long one, it will miss the token and disturb their traffic.");
}

std::vector<CommandSpec> operatorCommandSpecs()
{
    const SettingSpec address = addressSpec(ProfibusText::tr("Address"));
    const SettingSpec bytes{"bytes", ProfibusText::tr("Bytes in hex"), SettingKind::Text};
    SettingSpec service{"service", ProfibusText::tr("Service"), SettingKind::Choice};
    for (const char* key : {"sda-low", "sda-high", "sdn-low", "sdn-high", "srd-low", "srd-high"})
        service.choices.push_back({key, key});
    return {{verbs::join, ProfibusText::tr("Join the ring")},
            {verbs::leave, ProfibusText::tr("Leave the ring")},
            {verbs::scan,
             ProfibusText::tr("Scan the addresses"),
             {addressSpec(ProfibusText::tr("First address"), "0", "first"),
              addressSpec(ProfibusText::tr("Last address"), "126", "last")}},
            {verbs::startSlave,
             ProfibusText::tr("Start a slave from its GSD file"),
             {address,
              {"setup", ProfibusText::tr("GSD file, module=NAME and PARAMETER=CHOICE"), SettingKind::Text}}},
            {verbs::stopSlave, ProfibusText::tr("Stop a slave"), {address}},
            {verbs::setOutputs, ProfibusText::tr("Set a slave's outputs"), {address, bytes}},
            {verbs::setAddress,
             ProfibusText::tr("Change a slave's address"),
             {address,
              {"new-address",
               ProfibusText::tr("New address"),
               SettingKind::Integer,
               {},
               0,
               deliveryAddress - 1}}},
            {verbs::setWatchdog,
             ProfibusText::tr("Change a slave's watchdog"),
             {address,
              {"milliseconds",
               ProfibusText::tr("Watchdog"),
               SettingKind::Integer,
               {},
               0,
               double(SlaveParameters::longestWatchdog.count()),
               "ms"}}},
            {verbs::setResponseDelay,
             ProfibusText::tr("Change a slave's minimum response delay"),
             {address,
              {"bit-times", ProfibusText::tr("Minimum response delay"), SettingKind::Integer, {}, 11, 255}}},
            {verbs::readDiagnosis, ProfibusText::tr("Read a slave's diagnosis"), {address}},
            {verbs::send,
             ProfibusText::tr("Send one FDL request"),
             {service,
              {"address", address.label, SettingKind::Integer, {}, 0, broadcastAddress},
              {"sap", ProfibusText::tr("SAP, or -1 for none"), SettingKind::Integer, "-1", -1, 63},
              bytes}},
            {verbs::forget, ProfibusText::tr("Forget a station"), {address}},
            {verbs::resetCounters, ProfibusText::tr("Reset the counters")}};
}

SlaveSetup setupToStart(const QStringList& words, const GsdLibrary& library)
{
    SlaveSetup setup = parseSlaveSetup(words, library);
    if (setup.modules.empty())
        setup.addDefaultModules();
    if (const QString objection = setup.objection(); !objection.isEmpty())
        throw Error(setup.gsd->fileName + ": " + objection);
    return setup;
}

CommandInfo describeOperatorCommand(const Command& command, const GsdLibrary& library)
{
    const std::vector<CommandSpec> specs = operatorCommandSpecs();
    const CommandSpec* spec = findSpec(specs, command.verb);
    if (!spec)
        failUnknownVerb(command.verb, specs);
    const Arguments arguments(command, *spec);
    if (command.verb == verbs::join)
        return {.text = spec->label, .confirm = true, .warning = slotTimeWarning()};
    if (command.verb == verbs::leave)
        return {.text = spec->label,
                .confirm = true,
                .warning =
                    ProfibusText::tr("The slaves that this PC runs are stopped, and their outputs cleared.")};
    if (command.verb == verbs::resetCounters)
        return {.text = spec->label, .recipient = Recipient::Monitor};
    if (command.verb == verbs::scan) {
        if (arguments.integer("first") > arguments.integer("last"))
            throw UsageError(ProfibusText::tr("The first address must not be above the last."));
        return {
            ProfibusText::tr("Scan addresses %1 to %2").arg(arguments.text("first"), arguments.text("last"))};
    }
    if (command.verb == verbs::startSlave) {
        const SlaveSetup setup = setupToStart(command.arguments, library);
        return {
            ProfibusText::tr("Start slave %1 as %2 (%3)")
                .arg(arguments.text("address"), setup.gsd->model, describe(ioSizeOf(setup.configuration()))),
            "station/" + arguments.text("address"), Recipient::Master, true,
            setup.head.watchdogOn
                ? ProfibusText::tr("This PC takes the slave over, with all its outputs at zero.")
                : ProfibusText::tr("With no watchdog, the outputs stay on if this PC or the cable fails.")};
    }
    if (arguments.address() == broadcastAddress && !arguments.text("service").startsWith(u"sdn"))
        throw UsageError(ProfibusText::tr("Only SDN can be sent to all stations."));
    return describeStationCommand(command.verb, arguments);
}

} // namespace fieldwatch::profibus
