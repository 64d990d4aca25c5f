#pragma once

#include "app/recording/traffic_sink.h"

namespace fieldwatch {

class LiveFrames;
class Workspace;

/// Offers to export what the traffic table holds of a running link, local or remote.
void exportLiveFrames(const LiveFrames& held, const RecordedLink& link, Workspace& workspace);

} // namespace fieldwatch
