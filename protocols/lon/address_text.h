#pragma once

#include "protocols/lon/address.h"

#include <vector>

namespace fieldwatch::lon {

/// As nameOf(), in the user's language.
QString describe(const Destination& destination);

/// Addresses, ranges such as "1/11-14" and Neuron IDs, parted by blanks or commas. Each comes once. Throws a
/// UsageError.
std::vector<Destination> parseDeviceList(const QString& text);

} // namespace fieldwatch::lon
