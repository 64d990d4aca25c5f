#pragma once

#include <QString>

#include <cstdint>

namespace fieldwatch {

/// Stands for a value that is not known.
QString dash();
/// "19,151"
QString countText(std::int64_t count);
/// "14.0 %" for a share of 0.14.
QString percentText(double share, int decimals = 1);

} // namespace fieldwatch
