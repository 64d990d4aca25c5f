#pragma once

#include "protocols/core/time.h"

namespace fieldwatch {

/// What a time tells. Files without dates are put at the start of 1970, which is never shown.
enum class ClockKind : std::uint8_t {
    Dated,
    /// A log that has times of day only.
    TimeOfDay,
    /// A capture that counts from its own start.
    Elapsed,
};

enum class Fraction : std::uint8_t { Shown, Hidden };

ClockKind clockKindOf(Time time);

/// "2026-01-05 09:30:00.123", "09:30:00.123" or "1.234567 s". In the hour that the end of summer time
/// repeats, the offset from UTC follows.
QString momentText(Time time, Fraction fraction = Fraction::Shown);
/// Without the date or the offset, for narrow columns.
QString shortMomentText(Time time);
/// For tool tips: to the microsecond, and in UTC if it has a date.
QString exactMomentText(Time time);

/// Reads what those write. A time of day means the day of `near` or, where that is outside the range from
/// `first` to `last`, the day of one of those.
std::optional<Time> readMoment(const QString& text, Time near, Time first, Time last);

} // namespace fieldwatch
