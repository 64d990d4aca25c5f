#include "protocols/lon/change_history.h"

#include <QRegularExpression>

#include <map>

namespace fieldwatch::lon {

namespace {

/// The writes of one command, by their text, with their places in the history.
using AwaitedWrites = std::vector<std::pair<QString, std::size_t>>;

/// Parts "1/12 heartbeat: 60 s → 30 s; 1/13 ...". A value may hold a semicolon.
QStringList listedWrites(const QString& detail)
{
    static const QRegularExpression separator(R"(; (?=(?:\d+/\d+|[0-9A-F]{12})[^ ]* [^;]+: ))");
    return detail.split(separator);
}

bool isOutcome(EventKind kind)
{
    return kind == EventKind::Indicated || kind == EventKind::Refused || kind == EventKind::TimedOut;
}

} // namespace

// A command is journalled by its text, and each later step as that text, a colon and a detail. Before
// anything is written, a step lists the old and new values. The outcome repeats those that were read back,
// and adds words to those that failed.
std::vector<JournalledChange> changesIn(const std::vector<Event>& journal)
{
    static const QRegularExpression write(R"(^(\S+) (.+?): (.*?) → (.*)$)",
                                          QRegularExpression::DotMatchesEverythingOption);
    std::vector<JournalledChange> changes;
    std::map<QString, AwaitedWrites> commands;
    for (const Event& event : journal) {
        if (event.kind != EventKind::Requested && !isOutcome(event.kind))
            continue;
        // The longest, since one command's text can begin with another's.
        auto command = commands.end();
        for (qsizetype colon = event.text.indexOf(u": "); colon >= 0;
             colon = event.text.indexOf(u": ", colon + 1)) {
            if (const auto found = commands.find(event.text.first(colon)); found != commands.end())
                command = found;
        }
        if (command == commands.end()) {
            if (event.kind == EventKind::Requested)
                commands.try_emplace(event.text);
            continue;
        }
        const QString detail = event.text.sliced(command->first.size() + 2);
        if (isOutcome(event.kind)) {
            for (const auto& [text, place] : std::exchange(command->second, {}))
                changes[place].confirmed =
                    event.kind == EventKind::Indicated || ("; " + detail + "; ").contains("; " + text + "; ");
            continue;
        }
        command->second.clear();
        for (const QString& text : listedWrites(detail)) {
            if (const auto parts = write.match(text); parts.hasMatch()) {
                command->second.emplace_back(text, changes.size());
                changes.push_back({event.time, event.user, parts.captured(1), parts.captured(2),
                                   parts.captured(3), parts.captured(4)});
            }
        }
    }
    return changes;
}

} // namespace fieldwatch::lon
