#pragma once

#include "app/links/port.h"

class QTcpSocket;

namespace fieldwatch {

/// A serial device server in raw TCP mode. Its line settings are made on the server itself.
class TcpPort final : public Port {
    Q_OBJECT

public:
    explicit TcpPort(QString url);
    ~TcpPort() override;

    void open() override;
    void write(ByteView bytes) override;
    void poll() override;
    void drain() override;
    qint64 backlog() const override;

private:
    void onConnected();
    void onError();

    QString m_url;
    QTcpSocket* m_socket;
    bool m_connected = false;
};

} // namespace fieldwatch
