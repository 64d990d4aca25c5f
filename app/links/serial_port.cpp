#include "app/links/serial_port.h"

#include "app/links/port_lock.h"
#include "app/links/terminal_tuning.h"

#include <QFileInfo>
#include <QSerialPort>

namespace fieldwatch {

namespace {

/// A UART that is further off than this cannot keep in step for a whole character.
constexpr double baudTolerance = 0.02;
constexpr std::chrono::milliseconds harmlessLatency(2);
constexpr int drainMilliseconds = 300;

QSerialPort::Parity qtParity(Parity parity)
{
    switch (parity) {
    case Parity::Even: return QSerialPort::EvenParity;
    case Parity::Odd: return QSerialPort::OddParity;
    case Parity::NinthBit: return QSerialPort::SpaceParity;
    case Parity::None: break;
    }
    return QSerialPort::NoParity;
}

} // namespace

SerialPort::SerialPort(QString path, const LineSettings& line, RtsUse rts)
    : m_path(std::move(path)), m_line(line), m_rts(rts), m_port(new QSerialPort(this))
{
}

SerialPort::~SerialPort()
{
    m_port->disconnect(this);
}

void SerialPort::open()
{
    // Qt locks a port by name, so an alias must be resolved or two users would not see each other.
    const bool bareName = !m_path.contains('/') && !QFileInfo::exists(m_path);
    const QString device = QFileInfo(bareName ? "/dev/" + m_path : m_path).canonicalFilePath();
    if (device.isEmpty())
        return fail(openingProblem(m_path));
    m_pseudoTerminal = device.startsWith("/dev/pts/");
    m_deviceName = QFileInfo(device).fileName();
    m_port->setPortName(lockableName(device));
    m_port->setBaudRate(m_line.baud);
    // A pseudo-terminal has no parity, and asking for one can make it refuse to open.
    m_port->setParity(m_pseudoTerminal ? QSerialPort::NoParity : qtParity(m_line.parity));
    m_port->setStopBits(m_line.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (!m_port->open(QIODevice::ReadWrite))
        return fail(openingProblem(device));
    takeOverRts();
    tune();
    m_port->clear(QSerialPort::Input);

    connect(m_port, &QSerialPort::readyRead, this, [this] { emit received(m_port->readAll()); });
    // Qt 6.4 names an unplug after whatever errno was left over, and may repeat it without end.
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError && error != QSerialPort::TimeoutError &&
            error != QSerialPort::UnsupportedOperationError)
            onHangUp();
    });
    emit opened();
}

QString SerialPort::openingProblem(const QString& device) const
{
    switch (terminal::accessTo(device)) {
    case terminal::Access::Missing:
        return tr("Port %1 does not exist. Plug the adapter in, or check the path.").arg(m_path);
    case terminal::Access::Forbidden:
        return tr("No permission to open %1. Join its group with \"sudo usermod -aG %2 $USER\", then log in again.")
            .arg(m_path, QFileInfo(device).groupId() == 0 || QFileInfo(device).group().isEmpty()
                             ? "dialout"
                             : QFileInfo(device).group());
    case terminal::Access::NoDevice:
        return tr("%1 is not a serial port. Check the path; a file is opened as a recording.").arg(m_path);
    case terminal::Access::Granted: break;
    }
    if (m_port->error() == QSerialPort::PermissionError)
        return tr("Port %1 is busy. Close the program or link that is using it; \"fuser %2\" names it.")
            .arg(m_path, device);
    return tr("Cannot open %1 at %2: %3. Check that it is a serial port that supports these settings.")
        .arg(m_path, describe(m_line), m_port->errorString());
}

void SerialPort::tune()
{
    const int handle = m_port->handle();
    if (!terminal::setParityMode(handle, m_pseudoTerminal ? Parity::None : m_line.parity))
        m_warnings
            << tr("%1 cannot report the ninth bit. Use an adapter with mark and space parity.").arg(m_path);
    if (m_pseudoTerminal)
        return;
    terminal::askForLowLatency(handle);
    if (const auto latency = terminal::latencyTimer(m_deviceName); latency && *latency > harmlessLatency)
        m_warnings
            << tr("%1 holds received bytes back for up to %2 ms, so a short time-out can fail. As root, write 1 to /sys/class/tty/%3/device/latency_timer.")
                   .arg(m_path, QString::number(latency->count()), m_deviceName);
    const auto actual = terminal::actualBaud(handle);
    if (actual && std::abs(*actual - m_line.baud) > m_line.baud * baudTolerance)
        m_warnings << tr("%1 runs at %2 baud instead of %3. Use an adapter that supports this rate.")
                          .arg(m_path, QString::number(*actual), QString::number(m_line.baud));
}

void SerialPort::takeOverRts()
{
    const int handle = m_port->handle();
    // What a USB adapter says of its transmitter is as old as its last packet.
    const bool builtIn = !m_deviceName.startsWith("ttyUSB") && !m_deviceName.startsWith("ttyACM");
    m_direction = {
        m_rts,
        {[handle](bool onToSend) { return terminal::enterRs485Mode(handle, onToSend); },
         [handle](bool on) { return terminal::setRts(handle, on); },
         [handle] { terminal::waitUntilSent(handle); },
         [handle, builtIn] { return builtIn ? terminal::transmitterIsEmpty(handle) : std::nullopt; }}};
    if (m_direction.means() == DirectionSwitch::Means::Impossible)
        m_warnings
            << tr("%1 cannot switch RTS. Use an adapter that changes direction by itself.").arg(m_path);
    if (m_direction.means() == DirectionSwitch::Means::Program)
        m_warnings
            << tr("The driver of %1 has no RS-485 mode, so Fieldwatch switches RTS itself. The start of a quick reply can be lost.")
                   .arg(m_path);
}

bool SerialPort::switchesRts() const
{
    return m_direction.means() == DirectionSwitch::Means::Driver ||
           m_direction.means() == DirectionSwitch::Means::Program;
}

void SerialPort::onHangUp()
{
    fail(tr("Port %1 was unplugged or closed. Fieldwatch reconnects as soon as it is back.").arg(m_path));
}

void SerialPort::write(ByteView bytes)
{
    if (hasFailed())
        return;
    m_direction.transmit([&] {
        m_port->write(toByteArray(bytes));
        // Qt 6.4 takes a full output queue for a lost device, so the rest is left to its write notifier.
        if (terminal::readiness(m_port->handle()).writable)
            m_port->flush();
    });
}

void SerialPort::poll()
{
    if (hasFailed() || !m_port->isOpen())
        return;
    // From Qt 6.7.1 on, an idle port that hangs up reports no error.
    const terminal::Readiness ready = terminal::readiness(m_port->handle());
    if (ready.hungUp)
        onHangUp();
    else if (ready.readable)
        m_port->waitForReadyRead(0);
}

void SerialPort::drain()
{
    if (!hasFailed() && m_port->bytesToWrite() > 0)
        m_port->waitForBytesWritten(drainMilliseconds);
    // Closing puts the port's earlier settings back at once, which would garble what is still going out.
    if (!hasFailed() && m_port->isOpen() && !m_pseudoTerminal)
        terminal::waitUntilSent(m_port->handle());
}

qint64 SerialPort::backlog() const
{
    return m_port->bytesToWrite();
}

} // namespace fieldwatch
