#include "app/gui/preferences.h"

#include "protocols/core/enum_keys.h"

#include <QSettings>

namespace fieldwatch {

namespace {

constexpr EnumKeys<TimeDisplay, 3> timeDisplayKeys{{"local", "utc", "difference"}};
constexpr qsizetype mostRecent = 8;

} // namespace

Preferences Preferences::load()
{
    const QSettings stored("fieldwatch", "fieldwatch");
    return {stored.value("theme") == "dark" ? ThemeKind::Dark : ThemeKind::Light,
            languageFromKey(stored.value("language").toString()).value_or(systemLanguage()),
            stored.value("geometry").toByteArray(),
            stored.value("docks").toByteArray(),
            stored.contains("traffic") ? std::optional(stored.value("traffic").toBool()) : std::nullopt,
            timeDisplayKeys.find(stored.value("time").toString()).value_or(TimeDisplay::Local),
            stored.value("filters").toStringList(),
            stored.value("recent").toStringList()};
}

void Preferences::save() const
{
    QSettings stored("fieldwatch", "fieldwatch");
    stored.setValue("theme", theme == ThemeKind::Dark ? "dark" : "light");
    if (language != systemLanguage() || stored.contains("language"))
        stored.setValue("language", keyOf(language));
    stored.setValue("geometry", geometry);
    stored.setValue("docks", docks);
    if (trafficShown)
        stored.setValue("traffic", *trafficShown);
    stored.setValue("time", timeDisplayKeys.key(timeDisplay));
    stored.setValue("filters", savedFilters);
    stored.setValue("recent", recent);
}

void Preferences::noteRecent(const QString& path)
{
    recent.removeAll(path);
    recent.prepend(path);
    recent = recent.mid(0, mostRecent);
}

} // namespace fieldwatch
