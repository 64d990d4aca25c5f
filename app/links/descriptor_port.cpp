#include "app/links/descriptor_port.h"

#include "app/links/terminal_tuning.h"
#include "protocols/core/error.h"

#include <QFile>
#include <QSocketNotifier>

#include <array>
#include <fcntl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

namespace fieldwatch {

PseudoTerminal::PseudoTerminal() : m_master(::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC))
{
    std::array<char, 64> name{};
    if (m_master >= 0 && ::unlockpt(m_master) == 0 && ::ptsname_r(m_master, name.data(), name.size()) == 0)
        m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    if (m_slave < 0 || ::tcgetattr(m_slave, &settings) != 0) {
        const QString cause = qt_error_string(errno);
        ::close(m_master);
        throw Error(DescriptorPort::tr("Cannot make a pseudo-terminal for the simulator: %1.").arg(cause));
    }
    ::cfmakeraw(&settings);
    ::tcsetattr(m_slave, TCSANOW, &settings);
    m_path = QFile::decodeName(name.data());
}

PseudoTerminal::~PseudoTerminal()
{
    ::close(m_slave);
    ::close(m_master);
}

DescriptorPort::~DescriptorPort()
{
    delete m_readable;
    delete m_writable;
    if (!m_terminal && m_descriptor > STDIN_FILENO)
        ::close(m_descriptor);
}

bool DescriptorPort::isPipe(const QString& path)
{
    struct stat status = {};
    return path == u"-" || (::stat(QFile::encodeName(path), &status) == 0 && S_ISFIFO(status.st_mode));
}

void DescriptorPort::open()
{
    m_descriptor = m_terminal       ? m_terminal->descriptor()
                   : m_path == u"-" ? STDIN_FILENO
                                    : ::open(QFile::encodeName(m_path), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (m_descriptor < 0)
        return fail(tr("Cannot read %1: %2").arg(m_path, qt_error_string(errno)));
    m_readable = new QSocketNotifier(m_descriptor, QSocketNotifier::Read, this);
    connect(m_readable, &QSocketNotifier::activated, this, &DescriptorPort::read);
    // A pipe counts as open from its first byte, since one without a writer looks the same until then.
    if (!m_terminal)
        return;
    m_writable = new QSocketNotifier(m_descriptor, QSocketNotifier::Write, this);
    m_writable->setEnabled(false);
    connect(m_writable, &QSocketNotifier::activated, this, &DescriptorPort::writeMore);
    m_opened = true;
    emit opened();
}

void DescriptorPort::read()
{
    QByteArray bytes(m_terminal ? 1 << 12 : 1 << 18, Qt::Uninitialized);
    const ssize_t got = ::read(m_descriptor, bytes.data(), std::size_t(bytes.size()));
    if (got > 0) {
        if (!std::exchange(m_opened, true))
            emit opened();
        bytes.truncate(got);
        emit received(bytes);
    } else if (got == 0 || (errno != EAGAIN && errno != EINTR)) {
        m_readable->setEnabled(false);
        fail(tr("The pipe %1 has ended. Start the program that feeds it again.").arg(m_path));
    }
}

void DescriptorPort::poll()
{
    if (m_terminal && !hasFailed() && terminal::readiness(m_descriptor).readable)
        read();
}

void DescriptorPort::write(ByteView bytes)
{
    if (!m_writable)
        return fail(tr("%1 is a pipe, which can only be listened to.").arg(m_path));
    m_unwritten += toByteArray(bytes);
    writeMore();
}

void DescriptorPort::writeMore()
{
    const ssize_t written = ::write(m_descriptor, m_unwritten.constData(), std::size_t(m_unwritten.size()));
    m_unwritten.remove(0, written >= 0 ? written : errno == EAGAIN ? 0 : m_unwritten.size());
    m_writable->setEnabled(!m_unwritten.isEmpty());
}

} // namespace fieldwatch
