#include "app/cli/console.h"
#include "app/cli/state_output.h"
#include "app/recording/input.h"
#include "app/replay/replay_state.h"
#include "app/replay/traffic_export.h"
#include "app/site/link_files.h"
#include "protocols/core/frame_reader.h"

#include <QJsonObject>

#include <set>

namespace fieldwatch::cli {

namespace {

/// Hands on the links that `--link` and `--protocol` pick, and prints warnings.
class PickingSink : public TrafficSink {
public:
    PickingSink(const Request& request, const ProtocolRegistry& protocols)
        : m_request(request), m_protocols(protocols)
    {
    }

    void read()
    {
        InputOptions options{m_request.protocol, m_request.settings, m_request.link, m_request.baud};
        // A recording's links can differ in protocol, and each attaches the keys that it knows.
        for (const auto& protocol : m_protocols.all()) {
            if (options.protocol.isEmpty() || protocol.get() == &m_protocols.get(options.protocol))
                attachFiles(options.settings, *protocol, QDir::current());
        }
        readInput(m_request.files, options, m_protocols, *this);
        if (!m_request.link.isEmpty() && !m_names.contains(m_request.link))
            throw UsageError(CliText::tr("There is no link named \"%1\". The links are: %2.")
                                 .arg(m_request.link, m_names.join(", ")));
    }

protected:
    bool picks(const RecordedLink& link)
    {
        if (!m_names.contains(link.setup.name))
            m_names << link.setup.name;
        if (!m_request.link.isEmpty())
            return link.setup.name == m_request.link;
        return m_request.protocol.isEmpty() || link.setup.protocol == m_request.protocol;
    }

    void onWarning(const QString& text) override { warn(text); }

    const Request& m_request;
    const ProtocolRegistry& m_protocols;

private:
    QStringList m_names;
};

Filter filterOf(const QString& text)
{
    try {
        return Filter(text);
    } catch (const FilterError& error) {
        throw UsageError(CliText::tr("--filter, character %1: %2")
                             .arg(QString::number(error.position + 1), error.message()) +
                         "\n  " + text.left(Filter::longestText) + "\n  " + QString(error.position, ' ') +
                         QString(error.length, '^'));
    }
}

class DecodeSink final : public PickingSink {
public:
    DecodeSink(const Request& request, const ProtocolRegistry& protocols, TrafficExport& output)
        : PickingSink(request, protocols), m_output(output)
    {
    }

private:
    void onLink(const RecordedLink& link) override
    {
        if (!link.timed && !(m_request.from.isEmpty() && m_request.until.isEmpty()))
            throw UsageError(CliText::tr("--from and --until cannot be used: this input has no times."));
        m_picked.push_back(picks(link) ? std::optional(m_pickedCount++) : std::nullopt);
        if (m_picked.back())
            m_output.onLink(link);
    }

    void onFrame(LinkIndex link, const Frame& frame) override
    {
        if (const auto picked = m_picked[link])
            m_output.onFrame(*picked, frame);
    }

    void onMarker(LinkIndex link, const Marker& marker) override
    {
        if (const auto picked = m_picked[link])
            m_output.onMarker(*picked, marker);
    }

    TrafficExport& m_output;
    std::vector<std::optional<LinkIndex>> m_picked;
    LinkIndex m_pickedCount = 0;
};

class StateSink final : public PickingSink {
public:
    StateSink(const Request& request, const ProtocolRegistry& protocols) : PickingSink(request, protocols)
    {
        m_state.keepsAlarms = false;
        bool seconds = false;
        const double offset = request.until.toDouble(&seconds);
        if (seconds && offset >= 0 && offset < 1e9)
            m_offset = fromSeconds(offset);
        else if (!request.until.isEmpty())
            m_at = parseEndOption("--at", request.until);
    }

    LinkState result()
    {
        m_state.advance(std::min(m_at, m_end));
        // A link whose settings were changed stands more than once; the one that ran last counts.
        std::map<QString, const ReplayedLink*> byName;
        std::uint64_t frames = 0;
        std::uint64_t rejectedBytes = 0;
        for (LinkIndex index = 0; index < m_picked.size(); ++index) {
            const ReplayedLink& link = m_state.links()[index];
            if (!m_picked[index])
                continue;
            frames += link.frames;
            rejectedBytes += link.rejectedBytes;
            const ReplayedLink*& latest = byName[link.link->setup.name];
            if (!latest || link.folded > latest->folded)
                latest = &link;
        }
        if (byName.size() > 1) {
            QStringList names;
            for (const auto& entry : byName)
                names << entry.first;
            throw UsageError(CliText::tr("The recording has several links. Choose one with --link: %1.")
                                 .arg(names.join(", ")));
        }
        return {frames, rejectedBytes,
                byName.empty() ? std::vector<Point>() : byName.begin()->second->monitor->points()};
    }

private:
    void onLink(const RecordedLink& link) override
    {
        if (!link.timed && !m_request.until.isEmpty())
            throw UsageError(CliText::tr("--at cannot be used: this input has no times."));
        m_picked.push_back(picks(link));
        m_state.onLink(link);
    }

