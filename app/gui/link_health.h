#pragma once

#include "protocols/core/alarm.h"
#include "widgets/common/theme.h"

namespace fieldwatch {

/// A link in one lamp and a few words.
struct Health {
    Tone tone = Tone::Unknown;
    QString text;
    bool flashing = false;

    bool operator==(const Health&) const = default;
};

enum class Contact : std::uint8_t { Opening, Down, NothingHeard, Heard };

/// A fire shows even on a link that is down, and a link that has heard nothing is never green.
Health healthOf(Contact contact, const std::vector<Alarm>& alarms);

} // namespace fieldwatch
