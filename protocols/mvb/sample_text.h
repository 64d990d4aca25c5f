#pragma once

#include "protocols/mvb/capture.h"
#include "protocols/mvb/text_lines.h"

namespace fieldwatch::mvb {

/// A value change dump. Its one-bit variables are the channels, in the order of their declaration.
void importVcd(TextLines& lines, const CaptureOptions& options, const Capture::Output& output);

/// A column per channel, and either a row per sample (sigrok) or a time in seconds and a row per change
/// (Saleae).
void importCsv(TextLines& lines, const CaptureOptions& options, const Capture::Output& output);
bool looksLikeSampleCsv(TextLines& lines);

} // namespace fieldwatch::mvb
