#include "protocols/core/frame_reader.h"

#include "protocols/core/csv.h"

#include <QJsonObject>

namespace fieldwatch {

namespace {

QString directionKey(const Frame& frame)
{
    return frame.direction == Direction::Inbound ? "in" : "out";
}

} // namespace

Dissection dissectWithCause(const Engine& engine, const Frame& frame, History earlier)
{
    Dissection dissection = engine.dissect(frame, earlier);
    if (const QString cause = describe(frame.rejection); !dissection.summary.contains(cause))
        dissection.summary = dissection.summary.isEmpty() ? cause : cause + ": " + dissection.summary;
    return dissection;
}

void FrameReader::advanceTo(const Frame& frame)
{
    // The views are trimmed in bulk, so that they stay one run without being moved for each frame.
    if (m_views.size() > 4 * historyDepth) {
        m_stored.erase(m_stored.begin(), m_stored.end() - historyDepth);
        m_views.erase(m_views.begin(), m_views.end() - historyDepth);
    }
    m_views.push_back(m_stored.emplace_back(frame).view());
    m_dissection.reset();
}

const Dissection& FrameReader::dissection()
{
    const History earlier = History(m_views).first(m_views.size() - 1);
    if (!m_dissection)
        m_dissection =
            dissectWithCause(*m_engine, frame(), earlier.last(std::min(earlier.size(), historyDepth)));
    return *m_dissection;
}

bool FrameReader::matches(const Filter& filter)
{
    return filter.matches(frame(), [this]() -> const Dissection& { return dissection(); });
}

QJsonObject toJson(const QString& link, const Frame& frame, const Dissection& dissection)
{
    QJsonObject fields;
    for (const Point& field : keyedFields(dissection))
        fields[field.name] = toJson(field.value);
    QJsonObject object{{"time", frame.timed ? QJsonValue(toIsoText(frame.time)) : QJsonValue()},
                       {"ok", frame.ok()},
                       {"bytes", toHex(frame.bytes)},
                       {"summary", dissection.summary},
                       {"fields", fields},
                       {"link", link},
                       {"frame", qint64(frame.number)},
                       {"direction", directionKey(frame)}};
    if (!frame.ok())
        object["cause"] = keyOf(frame.rejection);
    return object;
}

QByteArray frameCsvHeader()
{
    return csvByteOrderMark + csvRow({"time", "link", "frame", "direction", "ok", "cause", "source",
                                      "destination", "function", "summary", "bytes"});
}

QByteArray toCsv(const QString& link, const Frame& frame, const Dissection& dissection)
{
    // With blanks between the bytes, a spreadsheet takes them for neither a number nor an exponent.
    return csvRow({frame.timed ? toIsoText(frame.time) : QString(), link, QString::number(frame.number),
                   directionKey(frame), frame.ok() ? "true" : "false",
                   frame.ok() ? QString() : keyOf(frame.rejection), dissection.source, dissection.destination,
                   dissection.function, dissection.summary, toSpacedHex(frame.bytes)});
}

} // namespace fieldwatch
