#include "protocols/core/event.h"

#include "protocols/core/command.h"
#include "protocols/core/core_text.h"
#include "protocols/core/csv.h"
#include "protocols/core/enum_keys.h"

#include <QJsonObject>

namespace fieldwatch {

namespace {

constexpr EnumKeys<EventKind, 14> eventKindKeys{{"raised", "cleared", "noted", "reset", "acknowledged",
                                                 "silenced", "shelved", "unshelved", "requested", "accepted",
                                                 "indicated", "done", "refused", "timed-out"}};

} // namespace

QString keyOf(EventKind kind)
{
    return eventKindKeys.key(kind);
}

std::optional<EventKind> eventKindFromKey(QStringView key)
{
    return eventKindKeys.find(key);
}

QString describe(EventKind kind)
{
    switch (kind) {
    case EventKind::Raised: return CoreText::tr("Raised");
    case EventKind::Cleared: return CoreText::tr("Cleared");
    case EventKind::Noted: return CoreText::tr("Noted");
    case EventKind::Reset: return CoreText::tr("Reset");
    case EventKind::Acknowledged: return CoreText::tr("Acknowledged");
    case EventKind::Silenced: return CoreText::tr("Silenced");
    case EventKind::Shelved: return CoreText::tr("Shelved");
    case EventKind::Unshelved: return CoreText::tr("Unshelved");
    case EventKind::Requested: return CoreText::tr("Requested");
    case EventKind::Accepted: return describe(Stage::Accepted);
    case EventKind::Indicated: return describe(Stage::Indicated);
    case EventKind::Done: return describe(Stage::Done);
    case EventKind::Refused: return describe(Stage::Refused);
    case EventKind::TimedOut: return describe(Stage::TimedOut);
    }
    return {};
}

QJsonObject toJson(const Event& event)
{
    QJsonObject object{{"time", toIsoText(event.time)},
                       {"link", event.link},
                       {"category", keyOf(event.category)},
                       {"source", event.source},
                       {"change", keyOf(event.kind)},
                       {"priority", keyOf(event.priority)},
                       {"text", event.text}};
    if (event.id != 0)
        object["id"] = qint64(event.id);
    if (!event.user.isEmpty())
        object["user"] = event.user;
    return object;
}

QByteArray eventCsvHeader()
{
    return csvByteOrderMark +
           csvRow({"time", "link", "category", "source", "change", "text", "priority", "user", "id"});
}

QByteArray toCsv(const Event& event)
{
    return csvRow({toIsoText(event.time), event.link, keyOf(event.category), event.source, keyOf(event.kind),
                   event.text, keyOf(event.priority), event.user, QString::number(event.id)});
}

} // namespace fieldwatch
