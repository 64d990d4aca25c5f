#include "app/remote/link_publisher.h"

#include <QHash>

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr Duration shortestBatchInterval = 200ms;
/// An idle link still sends, so that a viewer can tell it from one whose frames are giving way.
constexpr Duration longestBatchInterval = 2s;
constexpr Duration stateInterval = 10s;
/// This bounds what any number of requests can cost.
constexpr Duration shortestStateInterval = 500ms;
constexpr Duration pointsInterval = 1s;
constexpr Duration allPointsInterval = 5min;
constexpr std::size_t pointsPerMessage = 1000;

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
    m_setupOffset.reset();
}

void LinkPublisher::startAfresh()
{
    m_stateWanted = true;
    m_allPointsSent = {};
}

std::vector<Outgoing> LinkPublisher::step(Time now, bool mayPublish)
{
    if (now - m_stepped < shortestBatchInterval)
        return {};
    m_stepped = now;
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
    if (m_setupOffset || std::exchange(m_setupWanted, false))
        messages.push_back({Channel::Setup, nextSetupPart()});
    if (m_changed || m_stateWanted || now - m_batchSent >= longestBatchInterval)
        messages.push_back({Channel::Frames, nextBatch(now)});
    if (const auto points = changedPoints(now))
        messages.push_back({Channel::Points, *points});
    return messages;
}

QByteArray LinkPublisher::nextSetupPart()
{
    const qsizetype offset = m_setupOffset.value_or(0);
    const SetupPart part{offset, m_setupPayload.size(), m_setupPayload.mid(offset, SetupPart::largest)};
    m_setupOffset = offset + part.bytes.size();
    if (m_setupOffset == part.size) {
        m_setupOffset.reset();
        m_stateWanted = true;
    }
    return encode(part);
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
    const bool all = now - m_allPointsSent >= allPointsInterval;
    const bool changed = m_pointsSource != m_cut.monitor && now - m_pointsSent >= pointsInterval;
    if (m_unsentPoints.empty() && (all || changed)) {
        m_pointsSource = m_cut.monitor;
        m_pointsTime = m_cut.time;
        m_pointsSent = now;
        m_allPointsSent = all ? now : m_allPointsSent;
        const std::vector<Point> before = std::exchange(m_points, m_cut.monitor->points());
        m_unsentPoints = all ? m_points : differingPoints(before, m_points);
    }
    if (m_unsentPoints.empty())
        return std::nullopt;
    const std::size_t left = m_unsentPoints.size() - std::min(m_unsentPoints.size(), pointsPerMessage);
    QByteArray payload = encodePoints(name(), m_pointsTime, std::span(m_unsentPoints).subspan(left));
    m_unsentPoints.resize(left);
    return payload;
}

bool LinkPublisher::takeContactChange()
{
    const std::pair contact(m_cut.status.connected, m_cut.status.isHeard());
    return std::exchange(m_contact, contact) != contact;
}

LinkSummary LinkPublisher::summary() const
{
    const LinkStatus& status = m_cut.status;
    return {name(),
            m_setup.protocol,
            status.connected,
            status.isHeard(),
            status.connected ? m_cut.monitor->headline() : status.problem,
            std::int64_t(status.counters.frames),
            std::int64_t(status.counters.rejectedBytes)};
}

} // namespace fieldwatch::remote
