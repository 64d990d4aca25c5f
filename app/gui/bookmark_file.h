#pragma once

#include "protocols/core/bookmark.h"

namespace fieldwatch {

/// The bookmarks of a data folder. Both throw an Error; a missing file is an empty list.
std::vector<Bookmark> loadBookmarks(const QString& dataFolder);
void saveBookmarks(const QString& dataFolder, const std::vector<Bookmark>& bookmarks);

} // namespace fieldwatch
