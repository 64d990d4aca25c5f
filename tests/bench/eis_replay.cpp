// Times cutting and folding a day of the demo station's traffic against one CRC pass over the same bytes.

#include "tests/protocols/eis/eis_testing.h"

#include "protocols/core/crc16.h"

#include <cstdio>

namespace fieldwatch::testing {

namespace {

struct Folder final : FrameSink, ConditionSink {
    explicit Folder(const Engine& engine) : monitor(engine.makeMonitor()) {}
    void onFrame(const Frame& frame) override { monitor->onFrame(frame, *this); }
    void onCondition(const Condition& /*condition*/) override {}

    std::unique_ptr<Monitor> monitor;
};

double secondsFor(const std::function<void()>& job)
{
    const auto start = std::chrono::steady_clock::now();
    job();
    return toSeconds(std::chrono::steady_clock::now() - start);
}

void measure()
{
    const eis::EisProtocol protocol;
    const Settings settings = withDemoStation(
        {{"start-mode", "automatic"}, {"train-interval", "25"}, {"first-train-number", "1201"}});
    SimulatedLine line(protocol.defaultLine());
    Bytes day;
    const auto keep = [&day](Bytes& bytes) { append(day, bytes); };
    for (const Role role : {Role::Simulator, Role::Master}) {
        LineEnd& end = line.add(protocol, role, settings);
        end.keepsEntries = false;
        end.tamper = keep;
    }
    line.run(24h);

    LinkSetup setup = protocol.defaultSetup();
    setup.settings = settings;
    const auto engine = protocol.configure(setup);
    constexpr std::size_t chunk = 4096;
    double crc = 1e9;
    double replay = 1e9;
    std::int64_t replies = 0;
    for (int round = 0; round < 9; ++round) {
        crc = std::min(crc, secondsFor([&day] { crc16(Crc16::Umts, day); }));
        Folder folder(*engine);
        const auto decoder = engine->makeDecoder(Direction::Inbound);
        replay = std::min(replay, secondsFor([&] {
                              for (std::size_t at = 0; at < day.size(); at += chunk)
                                  decoder->feed(ByteView(day).subspan(at, std::min(chunk, day.size() - at)),
                                                std::nullopt, folder);
                          }));
        replies = dynamic_cast<const eis::StationMonitor&>(*folder.monitor).counters().replies;
    }
    std::printf("%.1f MB, %lld exchanges: replay %.3f s, CRC pass %.3f s, ratio %.1f\n",
                double(day.size()) / 1e6, static_cast<long long>(replies), replay, crc, replay / crc);
}

} // namespace

} // namespace fieldwatch::testing

int main()
{
    fieldwatch::testing::measure();
}
