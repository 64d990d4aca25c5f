#pragma once

#include "protocols/core/settings.h"

#include <QStringList>

namespace fieldwatch {

/// An operator's request in the form that is journalled, recorded and typed: "inhibit input/1/7/2 on".
/// A protocol converts it to and from types of its own.
struct Command {
    QString verb;
    QStringList arguments;

    bool operator==(const Command&) const = default;
};

/// One line. An argument with blanks, quotes or control characters is quoted and escaped.
QString toText(const Command& command);
/// Throws an Error on an empty line or an open quote.
Command parseCommand(QStringView line);

enum class Recipient : std::uint8_t {
    /// Changes only how traffic is read or shown, as a walk test does. It works on a listening link.
    Monitor,
    /// Goes out on the line, so it needs a connected link in the master role.
    Master,
    /// Injects or removes a fault.
    Simulator,
    /// Goes to the monitor, and to the master too where there is one, as a reset does.
    MonitorAndMaster,
};

/// What the protocol says of a well-formed command.
struct CommandInfo {
    /// For the confirmation and the journal: "Throw switch 21 to reverse".
    QString text;
    /// The point that it acts on, or "link".
    QString source = QStringLiteral("link");
    Recipient recipient = Recipient::Master;
    /// It moves or changes equipment, so the window asks first.
    bool confirm = false;
    /// Shown with the question.
    QString warning;
};

using CommandId = std::uint64_t;

enum class Stage : std::uint8_t {
    Pending,
    /// The other end has it. That is no proof that anything moved.
    Accepted,
    /// The field reported the wanted state.
    Indicated,
    /// Finished, where there is nothing for the field to indicate.
    Done,
    Refused,
    TimedOut,
};

inline bool isFinal(Stage stage)
{
    return stage != Stage::Pending && stage != Stage::Accepted;
}

inline bool isFailure(Stage stage)
{
    return stage == Stage::Refused || stage == Stage::TimedOut;
}

QString keyOf(Stage stage);
QString describe(Stage stage);

struct CommandProgress {
    CommandId id = 0;
    Stage stage = Stage::Pending;
    /// For the user and the journal: the cause of a refusal, or the old and the new value.
    QString detail;
    /// Data that the command asked for. The command line prints it; it is not journalled.
    QString output;
};

/// A command and how far it has come.
struct CommandRecord {
    Command command;
    CommandInfo info;
    CommandProgress progress;
    Time changedAt{};
};

/// Describes a verb, so that forms and help can be made for it. The parameters are its arguments, in order.
struct CommandSpec {
    QString verb;
    QString label;
    std::vector<SettingSpec> parameters;
};

} // namespace fieldwatch
