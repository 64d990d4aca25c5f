#pragma once

#include "protocols/eis/link/message.h"
#include "protocols/eis/record_fields.h"

namespace fieldwatch::eis {

Dissection dissectMessage(const Frame& frame, History earlier, const LinkRules& rules,
                          const Profile& profile);

} // namespace fieldwatch::eis
