#include "protocols/eis/simulation/fault.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/setting_specs.h"
#include "protocols/eis/control.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/profile.h"

namespace fieldwatch::eis {

namespace {

struct FaultVerb {
    CommandSpec spec;
    /// What the verb fixes. The arguments give the rest.
    Fault fault;
};

FaultVerb defectVerb(const char* verb, const QString& label, Defect defect, Kind kind = Kind::Station,
                     int usualNumber = 0)
{
    FaultVerb made{{verb, label}, EquipmentFault{defect}};
    if (kind != Kind::Station)
        made.spec.parameters.push_back(integerSpec("number", describe(kind), usualNumber, 0, 0xFFFF));
    made.spec.parameters.push_back(choiceSpec("state", EisText::tr("Fault"),
                                              {{"on", EisText::tr("begins")}, {"off", EisText::tr("ends")}}));
    return made;
}

std::vector<FaultVerb> faultVerbs()
{
    using Type = LineFault::Type;
    const SettingSpec count = integerSpec("amount", EisText::tr("Messages"), 2, 0, 10'000);
    const SettingSpec side =
        choiceSpec("from", EisText::tr("From"),
                   {{"left", EisText::tr("the left")}, {"right", EisText::tr("the right")}});
    return {
        {{"run-train", EisText::tr("A train arrives"), {side}}, RunTrain{}},
        defectVerb("jam-switch", EisText::tr("A switch jams when it is thrown"), Defect::Jammed, Kind::Switch,
                   21),
        defectVerb("lose-detection", EisText::tr("A switch loses its detection"), Defect::NoDetection,
                   Kind::Switch, 31),
        defectVerb("cross-detection", EisText::tr("A switch indicates both positions"), Defect::BothDetected,
                   Kind::Switch, 31),
        defectVerb("fail-switch", EisText::tr("A switch machine fails"), Defect::SwitchFailed, Kind::Switch,
                   31),
        defectVerb("fail-lamp", EisText::tr("A signal lamp fails"), Defect::LampFailed, Kind::Signal, 9),
        defectVerb("fail-track", EisText::tr("A track circuit fails"), Defect::TrackFailed, Kind::Track, 9),
        defectVerb("fail-channel-1", EisText::tr("Interlocking channel 1 fails"), Defect::Channel1),
        defectVerb("fail-channel-2", EisText::tr("Interlocking channel 2 fails"), Defect::Channel2),
        defectVerb("fail-power", EisText::tr("The power supply fails"), Defect::Power),
        defectVerb("fail-crossing", EisText::tr("The level crossing fails"), Defect::Crossing),
        defectVerb("local-control", EisText::tr("The station's operator keeps control"),
                   Defect::LocalControl),
        {{"drop-replies", EisText::tr("Replies are lost"), {count}}, LineFault{Type::DropReplies}},
        {{"corrupt-replies", EisText::tr("Replies are corrupted"), {count}}, LineFault{Type::CorruptReplies}},
        {{"nak", EisText::tr("Messages are answered with NAK"), {count}}, LineFault{Type::Nak}},
        {{"silence",
          EisText::tr("The line goes dead"),
          {integerSpec("amount", EisText::tr("Duration"), 30, 0, 86'400, "s")}},
         LineFault{Type::Silence}},
        {{"restart", EisText::tr("The interlocking's link unit restarts")}, LineFault{Type::Restart}},
    };
}

} // namespace

std::vector<CommandSpec> faultSpecs()
{
    std::vector<CommandSpec> specs;
    for (FaultVerb& verb : faultVerbs())
        specs.push_back(std::move(verb.spec));
    return specs;
}

std::vector<NamedScenario> faultScenarios()
{
    return {
        {"trains", EisText::tr("Trains arrive from both sides"),
         "0 run-train left\n10 run-train right\n60 repeat\n"},
        {"switch-faults", EisText::tr("Switch faults, one after another"),
         "2 cross-detection 21 on\n8 cross-detection 21 off\n10 lose-detection 22 on\n25 lose-detection 22 off\n"
         "28 fail-switch 31 on\n35 fail-switch 31 off\n40 repeat\n"},
        {"bad-line", EisText::tr("A bad line that fails at last"),
         "2 nak 2\n5 corrupt-replies 2\n10 drop-replies 2\n15 silence 30\n55 restart\n60 repeat\n"},
    };
}

std::optional<Fault> parseFault(const Command& command)
{
    for (FaultVerb& verb : faultVerbs()) {
        if (verb.spec.verb != command.verb)
            continue;
        const Settings arguments = argumentsOf(command, verb.spec);
        if (auto* equipment = std::get_if<EquipmentFault>(&verb.fault)) {
            equipment->number = ElementNumber(arguments.integer("number"));
            equipment->present = arguments.text("state") == u"on";
        } else if (auto* line = std::get_if<LineFault>(&verb.fault)) {
            line->amount = arguments.integer("amount");
        } else {
            return RunTrain{arguments.text("from") == u"left" ? Heading::Right : Heading::Left};
        }
        return verb.fault;
    }
    return std::nullopt;
}

CommandInfo describeCommand(const Command& command, const Station& station)
{
    if (!parseFault(command))
        return describe(parseControl(command), station);
    const std::vector<CommandSpec> specs = faultSpecs();
    const QString label = findSpec(specs, command.verb)->label;
    return {.text = command.arguments.isEmpty() ? label : label + " (" + command.arguments.join(' ') + ')',
            .recipient = Recipient::Simulator};
}

void LineFaults::inject(const LineFault& fault, Time now)
{
    switch (fault.type) {
    case LineFault::Type::DropReplies: m_drops = fault.amount; break;
    case LineFault::Type::CorruptReplies: m_corruptions = fault.amount; break;
    case LineFault::Type::Nak: m_naks = fault.amount; break;
    case LineFault::Type::Silence: m_silentUntil = now + std::chrono::seconds(fault.amount); break;
    case LineFault::Type::Restart: break;
    }
}

} // namespace fieldwatch::eis
