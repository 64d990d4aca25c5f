#include "app/recording/marker.h"

#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"

namespace fieldwatch {

namespace {

constexpr EnumKeys<Marker::Kind, 12> markerKeys{{"start", "continued", "link-up", "link-down", "restored",
                                                 "stop", "command", "acknowledge", "shelve", "unshelve",
                                                 "lost", "standing"}};

} // namespace

Marker Marker::command(const Command& command, Time time)
{
    return {Kind::Command, time, QStringList(command.verb) + command.arguments};
}

Marker Marker::standing(const Command& command, Time since, Time time)
{
    return {Kind::Standing, time, QStringList{toIsoText(since), command.verb} + command.arguments};
}

Marker Marker::alarmAction(Kind kind, const ConditionKey& key, Time time)
{
    return {kind, time, {keyOf(key.category), key.source, key.kind}};
}

Command Marker::toCommand() const
{
    const qsizetype verb = kind == Kind::Standing ? 1 : 0;
    return {arguments.value(verb), arguments.mid(verb + 1)};
}

std::optional<ConditionKey> Marker::toKey() const
{
    const auto category = categoryFromKey(arguments.value(0));
    if (!category || arguments.size() < 3)
        return std::nullopt;
    return ConditionKey{*category, arguments[1], arguments[2]};
}

QString toText(const Marker& marker)
{
    return toText(Command{markerKeys.key(marker.kind), marker.arguments});
}

std::optional<Marker> parseMarker(const QString& text, Time time)
{
    try {
        const Command words = parseCommand(text);
        const auto kind = markerKeys.find(words.verb);
        return kind ? std::optional(Marker{*kind, time, words.arguments}) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

ConditionKey portAlarmKey()
{
    return {Category::Communication, "link", "port"};
}

Condition portAlarm(Change change, const QString& cause, Time time)
{
    return {.time = time, .key = portAlarmKey(), .change = change, .priority = Priority::High, .text = cause};
}

} // namespace fieldwatch
