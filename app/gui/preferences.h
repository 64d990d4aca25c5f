#pragma once

#include "translations/language.h"
#include "widgets/common/theme.h"
#include "widgets/traffic/frame_table.h"

namespace fieldwatch {

/// What the window remembers for its user between starts.
struct Preferences {
    static Preferences load();
    void save() const;
    void noteRecent(const QString& path);

    ThemeKind theme = ThemeKind::Light;
    Language language = Language::English;
    QByteArray geometry;
    QByteArray docks;
    /// Unset until the user has chosen; then the window's height decides.
    std::optional<bool> trafficShown;
    TimeDisplay timeDisplay = TimeDisplay::Local;
    QStringList savedFilters;
    /// Sites and recordings, the latest first.
    QStringList recent;
};

} // namespace fieldwatch
