#pragma once

#include "protocols/core/time.h"
#include "widgets/common/style.h"

#include <QApplication>
#include <QTimer>

namespace fieldwatch::testing {

/// The whole of a window benchmark's main(). `bench` says whether its targets were met.
inline int runWindowBench(int argc, char** argv, const std::function<bool()>& bench)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_NO_THREADED_GLIB", "1");
    const QApplication application(argc, argv);
    applyTheme(ThemeKind::Light);
    return bench() ? 0 : 1;
}

void runFor(Duration duration)
{
    QEventLoop loop;
    QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(duration), &loop, &QEventLoop::quit);
    loop.exec();
}

} // namespace fieldwatch::testing
