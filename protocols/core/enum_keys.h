#pragma once

#include <QString>

#include <array>
#include <optional>

namespace fieldwatch {

/// The fixed words that stand for an enum's values in files and JSON, in the order of the values from 0.
template <class Enum, std::size_t Count>
struct EnumKeys {
    std::array<const char*, Count> keys;

    QString key(Enum value) const { return QString::fromLatin1(keys.at(std::size_t(value))); }

    std::optional<Enum> find(QStringView text) const
    {
        for (std::size_t index = 0; index < Count; ++index) {
            if (text == QLatin1StringView(keys[index]))
                return Enum(index);
        }
        return std::nullopt;
    }
};

} // namespace fieldwatch
