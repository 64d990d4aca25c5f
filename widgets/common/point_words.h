#pragma once

#include <QString>

// Points and their values have fixed English names, on which scripts rely. These give them word by word in
// the user's language, for display only.

namespace fieldwatch {

/// "station/8/state". The name of a variable or property stays as its owner wrote it.
QString pointTitle(const QString& point);
/// "exchanging", "true". Anything but a fixed word is returned as it is.
QString valueWord(const QString& value, const QString& point = {});

} // namespace fieldwatch
