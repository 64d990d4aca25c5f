#include "app/remote/messages.h"

#include "app/remote/remote_text.h"
#include "app/site/json_reader.h"
#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"

#include <QJsonDocument>

#include <map>

namespace fieldwatch::remote {

namespace {

constexpr EnumKeys<Request::Want, 4> wantKeys{{"events", "alarms", "setup", "state"}};
constexpr qsizetype longestName = 200;
constexpr qsizetype longestText = 2000;
constexpr qsizetype largestSmallMessage = 64 << 10;
constexpr qsizetype largestSummary = 1 << 20;
/// JSON numbers are exact up to here.
constexpr std::int64_t largestNumber = std::int64_t(1) << 53;

QByteArray compact(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QByteArray versioned(QJsonObject object)
{
    object["format"] = messageFormat;
    return compact(object);
}

/// Typed values out of an untrusted object. Unknown keys are for later versions.
class Fields {
public:
    explicit Fields(const QJsonValue& value) : m_object(value.toObject()) {}

    Fields(const QByteArray& payload, qsizetype limit)
    {
        checkSize(payload.size(), limit);
        m_object = QJsonDocument::fromJson(payload).object();
        if (m_object.isEmpty())
            throw Error(RemoteText::tr("It is not a JSON object."));
        if (m_object.value(u"format").toInt(messageFormat) > messageFormat)
            throw Error(RemoteText::tr("It is from a newer Fieldwatch. Update this one."));
    }

    [[noreturn]] static void fail(QStringView key)
    {
        throw Error(RemoteText::tr("Its \"%1\" is missing or wrong.").arg(key));
    }

    /// Cut to length rather than refused, so that a wordy alarm still arrives.
    QString text(QStringView key, qsizetype longest = longestName) const
    {
        return m_object.value(key).toString().left(longest);
    }

    bool flag(QStringView key) const { return m_object.value(key).toBool(); }

    std::int64_t number(QStringView key, std::int64_t least = 0) const
    {
        const std::int64_t found = m_object.value(key).toInteger(-1);
        if (found < least || found > largestNumber)
            fail(key);
        return found;
    }

    Time time(QStringView key) const
    {
        const auto found = fromIsoText(text(key));
        if (!found)
            fail(key);
        return *found;
    }

    IdRange range() const
    {
        const EventId first = number(u"first", 1);
        return {first, number(u"last", first)};
    }

    QJsonArray list(QStringView key, std::size_t most) const
    {
        const QJsonValue value = m_object.value(key);
        if (!value.isArray())
            fail(key);
        if (std::size_t(value.toArray().size()) > most)
            throw Error(RemoteText::tr("Its \"%1\" has more than %2 entries.").arg(key).arg(most));
        return value.toArray();
    }

    Category category() const { return categoryFromKey(text(u"category")).value_or(Category::System); }
    Priority priority() const { return priorityFromKey(text(u"priority")).value_or(Priority::High); }

    Event event() const
    {
        return {number(u"id", 1), time(u"time"),
                text(u"link"),    category(),
                text(u"source"),  eventKindFromKey(text(u"change")).value_or(EventKind::Noted),
                priority(),       text(u"text", longestText),
                text(u"user")};
    }

private:
    QJsonObject m_object;
};

QJsonObject eventJson(Event event)
{
    event.text.truncate(longestText);
    return toJson(event);
}

bool sameForViewers(const Alarm& left, const Alarm& right)
{
    const auto shown = [](const Alarm& alarm) {
        return std::tie(alarm.raisedAt, alarm.present, alarm.latched, alarm.unconfirmed, alarm.priority,
                        alarm.text);
    };
    return shown(left) == shown(right);
}

} // namespace

void checkSize(qsizetype size, qsizetype limit)
{
    if (size > limit)
        throw Error(RemoteText::tr("It has %1 bytes, and the limit is %2.").arg(size).arg(limit));
}

QByteArray encode(const StationEvent& message)
{
    QJsonObject object = eventJson(message.event);
    object["journal"] = message.journal;
    return compact(object);
}

QByteArray encode(const EventHistory& message)
{
    QJsonArray events;
    for (const Event& event : message.events)
        events.append(eventJson(event));
    return versioned({{"journal", message.journal},
                      {"first", qint64(message.range.first)},
                      {"last", qint64(message.range.last)},
                      {"events", events}});
}

QByteArray encode(const Summary& message)
{
    QJsonArray links;
    for (const LinkSummary& link : message.links)
        links.append(QJsonObject{{"name", link.name},
                                 {"protocol", link.protocol},
                                 {"connected", link.connected},
                                 {"heard", link.heard},
                                 {"headline", link.headline},
                                 {"frames", qint64(link.frames)},
                                 {"rejected_bytes", qint64(link.rejectedBytes)}});
    return versioned({{"site", message.site},
                      {"journal", message.journal},
                      {"last_event", qint64(message.lastEvent)},
                      {"alarm_sequence", qint64(message.alarmSequence)},
                      {"links", links}});
}

QByteArray encode(const AlarmUpdate& message)
{
    QJsonArray alarms;
    for (const Alarm& alarm : message.alarms)
        alarms.append(QJsonObject{{"link", alarm.link},
                                  {"category", keyOf(alarm.key.category)},
                                  {"source", alarm.key.source},
                                  {"kind", alarm.key.kind},
                                  {"priority", keyOf(alarm.priority)},
                                  {"text", alarm.text.left(longestText)},
                                  {"raised", toIsoText(alarm.raisedAt)},
                                  {"frame", qint64(alarm.frame)},
                                  {"present", alarm.present},
                                  {"latched", alarm.latched},
                                  {"unconfirmed", alarm.unconfirmed}});
    return versioned({{"sequence", qint64(message.sequence)}, {"whole", message.whole}, {"alarms", alarms}});
}

QByteArray encode(const Request& message)
{
    QJsonObject object{{"want", wantKeys.key(message.want)}};
    if (message.want == Request::Want::Events) {
        object["first"] = qint64(message.range.first);
        object["last"] = qint64(message.range.last);
    }
    if (!message.link.isEmpty())
        object["link"] = message.link;
    return versioned(object);
}

QByteArray encodePoints(const QString& link, Time time, std::span<const Point> points)
{
    QJsonObject values;
    for (const Point& point : points)
        values.insert(point.name, toJson(point.value));
    return versioned({{"time", toIsoText(time)}, {"link", link}, {"points", values}});
}

bool parseStatus(const QByteArray& payload)
{
    if (payload != "online" && payload != "offline")
        throw Error(RemoteText::tr("It is neither \"online\" nor \"offline\"."));
    return payload == "online";
}

StationEvent parseEvent(const QByteArray& payload)
{
    const Fields fields(payload, largestSmallMessage);
    return {fields.text(u"journal"), fields.event()};
}

EventHistory parseHistory(const QByteArray& payload)
{
    const Fields fields(payload, largestMessage);
    EventHistory history{fields.text(u"journal"), fields.range()};
    EventId previous = history.range.first - 1;
    for (const auto& item : fields.list(u"events", eventsPerHistory)) {
        const EventId id = history.events.emplace_back(Fields(item).event()).id;
        if (id <= std::exchange(previous, id) || id > history.range.last)
            Fields::fail(u"id");
    }
    return history;
}

Summary parseSummary(const QByteArray& payload)
{
    const Fields fields(payload, largestSummary);
    Summary summary{fields.text(u"site"), fields.text(u"journal"), fields.number(u"last_event"),
                    fields.number(u"alarm_sequence")};
    for (const auto& item : fields.list(u"links", mostLinks)) {
        const Fields link(item);
        if (link.text(u"name").isEmpty())
            Fields::fail(u"name");
        summary.links.push_back({link.text(u"name"), link.text(u"protocol"), link.flag(u"connected"),
                                 link.flag(u"heard"), link.text(u"headline", longestText),
                                 link.number(u"frames"), link.number(u"rejected_bytes")});
    }
    return summary;
}

AlarmUpdate parseAlarms(const QByteArray& payload)
{
    const Fields fields(payload, largestMessage);
    AlarmUpdate update{fields.number(u"sequence"), fields.flag(u"whole")};
    for (const auto& item : fields.list(u"alarms", mostAlarms)) {
        const Fields alarm(item);
        update.alarms.push_back({.link = alarm.text(u"link"),
                                 .key = {alarm.category(), alarm.text(u"source"), alarm.text(u"kind")},
                                 .priority = alarm.priority(),
                                 .text = alarm.text(u"text", longestText),
                                 .raisedAt = alarm.time(u"raised"),
                                 .frame = FrameNumber(alarm.number(u"frame")),
                                 .present = alarm.flag(u"present"),
                                 .latched = alarm.flag(u"latched"),
                                 .unconfirmed = alarm.flag(u"unconfirmed")});
    }
    return update;
}

Request parseRequest(const QByteArray& payload)
{
    const Fields fields(payload, largestSmallMessage);
    const auto want = wantKeys.find(fields.text(u"want"));
    if (!want)
        Fields::fail(u"want");
    return {*want, want == Request::Want::Events ? fields.range() : IdRange(), fields.text(u"link")};
}

Alarm ended(Alarm alarm)
{
    alarm.present = alarm.latched = alarm.unconfirmed = false;
    return alarm;
}

std::vector<Alarm> changedAlarms(const std::vector<Alarm>& before, const std::vector<Alarm>& after)
{
    std::map<std::pair<QString, ConditionKey>, const Alarm*> gone;
    std::vector<const Alarm*> differing;
    auto old = before.begin();
    for (const Alarm& alarm : after) {
        for (; old != before.end() && old->id < alarm.id; ++old)
            gone[{old->link, old->key}] = &*old;
        const bool known = old != before.end() && old->id == alarm.id;
        if (!known || !sameForViewers(*old, alarm))
            differing.push_back(&alarm);
        old += known ? 1 : 0;
    }
    for (; old != before.end(); ++old)
        gone[{old->link, old->key}] = &*old;

    std::vector<Alarm> changed;
    for (const Alarm* alarm : differing) {
        // A link that restarts lists the same alarms under new ids.
        const auto earlier = gone.extract({alarm->link, alarm->key});
        if (!earlier || !sameForViewers(*earlier.mapped(), *alarm))
            changed.push_back(*alarm);
    }
    for (const auto& entry : gone) {
        if (entry.second->inAlarm())
            changed.push_back(ended(*entry.second));
    }
    return changed;
}

} // namespace fieldwatch::remote
