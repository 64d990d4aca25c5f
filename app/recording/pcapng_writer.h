#pragma once

#include "app/recording/marker.h"
#include "protocols/core/link_setup.h"

/// Builds the blocks of a recording, in the host's byte order. Each function appends one whole block.
namespace fieldwatch::pcapng {

using InterfaceId = std::uint32_t;

void appendSection(Bytes& out, const QString& siteName);
/// `timed` is false for traffic that came from a file without times.
/// `id` is its place in the section, which a reader cannot count out if an interface before it is damaged.
void appendInterface(Bytes& out, const LinkSetup& setup, bool timed = true, InterfaceId id = 0);
void appendFrame(Bytes& out, InterfaceId interface, const Frame& frame);
void appendMarker(Bytes& out, InterfaceId interface, const Marker& marker);

} // namespace fieldwatch::pcapng
