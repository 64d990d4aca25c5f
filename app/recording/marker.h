#pragma once

#include "protocols/core/command.h"
#include "protocols/core/condition.h"

namespace fieldwatch {

/// Something that a recording keeps between a link's frames.
struct Marker {
    enum class Kind : std::uint8_t {
        /// Supervision of the link begins, with nothing known.
        Start,
        /// A new file goes on from the one before. Arguments: none if the port is open, else the cause.
        Continued,
        LinkUp,
        /// Arguments: the cause.
        LinkDown,
        /// The port has stayed open, so its alarm ends.
        Restored,
        Stop,
        /// Arguments: the verb, then its own.
        Command,
        /// Arguments: category, source and kind of the alarm.
        Acknowledge,
        /// Arguments: as for Acknowledge, then the end time.
        Shelve,
        /// Arguments: as for Acknowledge.
        Unshelve,
        /// Arguments: how many packets of any link could not be written.
        Lost,
        /// An order from before the start or the file's beginning is in force. Arguments: since when, the
        /// verb,
        /// then its own.
        Standing,
    };

    Kind kind = Kind::Start;
    Time time{};
    QStringList arguments;

    static Marker command(const Command& command, Time time);
    static Marker standing(const Command& command, Time since, Time time);
    static Marker alarmAction(Kind kind, const ConditionKey& key, Time time);

    Command toCommand() const;
    std::optional<ConditionKey> toKey() const;
};

/// The packet comment: "link-down \"The port is gone.\"".
QString toText(const Marker& marker);
/// Nothing for a comment that somebody else added, or a kind from a newer version.
std::optional<Marker> parseMarker(const QString& text, Time time);

/// The one alarm of a link whose port is not open.
ConditionKey portAlarmKey();
Condition portAlarm(Change change, const QString& cause, Time time);

} // namespace fieldwatch
