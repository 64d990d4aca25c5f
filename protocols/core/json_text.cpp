#include "protocols/core/json_text.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

#include <QJsonDocument>

#include <optional>

namespace fieldwatch {

namespace {

struct JsonMistake {
    qsizetype offset = 0;
    QString cause;
};

/// Qt calls most of these an "illegal value", and a comma too many a missing object on the line after it.
std::optional<JsonMistake> handMadeMistake(QByteArrayView text, qsizetype stoppedAt)
{
    bool quoted = false;
    qsizetype comma = -1;
    for (qsizetype at = 0; at < text.size() && at <= stoppedAt; ++at) {
        const char character = text[at];
        if (quoted) {
            quoted = character != '"';
            at += character == '\\' ? 1 : 0;
            continue;
        }
        if (QByteArrayView(" \t\r\n").contains(character))
            continue;
        if (comma >= 0 && (character == '}' || character == ']'))
            return JsonMistake{comma, CoreText::tr("remove the comma after the last entry")};
        if (character == '/' || character == '#')
            return JsonMistake{at, CoreText::tr("remove the comment")};
        if (character == '\'' || text.sliced(at).startsWith("“") || text.sliced(at).startsWith("”"))
            return JsonMistake{at, CoreText::tr("use straight double quotation marks")};
        quoted = character == '"';
        comma = character == ',' ? at : -1;
    }
    return std::nullopt;
}

} // namespace

QJsonObject parseJsonObject(const QByteArray& utf8)
{
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (document.isObject())
        return document.object();
    if (error.error == QJsonParseError::NoError || utf8.trimmed().isEmpty())
        throw Error(CoreText::tr("The file must hold one JSON object."));
    const JsonMistake mistake =
        handMadeMistake(utf8, error.offset).value_or(JsonMistake{error.offset, error.errorString()});
    throw Error(CoreText::tr("Line %1 is not valid JSON: %2.")
                    .arg(QString::number(utf8.left(mistake.offset).count('\n') + 1), mistake.cause));
}

} // namespace fieldwatch
