#pragma once

#include "app/recording/traffic_sink.h"
#include "protocols/core/frame_reader.h"

namespace fieldwatch {

enum class ExportFormat : std::uint8_t {
    Text,
    Csv,
    /// CSV in which no address can be taken for a date.
    Spreadsheet,
    JsonLines,
    Pcapng,
};

/// By a file's ending.
std::optional<ExportFormat> exportFormatOf(const QString& path);

struct ExportSelection {
    Filter filter;
    Time from = Time::min();
    Time until = never;
    FrameNumber firstFrame = 0;
    FrameNumber lastFrame = std::numeric_limits<FrameNumber>::max();
};

/// Writes the selected part of the traffic that it is given. Frames before the selection still serve as
/// history.
class TrafficExport final : public TrafficSink {
public:
    using Output = std::function<void(const QByteArray&)>;

    TrafficExport(ExportFormat format, ExportSelection selection, Output output);

    void onLink(const RecordedLink& link) override;
    void onFrame(LinkIndex link, const Frame& frame) override;
    /// Only pcapng has a place for these.
    void onMarker(LinkIndex link, const Marker& marker) override;
    void onWarning(const QString& text) override;
    /// Writes the heading, if no frame did.
    void finish();

    /// Names in the filter that were in no frame: most likely misspelt.
    QStringList fieldsNeverSeen() const { return m_unseen; }

    /// Told of what the input skipped.
    std::function<void(const QString&)> warn;

private:
    struct Link {
        QString name;
        FrameReader reader;
        FrameNumber lastFrame = 0;
    };

    void writeHeading();
    QByteArray textLine(Link& link) const;

    ExportFormat m_format;
    ExportSelection m_selection;
    Output m_output;
    std::deque<Link> m_links;
    QStringList m_unseen;
    bool m_headed = false;
};

} // namespace fieldwatch
