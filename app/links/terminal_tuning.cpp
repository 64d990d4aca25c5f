#include "app/links/terminal_tuning.h"

#include <QFile>

#include <asm/termbits.h>
#include <linux/serial.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace fieldwatch::terminal {

Access accessTo(const QString& path)
{
    const QByteArray name = QFile::encodeName(path);
    struct stat status = {};
    if (::stat(name, &status) != 0)
        return errno == EACCES ? Access::Forbidden : Access::Missing;
    if (!S_ISCHR(status.st_mode))
        return Access::NoDevice;
    return ::access(name, R_OK | W_OK) == 0 ? Access::Granted : Access::Forbidden;
}

Readiness readiness(int handle)
{
    pollfd request{handle, POLLIN | POLLOUT, 0};
    if (::poll(&request, 1, 0) <= 0)
        return {};
    return {(request.revents & POLLIN) != 0, (request.revents & POLLOUT) != 0,
            (request.revents & (POLLHUP | POLLERR)) != 0};
}

bool setParityMode(int handle, Parity parity)
{
    termios2 settings{};
    if (::ioctl(handle, TCGETS2, &settings) != 0)
        return parity != Parity::NinthBit;
    if (parity != Parity::NinthBit) {
        settings.c_cflag &= ~tcflag_t(CMSPAR);
        ::ioctl(handle, TCSETS2, &settings);
        return true;
    }
    settings.c_iflag = (settings.c_iflag | INPCK | PARMRK) & ~tcflag_t(IGNPAR | ISTRIP);
    return ::ioctl(handle, TCSETS2, &settings) == 0 && ::ioctl(handle, TCGETS2, &settings) == 0 &&
           (settings.c_cflag & CMSPAR) != 0;
}

std::optional<int> actualBaud(int handle)
{
    termios2 settings{};
    if (::ioctl(handle, TCGETS2, &settings) != 0 || settings.c_ospeed == 0)
        return std::nullopt;
    return int(settings.c_ospeed);
}

void askForLowLatency(int handle)
{
    serial_struct serial{};
    if (::ioctl(handle, TIOCGSERIAL, &serial) != 0)
        return;
    serial.flags |= ASYNC_LOW_LATENCY;
    ::ioctl(handle, TIOCSSERIAL, &serial);
}

std::optional<std::chrono::milliseconds> latencyTimer(const QString& device, const QString& ttyClass)
{
    QFile file(ttyClass + '/' + device.section('/', -1) + "/device/latency_timer");
    bool read = file.open(QIODevice::ReadOnly);
    const int milliseconds = read ? file.readAll().trimmed().toInt(&read) : 0;
    return read ? std::optional(std::chrono::milliseconds(milliseconds)) : std::nullopt;
}

bool enterRs485Mode(int handle, bool onToSend)
{
    serial_rs485 mode{};
    if (::ioctl(handle, TIOCGRS485, &mode) != 0)
        return false;
    const serial_rs485 before = mode;
    const auto wanted =
        std::uint32_t(SER_RS485_ENABLED | (onToSend ? SER_RS485_RTS_ON_SEND : SER_RS485_RTS_AFTER_SEND));
    mode.flags = (mode.flags & ~std::uint32_t(SER_RS485_RTS_ON_SEND | SER_RS485_RTS_AFTER_SEND)) | wanted;
    // The kernel answers with what the driver made of it.
    if (::ioctl(handle, TIOCSRS485, &mode) == 0 && (mode.flags & wanted) == wanted)
        return true;
    mode = before;
    ::ioctl(handle, TIOCSRS485, &mode);
    return false;
}

bool setRts(int handle, bool on)
{
    int pin = TIOCM_RTS;
    return ::ioctl(handle, on ? TIOCMBIS : TIOCMBIC, &pin) == 0;
}

std::optional<bool> transmitterIsEmpty(int handle)
{
    unsigned status = 0;
    if (::ioctl(handle, TIOCSERGETLSR, &status) != 0)
        return std::nullopt;
    return (status & TIOCSER_TEMT) != 0;
}

void waitUntilSent(int handle)
{
    // What tcdrain() does; its header cannot be included here.
    ::ioctl(handle, TCSBRK, 1);
}

} // namespace fieldwatch::terminal
