#pragma once

#include "protocols/mvb/capture.h"

class QIODevice;

namespace fieldwatch::mvb {

enum class CaptureFormat : std::uint8_t { SigrokSession, Vcd, Csv, TelegramText, RawSamples };

/// Judges a file by its first bytes.
std::optional<CaptureFormat> captureFormatOf(ByteView head);

/// Reads a sigrok session. It needs a ZIP library, so it is handed to the engine from outside.
using SessionReader = void (*)(QIODevice& file, const CaptureOptions& options, FrameSink& sink);

/// Reads a file of any format from its start, in bounded memory. Throws an Error that names the line.
void importCapture(QIODevice& file, const CaptureOptions& options, SessionReader readSession,
                   FrameSink& sink);

/// Ends a capture that was read from a file. Throws an Error if no channel carried MVB.
void finishImport(Capture& capture);

} // namespace fieldwatch::mvb
