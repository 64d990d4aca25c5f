#pragma once

#include "protocols/core/settings.h"
#include "protocols/core/table.h"
#include "protocols/eis/station/station.h"

namespace fieldwatch::eis {

/// Adds a spreadsheet's elements to `station`. Its filled cells win over what the station already says.
/// Throws an Error that names the file and the line.
void addElementList(Station& station, const Attachment& file);
bool looksLikeElementList(const Attachment& file);
/// Whether the start of `file` reads as a table with those columns.
bool hasColumns(const Attachment& file, const std::vector<TableColumn>& columns);

} // namespace fieldwatch::eis
