#pragma once

#include "protocols/lon/commands.h"
#include "protocols/lon/session.h"

namespace fieldwatch::lon {

/// Carries out set, preview, restore or compare. Every device is read and every change checked before the
/// first is written.
Task<CommandProgress> editProperties(Session& session, Order order);
Task<CommandProgress> changeService(Session& session, Order order);

/// Searches first if the selection is "all".
Task<std::vector<Destination>> resolve(Session& session, Selection selection);
/// A failure for the operator: who, and why.
CommandProgress failureOf(const QString& device, const Error& error);

} // namespace fieldwatch::lon
