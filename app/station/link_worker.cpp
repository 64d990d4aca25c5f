#include "app/station/link_worker.h"

#include "app/alarms/settling.h"
#include "protocols/core/error.h"

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

constexpr Duration foregroundInterval = 34ms;
constexpr Duration backgroundInterval = 250ms;
constexpr Duration idleInterval = 1s;
constexpr std::size_t mostWaitingFrames = 100'000;

struct IgnoredConditions final : ConditionSink {
    void onCondition(const Condition& /*condition*/) override {}
};

EventKind eventKindOf(Stage stage)
{
    switch (stage) {
    case Stage::Pending: break;
    case Stage::Accepted: return EventKind::Accepted;
    case Stage::Indicated: return EventKind::Indicated;
    case Stage::Done: return EventKind::Done;
    case Stage::Refused: return EventKind::Refused;
    case Stage::TimedOut: return EventKind::TimedOut;
    }
    return EventKind::Requested;
}

bool isForMaster(const Engine& engine, const Command& command)
{
    try {
        return engine.describe(command).recipient == Recipient::Master;
    } catch (const Error&) {
        return false;
    }
}

/// Appends `newer`, and returns how many of the oldest had to go.
template <class Item>
std::size_t appendBounded(std::deque<Item>& waiting, std::deque<Item>& newer)
{
    std::ranges::move(newer, std::back_inserter(waiting));
    const std::size_t excess = waiting.size() - std::min(waiting.size(), mostWaitingFrames);
    waiting.erase(waiting.begin(), waiting.begin() + std::ptrdiff_t(excess));
    return excess;
}

} // namespace

LinkWorker::LinkWorker(LinkWiring wiring)
    : m_wiring(std::move(wiring)), m_alarms(m_wiring.farEndOf ? nullptr : m_wiring.desk),
      m_publishTimer(new QTimer(this))
{
    m_publishTimer->setSingleShot(true);
    m_publishTimer->setTimerType(Qt::PreciseTimer);
    connect(m_publishTimer, &QTimer::timeout, this, &LinkWorker::publish);
}

LinkWorker::~LinkWorker()
{
    if (!m_driver)
        return;
    m_driver->stop();
    keepStandingOrders();
    record({Marker::Kind::Stop, m_wiring.clock.now()});
    m_driver.reset();
}

void LinkWorker::start()
{
    PipelineSink& sink = *this;
    m_pipeline =
        std::make_unique<Pipeline>(m_wiring.engine, m_wiring.setup, sink,
                                   m_wiring.farEndOf ? Pipeline::Watch::Nothing : Pipeline::Watch::Traffic);
    m_pipeline->setScenario(m_wiring.scenario);
    m_driver = std::make_unique<LineDriver>(*m_pipeline, m_wiring.setup, m_wiring.port, m_wiring.clock);
    m_driver->useFarEndOf(m_wiring.farEndOf);
    connect(m_driver.get(), &LineDriver::established, this, &LinkWorker::onEstablished);
    connect(m_driver.get(), &LineDriver::stepped, this, &LinkWorker::onStepped);
    m_next.status.since = m_wiring.clock.now();
    record({Marker::Kind::Start, m_next.status.since});
    resumeStandingOrders();
    m_driver->start();
}

void LinkWorker::submit(const Submission& submission)
{
    // A reset must find a fire from before the restart latched already, if the field has shown it gone.
    if (m_nextSettling != never)
        m_nextSettling = {};
    settleRestoredAlarms();
    m_submissions[submission.id] = submission;
    m_pipeline->submit(submission.id, submission.command, m_wiring.clock.now());
    keepStandingOrders();
    m_driver->reschedule();
}

