#include "app/links/line_driver.h"

#include "app/links/descriptor_port.h"
#include "protocols/core/error.h"

#include <QFileInfo>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

constexpr Duration firstRetry = 100ms;
constexpr Duration slowestRetry = 1s;
constexpr Duration provingTime = 300ms;
/// Even an idle port is looked at this often.
constexpr Duration longestSleep = 1s;
constexpr qint64 largestUnsent = 1 << 16;

} // namespace

LineDriver::LineDriver(Pipeline& pipeline, const LinkSetup& setup, PortConfig config, Clock clock,
                       PortLister lister)
    : m_pipeline(pipeline), m_role(setup.role), m_line(setup.line), m_config(std::move(config)),
      m_clock(clock), m_lister(std::move(lister)), m_usb(UsbIdentity::fromText(m_config.usb))
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &LineDriver::onTimer);
}

LineDriver::~LineDriver() = default;

void LineDriver::start()
{
    openPorts();
    reschedule();
}

void LineDriver::stop()
{
    m_pacer.reset();
    m_pipeline.stop(m_clock.now());
    for (const auto& port : m_ports) {
        port->disconnect(this);
        port->drain();
    }
    m_ports.clear();
    m_up = false;
    m_timer.stop();
}

QString LineDriver::warning() const
{
    return m_up ? m_ports.front()->warning() : QString();
}

QString LineDriver::resolvePath()
{
    if (m_usb)
        return findAdapter(*m_usb, m_lister());
    // From here on the link follows the adapter, since its name may go to another one.
    const QString device = QFileInfo(m_config.path).canonicalFilePath();
    if (device.startsWith("/dev/tty"))
        m_usb = identityOf(device, m_lister());
    return m_config.path;
}

void LineDriver::openPorts()
{
    m_retryAt = never;
    m_portsOpen = 0;
    try {
        addPort(m_farEnd ? std::make_unique<DescriptorPort>(m_farEnd)
                         : makePort(resolvePath(), m_line, m_config.rts),
                Direction::Inbound);
    } catch (const Error& error) {
        return onFailed(error.message());
    }
    if (m_role == Role::Listen && !m_config.secondPath.isEmpty())
        addPort(makePort(m_config.secondPath, m_line, m_config.rts), Direction::Outbound);
    for (const auto& port : m_ports) {
        if (!m_failing)
            port->open();
    }
}

void LineDriver::addPort(std::unique_ptr<Port> port, Direction direction)
{
    connect(port.get(), &Port::opened, this, &LineDriver::onOpened);
    connect(port.get(), &Port::failed, this, &LineDriver::onFailed);
    connect(port.get(), &Port::received, this,
            [this, direction](const QByteArray& bytes) { onReceived(bytes, direction); });
    m_ports.push_back(std::move(port));
}

void LineDriver::onOpened()
{
    if (++m_portsOpen < m_ports.size() || m_failing)
        return;
    m_up = true;
    m_downReported = false;
    m_problem.clear();
    if (m_config.removeEcho)
        m_echo.emplace(m_line);
    if (m_role == Role::Simulator && !m_ports.front()->keepsLineSpeed())
        m_pacer.emplace(m_line);
    const Time now = m_clock.now();
    m_establishAt = now + provingTime;
    m_pipeline.linkUp(now);
    reschedule();
}

void LineDriver::establish()
{
    m_establishAt = never;
    m_backOff = {};
    emit established();
}

void LineDriver::onReceived(const QByteArray& bytes, Direction direction)
{
    if (!m_up || bytes.isEmpty())
        return;
    const Time now = m_clock.now();
    if (m_establishAt != never)
        establish();
    const EchoFilter::Split split =
        m_echo ? m_echo->filter(viewOf(bytes), now) : EchoFilter::Split{{}, viewOf(bytes)};
    if (m_pacer)
        m_pacer->heard(split.received.size(), now);
    if (!split.collided.empty())
        m_pipeline.reject(split.collided, Rejection::Collision, now);
    if (!split.received.empty())
        m_pipeline.receive(split.received, now, direction);
    reschedule();
}

// A port can fail inside its own open() or write(), and so inside the pipeline. Both are left before tearing
// down.
void LineDriver::onFailed(const QString& cause)
{
    if (std::exchange(m_failing, true))
        return;
    m_problem = cause;
    QMetaObject::invokeMethod(this, &LineDriver::dropPorts, Qt::QueuedConnection);
}

void LineDriver::dropPorts()
{
    m_ports.clear();
    m_pacer.reset();
    m_up = m_failing = false;
    m_establishAt = never;
    const Time now = m_clock.now();
    if (!std::exchange(m_downReported, true))
        m_pipeline.linkDown(now);
    m_backOff = std::clamp(m_backOff * 2, firstRetry, slowestRetry);
    m_retryAt = now + m_backOff;
    reschedule();
}

void LineDriver::send(ByteView bytes)
{
    if (m_pacer)
        m_pacer->queue(bytes, m_clock.now());
    else
        write(bytes);
}

void LineDriver::write(ByteView bytes)
{
    if (!m_up || m_role == Role::Listen || bytes.empty())
        return;
    Port& port = *m_ports.front();
    if (port.backlog() > largestUnsent) {
        // A simulator just talks to nobody. A master's commands must not go out minutes late.
        if (m_role == Role::Master)
            port.fail(
                tr("%1 takes no more data. Check the other end and its flow control.").arg(m_config.path));
        return;
    }
    if (m_echo)
        m_echo->sent(bytes, m_clock.now());
    port.write(bytes);
}

void LineDriver::onTimer()
{
    m_timerDue = never;
    // The time is taken first: whatever had arrived by then is read before anything can time out.
    const Time now = m_clock.now();
    for (const auto& port : m_ports)
        port->poll();
    if (m_retryAt <= now)
        openPorts();
    if (m_establishAt <= now && !m_failing)
        establish();
    m_pipeline.advance(now);
    if (m_pacer)
        write(m_pacer->takeDue(m_clock.now()));
    reschedule();
}

void LineDriver::reschedule()
{
    const Time now = m_clock.now();
    const Time due = std::min({m_pipeline.deadline(), m_retryAt, m_establishAt,
                               m_pacer ? m_pacer->deadline() : never, now + longestSleep});
    // Waking early is harmless, and cheaper than moving the timer with every frame.
    if (due < m_timerDue) {
        m_timerDue = due;
        m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(std::max(due, now) - now));
    }
    emit stepped();
}

} // namespace fieldwatch
