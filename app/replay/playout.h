#pragma once

#include "app/replay/span_reader.h"
#include "app/site/rts_use.h"

namespace fieldwatch {

/// One direction of a recorded link, to be sent out of a port as it once was.
struct Playout {
    LinkIndex link = 0;
    Direction direction = Direction::Inbound;
    Time from{};
    Time until = never;
    QString port;
    LineSettings line;
    RtsUse rts = RtsUse::Unused;
};

/// Sends frames and rejected runs alike, each at its recorded distance from the first, and blocks until done.
/// Untimed input goes at line speed. `report` is called often and may throw to stop. Throws an Error if the
/// port fails, or cannot switch RTS as asked. Returns how many were sent.
std::uint64_t playOut(const std::shared_ptr<const RecordingIndex>& index, const Playout& playout,
                      const std::function<void(double)>& report);

} // namespace fieldwatch
