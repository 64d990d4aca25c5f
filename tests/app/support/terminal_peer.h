#pragma once

#include "app/links/descriptor_port.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace fieldwatch::testing {

/// Far above what anything takes, so that a busy machine fails no test.
inline constexpr int patience = 30'000;

/// Runs the event loop until `done` holds. False if it never did.
bool eventually(const std::function<bool()>& done, int milliseconds = patience);

/// The other end of a serial cable: a pseudo-terminal behind a path that stays the same, like a udev link.
class TerminalPeer {
public:
    TerminalPeer() { plugIn(); }

    QString path() const { return m_folder.filePath("port"); }
    void write(ByteView bytes) { m_port->write(bytes); }
    /// Whether the program has read all that was written.
    bool isDrained() const;
    /// The rate that the program has set.
    int baud() const;
    int deviceDescriptor() const { return m_terminal->deviceDescriptor(); }
    void unplug();
    void plugIn();

    /// All that the program has sent.
    Bytes received;
    std::function<void(ByteView)> onReceived;

private:
    QTemporaryDir m_folder;
    std::shared_ptr<PseudoTerminal> m_terminal;
    std::unique_ptr<DescriptorPort> m_port;
};

} // namespace fieldwatch::testing
