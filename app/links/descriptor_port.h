#pragma once

#include "app/links/port.h"

class QSocketNotifier;

namespace fieldwatch {

/// A pseudo-terminal pair. A QSerialPort opens path(); the other end is the descriptor.
class PseudoTerminal {
public:
    /// Throws an Error.
    PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)
    /// To whoever has path() open, this is an unplug.
    ~PseudoTerminal();

    const QString& path() const { return m_path; }
    int descriptor() const { return m_master; }
    /// The end that path() names.
    int deviceDescriptor() const { return m_slave; }

private:
    int m_master = -1;
    /// Kept open, since the master reads only errors while no one has the other end.
    int m_slave = -1;
    QString m_path;
};

/// The far end of a pseudo-terminal, or a pipe, which can only be read.
class DescriptorPort final : public Port {
    Q_OBJECT

public:
    /// A FIFO, or "-" for standard input.
    explicit DescriptorPort(QString pipePath) : m_path(std::move(pipePath)) {}
    explicit DescriptorPort(std::shared_ptr<PseudoTerminal> terminal) : m_terminal(std::move(terminal)) {}
    ~DescriptorPort() override;

    static bool isPipe(const QString& path);

    void open() override;
    void write(ByteView bytes) override;
    void poll() override;
    qint64 backlog() const override { return m_unwritten.size(); }

private:
    void read();
    void writeMore();

    QString m_path;
    std::shared_ptr<PseudoTerminal> m_terminal;
    int m_descriptor = -1;
    bool m_opened = false;
    QSocketNotifier* m_readable = nullptr;
    QSocketNotifier* m_writable = nullptr;
    QByteArray m_unwritten;
};

} // namespace fieldwatch
