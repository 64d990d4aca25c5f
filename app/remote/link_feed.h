#pragma once

#include "app/remote/link_messages.h"
#include "app/station/link_tap.h"

#include <mutex>

namespace fieldwatch::remote {

/// A link's state, and the traffic that led to it from the cut before.
struct LinkCut {
    std::shared_ptr<const Monitor> monitor;
    LinkStatus status;
    Time time{};
    std::vector<Traffic> traffic;
    /// Some of that traffic found no room.
    bool broken = false;
};

/// Carries a link's traffic from its thread to the broker's. It holds a bounded amount, and then lets go.
class LinkFeed final : public LinkTap {
public:
    static constexpr std::size_t mostBytes = 4 << 20;

    void onFrame(const Frame& frame) override;
    void onMarker(const Marker& marker) override;
    void onState(const Monitor& monitor, const LinkStatus& status, Time now) override;

    /// For the broker's thread. Nothing if the link has not reported since the last call.
    std::optional<LinkCut> take();

private:
    void add(Traffic item, std::size_t bytes);

    // The link's thread alone uses these.
    LinkCut m_open;
    std::size_t m_openBytes = 0;

    std::mutex m_mutex;
    std::optional<LinkCut> m_ready;
    std::size_t m_readyBytes = 0;
};

} // namespace fieldwatch::remote
