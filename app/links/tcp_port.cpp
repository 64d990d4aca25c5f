#include "app/links/tcp_port.h"

#include "app/links/terminal_tuning.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>
#include <QUrl>

#include <netinet/in.h>
#include <netinet/tcp.h>

namespace fieldwatch {

namespace {

constexpr std::chrono::seconds connectLimit(5);

/// A pulled network cable says nothing. With these, it is noticed in about six seconds instead of two hours.
void probeWhenIdle(int handle)
{
    for (const auto& [option, value] : {std::pair(TCP_KEEPIDLE, 3), std::pair(TCP_KEEPINTVL, 1),
                                        std::pair(TCP_KEEPCNT, 3), std::pair(TCP_USER_TIMEOUT, 6000)})
        ::setsockopt(handle, IPPROTO_TCP, option, &value, sizeof value);
}

} // namespace

TcpPort::TcpPort(QString url) : m_url(std::move(url)), m_socket(new QTcpSocket(this)) {}

TcpPort::~TcpPort()
{
    m_socket->disconnect(this);
}

void TcpPort::open()
{
    connect(m_socket, &QTcpSocket::connected, this, &TcpPort::onConnected);
    connect(m_socket, &QTcpSocket::errorOccurred, this, &TcpPort::onError);
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { emit received(m_socket->readAll()); });
    QTimer::singleShot(connectLimit, this, [this] {
        if (!m_connected)
            fail(tr("%1 does not answer. Check the device server's address, power and network.").arg(m_url));
    });
    const QUrl url(m_url);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->connectToHost(url.host(), quint16(url.port()));
}

void TcpPort::onConnected()
{
    m_connected = true;
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    probeWhenIdle(int(m_socket->socketDescriptor()));
    if (!hasFailed())
        emit opened();
}

void TcpPort::onError()
{
    // poll() ends in this when there was nothing after all.
    if (m_socket->error() == QAbstractSocket::SocketTimeoutError &&
        m_socket->state() == QAbstractSocket::ConnectedState)
        return;
    if (m_connected)
        fail(tr("The connection to %1 was lost. Fieldwatch reconnects as soon as it can.").arg(m_url));
    else if (m_socket->error() == QAbstractSocket::ConnectionRefusedError)
        fail(tr("%1 refuses the connection. Check the port number, and that no other client is connected.")
                 .arg(m_url));
    else
        fail(tr("Cannot reach %1: %2. Check the device server's address and network.")
                 .arg(m_url, m_socket->errorString()));
}

void TcpPort::write(ByteView bytes)
{
    if (hasFailed())
        return;
    m_socket->write(toByteArray(bytes));
    m_socket->flush();
}

void TcpPort::poll()
{
    if (m_connected && !hasFailed() && terminal::readiness(int(m_socket->socketDescriptor())).readable)
        m_socket->waitForReadyRead(0);
}

void TcpPort::drain()
{
    if (m_connected && !hasFailed() && m_socket->bytesToWrite() > 0)
        m_socket->waitForBytesWritten(300);
}

qint64 TcpPort::backlog() const
{
    return m_socket->bytesToWrite();
}

} // namespace fieldwatch
