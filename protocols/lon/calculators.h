#pragma once

#include "protocols/core/protocol.h"
#include "protocols/lon/scheduler.h"

namespace fieldwatch::lon {

Calculator deliveryCalculator();
Calculator schedulerCalculator();
/// From the scheduler calculator's inputs, validated.
TaskSet taskSetOf(const Settings& inputs);

} // namespace fieldwatch::lon
