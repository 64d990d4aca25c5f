#include "protocols/profibus/gsd_lines.h"

#include <QList>

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

bool isGsdMarker(QStringView line)
{
    return line.trimmed().startsWith(u"#Profibus_DP", Qt::CaseInsensitive);
}

/// The part before any comment. `inQuote` carries over from a continued line.
QStringView withoutComment(QStringView line, bool& inQuote)
{
    for (qsizetype at = 0; at < line.size(); ++at) {
        if (line[at] == '"')
            inQuote = !inQuote;
        else if (line[at] == ';' &&
                 (!inQuote || (line.first(at).trimmed().endsWith('\\') && !line.sliced(at).contains('"'))))
            return line.first(at);
    }
    return line;
}

GsdLine toStatement(QStringView text, int number, bool openQuote)
{
    const auto keyEnd = std::ranges::find_if(text, [](QChar character) {
        return !character.isLetterOrNumber() && character != '_' && character != '.';
    });
    GsdLine line{
        .number = number, .name = text.first(keyEnd - text.begin()).toString(), .openQuote = openQuote};
    line.key = line.name.toLower();
    QStringView rest = text.sliced(line.name.size()).trimmed();
    if (const qsizetype close = rest.indexOf(')'); rest.startsWith('(') && close > 0) {
        line.index = rest.sliced(1, close - 1).trimmed().toString();
        rest = rest.sliced(close + 1).trimmed();
    }
    line.value = (rest.startsWith('=') ? rest.sliced(1).trimmed() : rest).toString();
    return line;
}

} // namespace

bool hasGsdMarker(QStringView text)
{
    for (const QStringView line : text.tokenize(QChar('\n'), Qt::SkipEmptyParts)) {
        if (isGsdMarker(line))
            return true;
    }
    return false;
}

std::vector<GsdLine> splitGsdLines(QStringView text)
{
    std::vector<GsdLine> statements;
    QString joined;
    int first = 0;
    int number = 0;
    bool inSection = false;
    bool inQuote = false;
    const auto finish = [&] {
        if (const QStringView whole = QStringView(joined).trimmed(); !whole.isEmpty())
            statements.push_back(toStatement(whole, first, inQuote));
        joined.clear();
        inQuote = false;
    };
    for (const QStringView line : text.split('\n')) {
        ++number;
        if (!inSection) {
            inSection = isGsdMarker(line);
            continue;
        }
        if (!inQuote && line.trimmed().startsWith(';'))
            continue;
        if (joined.isEmpty() && line.trimmed().startsWith('#'))
            break;
        if (joined.isEmpty())
            first = number;
        const QStringView content = withoutComment(line, inQuote);
        if (content.trimmed().endsWith('\\')) {
            joined += content.first(content.lastIndexOf('\\'));
        } else {
            joined += content;
            finish();
        }
    }
    finish();
    return statements;
}

} // namespace fieldwatch::profibus
