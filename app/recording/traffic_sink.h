#pragma once

#include "app/recording/marker.h"
#include "protocols/core/engine.h"
#include "protocols/core/link_setup.h"

namespace fieldwatch {

/// A link of an input file. Two periods of one link with different settings count as two.
struct RecordedLink {
    /// Its settings are validated.
    LinkSetup setup;
    std::shared_ptr<const Engine> engine;
    bool timed = true;
};

/// Counts an input's links from 0, in the order in which they appear.
using LinkIndex = std::size_t;

/// Takes the content of any input, in order.
class TrafficSink {
public:
    virtual ~TrafficSink() = default;
    /// Comes before the link's first frame or marker.
    virtual void onLink(const RecordedLink& link) = 0;
    virtual void onFrame(LinkIndex link, const Frame& frame) = 0;
    virtual void onMarker(LinkIndex /*link*/, const Marker& /*marker*/) {}
    /// Something was skipped or guessed. The text names the place.
    virtual void onWarning(const QString& /*text*/) {}
};

} // namespace fieldwatch
