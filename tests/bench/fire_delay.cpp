// The worst delay from a detector's trip to the receiver, on simulated line time.

#include "tests/protocols/fire/fire_delay.h"

#include <cstdio>

int main(int argc, char** argv)
{
    using namespace fieldwatch;
    using namespace fieldwatch::testing;

    const QCoreApplication application(argc, argv);
    // Each scan meets the receiver's round of polls at another point.
    constexpr int scans = 20;
    bool withinLimit = true;
    std::printf("%12s %8s %6s %10s\n", "transponders", "loops", "dead", "worst");
    for (const auto& [panels, transponders] : {std::pair(8, 127), {4, 254}, {8, 254}}) {
        for (const int dead : {0, 10}) {
            Duration worst{};
            for (int scan = 1; scan <= scans; ++scan)
                worst = std::max(worst, fireDelay(panels, transponders, dead,
                                                  justAfterPollOf(transponders - dead, transponders, scan)));
            std::printf("%12d %2d x %3d %6d %8.2f s\n", panels * transponders, panels, transponders, dead,
                        toSeconds(worst));
            withinLimit = withinLimit && worst < 5s;
        }
    }
    return withinLimit ? 0 : 1;
}
