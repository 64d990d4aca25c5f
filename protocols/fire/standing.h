#pragma once

#include "protocols/core/standing_orders.h"
#include "protocols/fire/field_state.h"

namespace fieldwatch::fire {

/// The blocks, the keys and a running walk test.
std::vector<StandingOrder> standingOrdersIn(const FieldState& field, const Installation& site);

/// Takes up one of their details, which no operator can give as a command. False if `command` is none.
bool resumeDetail(FieldState& field, const Command& command, Time since);

} // namespace fieldwatch::fire
