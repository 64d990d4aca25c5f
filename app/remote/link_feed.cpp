#include "app/remote/link_feed.h"

namespace fieldwatch::remote {

void LinkFeed::add(Traffic item, std::size_t bytes)
{
    if (m_openBytes > mostBytes) {
        m_open.traffic.clear();
        m_open.broken = true;
        m_openBytes = 0;
    }
    m_open.traffic.push_back(std::move(item));
    m_openBytes += sizeof(Traffic) + bytes;
}

void LinkFeed::onFrame(const Frame& frame)
{
    add(StoredFrame(frame), frame.bytes.size());
}

void LinkFeed::onMarker(const Marker& marker)
{
    add(marker, std::size_t(marker.arguments.join(' ').size()));
}

void LinkFeed::onState(const Monitor& monitor, const LinkStatus& status, Time now)
{
    LinkCut cut = std::exchange(m_open, {});
    cut.monitor = monitor.clone();
    cut.status = status;
    cut.time = now;
    const std::size_t bytes = std::exchange(m_openBytes, 0);

    const std::lock_guard lock(m_mutex);
    if (m_ready && !cut.broken && m_readyBytes + bytes <= mostBytes) {
        std::ranges::move(cut.traffic, std::back_inserter(m_ready->traffic));
        cut.traffic = std::move(m_ready->traffic);
        cut.broken = m_ready->broken;
        m_readyBytes += bytes;
    } else {
        cut.broken = cut.broken || m_ready.has_value();
        m_readyBytes = bytes;
    }
    m_ready = std::move(cut);
}

std::optional<LinkCut> LinkFeed::take()
{
    const std::lock_guard lock(m_mutex);
    return std::exchange(m_ready, std::nullopt);
}

} // namespace fieldwatch::remote
