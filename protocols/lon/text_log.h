#pragma once

#include "protocols/lon/envelope.h"

class QIODevice;

namespace fieldwatch::lon {

/// Whether `head` starts a log with a LonTalk frame or an IP-852 packet on each line, or with serial bytes
/// marked "host>NI" and "NI>host". A line is `[SECONDS] [SENDER] HEX... [# comment]`.
bool isTextLog(ByteView head);
/// Throws an Error that names the line.
void importTextLog(QIODevice& file, CaptureCrc crc, FrameSink& sink);

} // namespace fieldwatch::lon
