#include "protocols/profibus/operator_commands.h"

#include "protocols/core/error.h"
#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

QString slotTimeWarning()
{
    return ProfibusText::tr(
        "Other masters run this bus. A PC cannot keep their default slot time: unless all of them are set to a long one, it will miss the token and disturb their traffic.");
}

std::vector<CommandSpec> operatorCommandSpecs()
{
    return {{verbs::forget,
             ProfibusText::tr("Forget a station"),
             {{"address", ProfibusText::tr("Address"), SettingKind::Integer, {}, 0, 126}}},
            {verbs::resetCounters, ProfibusText::tr("Reset the counters")}};
}

CommandInfo describeOperatorCommand(const Command& command)
{
    if (command.verb == verbs::resetCounters)
        return {.text = ProfibusText::tr("Reset the counters"), .recipient = Recipient::Monitor};
    if (command.verb != verbs::forget)
        throw Error(ProfibusText::tr("Unknown command \"%1\". Use one of: %2.")
                        .arg(command.verb, "forget, reset-counters"));
    const QString address = operatorCommandSpecs()[0].parameters[0].normalised(command.arguments.value(0));
    return {ProfibusText::tr("Forget station %1").arg(address), "station/" + address, Recipient::Monitor};
}

} // namespace fieldwatch::profibus
