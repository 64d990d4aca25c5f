#include "protocols/eis/control.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/core/setting_specs.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/profile.h"

namespace fieldwatch::eis {

namespace {

struct ActionWord {
    Kind kind;
    Meaning action;
    const char* word;
    const char* sentence;
};

constexpr std::array actionWords{
    ActionWord{Kind::Switch, Meaning::ToNormal, "normal",
               QT_TRANSLATE_NOOP("EisText", "Throw switch %1 to normal")},
    ActionWord{Kind::Switch, Meaning::ToReverse, "reverse",
               QT_TRANSLATE_NOOP("EisText", "Throw switch %1 to reverse")},
    ActionWord{Kind::Signal, Meaning::Hold, "hold", QT_TRANSLATE_NOOP("EisText", "Hold signal %1 at stop")},
    ActionWord{Kind::Signal, Meaning::Release, "release", QT_TRANSLATE_NOOP("EisText", "Release signal %1")},
    ActionWord{Kind::Route, Meaning::SetRoute, "set", QT_TRANSLATE_NOOP("EisText", "Set route %1")},
    ActionWord{Kind::Route, Meaning::CancelRoute, "cancel", QT_TRANSLATE_NOOP("EisText", "Cancel route %1")},
    ActionWord{Kind::Station, Meaning::AskLocal, "local",
               QT_TRANSLATE_NOOP("EisText", "Hand control to the station")},
    ActionWord{Kind::Station, Meaning::AskCtc, "ctc", QT_TRANSLATE_NOOP("EisText", "Ask for CTC mode")},
    ActionWord{Kind::Station, Meaning::AskAutomatic, "automatic",
               QT_TRANSLATE_NOOP("EisText", "Ask for automatic mode")},
    ActionWord{Kind::Station, Meaning::Emergency, "emergency",
               QT_TRANSLATE_NOOP("EisText", "Take control in an emergency")},
};

const ActionWord& wordFor(Meaning action)
{
    return *std::ranges::find(actionWords, action, &ActionWord::action);
}

QString verbFor(Kind kind)
{
    return kind == Kind::Station ? "mode" : keyOf(kind);
}

SettingSpec requiredNumber(const QString& key, Kind kind)
{
    SettingSpec spec = integerSpec(key, describe(kind), 0, 0, 0xFFFF);
    spec.defaultValue.clear();
    return spec;
}

CommandSpec operationSpec(Kind kind, const QString& label)
{
    CommandSpec spec{verbFor(kind), label};
    if (kind != Kind::Station)
        spec.parameters.push_back(requiredNumber("number", kind));
    SettingSpec& action = spec.parameters.emplace_back(
        SettingSpec{.key = "action", .label = EisText::tr("Action"), .kind = SettingKind::Choice});
    for (const ActionWord& each : actionWords) {
        if (each.kind == kind)
            action.choices.push_back({each.word, each.word});
    }
    return spec;
}

CommandInfo describeOperation(const Operation& operation, const Station& station)
{
    const QString sentence = EisText::tr(wordFor(operation.action).sentence);
    if (operation.id.kind != Kind::Station)
        return {.text = sentence.arg(station.nameOf(operation.id)),
                .source = keyOf(operation.id),
                .confirm = true};
    return {.text = sentence,
            .source = keyOf(modeElement),
            .confirm = true,
            .warning = operation.action == Meaning::Emergency
                           ? EisText::tr("This takes the station from its operator without asking.")
                           : QString()};
}

} // namespace

bool TrainNumber::isValid(const QString& text)
{
    return text.size() <= longest &&
           std::ranges::all_of(text, [](QChar each) { return each >= u' ' && each <= u'~'; });
}

std::optional<TrainNumber> TrainNumber::fromData(ByteView data)
{
    if (data.size() < 2)
        return std::nullopt;
    QByteArray characters = toByteArray(data.subspan(2));
    while (characters.endsWith('\0'))
        characters.chop(1);
    const QString text = QString::fromLatin1(characters);
    return isValid(text) ? std::optional(TrainNumber{bigEndian16(data, 0), text.trimmed()}) : std::nullopt;
}

Bytes TrainNumber::toData() const
{
    return toBytes(viewOf(text.toLatin1().prepend(char(track)).prepend(char(track >> 8))));
}

Settings argumentsOf(const Command& command, const CommandSpec& spec)
{
    const auto given = std::size_t(command.arguments.size());
    const auto isRequired = [](const SettingSpec& parameter) {
        return parameter.defaultValue.isEmpty() && parameter.kind != SettingKind::Text;
    };
    if (given > spec.parameters.size() ||
        (given < spec.parameters.size() && isRequired(spec.parameters[given])))
        throw UsageError(EisText::tr("Write it as: %1").arg(usageOf(spec)));
    Settings arguments;
    for (std::size_t index = 0; index < given; ++index)
        arguments.set(spec.parameters[index].key, command.arguments[qsizetype(index)]);
    return arguments.validated(spec.parameters);
}

std::vector<CommandSpec> controlSpecs()
{
    return {
        operationSpec(Kind::Switch, EisText::tr("Throw a switch")),
        operationSpec(Kind::Route, EisText::tr("Set or cancel a route")),
        operationSpec(Kind::Signal, EisText::tr("Hold a signal at stop, or release it")),
        operationSpec(Kind::Station, EisText::tr("Change the operating mode")),
        {"train",
         EisText::tr("Send or delete a train number"),
         {requiredNumber("track", Kind::Track), {.key = "number", .label = EisText::tr("Train number")}}},
        {"clock", EisText::tr("Send the clock")},
        {"refresh", EisText::tr("Ask for a full image")},
    };
}

Control parseControl(const Command& command)
{
    const std::vector<CommandSpec> specs = controlSpecs();
    const CommandSpec* spec = findSpec(specs, command.verb);
    if (!spec)
        failUnknownVerb(command.verb, specs);
    const Settings arguments = argumentsOf(command, *spec);
    for (const ActionWord& each : actionWords) {
        if (verbFor(each.kind) == command.verb && arguments.text("action") == QLatin1StringView(each.word))
            return Operation{{each.kind, ElementNumber(arguments.integer("number"))}, each.action};
    }
    if (command.verb != u"train")
        return command.verb == u"clock" ? Control(SendClock{}) : Control(AskFullImage{});
    if (!TrainNumber::isValid(arguments.text("number")))
        throw UsageError(EisText::tr("A train number has up to 8 ASCII characters."));
    return TrainNumber{ElementNumber(arguments.integer("track")), arguments.text("number").trimmed()};
}

Command toCommand(const Control& control)
{
    if (const auto* operation = std::get_if<Operation>(&control)) {
        Command command{verbFor(operation->id.kind), {wordFor(operation->action).word}};
        if (operation->id.kind != Kind::Station)
            command.arguments.prepend(QString::number(operation->id.number));
        return command;
    }
    if (const auto* train = std::get_if<TrainNumber>(&control)) {
        Command command{"train", {QString::number(train->track)}};
        if (!train->text.isEmpty())
            command.arguments << train->text;
        return command;
    }
    return {std::holds_alternative<SendClock>(control) ? "clock" : "refresh"};
}

CommandInfo describe(const Control& control, const Station& station)
{
    if (const auto* operation = std::get_if<Operation>(&control))
        return describeOperation(*operation, station);
    if (const auto* train = std::get_if<TrainNumber>(&control)) {
        const ElementId track{Kind::Track, train->track};
        return {.text = train->text.isEmpty()
                            ? EisText::tr("Delete the train number on track %1").arg(station.nameOf(track))
                            : EisText::tr("Send train number %1 for track %2")
                                  .arg(train->text, station.nameOf(track)),
                .source = keyOf(track),
                .confirm = true};
    }
    if (std::holds_alternative<SendClock>(control))
        return {.text = EisText::tr("Send the clock"), .confirm = true};
    return {.text = EisText::tr("Ask for a full image")};
}

Bytes clockData(const QDateTime& local)
{
    const QDate date = local.date();
    const QTime time = local.time();
    return {std::uint8_t(date.year() - 2000), std::uint8_t(date.month()),  std::uint8_t(date.day()),
            std::uint8_t(time.hour()),        std::uint8_t(time.minute()), std::uint8_t(time.second())};
}

std::optional<QString> clockText(ByteView data)
{
    if (data.size() != 6)
        return std::nullopt;
    const QDate date(2000 + data[0], data[1], data[2]);
    const QTime time(data[3], data[4], data[5]);
    if (!date.isValid() || !time.isValid())
        return std::nullopt;
    return date.toString(Qt::ISODate) + ' ' + time.toString(Qt::ISODate);
}

} // namespace fieldwatch::eis
