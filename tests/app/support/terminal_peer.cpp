#include "tests/app/support/terminal_peer.h"

#include "app/links/terminal_tuning.h"

namespace fieldwatch::testing {

bool eventually(const std::function<bool()>& done, int milliseconds)
{
    return QTest::qWaitFor(done, milliseconds);
}

void TerminalPeer::plugIn()
{
    m_terminal = std::make_shared<PseudoTerminal>();
    m_port = std::make_unique<DescriptorPort>(m_terminal);
    QObject::connect(m_port.get(), &Port::received, [this](const QByteArray& bytes) {
        append(received, viewOf(bytes));
        if (onReceived)
            onReceived(viewOf(bytes));
    });
    m_port->open();
    QFile::link(m_terminal->path(), path());
}

void TerminalPeer::unplug()
{
    QFile::remove(path());
    m_port.reset();
    m_terminal.reset();
}

bool TerminalPeer::isDrained() const
{
    return m_port->backlog() == 0 && !terminal::readiness(m_terminal->deviceDescriptor()).readable;
}

int TerminalPeer::baud() const
{
    return terminal::actualBaud(m_terminal->deviceDescriptor()).value_or(0);
}

} // namespace fieldwatch::testing
