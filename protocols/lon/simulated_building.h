#pragma once

#include "protocols/lon/link_options.h"
#include "protocols/lon/simulated_device.h"

namespace fieldwatch::lon {

/// One device per XIF file of the options, from 1/1 on. Without any, the devices of a small office floor,
/// which between them have every kind of property and storage, and some settings worth advice.
std::vector<SimulatedDevice> makeSimulatedDevices(const LinkOptions& options);

} // namespace fieldwatch::lon
