#pragma once

#include <QByteArray>

#include <cstdint>
#include <optional>

namespace fieldwatch {

/// The size that the output of qCompress() claims for its content; 0 if it is too short to claim any.
std::uint32_t claimedSize(QByteArrayView compressed);

/// Undoes qCompress(). Nothing unless the content has exactly the claimed size, which the caller has found
/// acceptable. qUncompress() would go on beyond that size.
std::optional<QByteArray> uncompressed(QByteArrayView compressed);

} // namespace fieldwatch
