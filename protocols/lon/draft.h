#pragma once

#include "protocols/core/command.h"
#include "protocols/lon/device.h"

#include <map>

namespace fieldwatch::lon {

/// One line of the difference between a draft and the devices. It points into the monitor.
struct DraftChange {
    const Device* device = nullptr;
    /// The device that the value was typed for has the property; another may have no counterpart.
    std::optional<std::size_t> property;
    QString label;
    Bytes value;
    /// Why it will not be written. Empty if it will.
    QString obstacle;
};

/// Property values that have been typed for one device and not yet written, by key.
using Draft = std::map<QString, Bytes>;

/// What a draft for `targets.front()` would change in each of the targets. In a device with another program,
/// a timing property stands for the only one of its kind and unit.
std::vector<DraftChange> differenceOf(const Draft& draft, const std::vector<const Device*>& targets);
/// Nothing if none of the changes can be written.
std::optional<Command> commandFor(const std::vector<DraftChange>& changes);

} // namespace fieldwatch::lon
