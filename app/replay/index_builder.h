#pragma once

#include "app/recording/input.h"
#include "app/replay/recording_index.h"

namespace fieldwatch {

/// Fills an index in one pass, which also folds the traffic to find its events and to keep checkpoints.
class IndexBuilder final : private TrafficSink {
public:
    IndexBuilder(RecordingIndex& index, const ProtocolRegistry& protocols);

    /// Takes what readInput() takes. What was indexed before an Error or a cancellation stays usable.
    /// A silent line leaves no packet, so a timer's alarm can come after the last one. If `moment` is the
    /// time of such an event, the index reaches to it.
    void build(const QStringList& paths, const InputOptions& options, std::optional<Time> moment = {});

private:
    void onLink(const RecordedLink& link) override;
    void onFrame(LinkIndex link, const Frame& frame) override;
    void onMarker(LinkIndex link, const Marker& marker) override;
    void onWarning(const QString& text) override;

    QString convert(const QStringList& paths, const InputOptions& options);
    void reach(Time moment);
    void beginEntry(LinkIndex link, Time stamp);
    void closeSpan();
    void keepCheckpoint();
    void trackGap(LinkIndex link, const Marker& marker, Time before);
    void noteHappening(LinkIndex link, const Event& event);

    RecordingIndex& m_index;
    const ProtocolRegistry& m_protocols;
    RecordingReader m_reader;
    ReplayState m_state;
    QString m_file;
    std::function<void(std::int64_t)> m_onOffset;
    RecordingIndex::Span m_span;
    std::vector<FrameNumber> m_frames;
    /// By link: the replay clock at its latest entry that has been folded.
    std::vector<Time> m_foldedClocks;
    std::map<QString, std::size_t> m_openGaps;
    EntryIndex m_entries = 0;
    EntryIndex m_checkpointInterval;
    EntryIndex m_lastCheckpoint = 0;
    Time m_clock{};
};

} // namespace fieldwatch
