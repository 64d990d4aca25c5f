#include "app/replay/traffic_export.h"

#include "app/app_text.h"
#include "app/recording/pcapng_writer.h"
#include "protocols/core/csv.h"
#include "protocols/core/repeated_hour.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace fieldwatch {

namespace {

QByteArray textColumns(const QString& number, const QString& time, const QString& rest)
{
    QString line = number.rightJustified(7) + "  " + time.leftJustified(23) + "  " + rest;
    std::ranges::replace_if(
        line, [](QChar character) { return character.category() == QChar::Other_Control; }, ' ');
    return line.toUtf8() + '\n';
}

QByteArray spreadsheetRow(const QString& link, const Frame& frame, const Dissection& dissection)
{
    Dissection row;
    row.source = keptFromDate(dissection.source);
    row.destination = keptFromDate(dissection.destination);
    row.function = dissection.function;
    row.summary = dissection.summary;
    return toCsv(keptFromDate(link), frame, row);
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"pcapng")
        return ExportFormat::Pcapng;
    if (suffix == u"csv")
        return ExportFormat::Csv;
    return suffix == u"jsonl" || suffix == u"json" ? std::optional(ExportFormat::JsonLines) : std::nullopt;
}

TrafficExport::TrafficExport(ExportFormat format, ExportSelection selection, Output output)
    : m_format(format), m_selection(std::move(selection)), m_output(std::move(output))
{
    for (const Filter::Name& field : m_selection.filter.fieldNames())
        m_unseen << field.name;
    m_unseen.removeDuplicates();
}

void TrafficExport::writeHeading()
{
    if (std::exchange(m_headed, true))
        return;
    Bytes section;
    switch (m_format) {
    case ExportFormat::Text:
        m_output(textColumns(AppText::tr("Frame"), AppText::tr("Time"), AppText::tr("Summary and bytes")));
        break;
    case ExportFormat::Csv:
    case ExportFormat::Spreadsheet: m_output(frameCsvHeader()); break;
    case ExportFormat::JsonLines: break;
    case ExportFormat::Pcapng:
        pcapng::appendSection(section, {});
        m_output(toByteArray(section));
        break;
    }
}

void TrafficExport::onWarning(const QString& text)
{
    if (warn)
        warn(text);
}

void TrafficExport::finish()
{
    writeHeading();
}

void TrafficExport::onLink(const RecordedLink& link)
{
    m_links.push_back({link.setup.name, FrameReader(link.engine)});
    if (m_format != ExportFormat::Pcapng)
        return;
    writeHeading();
    Bytes block;
    pcapng::appendInterface(block, link.setup, link.timed, pcapng::InterfaceId(m_links.size() - 1));
    m_output(toByteArray(block));
}

void TrafficExport::onFrame(LinkIndex link, const Frame& frame)
{
    Link& exported = m_links[link];
    exported.reader.advanceTo(frame);
    exported.lastFrame = frame.number;
    if (frame.time < m_selection.from || frame.time > m_selection.until ||
        frame.number < m_selection.firstFrame || frame.number > m_selection.lastFrame)
        return;
    if (!m_unseen.isEmpty()) {
        for (const Point& field : keyedFields(exported.reader.dissection()))
            m_unseen.removeOne(field.name);
    }
    if (!exported.reader.matches(m_selection.filter))
        return;
    writeHeading();
    Bytes block;
    switch (m_format) {
    case ExportFormat::Text: m_output(textLine(exported)); break;
    case ExportFormat::Csv: m_output(toCsv(exported.name, frame, exported.reader.dissection())); break;
    case ExportFormat::Spreadsheet:
        m_output(spreadsheetRow(exported.name, frame, exported.reader.dissection()));
        break;
    case ExportFormat::JsonLines:
        m_output(QJsonDocument(toJson(exported.name, frame, exported.reader.dissection()))
                     .toJson(QJsonDocument::Compact) +
                 '\n');
        break;
    case ExportFormat::Pcapng:
        pcapng::appendFrame(block, pcapng::InterfaceId(link), frame);
        m_output(toByteArray(block));
        break;
    }
}

void TrafficExport::onMarker(LinkIndex link, const Marker& marker)
{
    const FrameNumber after = m_links[link].lastFrame;
    if (m_format != ExportFormat::Pcapng || marker.time < m_selection.from ||
        marker.time > m_selection.until || after < m_selection.firstFrame || after >= m_selection.lastFrame)
        return;
    Bytes block;
    pcapng::appendMarker(block, pcapng::InterfaceId(link), marker);
    m_output(toByteArray(block));
}

QByteArray TrafficExport::textLine(Link& link) const
{
    const Frame& frame = link.reader.frame();
    const Dissection& dissection = link.reader.dissection();
    const QString route = dissection.source.isEmpty() && dissection.destination.isEmpty()
                              ? QString()
                              : dissection.source.rightJustified(4) + " > " + dissection.destination;
    return textColumns(QString::number(frame.number),
                       frame.timed ? toLocalText(frame.time) + offsetIfRepeated(frame.time) : "-",
                       (m_links.size() > 1 ? link.name.leftJustified(16) + "  " : QString()) +
                           (!frame.ok()                             ? "BAD "
                            : frame.direction == Direction::Inbound ? "in  "
                                                                    : "out ") +
                           route.leftJustified(12) + "  " + dissection.summary + "  [" +
                           toSpacedHex(frame.bytes) + ']');
}

} // namespace fieldwatch
