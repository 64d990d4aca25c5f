#include "protocols/core/repeated_hour.h"

#include <QDateTime>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

std::chrono::seconds utcOffsetAt(Time time)
{
    const auto seconds = std::chrono::floor<std::chrono::seconds>(time.time_since_epoch());
    return std::chrono::seconds(QDateTime::fromSecsSinceEpoch(seconds.count()).offsetFromUtc());
}

} // namespace

QString offsetIfRepeated(Time time)
{
    const auto setBack = utcOffsetAt(time - 3h) - utcOffsetAt(time + 3h);
    if (setBack <= 0s || utcOffsetAt(time - setBack) == utcOffsetAt(time + setBack))
        return {};
    const auto offset = utcOffsetAt(time);
    const auto size = std::chrono::abs(offset);
    return QString::asprintf(" %c%02d:%02d", offset < 0s ? '-' : '+', int(size / 1h), int(size % 1h / 1min));
}

} // namespace fieldwatch
