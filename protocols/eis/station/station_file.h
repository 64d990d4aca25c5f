#pragma once

#include "protocols/core/settings.h"
#include "protocols/eis/station/station.h"

namespace fieldwatch::eis {

/// Throws an Error that names the file and the line or entry.
Station readStation(const Attachment& file);
/// One element or piece per line, so that versions of a file compare well.
QByteArray writeStation(const Station& station);
bool looksLikeStation(const Attachment& file);
/// The demo's station, which the simulator plays when it is given no other.
Attachment demoStationFile();

} // namespace fieldwatch::eis
