// The demo in the real window: from starting a process to its first painted panel, and what each page costs
// while nobody touches it.

#include "app/gui/live_site.h"
#include "app/gui/main_window.h"
#include "tests/bench/bench_application.h"
#include "widgets/common/panel.h"

#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

namespace fieldwatch::testing {

namespace {

using namespace std::chrono_literals;

constexpr Duration longestStart = 1s;
constexpr double mostIdleLoad = 0.10;

struct DemoWindow {
    DemoWindow() : window(protocols, {}, data.path())
    {
        window.resize(1366, 768);
        window.openSite(demoSite(protocols), true);
    }

    ProtocolRegistry protocols;
    QTemporaryDir data;
    MainWindow window;
};

/// Tells the parent once the window's painting, of which the panel's is a part, is over.
struct FirstPaint final : QObject {
    bool eventFilter(QObject* painted, QEvent* event) override
    {
        if (event->type() == QEvent::Paint && qobject_cast<Panel*>(painted->parent())) {
            QTimer::singleShot(0, [] {
                std::puts("painted");
                std::fflush(stdout);
                QApplication::exit();
            });
        }
        return false;
    }
};

int paintFirstPanel()
{
    DemoWindow demo;
    LiveSite& site = *demo.window.liveSite();
    site.showLink(site.station().links().front()->name());
    FirstPaint watch;
    QApplication::instance()->installEventFilter(&watch);
    demo.window.show();
    return QApplication::exec();
}

bool benchStart()
{
    std::array<Duration, 5> times{};
    for (Duration& time : times) {
        QProcess child;
        const auto began = std::chrono::steady_clock::now();
        child.start(QApplication::applicationFilePath(), {"paint"});
        if (!child.waitForReadyRead())
            qFatal("The window painted no panel.");
        time = std::chrono::steady_clock::now() - began;
        child.waitForFinished();
    }
    std::ranges::sort(times);
    const Duration median = times[times.size() / 2];
    std::printf("start to first painted panel: median %.2f s (limit 1), worst %.2f s\n", toSeconds(median),
                toSeconds(times.back()));
    return median < longestStart;
}

bool benchIdle()
{
    constexpr Duration watched = 10s;
    DemoWindow demo;
    demo.window.show();
    // LonWorks reads every device once at the start.
    runFor(20s);
    double worst = 0;
    const auto measure = [&](const QString& page) {
        runFor(1s);
        const std::clock_t before = std::clock();
        runFor(watched);
        const double load = double(std::clock() - before) / CLOCKS_PER_SEC / toSeconds(watched);
        std::printf("idle on %s: %.1f %% of a core (limit 10)\n", qPrintable(page), load * 100);
        worst = std::max(worst, load);
    };
    measure("the overview");
    for (const auto& link : demo.window.liveSite()->station().links()) {
        demo.window.liveSite()->showLink(link->name());
        measure(link->protocol().id());
    }
    return worst < mostIdleLoad;
}

} // namespace

} // namespace fieldwatch::testing

int main(int argc, char** argv)
{
    using namespace fieldwatch::testing;
    return runWindowBench(argc, argv, [] {
        if (QApplication::arguments().value(1) == u"paint")
            return paintFirstPanel() == 0;
        const bool start = benchStart();
        return benchIdle() && start;
    });
}
