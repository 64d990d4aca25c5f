#pragma once

#include "protocols/core/settings.h"
#include "protocols/mvb/wire.h"

namespace fieldwatch::mvb {

/// A port as a vehicle's project plans it.
struct PlannedPort {
    Address address = 0;
    FCode code = FCode::Process16;
    Duration period{};
    std::optional<Address> source;
    std::vector<Address> sinks;
    QString name;
};

using PortList = std::vector<PlannedPort>;

/// Throws an Error that names the row and column.
PortList readPortList(const Attachment& file);
/// In the form that readPortList() reads.
QByteArray writePortList(const PortList& ports);

/// Device addresses parted by blanks, commas or semicolons.
std::optional<std::vector<Address>> parseDevices(const QString& text);

} // namespace fieldwatch::mvb
