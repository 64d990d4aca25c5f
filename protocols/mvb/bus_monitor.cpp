#include "protocols/mvb/bus_monitor.h"

#include "protocols/mvb/mvb_text.h"

#include <utility>

namespace fieldwatch::mvb {

namespace {

/// Above the longest port period, since a gateway may pass on a single slow port.
constexpr Duration silenceLimit = 3s;
/// Below the shortest T_standby, and above any pause of a working master.
constexpr Duration standardOutageLimit = 2500us;
/// On HR-MVB a working master pauses for a basic period less a whole frame at most.
constexpr Duration outageMargin = masterFrameTime / 2;
/// The two lines' versions of a telegram can come slightly out of order.
constexpr Duration clockSlack = 100us;
constexpr Duration longestClockStep = 1h;
constexpr Duration longPause = 500ms;

ConditionKey silentInputKey()
{
    return {Category::Communication, "link", "silent"};
}

} // namespace

BusMonitor::BusMonitor(std::shared_ptr<const Config> config)
    : m_config(std::move(config)), m_ports(m_config), m_periods(m_config->capture.replyWindow)
{
}

void BusMonitor::onFrame(const Frame& frame, ConditionSink& conditions)
{
    const auto telegram = readTelegram(frame.bytes);
    const bool readable = frame.ok() && telegram && telegram->readable();
    if (!readable) {
        ++m_counts.unreadable;
        m_noiseSinceHeard = true;
        // Good samples miss nothing. Any other unreadable input may have been a master frame.
        if (!telegram || telegram->form != Form::Samples || telegram->coarselySampled())
            m_mastership.doubtNextPause();
        if (!telegram || telegram->form != Form::Samples)
            return;
    }
    followClock(*telegram, frame);
    const Reporter reporter{m_standing, conditions, frame.time, frame.number, m_now};
    if (readable) {
        m_silentAt = frame.timed ? frame.time + silenceLimit : never;
        m_noiseSinceHeard = false;
        if (std::exchange(m_silent, false))
            reporter.clear(silentInputKey());
        count(*telegram);
    }
    if (showsBus())
        onBusTelegram(*telegram, reporter);
    if (telegram->carriesProcessData())
        m_ports.onPoll(*telegram, m_timed, reporter);
    if (readable && m_timed)
        m_ports.supervise({.coarse = coarselySampled(), .hostClock = !showsBus()}, reporter);
}

void BusMonitor::followClock(const Telegram& telegram, const Frame& frame)
{
    const bool gateway = telegram.form == Form::Gateway;
    const Duration clock = gateway ? frame.time.time_since_epoch() : telegram.start;
    const Duration step = clock - m_inputClock.value_or(clock);
    if (m_inputClock && m_form == telegram.form && step >= -clockSlack && step <= longestClockStep) {
        m_now += std::max(step, 0ns);
        m_inputClock = std::max(clock, *m_inputClock);
        if (step > longPause)
            m_ports.restartTiming(m_now);
    } else {
        m_now += m_form ? 1ms : 0ms;
        m_inputClock = clock;
        m_mastership.loseTrack();
        m_periods.loseStep();
        m_ports.restartTiming(m_now);
    }
    m_form = telegram.form;
    m_sampleRate = telegram.sampleRate;
    m_timed = !gateway || frame.timed;
}

void BusMonitor::count(const Telegram& telegram)
{
    if (telegram.kind == TelegramKind::BasicPeriod) {
        ++m_counts.broadcasts;
        return;
    }
    ++m_counts.polls;
    switch (telegram.reply) {
    case Reply::Good: ++m_counts.goodReplies; break;
    case Reply::Damaged:
        ++(mayCollide(telegram.code()) ? m_counts.collisions : m_counts.damagedReplies);
        break;
    case Reply::Missing: ++m_counts.missingReplies; break;
    case Reply::Unseen: break;
    }
}

void BusMonitor::onBusTelegram(const Telegram& telegram, const Reporter& reporter)
{
    if (telegram.kind != TelegramKind::Stray && m_mastership.onMasterFrame(outageLimit(), reporter)) {
        m_ports.restartTiming(m_now);
        m_periods.loseStep();
    }
    m_periods.onTelegram(telegram, m_now, reporter.frame);
    // In coarse samples, what looks like noise is frames that the analyser broke.
    if (telegram.kind != TelegramKind::Stray || telegram.coarselySampled())
        m_load.onTelegram(telegram, m_now);
    m_devices.onTelegram(telegram, reporter);
    m_mastership.onTelegram(telegram, m_devices, reporter);
    for (LineWatch& watch : m_lines.items)
        watch.onTelegram(telegram, m_devices.lineReports(), reporter);
}

Duration BusMonitor::outageLimit() const
{
    const auto period = m_periods.basicPeriod();
    return period && m_periods.mode() == Mode::HighReliability ? *period - outageMargin : standardOutageLimit;
}

void BusMonitor::advance(Time now, ConditionSink& conditions)
{
    if (now < m_silentAt)
        return;
    const Reporter reporter{m_standing, conditions, std::exchange(m_silentAt, never)};
    m_silent = true;
    reporter.raise(
        silentInputKey(), Priority::High,
        m_noiseSinceHeard
            ? MvbText::tr(
                  "No readable MVB telegram arrives. Check the input setting and the baud or sample rate.")
            : MvbText::tr("No MVB telegram arrives: the bus has no master, or the probe is off."));
}

void BusMonitor::onLinkUp(Time now, ConditionSink& /*conditions*/)
{
    m_silentAt = now + silenceLimit;
    m_inputClock.reset();
}

void BusMonitor::onLinkDown(Time /*now*/, ConditionSink& /*conditions*/)
{
    m_silentAt = never;
}

std::optional<Line> BusMonitor::trustedLine() const
{
    const auto address = master();
    if (const Device* device = address ? m_devices.find(*address) : nullptr; device && device->status)
        return device->status->trustedLine();
    const PerLine<LineReports>& reports = m_devices.lineReports();
    if (m_silent || reports[Line::A].trusting == reports[Line::B].trusting)
        return std::nullopt;
    return reports[Line::A].trusting > reports[Line::B].trusting ? Line::A : Line::B;
}

std::optional<Duration> BusMonitor::periodOf(const Port& port) const
{
    if (!port.interval)
        return std::nullopt;
    return nominalPeriod(*port.interval, m_periods.basicPeriod().value_or(m_config->basicPeriod),
                         !showsBus());
}

Value BusMonitor::valueOf(const Variable& variable) const
{
    const Port* port = m_ports.find(variable.port);
    return port && stateOf(*port) == PortState::Fresh ? variable.read(port->data.view()) : Value();
}

PortList BusMonitor::observedPorts() const
{
    PortList list;
    for (const Port& port : m_ports.ports()) {
        const auto period = periodOf(port);
        if (!port.code || !period)
            continue;
        const PlannedPort* planned = m_config->plannedPort(port.address);
        list.push_back(planned ? *planned : PlannedPort{.address = port.address});
        list.back().code = *port.code;
        list.back().period = std::clamp<Duration>(*period, 1ms, 2560ms);
    }
    return list;
}

QString BusMonitor::headline() const
{
    if (!m_form)
        return {};
    const QString ports = QString::number(m_ports.ports().size());
    if (!showsBus())
        return MvbText::tr("Gateway, %1 ports").arg(ports);
    const auto address = master();
    return MvbText::tr("Master %1, %2 devices, %3 ports")
        .arg(address ? addressText(*address) : MvbText::tr("unknown"),
             QString::number(m_devices.devices().size()), ports);
}

Presence BusMonitor::presence(const ConditionKey& key) const
{
    if (m_standing.contains(key))
        return Presence::Present;
    if (key.source.startsWith(u"port"))
        return m_ports.presence(key);
    if (key.source.startsWith(u"device/"))
        return m_devices.presence(key);
    for (const Line line : bothLines) {
        if (key.source == "line/" + nameOf(line))
            return m_lines[line].state() == LineState::Good ? Presence::Absent : Presence::Unknown;
    }
    return m_counts.polls > 0 ? Presence::Absent : Presence::Unknown;
}

} // namespace fieldwatch::mvb
