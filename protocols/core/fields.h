#pragma once

#include "protocols/core/dissection.h"

namespace fieldwatch {

inline Field numberField(const QString& key, const QString& label, std::int64_t value, ByteRange range,
                         const QString& text = {})
{
    return {key, label, value, text, range};
}

inline Field byteField(const QString& key, const QString& label, int value, std::size_t offset,
                       const QString& text = {})
{
    return numberField(key, label, value, {offset, 1}, text);
}

} // namespace fieldwatch
