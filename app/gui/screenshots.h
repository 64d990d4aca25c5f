#pragma once

#include <QString>

namespace fieldwatch {

class MainWindow;

/// Lets the links run a moment, then saves a PNG of every page and tab. Throws an Error if one cannot be
/// written.
void saveScreenshots(MainWindow& window, const QString& folder);

} // namespace fieldwatch
