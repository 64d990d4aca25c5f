#pragma once

#include "protocols/core/settings.h"
#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

inline constexpr qsizetype largestGsdFile = 16 << 20;

/// Throws an Error that names the line if the device's identity, its limits or a module cannot be read.
/// Lesser oddities become notes.
Gsd readGsd(const Attachment& file);

} // namespace fieldwatch::profibus
