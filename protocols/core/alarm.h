#pragma once

#include "protocols/core/condition.h"

namespace fieldwatch {

/// A condition as operators deal with it. It is listed until it is gone, unlatched and acknowledged.
struct Alarm {
    /// Rises with each new alarm, so it also gives their order.
    std::uint64_t id = 0;
    QString link;
    ConditionKey key;
    Priority priority = Priority::Medium;
    QString text;
    Time raisedAt{};
    FrameNumber frame = 0;
    /// Its cause stands.
    bool present = true;
    /// Its cause has gone, and it waits for a reset.
    bool latched = false;
    bool acknowledged = false;
    /// It stood when the program last ended, and the field has not been heard on it since.
    bool unconfirmed = false;
    std::optional<Time> shelvedUntil;

    bool inAlarm() const { return present || latched; }
    bool wantsAttention() const { return !acknowledged && !shelvedUntil; }
    bool operator==(const Alarm&) const = default;
};

/// Fire first, then unacknowledged, standing, priority and age.
bool moreUrgent(const Alarm& left, const Alarm& right);
/// Such as "Returned, unacknowledged".
QString describeState(const Alarm& alarm);

} // namespace fieldwatch
