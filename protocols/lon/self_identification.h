#pragma once

#include "protocols/lon/interface.h"

namespace fieldwatch::lon {

/// Reads a device's self-identification data, versions 0 and 1. It does not tell a variable's direction, so
/// that is guessed from the name until the variable's configuration is known. Throws an Error.
Interface parseSelfIdentification(ByteView data);
/// Version 1.
Bytes buildSelfIdentification(const Interface& interface);

/// Where one of a device's files lies in its memory.
struct FileExtent {
    std::size_t address = 0;
    std::size_t size = 0;

    bool operator==(const FileExtent&) const = default;
};

/// From the directory's first two bytes. Only the template and the two value files count.
std::size_t directoryLength(ByteView head);
/// Throws an Error unless it has the version and the file types that are known.
std::vector<FileExtent> parseDirectory(ByteView directory);
/// The directory with the files after it, as they lie from `address` on.
Bytes buildFileMemory(const std::vector<Bytes>& files, std::size_t address);

} // namespace fieldwatch::lon
