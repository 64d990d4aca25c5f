#include "app/station/stop_signals.h"

#include <QSocketNotifier>

#include <array>
#include <csignal>
#include <sys/socket.h>
#include <unistd.h>

namespace fieldwatch {

namespace {

/// A signal handler can reach nothing but a global.
volatile std::sig_atomic_t stopSignalDescriptor = -1;

void onStopSignal(int /*signal*/)
{
    const int saved = errno;
    ::send(stopSignalDescriptor, "!", 1, MSG_NOSIGNAL);
    errno = saved;
}

} // namespace

StopSignals::StopSignals()
{
    // A file-size limit must show up as a failed write, like a full disk, and not end supervision.
    std::signal(SIGXFSZ, SIG_IGN);
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0, ends.data()) != 0)
        return;
    m_descriptor = ends[0];
    stopSignalDescriptor = ends[1];
    std::signal(SIGINT, onStopSignal);
    std::signal(SIGTERM, onStopSignal);
    // Under nohup it is ignored, and must stay so.
    if (std::signal(SIGHUP, onStopSignal) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
    connect(new QSocketNotifier(m_descriptor, QSocketNotifier::Read, this), &QSocketNotifier::activated, this,
            [this] {
                char mark = 0;
                if (::read(m_descriptor, &mark, 1) > 0)
                    emit received();
            });
}

StopSignals::~StopSignals()
{
    qDeleteAll(findChildren<QSocketNotifier*>());
    const int writeEnd = stopSignalDescriptor;
    stopSignalDescriptor = -1;
    ::close(writeEnd);
    ::close(m_descriptor);
}

} // namespace fieldwatch
