#pragma once

#include "protocols/lon/device.h"

namespace fieldwatch::lon {

/// Notes a new update, no copy of the last, and what it shows of the stream's rhythm.
void noteUpdate(const Device& device, Stream& stream, ByteView value, Sighting seen, bool timed);
/// The longest gap that a stream should have: by the device's properties where they have been read, or else
/// as learnt from unchanged values that came again at a steady interval. Zero if there is none.
Duration heartbeatOf(const Device& device, const Stream& stream);
/// When the update is expected whose absence is an alarm.
Time expectedAt(const Stream& stream, int missedHeartbeats);
/// The same with some grace; `never` unless the stream is being waited for.
Time overdueAt(const Stream& stream, int missedHeartbeats);

} // namespace fieldwatch::lon
