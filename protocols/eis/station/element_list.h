#pragma once

#include "protocols/core/settings.h"
#include "protocols/eis/station/station.h"

namespace fieldwatch::eis {

/// Adds a spreadsheet's elements to `station`. Its filled cells win over what the station already says.
/// Throws an Error that names the file and the line.
void addElementList(Station& station, const Attachment& file);
bool looksLikeElementList(const Attachment& file);

} // namespace fieldwatch::eis