// The port is still closed, so the master cannot drive an output that was blocked.
void LinkWorker::resumeStandingOrders()
{
    if (!m_wiring.store)
        return;
    const Time now = m_wiring.clock.now();
    std::vector<StandingOrder> resumed;
    bool dormant = false;
    for (const StandingOrder& order : m_wiring.store->orders(m_wiring.setup.protocol)) {
        if (!order.text.isEmpty())
            dormant = m_wiring.setup.role != Role::Master && isForMaster(*m_wiring.engine, order.command);
        (dormant ? m_dormantOrders : resumed).push_back(order);
    }
    if (resumed.empty())
        return;
    for (const StandingOrder& order : resumed) {
        // A clock that was set back must not prolong a time limit by that much.
        const Time since = std::min(order.since.value_or(now), now);
        record(Marker::standing(order.command, since, now));
        m_pipeline->resume(order.command, since);
    }
    m_pipeline->advance(now);
    const std::vector<StandingOrder> inForce = standingOrdersOf(*m_wiring.engine, m_pipeline->monitor());
    for (const StandingOrder& order : resumed) {
        if (order.text.isEmpty())
            continue;
        const bool holds = std::ranges::count(inForce, order.command, &StandingOrder::command) > 0;
        const QString text =
            holds ? tr("Still in force: %1") : tr("Ended by its time limit or by the settings: %1");
        onCondition(
            {now, {Category::Operator, "link", {}}, Change::Noted, Priority::High, text.arg(order.text)});
    }
    keepStandingOrders();
}

void LinkWorker::keepStandingOrders()
{
    if (!m_wiring.store)
        return;
    std::vector<StandingOrder> orders = standingOrdersOf(*m_wiring.engine, m_pipeline->monitor());
    if (std::exchange(m_standing, orders) == orders)
        return;
    if (m_wiring.recorder) {
        const Time now = m_wiring.clock.now();
        std::vector<Marker> markers;
        markers.reserve(orders.size());
        for (const StandingOrder& order : orders)
            markers.push_back(Marker::standing(order.command, order.since.value_or(now), now));
        m_wiring.recorder->setStanding(m_wiring.channel, std::move(markers));
    }
    orders.insert(orders.end(), m_dormantOrders.begin(), m_dormantOrders.end());
    m_wiring.store->keep(m_wiring.setup.protocol, orders);
}

void LinkWorker::setAttention(Attention attention)
{
    m_wiring.attention = attention;
    m_urgent = true;
    onStepped();
}

void LinkWorker::watchPoints(const QStringList& points)
{
    m_watched.clear();
    for (const QString& point : points)
        m_watched.push_back({point, {}});
    m_lastFolded = m_wiring.clock.now();
    samplePoints();
}

void LinkWorker::setTap(std::shared_ptr<LinkTap> tap)
{
    m_tap = std::move(tap);
    m_urgent = true;
    onStepped();
}

void LinkWorker::record(const Marker& marker)
{
    if (m_tap)
        m_tap->onMarker(marker);
    if (m_wiring.recorder)
        m_wiring.recorder->record(m_wiring.channel, marker);
}

void LinkWorker::onFrame(const Frame& frame)
{
    // The monitor has not seen this frame yet, so this samples what the one before it did.
    samplePoints();
    m_lastFolded = frame.time;
    if (m_wiring.recorder)
        m_wiring.recorder->record(m_wiring.channel, frame);
    if (m_tap)
        m_tap->onFrame(frame);
    LinkStatus& status = m_next.status;
    (frame.ok() ? status.counters.frames : status.counters.rejectedBytes) +=
        frame.ok() ? 1 : frame.bytes.size();
    if (frame.ok() && (frame.direction == Direction::Inbound || m_wiring.setup.role == Role::Listen))
        status.lastHeard = frame.time;
    if (m_wiring.attention != Attention::None)
        m_next.frames.emplace_back(frame);
    m_changed = true;
}

void LinkWorker::onCondition(const Condition& condition)
{
    if (m_alarms)
        m_alarms->report(m_wiring.setup.name, condition);
    m_urgent = true;
}

void LinkWorker::onProgress(const CommandProgress& progress)
{
    const auto found = m_submissions.find(progress.id);
    const Submission& submission = found->second;
    // A pending command may have something to put on record before it acts, such as the value it will
    // replace.
    if (m_wiring.desk && (progress.stage != Stage::Pending || !progress.detail.isEmpty())) {
        m_wiring.desk->note(
            {0, m_wiring.clock.now(), m_wiring.setup.name, Category::Operator, submission.info.source,
             eventKindOf(progress.stage), Priority::Low,
             submission.info.text + (progress.detail.isEmpty() ? QString() : ": " + progress.detail),
             submission.user});
    }
    if (isFinal(progress.stage))
        m_submissions.erase(found);
    m_next.progress.push_back(progress);
    m_urgent = true;
}

