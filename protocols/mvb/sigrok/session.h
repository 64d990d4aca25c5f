#pragma once

#include "protocols/mvb/capture_files.h"

namespace fieldwatch::mvb {

/// A SessionReader for sigrok's .sr files, versions 1 and 2.
void readSigrokSession(QIODevice& file, const CaptureOptions& options, FrameSink& sink);

} // namespace fieldwatch::mvb
