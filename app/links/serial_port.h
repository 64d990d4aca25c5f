#pragma once

#include "app/links/direction_switch.h"
#include "app/links/port.h"

class QSerialPort;

namespace fieldwatch {

class SerialPort final : public Port {
    Q_OBJECT

public:
    SerialPort(QString path, const LineSettings& line, RtsUse rts = RtsUse::Unused);
    ~SerialPort() override;

    void open() override;
    void write(ByteView bytes) override;
    void poll() override;
    void drain() override;
    qint64 backlog() const override;
    bool keepsLineSpeed() const override { return !m_pseudoTerminal; }
    bool switchesRts() const override;
    QString warning() const override { return m_warnings.join(' '); }

private:
    QString openingProblem(const QString& device) const;
    void tune();
    void takeOverRts();
    void onHangUp();

    QString m_path;
    /// Such as ttyUSB0, once it is opened.
    QString m_deviceName;
    LineSettings m_line;
    RtsUse m_rts;
    DirectionSwitch m_direction;
    QSerialPort* m_port;
    QStringList m_warnings;
    bool m_pseudoTerminal = false;
};

} // namespace fieldwatch
