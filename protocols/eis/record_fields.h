#pragma once

#include "protocols/core/dissection.h"
#include "protocols/eis/control.h"
#include "protocols/eis/profile.h"

namespace fieldwatch::eis {

/// An element's byte with a child for each bit. `range` ends with that byte.
Field recordField(Record record, BitUse use, ByteRange range, const Profile& profile);
/// "Switch 21 NP LK; Track 1T occupied", cut short after a few.
QString recordsSummary(const std::vector<Record>& records, BitUse use, const Profile& profile);
/// These add their fields and say what they found. Empty if the data does not fit.
QString addTrainFields(ByteView data, ByteRange range, const Profile& profile, std::vector<Field>& fields);
QString addClockField(ByteView data, ByteRange range, std::vector<Field>& fields);

} // namespace fieldwatch::eis
