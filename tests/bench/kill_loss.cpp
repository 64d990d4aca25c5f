// How much traffic a killed process loses: frames go to `fieldwatch-cli run` a millisecond apart, it is
// killed at a random moment, and the first frame that its recording lacks is dated. Exits with 1 above 100
// ms.

#include "app/links/clock.h"
#include "app/recording/input.h"
#include "app/replay/replay_state.h"
#include "tests/app/support/terminal_peer.h"

#include <QProcess>

#include <cstdio>
#include <random>
#include <thread>

namespace fieldwatch::testing {

namespace {

Duration lossOfOneKill(Duration after)
{
    const QTemporaryDir data;
    TerminalPeer peer;
    QProcess run;
    run.setReadChannel(QProcess::StandardError);
    run.start(programPath("fieldwatch-cli"),
              {"run", "--protocol", "profibus", "--port", peer.path(), "--data", data.path()});
    if (!run.waitForReadyRead(patience))
        throw Error("fieldwatch-cli did not start.");

    const Clock clock;
    const Bytes frame = hex("10 08 02 49 53 16");
    std::vector<Time> sent;
    for (const Time end = clock.now() + after; clock.now() < end; std::this_thread::sleep_for(1ms)) {
        peer.write(frame);
        sent.push_back(clock.now());
    }
    run.kill();
    sent.push_back(clock.now());
    run.waitForFinished();

    ReplayState recorded;
    readInput({data.path()}, {}, ProtocolRegistry(), recorded);
    return sent.back() - sent.at(recorded.links().at(0).frames);
}

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    using namespace fieldwatch;
    using namespace std::chrono_literals;
    const QCoreApplication application(argc, argv);
    constexpr int kills = 20;
    try {
        std::mt19937 random(1);
        Duration worst{};
        for (int round = 0; round < kills; ++round)
            worst = std::max(worst, testing::lossOfOneKill(200ms + random() % 300 * 1ms));
        std::printf("traffic lost to kill -9, worst of %d: %.0f ms (limit 100)\n", kills,
                    toMilliseconds(worst));
        return worst <= 100ms ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
