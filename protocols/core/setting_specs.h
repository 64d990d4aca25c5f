#pragma once

#include "protocols/core/settings.h"

namespace fieldwatch {

SettingSpec integerSpec(const QString& key, const QString& label, int usual, int least, int most,
                        const QString& unit = {}, SettingUse use = SettingUse::Always,
                        const QString& help = {});
/// The first choice is the default.
SettingSpec choiceSpec(const QString& key, const QString& label, std::vector<SettingChoice> choices);

/// Gives the specs that have no help yet the text for their key.
std::vector<SettingSpec> withHelp(std::vector<SettingSpec> specs, const std::map<QString, QString>& help);

} // namespace fieldwatch
