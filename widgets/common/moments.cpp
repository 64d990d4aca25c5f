#include "widgets/common/moments.h"

#include "protocols/core/repeated_hour.h"

#include <QRegularExpression>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

/// "2026-01-05 "
constexpr qsizetype dateLength = 11;
/// ".123"
constexpr qsizetype fractionLength = 4;

QString elapsedText(Time time)
{
    const auto elapsed = std::chrono::floor<std::chrono::microseconds>(time.time_since_epoch());
    return QString::number(toSeconds(elapsed), 'f', 6) + " s";
}

} // namespace

ClockKind clockKindOf(Time time)
{
    // Times of day are put on 2 January, which no time zone begins earlier than this.
    const Duration sinceEpoch = time.time_since_epoch();
    return sinceEpoch < 10h         ? ClockKind::Elapsed
           : sinceEpoch < 365 * 24h ? ClockKind::TimeOfDay
                                    : ClockKind::Dated;
}

QString momentText(Time time, Fraction fraction)
{
    const ClockKind kind = clockKindOf(time);
    if (kind == ClockKind::Elapsed)
        return elapsedText(time);
    const QString text = toLocalText(time).chopped(fraction == Fraction::Hidden ? fractionLength : 0);
    return kind == ClockKind::Dated ? text + offsetIfRepeated(time) : text.mid(dateLength);
}

QString shortMomentText(Time time)
{
    return clockKindOf(time) == ClockKind::Elapsed ? elapsedText(time) : toLocalText(time).mid(dateLength);
}

QString exactMomentText(Time time)
{
    return clockKindOf(time) == ClockKind::Dated ? toIsoText(time) : momentText(time);
}

std::optional<Time> readMoment(const QString& text, Time near, Time first, Time last)
{
    static const QRegularExpression elapsed(R"(^\s*(\d{1,8}(?:\.\d*)?)\s*s?\s*$)");
    if (const auto match = elapsed.match(text); match.hasMatch() && clockKindOf(first) == ClockKind::Elapsed)
        return Time(fromSeconds(match.captured(1).toDouble()));
    auto time = fromIsoText(text);
    for (const Time day : {near, first, last}) {
        const auto onThatDay = fromIsoText(toLocalText(day).left(dateLength) + text.trimmed());
        // The text is cut to milliseconds, so the range's own start may read as just before it.
        if (onThatDay && (!time || *time <= first - 1ms || *time > last))
            time = onThatDay;
    }
    return time;
}

} // namespace fieldwatch
