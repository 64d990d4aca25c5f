#pragma once

#include "protocols/lon/session.h"

// Procedures that only read. What they find reaches the monitor as traffic.
namespace fieldwatch::lon {

/// Searches the link's domain.
Task<> discover(Session& session);
/// Asks a device for its status and identity. Returns how to address it from then on.
Task<Destination> reach(Session& session, Destination device);
/// Throws an Error that says why, if the device's interface cannot be had.
Task<std::shared_ptr<const Interface>> readInterface(Session& session, Destination device);
Task<> readProperties(Session& session, Destination device);
Task<> readBindings(Session& session, Destination device);
Task<> readVariables(Session& session, Destination device);
/// All of the above for one device.
Task<> survey(Session& session, Destination device);
/// Never ends: finds devices, surveys each new one, and polls them in turn.
Task<> patrol(Session& session);

/// Those that the link's domain and their Neuron IDs let us talk to.
std::vector<Destination> reachableDevices(const LonMonitor& monitor);

} // namespace fieldwatch::lon
