#pragma once

#include "app/links/clock.h"
#include "app/links/echo_filter.h"
#include "app/links/line_pacer.h"
#include "app/links/port.h"
#include "app/links/usb_identity.h"
#include "app/site/link_config.h"
#include "protocols/core/pipeline.h"

#include <QTimer>

namespace fieldwatch {

class PseudoTerminal;

/// Runs a pipeline on real ports and real time: opens, reopens, feeds and wakes it. It lives in one thread.
class LineDriver : public QObject {
    Q_OBJECT

public:
    /// Stands in for listPorts() in tests.
    using PortLister = std::function<std::vector<PortListing>()>;

    LineDriver(Pipeline& pipeline, const LinkSetup& setup, PortConfig config, Clock clock,
               PortLister lister = listPorts);
    ~LineDriver() override;

    /// Instead of the configured path, serve the far end of this.
    void useFarEndOf(std::shared_ptr<PseudoTerminal> terminal) { m_farEnd = std::move(terminal); }

    void start();
    void stop();
    /// For the pipeline's onSend(). A listening link has no way to reach this.
    void send(ByteView bytes);
    /// Call it after using the pipeline directly.
    void reschedule();

    bool isUp() const { return m_up; }
    /// Why the link is down.
    const QString& problem() const { return m_problem; }
    QString warning() const;

signals:
    /// The port has stayed open or delivered bytes. One that is accepted and dropped at once never gets here.
    void established();
    /// The pipeline has run.
    void stepped();

private:
    void openPorts();
    QString resolvePath();
    void addPort(std::unique_ptr<Port> port, Direction direction);
    void onOpened();
    void onReceived(const QByteArray& bytes, Direction direction);
    void onFailed(const QString& cause);
    void dropPorts();
    void onTimer();
    void establish();
    void write(ByteView bytes);

    Pipeline& m_pipeline;
    Role m_role;
    LineSettings m_line;
    PortConfig m_config;
    Clock m_clock;
    PortLister m_lister;
    std::shared_ptr<PseudoTerminal> m_farEnd;
    std::optional<UsbIdentity> m_usb;
    std::vector<std::unique_ptr<Port>> m_ports;
    std::size_t m_portsOpen = 0;
    std::optional<EchoFilter> m_echo;
    std::optional<LinePacer> m_pacer;
    QTimer m_timer;
    Time m_timerDue = never;
    Time m_retryAt = never;
    Time m_establishAt = never;
    Duration m_backOff{};
    QString m_problem;
    bool m_up = false;
    bool m_downReported = false;
    bool m_failing = false;
};

} // namespace fieldwatch
