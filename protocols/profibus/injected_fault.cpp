#include "protocols/profibus/injected_fault.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/enum_keys.h"
#include "protocols/profibus/command_arguments.h"
#include "protocols/profibus/dp_slave.h"
#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

constexpr EnumKeys<InjectedFault::Transceiver, 4> transceiverKeys{{"deaf", "mute", "babbling", "sound"}};

} // namespace

std::vector<CommandSpec> faultSpecs()
{
    const auto master = [](const char* usual) { return addressSpec(ProfibusText::tr("Master"), usual); };
    const auto slave = [](const char* usual) { return addressSpec(ProfibusText::tr("Slave"), usual); };
    const auto station = [](const char* usual) { return addressSpec(ProfibusText::tr("Station"), usual); };
    const SettingSpec on{"on", ProfibusText::tr("Fault present"), SettingKind::Boolean, "true"};
    const SettingSpec transceiver{.key = "kind",
                                  .label = ProfibusText::tr("Transceiver"),
                                  .kind = SettingKind::Choice,
                                  .defaultValue = "deaf",
                                  .choices = {{"deaf", ProfibusText::tr("Hears nothing")},
                                              {"mute", ProfibusText::tr("Sends nothing")},
                                              {"babbling", ProfibusText::tr("Never stops sending")},
                                              {"sound", ProfibusText::tr("Sound again")}}};
    const auto bytes = [](const char* usual) {
        return SettingSpec{"bytes", ProfibusText::tr("Bytes in hex"), SettingKind::Text, usual};
    };
    return {{"several-tokens", ProfibusText::tr("Several tokens"), {master("6")}},
            {"token-lost", ProfibusText::tr("Token lost"), {master("4")}},
            {"token-lost-in-passing", ProfibusText::tr("Token lost in passing"), {master("4")}},
            {"duplicate-address", ProfibusText::tr("Duplicate address"), {station("21"), on}},
            {"faulty-transceiver", ProfibusText::tr("Faulty transceiver"), {station("6"), transceiver}},
            {"remove", ProfibusText::tr("Switch a station off"), {station("4")}},
            {"add", ProfibusText::tr("Switch a station on, or add a master"), {station("4")}},
            {"diagnosis", ProfibusText::tr("Channel fault in a slave"), {slave("12"), on}},
            {"wrong-module", ProfibusText::tr("Wrong module in a slave"), {slave("22"), on}},
            {"wrong-device", ProfibusText::tr("Wrong device at an address"), {slave("35"), on}},
            {"inputs", ProfibusText::tr("Fix a slave's inputs"), {slave("11"), bytes("FF")}},
            {"noise", ProfibusText::tr("Noise on the line"), {bytes("00 DC FF 68 E5 10")}},
            {"repair", ProfibusText::tr("Repair everything")}};
}

std::optional<InjectedFault> parseFault(const Command& command)
{
    const std::vector<CommandSpec> specs = faultSpecs();
    const CommandSpec* spec = findSpec(specs, command.verb);
    if (!spec)
        return std::nullopt;
    const Arguments arguments(command, *spec);
    return InjectedFault{
        InjectedFault::Kind(spec - specs.data()), arguments.address(), arguments.boolean("on"),
        transceiverKeys.find(arguments.text("kind")).value_or(InjectedFault::Transceiver::Sound),
        arguments.bytes("bytes")};
}

CommandInfo describeFault(const Command& command, const InjectedFault& fault)
{
    const QString label = faultSpecs().at(std::size_t(fault.kind)).label;
    const bool ofStation = fault.kind < InjectedFault::Kind::Noise;
    return {command.arguments.isEmpty() ? label : label + ": " + command.arguments.join(' '),
            ofStation ? "station/" + QString::number(fault.address) : "link", Recipient::Simulator};
}

bool applyDeviceFault(const InjectedFault& fault, DpSlave& slave)
{
    using Kind = InjectedFault::Kind;
    DpSlave::Faults faults = slave.faults();
    switch (fault.kind) {
    case Kind::Diagnosis: faults.diagnosis = fault.on; break;
    case Kind::WrongModule: faults.wrongModule = fault.on; break;
    case Kind::WrongDevice: faults.wrongDevice = fault.on; break;
    case Kind::Inputs: faults.inputs = fault.bytes; break;
    default: return false;
    }
    slave.setFaults(faults);
    return true;
}

} // namespace fieldwatch::profibus