void LinkWorker::onLinkChange(bool up, Time time)
{
    LinkStatus& status = m_next.status;
    status.connected = up;
    status.everConnected = status.everConnected || up;
    status.since = time;
    m_urgent = true;
    record(up ? Marker{Marker::Kind::LinkUp, time}
              : Marker{Marker::Kind::LinkDown, time, {m_driver->problem()}});
    if (!up) {
        m_portAlarmed = true;
        onCondition(portAlarm(Change::Raised, m_driver->problem(), time));
    }
}

void LinkWorker::onEstablished()
{
    const Time now = m_wiring.clock.now();
    if (std::exchange(m_portAlarmed, false))
        record({Marker::Kind::Restored, now});
    onCondition(portAlarm(Change::Cleared, {}, now));
    if (const QString warning = m_driver->warning(); !warning.isEmpty())
        onCondition({.time = now, .key = portAlarmKey(), .change = Change::Noted, .text = warning});
}

void LinkWorker::onCommandTaken(const Command& command, Time time)
{
    record(Marker::command(command, time));
    m_urgent = true;
}

void LinkWorker::samplePoints()
{
    for (Point& watched : m_watched) {
        const Value value = m_pipeline->monitor().point(watched.name);
        if (value != std::exchange(watched.value, value))
            m_next.samples.push_back({watched.name, m_lastFolded, value});
    }
}

void LinkWorker::onStepped()
{
    samplePoints();
    const bool eager = m_urgent || (m_changed && m_wiring.attention == Attention::Foreground);
    const bool watched = m_changed && (m_wiring.attention == Attention::Background || m_tap);
    const Time due = m_lastPublished + (eager     ? foregroundInterval
                                        : watched ? backgroundInterval
                                                  : idleInterval);
    if (due >= m_publishDue)
        return;
    m_publishDue = due;
    const Time now = m_wiring.clock.now();
    m_publishTimer->start(std::chrono::ceil<std::chrono::milliseconds>(std::max(due, now) - now));
}

void LinkWorker::settleRestoredAlarms()
{
    const Time now = m_wiring.clock.now();
    if (!m_alarms || now < m_nextSettling)
        return;
    std::vector<Alarm> waiting = m_alarms->unconfirmed(m_wiring.setup.name);
    std::erase_if(waiting, [](const Alarm& alarm) { return alarm.key == portAlarmKey(); });
    m_nextSettling = settleAlarms(waiting, m_pipeline->monitor(), now, *this);
}

void LinkWorker::publish()
{
    settleRestoredAlarms();
    // Without a command, orders change only together with a condition.
    if (m_urgent)
        keepStandingOrders();
    m_lastPublished = m_wiring.clock.now();
    m_publishDue = never;
    m_changed = m_urgent = false;
    m_next.status.problem = m_driver->problem();
    m_next.status.warning = m_driver->warning();
    if (m_tap)
        m_tap->onState(m_pipeline->monitor(), m_next.status, m_lastPublished);
    std::unique_ptr<Monitor> monitor;
    if (m_wiring.attention != Attention::None) {
        // Only the copy is brought up to the present: the original may yet be given a frame that began
        // earlier.
        IgnoredConditions ignored;
        monitor = m_pipeline->monitor().clone();
        monitor->advance(m_lastPublished, ignored);
    }
    auto talker = monitor && m_pipeline->talker() ? m_pipeline->talker()->status() : nullptr;

    std::unique_lock lock(m_mutex);
    const bool announced = m_mailbox.has_value();
    LinkUpdate& waiting = announced ? *m_mailbox : m_mailbox.emplace();
    m_next.status.counters.framesNotShown += appendBounded(waiting.frames, m_next.frames);
    appendBounded(waiting.samples, m_next.samples);
    std::ranges::move(m_next.progress, std::back_inserter(waiting.progress));
    waiting.status = m_next.status;
    waiting.monitor = std::move(monitor);
    waiting.talker = std::move(talker);
    lock.unlock();

    m_next.frames.clear();
    m_next.samples.clear();
    m_next.progress.clear();
    if (!announced)
        emit updateReady();
}

LinkUpdate LinkWorker::takeUpdate()
{
    const std::lock_guard lock(m_mutex);
    return std::exchange(m_mailbox, std::nullopt).value_or(LinkUpdate());
}

} // namespace fieldwatch
