#include "protocols/core/setting_specs.h"

namespace fieldwatch {

SettingSpec integerSpec(const QString& key, const QString& label, int usual, int least, int most,
                        const QString& unit, SettingUse use, const QString& help)
{
    return {.key = key,
            .label = label,
            .kind = SettingKind::Integer,
            .defaultValue = QString::number(usual),
            .minimum = double(least),
            .maximum = double(most),
            .unit = unit,
            .use = use,
            .help = help};
}

SettingSpec choiceSpec(const QString& key, const QString& label, std::vector<SettingChoice> choices)
{
    const QString first = choices.front().key;
    return {.key = key,
            .label = label,
            .kind = SettingKind::Choice,
            .defaultValue = first,
            .choices = std::move(choices)};
}

std::vector<SettingSpec> withHelp(std::vector<SettingSpec> specs, const std::map<QString, QString>& help)
{
    for (SettingSpec& spec : specs) {
        if (const auto found = help.find(spec.key); found != help.end() && spec.help.isEmpty())
            spec.help = found->second;
    }
    return specs;
}

} // namespace fieldwatch
