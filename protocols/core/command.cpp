#include "protocols/core/command.h"

#include "protocols/core/core_text.h"
#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"

#include <algorithm>

namespace fieldwatch {

namespace {

constexpr EnumKeys<Stage, 6> stageKeys{{"pending", "accepted", "indicated", "done", "refused", "timed-out"}};

QString quotedArgument(QString argument)
{
    const auto special = [](QChar character) { return character.isSpace() || character == '"'; };
    if (!argument.isEmpty() && std::ranges::none_of(argument, special))
        return argument;
    argument.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\r', "\\r");
    return '"' + argument + '"';
}

/// Reads from the opening quote at `index`, and leaves `index` after the closing one.
QString readQuotedArgument(QStringView line, qsizetype& index)
{
    QString word;
    for (++index; index < line.size(); ++index) {
        QChar character = line[index];
        if (character == '"') {
            ++index;
            return word;
        }
        if (character == '\\' && index + 1 < line.size()) {
            character = line[++index];
            character = character == 'n' ? QChar('\n') : character == 'r' ? QChar('\r') : character;
        }
        word += character;
    }
    throw Error(CoreText::tr("A quotation mark is not closed."));
}

} // namespace

QString toText(const Command& command)
{
    QString text = quotedArgument(command.verb);
    for (const QString& argument : command.arguments)
        text += ' ' + quotedArgument(argument);
    return text;
}

Command parseCommand(QStringView line)
{
    QStringList words;
    for (qsizetype index = 0; index < line.size();) {
        if (line[index].isSpace()) {
            ++index;
        } else if (line[index] == '"') {
            words << readQuotedArgument(line, index);
        } else {
            const qsizetype start = index;
            while (index < line.size() && !line[index].isSpace())
                ++index;
            words << line.sliced(start, index - start).toString();
        }
    }
    if (words.isEmpty())
        throw Error(CoreText::tr("A command is missing."));
    return {words.first(), words.sliced(1)};
}

QString keyOf(Stage stage)
{
    return stageKeys.key(stage);
}

QString describe(Stage stage)
{
    switch (stage) {
    case Stage::Pending: return CoreText::tr("Pending");
    case Stage::Accepted: return CoreText::tr("Accepted");
    case Stage::Indicated: return CoreText::tr("Indicated");
    case Stage::Done: return CoreText::tr("Done");
    case Stage::Refused: return CoreText::tr("Refused");
    case Stage::TimedOut: return CoreText::tr("Timed out");
    }
    return {};
}

} // namespace fieldwatch
