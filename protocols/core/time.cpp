#include "protocols/core/time.h"

#include "protocols/core/core_text.h"

#include <QDateTime>
#include <QRegularExpression>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

QDateTime toDateTime(Time time, Qt::TimeSpec spec)
{
    const auto sinceEpoch = std::chrono::floor<std::chrono::milliseconds>(time.time_since_epoch());
    return QDateTime::fromMSecsSinceEpoch(sinceEpoch.count(), spec);
}

} // namespace

QString toIsoText(Time time)
{
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const std::chrono::year_month_day date(day);
    const std::chrono::hh_mm_ss clock(std::chrono::floor<std::chrono::microseconds>(time - day));
    return QString::asprintf("%04d-%02u-%02uT%02d:%02d:%02d.%06dZ", int(date.year()), unsigned(date.month()),
                             unsigned(date.day()), int(clock.hours().count()), int(clock.minutes().count()),
                             int(clock.seconds().count()), int(clock.subseconds().count()));
}

std::optional<Time> fromIsoText(const QString& text)
{
    static const QRegularExpression form(
        R"(^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(?:[.,](\d{1,9}))? ?(Z|[+-]\d\d(?::?\d\d)?)?$)");
    const auto match = form.match(text.trimmed());
    if (!match.hasMatch())
        return std::nullopt;
    // QDateTime keeps only milliseconds, so the fraction is added separately.
    const auto whole =
        QDateTime::fromString(match.captured(1) + 'T' + match.captured(2) + match.captured(4), Qt::ISODate);
    if (!whole.isValid() || whole.date().year() < 1969 || whole.date().year() > 2200)
        return std::nullopt;
    return Time(std::chrono::seconds(whole.toSecsSinceEpoch())) +
           Duration(match.captured(3).leftJustified(9, '0').toLongLong());
}

QString toClockText(Time time)
{
    return toDateTime(time, Qt::LocalTime).toString("HH:mm:ss");
}

QString toLocalText(Time time)
{
    return toDateTime(time, Qt::LocalTime).toString("yyyy-MM-dd HH:mm:ss.zzz");
}

QString toDurationText(Duration duration)
{
    const Duration size = std::chrono::abs(duration);
    if (size < 1ms)
        return CoreText::tr("%1 µs").arg(duration / 1us);
    if (size < 1s)
        return CoreText::tr("%1 ms").arg(toMilliseconds(duration), 0, 'f', size < 100ms ? 1 : 0);
    if (size < 1min)
        return CoreText::tr("%1 s").arg(toSeconds(duration), 0, 'f', size < 10s ? 1 : 0);
    if (size < 1h)
        return CoreText::tr("%1 min %2 s").arg(duration / 1min).arg(size % 1min / 1s);
    return CoreText::tr("%1 h %2 min").arg(duration / 1h).arg(size % 1h / 1min);
}

} // namespace fieldwatch
