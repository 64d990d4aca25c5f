#pragma once

#include "protocols/eis/record_fields.h"
#include "protocols/eis/type_a/telegram.h"

namespace fieldwatch::eis {

Dissection dissectBlock(const Frame& frame, History earlier, const BlockMap& blocks, const Profile& profile);

} // namespace fieldwatch::eis