    bool wanted(LinkIndex link, Time time)
    {
        if (m_offset)
            m_at = time + *std::exchange(m_offset, std::nullopt);
        m_end = std::max(m_end, time);
        return m_picked[link] && time <= m_at;
    }

    void onFrame(LinkIndex link, const Frame& frame) override
    {
        if (wanted(link, frame.time))
            m_state.onFrame(link, frame);
    }

    void onMarker(LinkIndex link, const Marker& marker) override
    {
        if (wanted(link, marker.time))
            m_state.onMarker(link, marker);
    }

    ReplayState m_state;
    std::vector<std::uint8_t> m_picked;
    std::optional<Duration> m_offset;
    Time m_at = never;
    Time m_end{};
};

class SampleSink final : public PickingSink {
public:
    using PickingSink::PickingSink;

    std::vector<Bytes> streams{2};
    QString protocol;

private:
    void onLink(const RecordedLink& link) override
    {
        m_picked.push_back(picks(link) && (protocol.isEmpty() || protocol == link.setup.protocol));
        if (m_picked.back())
            protocol = link.setup.protocol;
    }

    void onFrame(LinkIndex link, const Frame& frame) override
    {
        constexpr std::size_t largestSample = 1 << 16;
        Bytes& stream = streams[std::size_t(frame.direction)];
        if (m_picked[link] && stream.size() < largestSample)
            append(stream, frame.bytes);
    }

    std::vector<bool> m_picked;
};

} // namespace

int decode(const Request& request, const ProtocolRegistry& protocols)
{
    ExportSelection selection{filterOf(request.filter)};
    if (!request.from.isEmpty())
        selection.from = parseStartOption("--from", request.from);
    if (!request.until.isEmpty())
        selection.until = parseEndOption("--until", request.until);

    const ExportFormat format = request.format == Format::Json ? ExportFormat::JsonLines
                                : request.format == Format::Csv
                                    ? ExportFormat::Csv
                                    : exportFormatOf(request.output).value_or(ExportFormat::Text);
    if (request.separator && format != ExportFormat::Csv)
        throw UsageError(CliText::tr("--separator is only for CSV. Add --csv."));
    const CsvSeparator separator = request.separator.value_or(CsvSeparator::Comma);
    if (exportFormatOf(request.output).value_or(format) != format)
        throw UsageError(CliText::tr("The name %1 asks for another format. Leave out --json and --csv.")
                             .arg(request.output));
    QStringList neverSeen;
    const auto produce = [&](const WriteBytes& write) {
        TrafficExport output(format, selection,
                             [&](const QByteArray& piece) { write(withSeparator(piece, separator)); });
        DecodeSink(request, protocols, output).read();
        output.finish();
        neverSeen = output.fieldsNeverSeen();
    };
    if (request.output.isEmpty())
        produce(print);
    else
        writeInPieces(request.output, produce);
    for (const QString& name : neverSeen)
        warn(CliText::tr("--filter: no frame has a field named \"%1\". --json lists each frame's fields.")
                 .arg(name));
    return 0;
}

int state(const Request& request, const ProtocolRegistry& protocols)
{
    StateSink sink(request, protocols);
    sink.read();
    printState(sink.result(), request.format);
    return 0;
}

int detect(const Request& request, const ProtocolRegistry& protocols)
{
    SampleSink sample(request, protocols);
    sample.read();
    const Protocol& protocol = protocols.get(sample.protocol);
    if (!protocol.canDetect())
        throw UsageError(CliText::tr("%1 has no settings to detect.").arg(protocol.id()));
    const auto found = protocol.detect(sample.streams);
    if (!found)
        throw Error(CliText::tr(
            "No setting makes sense of this traffic. Check the baud rate, or capture more of it."));
    QJsonObject settings;
    for (const auto& [key, value] : found->settings.values())
        settings[key] = value;
    printObject({{"protocol", protocol.id()}, {"text", found->text}, {"settings", settings}}, request.format);
    return 0;
}

} // namespace fieldwatch::cli
