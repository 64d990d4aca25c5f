// Indexes a large recording, seeks in it and pages through it.
// Usage: bench_replay [PROTOCOL [MILLIONS_OF_FRAMES]]. The recording is made in $TMPDIR and removed
// afterwards.

#include "app/replay/index_builder.h"
#include "protocols/core/frame_reader.h"
#include "tests/app/replay/recorded_traffic.h"

#include <QProcess>

#include <cstdio>
#include <random>

#include <sys/resource.h>

namespace fieldwatch::testing {

namespace {

struct Cost {
    double wall = 0;
    double cpu = 0;
};

/// Of this process and the children that have ended.
double cpuSeconds()
{
    double seconds = 0;
    for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
        rusage usage{};
        getrusage(who, &usage);
        seconds += double(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                   double(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
    }
    return seconds;
}

Cost costOf(const std::function<void()>& job)
{
    const auto start = std::chrono::steady_clock::now();
    const double cpu = cpuSeconds();
    job();
    return {toSeconds(std::chrono::steady_clock::now() - start), cpuSeconds() - cpu};
}

Cost worstOf(const std::function<void()>& job)
{
    Cost worst;
    for (int round = 0; round < 200; ++round) {
        const Cost cost = costOf(job);
        worst = {std::max(worst.wall, cost.wall), std::max(worst.cpu, cost.cpu)};
    }
    return worst;
}

/// The first 100,000 frames of a link against its simulator, again and again.
void writeRecording(const QString& path, const Protocol& protocol, std::uint64_t frames)
{
    LiveRun live(protocol);
    while (live.watcher->entries.size() < 100'000)
        live.run(1s);
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    RecordingDraft draft({live.setup});
    for (Duration shift{}; frames > 0; shift += live.line.now() - epoch) {
        for (const LineEnd::Entry& entry : live.watcher->entries) {
            if (frames > 0 && entry.kind == LineEnd::Entry::Kind::Frame) {
                draft.entry(0, entry, shift);
                --frames;
            }
        }
        if (file.write(toByteArray(draft.content)) != std::ssize(draft.content))
            qFatal("%s", qPrintable(file.errorString()));
        draft.content.clear();
        draft.offsets.clear();
    }
}

/// What the traffic table does for one screen.
void readPage(const std::shared_ptr<RecordingIndex>& index, FrameNumber first)
{
    const RecordedFrames store(index, 0);
    FrameReader reader(index->summary().links.at(0)->engine);
    for (FrameNumber number = first; number < first + historyDepth + 50; ++number) {
        reader.advanceTo(store.at(number).value_or(StoredFrame()).view());
        reader.dissection();
    }
}

bool measure(const QString& id, std::uint64_t frames)
{
    const ProtocolRegistry protocols;
    const QTemporaryDir folder;
    const QString path = folder.filePath("large.pcapng");
    writeRecording(path, protocols.get(id), frames);
    std::printf("%s: %.0f million frames, %.0f MB\n", qPrintable(id), double(frames) / 1e6,
                double(QFileInfo(path).size()) / 1e6);
    const Cost md5 = costOf([&] {
        QProcess md5sum;
        md5sum.start("md5sum", {path});
        md5sum.waitForFinished(-1);
    });

    const auto index = std::make_shared<RecordingIndex>();
    const auto start = std::chrono::steady_clock::now();
    std::optional<Duration> firstRows;
    const auto watch = [&](double) {
        if (!firstRows && index->frameCount(0) > 100) {
            readPage(index, 1);
            firstRows = std::chrono::steady_clock::now() - start;
        }
    };
    const Cost indexing =
        costOf([&] { IndexBuilder(*index, protocols).build({path}, {.onProgress = watch}); });

    const RecordingIndex::Summary summary = index->summary();
    std::mt19937_64 random(1);
    Player player(index);
    const Cost seek = worstOf([&] {
        player.seek(summary.start +
                    Duration(random() % std::uint64_t((summary.end - summary.start).count())));
        player.state();
    });
    const Cost page = worstOf([&] { readPage(index, 1 + random() % (frames - 100)); });
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const double megabytes = double(usage.ru_maxrss) / 1024;
    const double first = toSeconds(firstRows.value_or(1h));

    std::printf("first rows: %.0f ms\n", first * 1000);
    std::printf("indexing: %.2f s CPU, %.2f s wall\n", indexing.cpu, indexing.wall);
    std::printf("md5sum: %.2f s CPU, %.2f s wall\n", md5.cpu, md5.wall);
    std::printf("indexing / md5sum: %.1f by CPU, %.1f by wall\n", indexing.cpu / md5.cpu,
                indexing.wall / md5.wall);
    std::printf("slowest of 200 seeks: %.1f ms CPU, %.1f ms wall\n", seek.cpu * 1000, seek.wall * 1000);
    std::printf("slowest of 200 table pages: %.1f ms CPU, %.1f ms wall\n", page.cpu * 1000, page.wall * 1000);
    std::printf("peak memory: %.0f MB\n", megabytes);
    const double longestSeek = 0.1 * std::max(1.0, double(frames) / 1e7);
    return summary.frames.at(0) == frames && first < 1 && indexing.cpu <= 4 * md5.cpu &&
           seek.cpu < longestSeek && page.cpu < 0.1 && megabytes < 300;
}

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const std::uint64_t millions = std::max(1U, arguments.value(2, "10").toUInt());
    try {
        return fieldwatch::testing::measure(arguments.value(1, "profibus"), millions * 1'000'000) ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
}
