#pragma once

#include "protocols/core/link_setup.h"
#include "protocols/mvb/capture.h"
#include "protocols/mvb/port_list.h"
#include "protocols/mvb/variables.h"

namespace fieldwatch::mvb {

/// A link's settings, read and checked.
struct Config {
    /// Empty: telegram text or gateway frames, whichever come.
    std::optional<Form> input;
    CaptureOptions capture;
    LineSettings line;
    /// A port is stale after this many of its periods without good data.
    int stalePeriods = 4;
    PortList ports;
    VariableList variables;
    /// Indexes into `variables`, by point name.
    std::map<QString, std::size_t> variablePoints;

    Mode mode = Mode::Standard;
    /// The simulator's, and the monitor's assumption until the traffic shows it.
    Duration basicPeriod = 1ms;
    /// In order of rank. The first starts as master.
    std::vector<Address> administrators;
    /// Macro cycles after which a master offers mastership to the next; 0 for never.
    int turn = 0;

    const PlannedPort* plannedPort(Address address) const;
};

std::vector<SettingSpec> settingSpecs();
SettingSpec basicPeriodSpec();
SettingSpec portListSpec();
BitOrder bitOrderOf(const Settings& settings);
/// From validated settings. Throws an Error.
Config readConfig(const LinkSetup& setup);

} // namespace fieldwatch::mvb
