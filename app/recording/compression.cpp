#include "app/recording/compression.h"

#include <QtEndian>

#include <zlib.h>

namespace fieldwatch {

namespace {

constexpr qsizetype claimLength = sizeof(std::uint32_t);

} // namespace

std::uint32_t claimedSize(QByteArrayView compressed)
{
    return compressed.size() < claimLength ? 0 : qFromBigEndian<std::uint32_t>(compressed.data());
}

std::optional<QByteArray> uncompressed(QByteArrayView compressed)
{
    if (compressed.size() <= claimLength)
        return std::nullopt;
    const QByteArrayView stream = compressed.sliced(claimLength);
    uLongf size = claimedSize(compressed);
    QByteArray content(qsizetype(size), Qt::Uninitialized);
    const int result = ::uncompress(reinterpret_cast<Bytef*>(content.data()), &size,
                                    reinterpret_cast<const Bytef*>(stream.data()), uLong(stream.size()));
    if (result != Z_OK || qsizetype(size) != content.size())
        return std::nullopt;
    return content;
}

} // namespace fieldwatch
