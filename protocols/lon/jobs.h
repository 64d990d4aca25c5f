#pragma once

#include "protocols/lon/commands.h"
#include "protocols/lon/session.h"

namespace fieldwatch::lon {

/// Carries out a command for the master, with no knowledge of any device assumed. Its result is final.
Task<CommandProgress> runOrder(Session& session, Order order);

} // namespace fieldwatch::lon
