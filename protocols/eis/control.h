#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/command.h"
#include "protocols/eis/station/station.h"

#include <QDateTime>

#include <variant>

namespace fieldwatch::eis {

/// A control bit for one element.
struct Operation {
    ElementId id;
    Meaning action = Meaning::ToNormal;

    bool operator==(const Operation&) const = default;
};

struct TrainNumber {
    static constexpr qsizetype longest = 8;

    ElementNumber track = 0;
    /// Empty to delete the track's number.
    QString text;

    static bool isValid(const QString& text);
    static std::optional<TrainNumber> fromData(ByteView data);
    Bytes toData() const;
    bool operator==(const TrainNumber&) const = default;
};

struct SendClock {};
struct AskFullImage {};

/// What the office can ask of a station.
using Control = std::variant<Operation, TrainNumber, SendClock, AskFullImage>;

std::vector<CommandSpec> controlSpecs();
/// Throws an Error. A mode control's station number is left for the master to fill in.
Control parseControl(const Command& command);
Command toCommand(const Control& control);
CommandInfo describe(const Control& control, const Station& station);

/// A command's arguments by the keys of its spec. Throws an Error that gives the usage.
Settings argumentsOf(const Command& command, const CommandSpec& spec);

/// The six bytes of a master clock message.
Bytes clockData(const QDateTime& local);
/// "2026-01-05 18:30:00"
std::optional<QString> clockText(ByteView data);

} // namespace fieldwatch::eis
