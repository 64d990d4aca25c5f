#include "app/recording/recorder.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

/// With the 25 ms for which a decoder may hold noise, a killed process loses less than 100 ms.
constexpr auto writeInterval = 40ms;
constexpr auto syncInterval = 1s;
constexpr std::size_t largestBacklog = 64 << 20;

RecordingLimits workable(RecordingLimits limits)
{
    // Whole files are deleted, so the quota must hold several.
    limits.fileBytes = std::min(limits.fileBytes, limits.quotaBytes / 4);
    return limits;
}

} // namespace

Recorder::Recorder(QString folder, QString siteName, RecordingLimits limits,
                   std::function<void(const QString&)> onProblem)
    : m_folder(std::move(folder)), m_siteName(std::move(siteName)), m_limits(workable(limits)),
      m_onProblem(std::move(onProblem)), m_thread(&Recorder::run, this)
{
}

Recorder::~Recorder()
{
    {
        const std::lock_guard lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

Recorder::Channel Recorder::addLink(const LinkSetup& setup)
{
    // Only this thread adds links, so the number holds while the files are packed without the lock.
    std::unique_lock lock(m_mutex);
    const auto channel = Channel(m_interfaces.size());
    lock.unlock();
    Bytes block;
    pcapng::appendInterface(block, setup, true, channel);
    lock.lock();
    m_interfaces.push_back(std::make_shared<const Bytes>(std::move(block)));
    return channel;
}

void Recorder::updateLink(Channel channel, const LinkSetup& setup)
{
    Bytes block;
    pcapng::appendInterface(block, setup, true, channel);
    const std::lock_guard lock(m_mutex);
    m_interfaces.at(channel) = std::make_shared<const Bytes>(std::move(block));
}

bool Recorder::admit(Time time)
{
    if (m_pending.blocks.size() >= largestBacklog) {
        ++m_pending.dropped;
        return false;
    }
    if (m_pending.packets++ == 0) {
        m_pending.first = time;
        m_wake.notify_one();
    }
    return true;
}

void Recorder::record(Channel channel, const Frame& frame)
{
    const std::lock_guard lock(m_mutex);
    if (admit(frame.time))
        pcapng::appendFrame(m_pending.blocks, channel, frame);
}

void Recorder::record(Channel channel, const Marker& marker)
{
    const std::lock_guard lock(m_mutex);
    if (marker.kind == Marker::Kind::LinkUp || marker.kind == Marker::Kind::LinkDown ||
        marker.kind == Marker::Kind::Stop)
        m_pending.linkStates[channel] = marker;
    if (admit(marker.time))
        pcapng::appendMarker(m_pending.blocks, channel, marker);
}

void Recorder::setStanding(Channel channel, std::vector<Marker> orders)
{
    const std::lock_guard lock(m_mutex);
    m_pending.standing[channel] = std::move(orders);
}

void Recorder::flush()
{
    std::unique_lock lock(m_mutex);
    const std::uint64_t ticket = ++m_flushesAsked;
    m_wake.notify_one();
    m_stored.wait(lock, [&] { return m_flushesDone >= ticket; });
}

Recorder::Statistics Recorder::statistics() const
{
    const std::lock_guard lock(m_mutex);
    return m_statistics;
}

void Recorder::run()
{
    std::unique_lock lock(m_mutex);
    const auto urgent = [this] { return m_stopping || m_flushesAsked > m_flushesDone; };
    for (bool last = false; !last;) {
        m_wake.wait(lock, [&] { return urgent() || m_pending.packets > 0; });
        m_wake.wait_for(lock, writeInterval, urgent);
        const Batch batch = std::exchange(m_pending, {});
        const auto interfaces = m_interfaces;
        const std::uint64_t flushes = m_flushesAsked;
        last = m_stopping;
        lock.unlock();
        if (batch.packets > 0)
            store(batch, interfaces);
        for (const auto& [channel, orders] : batch.standing)
            m_standing[channel] = orders;
        if (last && m_file)
            m_file->sync();
        lock.lock();
        m_flushesDone = flushes;
        m_stored.notify_all();
    }
}

void Recorder::store(const Batch& batch, const std::vector<std::shared_ptr<const Bytes>>& interfaces)
{
    std::uint64_t lost = batch.dropped;
    QString problem = lost > 0 ? AppText::tr("The disk is too slow.") : QString();
    try {
        write(batch, interfaces);
    } catch (const Error& error) {
        problem = error.message();
        lost += batch.packets;
    }
    m_unreportedLoss += lost;
    for (const auto& [channel, marker] : batch.linkStates)
        m_linkStates[channel] = marker;
    {
        const std::lock_guard lock(m_mutex);
        m_statistics.packetsLost += lost;
        m_statistics.bytesWritten += lost > batch.dropped ? 0 : batch.blocks.size();
    }
    if (std::exchange(m_failing, lost > 0) != (lost > 0))
        m_onProblem(problem);
}

void Recorder::write(const Batch& batch, const std::vector<std::shared_ptr<const Bytes>>& interfaces)
{
    if (m_file && m_file->size() > m_headerBytes &&
        m_file->size() + std::int64_t(batch.blocks.size()) >
            std::max(m_limits.fileBytes, 2 * m_headerBytes)) {
        // Closing would wait for the disk, so that is left to the next rotation.
        m_file->sync();
        m_previousFile = std::move(m_file);
    }
    if (!m_file) {
        deleteOldestRecordings(m_folder, m_limits.quotaBytes - m_limits.fileBytes);
        m_file = std::make_unique<RecordingFile>(m_folder, batch.first);
    }
    const bool fresh = m_file->size() == 0;
    Bytes blocks;
    if (fresh)
        pcapng::appendSection(blocks, m_siteName);
    for (std::size_t index = fresh ? 0 : m_interfacesInFile; index < interfaces.size(); ++index)
        append(blocks, *interfaces[index]);
    for (const auto& [channel, state] : m_linkStates) {
        // A file must say by itself which links are up, since the one before it may be gone.
        if (!fresh || state.kind == Marker::Kind::Stop)
            continue;
        pcapng::appendMarker(blocks, channel, {Marker::Kind::Continued, batch.first, state.arguments});
        for (const Marker& order : m_standing[channel])
            pcapng::appendMarker(blocks, channel, {order.kind, batch.first, order.arguments});
    }
    if (fresh)
        m_headerBytes = std::int64_t(blocks.size());
    if (m_unreportedLoss > 0)
        pcapng::appendMarker(blocks, 0,
                             {Marker::Kind::Lost, batch.first, {QString::number(m_unreportedLoss)}});
    append(blocks, batch.blocks);
    m_file->append(blocks);
    m_interfacesInFile = interfaces.size();
    m_unreportedLoss = 0;

    const auto now = std::chrono::steady_clock::now();
    if (now - m_lastSync >= syncInterval) {
        m_lastSync = now;
        m_file->sync();
    }
}

} // namespace fieldwatch
