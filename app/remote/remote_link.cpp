#include "app/remote/remote_link.h"

#include "protocols/core/error.h"

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr Duration stateRequestInterval = 2s;
/// A setup can be large, and slow to come.
constexpr Duration setupRequestInterval = 5s;

/// The station's own alarm list is mirrored, so these would only double it.
struct UnheededConditions final : ConditionSink {
    void onCondition(const Condition& /*condition*/) override {}
};

} // namespace

RemoteLink::RemoteLink(QString name, const ProtocolRegistry& protocols)
    : m_name(std::move(name)), m_protocols(protocols)
{
}

bool RemoteLink::onSetup(const QByteArray& payload, Time now)
{
    try {
        const SetupPart part = parseSetupPart(payload);
        if (part.offset != m_arriving.size())
            m_arriving.clear();
        if (part.offset != m_arriving.size())
            return false;
        m_asked = now;
        m_arriving += part.bytes;
        if (m_arriving.size() < part.size)
            return false;
        m_asked = {};
        const QByteArray whole = std::exchange(m_arriving, {});
        if (digestOf(whole) == m_digest)
            return false;
        m_setup = parseSetup(whole, m_protocols);
        m_digest = digestOf(whole);
    } catch (const Error& error) {
        m_refusal = error.message();
        return false;
    }
    m_setupWanted = false;
    m_shown = m_setup->engine->makeMonitor();
    m_refusal.clear();
    m_updated.reset();
    pause();
    return true;
}

std::vector<StoredFrame> RemoteLink::onBatch(const QByteArray& payload, Time now)
{
    std::vector<StoredFrame> frames;
    try {
        Batch batch = parseBatch(payload);
        m_setupWanted = !m_setup || batch.setup != m_digest;
        if (m_setupWanted) {
            m_sequence.reset();
            return frames;
        }
        follow(batch, now);
        for (Traffic& item : batch.traffic) {
            if (auto* frame = std::get_if<StoredFrame>(&item))
                frames.push_back(std::move(*frame));
        }
    } catch (const Error& error) {
        m_refusal = error.message();
        m_sequence.reset();
    }
    if (frames.empty())
        return frames;
    if (const FrameNumber first = frames.front().view().number; m_lastFrame && first > *m_lastFrame + 1) {
        m_framesMissed += first - *m_lastFrame - 1;
        m_lastGap = now;
    }
    m_lastFrame = frames.back().view().number;
    return frames;
}

void RemoteLink::follow(const Batch& batch, Time now)
{
    if (std::exchange(m_sequence, std::nullopt) == batch.sequence - 1) {
        for (const Traffic& item : batch.traffic)
            fold(item);
    } else if (batch.state) {
        m_monitor = m_setup->engine->makeMonitor();
        m_monitor->restore(*batch.state);
        m_folded = {};
    } else {
        return;
    }
    m_sequence = batch.sequence;
    m_updated = now;
    m_clockOffset = batch.sent - now;
    m_portOpen = batch.connected;
    m_portProblem = batch.problem;
    m_refusal.clear();
    // As at the station, only the copy is brought up to the present.
    UnheededConditions conditions;
    std::unique_ptr<Monitor> copy = m_monitor->clone();
    copy->advance(std::max(m_folded, batch.until), conditions);
    m_shown = std::move(copy);
}

void RemoteLink::fold(const Traffic& item)
{
    UnheededConditions conditions;
    const auto advanceTo = [&](Time time) {
        m_folded = std::max(m_folded, time);
        m_monitor->advance(m_folded, conditions);
        return m_folded;
    };
    if (const auto* stored = std::get_if<StoredFrame>(&item)) {
        Frame frame = stored->view();
        frame.time = advanceTo(frame.time);
        return m_monitor->onFrame(frame, conditions);
    }
    const auto& marker = std::get<Marker>(item);
    if (marker.kind == Marker::Kind::LinkUp) {
        m_monitor->onLinkUp(advanceTo(marker.time), conditions);
    } else if (marker.kind == Marker::Kind::LinkDown) {
        m_monitor->onLinkDown(advanceTo(marker.time), conditions);
    } else if (marker.kind == Marker::Kind::Command) {
        // A monitor counts on a command having passed this check.
        m_setup->engine->describe(marker.toCommand());
        m_monitor->onCommand(marker.toCommand(), advanceTo(marker.time), conditions);
    }
}

std::optional<Request> RemoteLink::takeRequest(Time now)
{
    if (m_sequence || now - m_asked < (m_setupWanted ? setupRequestInterval : stateRequestInterval))
        return std::nullopt;
    m_asked = now;
    return Request{m_setupWanted ? Request::Want::Setup : Request::Want::State, {}, m_name};
}

void RemoteLink::pause()
{
    m_sequence.reset();
    m_lastFrame.reset();
    m_asked = {};
}

} // namespace fieldwatch::remote
