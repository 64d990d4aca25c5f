// One station with 32 links on pseudo-terminals. Five, one for each protocol, are fed with no gap between
// bytes, and are unplugged again and again; the other 27 are masters that poll their simulators. Exits with 1
// if a line is not kept full, the heap grows, or the recording differs from what was sent.
//
//     bench_soak [SECONDS]        1200 by default; it needs about 1 MB of temporary disk space a second

#include "app/recording/input.h"
#include "app/station/station.h"
#include "tests/bench/full_line.h"
#include "tests/bench/heap.h"

#include <cstdio>

namespace fieldwatch::testing {

namespace {

constexpr std::size_t soakLinks = 32;
constexpr std::int64_t mostSoakGrowth = 2 << 20;
constexpr double leastLineShare = 0.97;

struct SoakRecording final : TrafficSink {
    struct Recorded {
        Digest bytes;
        std::uint64_t heard = 0;
        Time lastHeard{};
        int linkDowns = 0;
    };

    void onLink(const RecordedLink& link) override { byIndex.push_back(&byName[link.setup.name]); }
    void onWarning(const QString& text) override { throw Error(text); }

    void onFrame(LinkIndex link, const Frame& frame) override
    {
        Recorded& recorded = *byIndex.at(link);
        recorded.bytes.add(frame.bytes);
        if (frame.ok() && frame.direction == Direction::Inbound) {
            ++recorded.heard;
            recorded.lastHeard = frame.time;
        }
    }

    void onMarker(LinkIndex link, const Marker& marker) override
    {
        byIndex.at(link)->linkDowns += marker.kind == Marker::Kind::LinkDown ? 1 : 0;
    }

    std::map<QString, Recorded> byName;
    std::vector<Recorded*> byIndex;
};

class Soak {
public:
    explicit Soak(Duration duration) : m_duration(duration)
    {
        const Duration pluggedFor = std::min<Duration>(duration / 4, 60s);
        for (const auto& [id, baud] :
             {std::pair("fire", 115'200), std::pair("eis", 9600), std::pair("profibus", 187'500),
              std::pair("mvb", 2'000'000), std::pair("lon", 115'200)})
            m_site.links.push_back(
                m_lines.emplace_back(m_protocols.get(id), baud, pluggedFor + m_lines.size() * 300ms).config);
        constexpr std::array polled{"fire", "eis", "profibus", "lon"};
        for (std::size_t index = m_lines.size(); index < soakLinks; ++index) {
            LinkConfig link{m_protocols.get(polled.at(index % polled.size())).defaultSetup(Role::Master),
                            {simulatedPort.toString()}};
            link.setup.name += ' ' + QString::number(index + 1);
            m_site.links.push_back(link);
        }
        // Files rotate, but none may be deleted before it has been compared.
        m_site.recording.quotaBytes = std::int64_t(1) << 40;
    }

    bool run()
    {
        Station station(m_protocols, m_site, m_data.path(), Attention::Background);
        station.start();
        m_end = station.now() + m_duration;
        feed(station);
        station.stop();
        const Recorder::Statistics written = station.recorder().statistics();
        SoakRecording recording;
        readInput({m_data.path()}, {}, m_protocols, recording);

        for (const FullLine& line : m_lines)
            judgeFullLine(line, recording.byName[line.config.setup.name]);
        const auto working = std::count_if(
            m_site.links.begin() + std::ssize(m_lines), m_site.links.end(), [&](const LinkConfig& link) {
                const SoakRecording::Recorded& recorded = recording.byName[link.setup.name];
                return recorded.linkDowns == 0 && recorded.lastHeard >= m_end - 5s;
            });
        judge(std::size_t(working) == soakLinks - m_lines.size(),
              QString("%1 of %2 masters kept their port, and were answered to the end")
                  .arg(working)
                  .arg(soakLinks - m_lines.size()));
        judge(written.packetsLost == 0, QString("%1 MB recorded, %2 packets lost")
                                            .arg(written.bytesWritten / 1'000'000)
                                            .arg(written.packetsLost));
        judge(m_heap.size() >= 4 && growthOf(m_heap) <= mostSoakGrowth,
              QString("heap of %1 KiB grew by %2 KiB (limit %3)")
                  .arg(m_heap.back() >> 10)
                  .arg(m_heap.size() >= 4 ? growthOf(m_heap) / 1024 : 0)
                  .arg(mostSoakGrowth >> 10));
        return m_passed;
    }

private:
    void feed(Station& station)
    {
        QEventLoop loop;
        QTimer feeder;
        QTimer sampler;
        QObject::connect(&feeder, &QTimer::timeout, [&] {
            const Time now = station.now();
            for (std::size_t index = 0; index < m_lines.size(); ++index)
                m_lines[index].step(*station.links()[index], now, now >= m_end);
            if (std::ranges::all_of(m_lines, &FullLine::isDone) || now > m_end + 60s)
                loop.quit();
        });
        QObject::connect(&sampler, &QTimer::timeout, [this] { m_heap.push_back(heapInUse()); });
        feeder.start(4ms);
        sampler.start(500ms);
        loop.exec();
    }

    void judgeFullLine(const FullLine& line, const SoakRecording::Recorded& recorded)
    {
        const bool same = recorded.bytes.hash.result() == line.sent.hash.result();
        judge(
            line.isDone() && same && recorded.heard > 0 && line.lineShare() >= leastLineShare &&
                line.unplugs > 0 && recorded.linkDowns == line.unplugs,
            QString(
                "%1 at %2 % of %3 baud: %4 bytes sent, %5 recorded, %6; %7 frames; unplugged %8 times, %9 recorded")
                .arg(line.config.setup.name)
                .arg(line.lineShare() * 100, 0, 'f', 1)
                .arg(line.config.setup.line.baud)
                .arg(line.sent.bytes)
                .arg(recorded.bytes.bytes)
                .arg(same ? "the same" : "DIFFERENT")
                .arg(recorded.heard)
                .arg(line.unplugs)
                .arg(recorded.linkDowns));
    }

    void judge(bool holds, const QString& finding)
    {
        std::printf("%-7s%s\n", holds ? "ok" : "MISSED", qPrintable(finding));
        m_passed = m_passed && holds;
    }

    const ProtocolRegistry m_protocols;
    const QTemporaryDir m_data;
    const Duration m_duration;
    std::deque<FullLine> m_lines;
    Site m_site;
    Time m_end{};
    std::vector<std::int64_t> m_heap{0};
    bool m_passed = true;
};

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    using namespace fieldwatch;
    // As in the two programs.
    qputenv("QT_NO_THREADED_GLIB", "1");
    const QCoreApplication application(argc, argv);
    try {
        const std::chrono::seconds duration(QCoreApplication::arguments().value(1, "1200").toInt());
        if (duration.count() < 20)
            throw Error("Usage: bench_soak [SECONDS], with 20 at least.");
        return testing::Soak(duration).run() ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
