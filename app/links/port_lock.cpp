#include "app/links/port_lock.h"

#include <QFile>
#include <QFileInfo>

#include <csignal>

#include <unistd.h>

namespace fieldwatch {

namespace {

constexpr QLatin1StringView deviceFolder("/dev/");
/// Each user who was killed in turn can have left one.
constexpr int mostAbandonedLocks = 8;

bool isAbandonedByAnother(QString name)
{
    QFile lock("/var/lock/LCK.." + name.replace('/', '_'));
    if (::geteuid() == 0 || QFileInfo(lock).ownerId() == ::geteuid() || !lock.open(QIODevice::ReadOnly))
        return false;
    const pid_t holder = lock.readLine(32).trimmed().toInt();
    return holder <= 0 || (::kill(holder, 0) != 0 && errno == ESRCH);
}

} // namespace

QString lockableName(const QString& device)
{
    if (!device.startsWith(deviceFolder))
        return device;
    QString name = device.sliced(deviceFolder.size());
    for (int count = 0; count < mostAbandonedLocks && isAbandonedByAnother(name); ++count)
        name.prepend("../dev/");
    return deviceFolder + name;
}

} // namespace fieldwatch
