#pragma once

#include "protocols/core/event.h"

#include <vector>

namespace fieldwatch::lon {

/// A write to a property or a binding, as the journal has it.
struct JournalledChange {
    Time time{};
    QString user;
    QString device;
    QString property;
    QString before;
    QString after;
    /// Reading back gave the new value. Otherwise the device may hold either.
    bool confirmed = false;
};

/// `journal` has one link's lines, oldest first.
std::vector<JournalledChange> changesIn(const std::vector<Event>& journal);

} // namespace fieldwatch::lon
