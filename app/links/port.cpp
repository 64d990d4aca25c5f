#include "app/links/port.h"

#include "app/links/descriptor_port.h"
#include "app/links/serial_port.h"
#include "app/links/tcp_port.h"
#include "protocols/core/error.h"

#include <QUrl>

namespace fieldwatch {

void Port::fail(const QString& cause)
{
    if (!std::exchange(m_failed, true))
        emit failed(cause);
}

std::unique_ptr<Port> makePort(const QString& path, const LineSettings& line, RtsUse rts)
{
    if (path.startsWith("tcp://", Qt::CaseInsensitive))
        return std::make_unique<TcpPort>(path);
    if (DescriptorPort::isPipe(path))
        return std::make_unique<DescriptorPort>(path);
    return std::make_unique<SerialPort>(path, line, rts);
}

void checkPortPath(const QString& path)
{
    if (path.trimmed().isEmpty())
        throw UsageError(Port::tr("Name a port, such as /dev/ttyUSB0 or tcp://HOST:PORT."));
    if (!path.contains("://"))
        return;
    const QUrl url(path);
    if (url.scheme() != u"tcp" || url.host().isEmpty() || url.port() <= 0)
        throw UsageError(
            Port::tr("\"%1\" is not a port. Write a device server as tcp://HOST:PORT.").arg(path));
}

} // namespace fieldwatch
