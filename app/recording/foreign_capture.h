#pragma once

#include "protocols/core/frame.h"

#include <functional>

class QIODevice;

namespace fieldwatch {

/// A packet of another tool's capture.
struct CapturedPacket {
    int linkType = 0;
    ByteView bytes;
    Stamp time;
    Direction direction = Direction::Inbound;
};

/// pcap or pcapng, in either byte order.
bool isCapture(ByteView head);

/// Damage is passed to `warn`, and costs only the packets that it touches (in pcap, all that follow).
void readCapture(QIODevice& file, const QString& name, const std::function<void(const CapturedPacket&)>& take,
                 const std::function<void(const QString&)>& warn);

} // namespace fieldwatch
