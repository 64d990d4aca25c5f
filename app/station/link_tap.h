#pragma once

#include "app/station/link_update.h"

namespace fieldwatch {

/// Is told all that a link's monitor is told, and in the same order. It is called on the link's thread, and
/// must never wait.
class LinkTap {
public:
    virtual ~LinkTap() = default;
    virtual void onFrame(const Frame& frame) = 0;
    virtual void onMarker(const Marker& marker) = 0;
    /// A few times a second while anything happens. `monitor` has seen exactly what was passed so far.
    virtual void onState(const Monitor& monitor, const LinkStatus& status, Time now) = 0;
};

} // namespace fieldwatch
