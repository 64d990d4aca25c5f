#include "app/remote/link_publisher.h"

#include <QHash>

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr Duration shortestBatchInterval = 200ms;
/// An idle link still sends, so that a viewer can tell it from one whose frames are giving way.
constexpr Duration longestBatchInterval = 2s;
constexpr Duration stateInterval = 10s;
/// These two bound what any number of requests can cost.
constexpr Duration shortestStateInterval = 500ms;
constexpr Duration shortestSetupInterval = 2s;
constexpr Duration pointsInterval = 1s;
constexpr Duration allPointsInterval = 5min;

std::vector<Point> differingPoints(const std::vector<Point>& before, const std::vector<Point>& after)
{
    // Mostly the same points come in the same order, and need no look-up.
    std::vector<Point> changed;
    std::size_t index = 0;
    for (; index < std::min(before.size(), after.size()) && before[index].name == after[index].name;
         ++index) {
        if (before[index].value != after[index].value)
            changed.push_back(after[index]);
    }
    QHash<QString, const Value*> left;
    for (const Point& point : std::span(before).subspan(index))
        left.insert(point.name, &point.value);
    for (const Point& point : std::span(after).subspan(index)) {
        if (const Value* old = left.take(point.name); !old || *old != point.value)
            changed.push_back(point);
    }
    for (auto gone = left.keyBegin(); gone != left.keyEnd(); ++gone)
        changed.push_back({*gone, {}});
    return changed;
}

} // namespace

// Counting from the time keeps a restarted link's batches from seeming to follow on from the old one's.
LinkPublisher::LinkPublisher(std::shared_ptr<LinkFeed> feed, const Protocol& protocol, const LinkSetup& setup,
                             Time now)
    : m_feed(std::move(feed)), m_protocol(&protocol),
      m_sequence(std::uint64_t(now.time_since_epoch().count()))
{
    setSetup(setup);
}

void LinkPublisher::setSetup(const LinkSetup& setup)
{
    if (setup == m_setup)
        return;
    m_setup = setup;
    m_setupPayload = encodeSetup(setup, *m_protocol);
    m_digest = digestOf(m_setupPayload);
}

void LinkPublisher::startAfresh()
{
    m_stateWanted = true;
    m_allPointsSent = {};
}

std::vector<Outgoing> LinkPublisher::step(Time now, bool mayPublish)
{
    if (now - m_batchSent < shortestBatchInterval)
        return {};
    if (auto cut = m_feed->take()) {
        m_cut = std::move(*cut);
        m_changed = true;
    }
    if (m_cut.broken || (!mayPublish && !m_cut.traffic.empty())) {
        ++m_sequence;
        m_stateWanted = true;
        m_cut.broken = false;
        m_cut.traffic.clear();
    }
    std::vector<Outgoing> messages;
    if (!mayPublish || !m_cut.monitor)
        return messages;
    if (m_setupWanted && now - m_setupSent >= shortestSetupInterval) {
        messages.push_back({Channel::Setup, m_setupPayload});
        m_setupWanted = false;
        m_stateWanted = true;
        m_setupSent = now;
    }
    if (m_changed || m_stateWanted || now - m_batchSent >= longestBatchInterval)
        messages.push_back({Channel::Frames, nextBatch(now)});
    if (const auto points = changedPoints(now))
        messages.push_back({Channel::Points, *points});
    return messages;
}

QByteArray LinkPublisher::nextBatch(Time now)
{
    Batch batch{.setup = m_digest,
                .sequence = ++m_sequence,
                .until = m_cut.time,
                .sent = now,
                .connected = m_cut.status.connected,
                .problem = m_cut.status.problem,
                .traffic = std::exchange(m_cut.traffic, {})};
    if (now - m_stateSent >= (m_stateWanted ? shortestStateInterval : stateInterval)) {
        batch.state = m_cut.monitor->save();
        m_stateWanted = false;
        m_stateSent = now;
    }
    m_changed = false;
    m_batchSent = now;
    return encode(batch);
}

std::optional<QByteArray> LinkPublisher::changedPoints(Time now)
{
    const bool whole = now - m_allPointsSent >= allPointsInterval;
    if (!whole && (m_pointsSource == m_cut.monitor || now - m_pointsSent < pointsInterval))
        return std::nullopt;
    m_pointsSource = m_cut.monitor;
    m_pointsSent = now;
    const std::vector<Point> before = std::exchange(m_points, m_cut.monitor->points());
    if (whole) {
        m_allPointsSent = now;
        return encodePoints(name(), m_cut.time, m_points, true);
    }
    const std::vector<Point> changed = differingPoints(before, m_points);
    return changed.empty() ? std::nullopt : std::optional(encodePoints(name(), m_cut.time, changed, false));
}

LinkSummary LinkPublisher::summary() const
{
    const LinkStatus& status = m_cut.status;
    return {name(),
            m_setup.protocol,
            status.connected,
            status.lastHeard >= status.since,
            status.connected ? m_cut.monitor->headline() : status.problem,
            std::int64_t(status.counters.frames),
            std::int64_t(status.counters.rejectedBytes)};
}

} // namespace fieldwatch::remote
