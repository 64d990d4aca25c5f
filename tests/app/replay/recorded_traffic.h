#pragma once

#include "app/recording/input.h"
#include "app/recording/pcapng_writer.h"
#include "app/replay/player.h"
#include "tests/support/simulated_line.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace fieldwatch::testing {

/// Builds a recording's bytes, packet by packet.
class RecordingDraft {
public:
    /// The links become the interfaces 0, 1 and so on.
    explicit RecordingDraft(const std::vector<LinkSetup>& links);

    void frame(pcapng::InterfaceId link, Duration sinceEpoch, const QString& bytes,
               Direction direction = Direction::Inbound, Rejection rejection = Rejection::None);
    void marker(pcapng::InterfaceId link, Duration sinceEpoch, Marker::Kind kind,
                const QStringList& arguments = {});
    void entry(pcapng::InterfaceId link, const LineEnd::Entry& entry, Duration shift = {});
    /// Returns `path`.
    QString save(const QString& path) const;

    Bytes content;
    /// Where each packet begins.
    std::vector<std::size_t> offsets;
};

/// A protocol's link against its simulator, on simulated time. A protocol without one hears a few fixed
/// frames.
class LiveRun {
public:
    explicit LiveRun(const Protocol& protocol, const Settings& settings = {}, const QString& scenario = {});

    void run(Duration duration);
    /// With a start marker first.
    RecordingDraft recording() const;

    LinkSetup setup;
    SimulatedLine line;
    LineEnd* simulator = nullptr;
    LineEnd* watcher = nullptr;
};

/// All that readInput() gives.
struct ReadTraffic final : TrafficSink {
    explicit ReadTraffic(const QStringList& paths, const InputOptions& options = {});

    void onLink(const RecordedLink& link) override { links.push_back(link); }
    void onFrame(LinkIndex link, const Frame& frame) override;
    void onMarker(LinkIndex /*link*/, const Marker& marker) override { markers << toText(marker); }
    void onWarning(const QString& text) override { warnings << text; }

    std::vector<RecordedLink> links;
    std::vector<StoredFrame> frames;
    /// Each frame as "fire in C0 05 ...", with "bad" for the direction of a rejected run.
    QStringList lines;
    QStringList markers;
    QStringList warnings;
};

std::shared_ptr<RecordingIndex> indexOf(const QStringList& paths, const InputOptions& options = {},
                                        std::optional<Time> moment = {});
LinkSetup listeningSetup(const QString& protocol);

/// Worked out by hand: a poll of panel 1, and its report of a fire on input 2 of transponder 7.
inline constexpr char firePoll[] = "C0 05 01 11 00 3F F7";
inline constexpr char fireReport[] = "C0 07 01 81 01 07 02 49 69";
/// Master 2 asks station 8 for its status.
inline constexpr char statusRequest[] = "10 08 02 49 53 16";

} // namespace fieldwatch::testing
