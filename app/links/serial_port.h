#pragma once

#include "app/links/port.h"

class QSerialPort;

namespace fieldwatch {

class SerialPort final : public Port {
    Q_OBJECT

public:
    SerialPort(QString path, const LineSettings& line);
    ~SerialPort() override;

    void open() override;
    void write(ByteView bytes) override;
    void poll() override;
    void drain() override;
    qint64 backlog() const override;
    bool keepsLineSpeed() const override { return !m_pseudoTerminal; }
    QString warning() const override { return m_warning; }

private:
    QString openingProblem(const QString& device) const;
    void tune();
    void onHangUp();

    QString m_path;
    LineSettings m_line;
    QSerialPort* m_port;
    QString m_warning;
    bool m_pseudoTerminal = false;
};

} // namespace fieldwatch
