#pragma once

#include "protocols/core/settings.h"

namespace fieldwatch {

/// Gives the specs that have no help yet the text for their key.
inline std::vector<SettingSpec> withHelp(std::vector<SettingSpec> specs,
                                         const std::map<QString, QString>& help)
{
    for (SettingSpec& spec : specs) {
        if (const auto found = help.find(spec.key); found != help.end() && spec.help.isEmpty())
            spec.help = found->second;
    }
    return specs;
}

} // namespace fieldwatch
