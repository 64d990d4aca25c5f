#pragma once

#include "protocols/core/bytes.h"

namespace fieldwatch::mvb {

/// "24 MHz", "24m", "24000000" or "24", in hertz.
std::optional<std::int64_t> parseSampleRate(QString text);
/// "24 MHz"
QString sampleRateText(std::int64_t hertz);
/// The usual analyser rate at which raw samples hold MVB frames that last as long as they should.
std::optional<std::int64_t> detectSampleRate(ByteView samples, std::size_t sampleBytes);

} // namespace fieldwatch::mvb
