#pragma once

#include "app/links/descriptor_port.h"
#include "tests/support/testing.h"

#include <QProcess>
#include <QSocketNotifier>

#include <unistd.h>

namespace fieldwatch::lon {

inline constexpr int patienceMs = 120'000;

/// `fieldwatch-cli simulate` on one pseudo-terminal, wired to a second for the program under test. The wire
/// runs while the test waits on its event loop.
class SimulatedChannel : public QObject {
public:
    explicit SimulatedChannel(const QStringList& options)
    {
        connect(&m_fromField, &QSocketNotifier::activated, this, [this] {
            const QByteArray bytes = relay(m_field, m_tool);
            m_alive = true;
            if (tap)
                tap(viewOf(bytes));
        });
        connect(&m_fromTool, &QSocketNotifier::activated, this, [this] { relay(m_tool, m_field); });
        m_simulator.start(testing::programPath("fieldwatch-cli"),
                          QStringList{"simulate", "--protocol", "lon", "--port", m_field.path()} + options);
    }

    ~SimulatedChannel() override
    {
        m_simulator.terminate();
        m_simulator.waitForFinished(patienceMs);
    }

    bool waitUntilAlive() const
    {
        return QTest::qWaitFor([this] { return m_alive; }, patienceMs);
    }
    QString port() const { return m_tool.path(); }

    /// Sees what the simulated interface sends.
    std::function<void(ByteView)> tap;

private:
    static QByteArray relay(const PseudoTerminal& from, const PseudoTerminal& to)
    {
        QByteArray bytes(4096, 0);
        bytes.resize(
            std::max<qsizetype>(0, ::read(from.descriptor(), bytes.data(), std::size_t(bytes.size()))));
        return ::write(to.descriptor(), bytes.constData(), std::size_t(bytes.size())) > 0 ? bytes
                                                                                          : QByteArray();
    }

    PseudoTerminal m_field;
    PseudoTerminal m_tool;
    QSocketNotifier m_fromField{m_field.descriptor(), QSocketNotifier::Read};
    QSocketNotifier m_fromTool{m_tool.descriptor(), QSocketNotifier::Read};
    QProcess m_simulator;
    bool m_alive = false;
};

} // namespace fieldwatch::lon
