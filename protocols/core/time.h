#pragma once

#include <QString>

#include <chrono>
#include <optional>

namespace fieldwatch {

using Duration = std::chrono::nanoseconds;

/// UTC. Live, it comes from a monotonic clock anchored to UTC once, so it never steps.
using Time = std::chrono::sys_time<Duration>;

/// The deadline of a part that waits for nothing.
inline constexpr Time never = Time::max();

inline double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

inline double toMilliseconds(Duration duration)
{
    return std::chrono::duration<double, std::milli>(duration).count();
}

inline Duration fromSeconds(double seconds)
{
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

/// "2026-01-05T09:30:00.123456Z"
QString toIsoText(Time time);
/// Reads ISO 8601 to the nanosecond. A time with no zone is local.
std::optional<Time> fromIsoText(const QString& text);
/// Local "09:30:00".
QString toClockText(Time time);
/// Local "2026-01-05 09:30:00.123".
QString toLocalText(Time time);
/// In the unit that suits its size: "420 µs", "5.2 ms", "3.0 s", "2 min 5 s".
QString toDurationText(Duration duration);

} // namespace fieldwatch
