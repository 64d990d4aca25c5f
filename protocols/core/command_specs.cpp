#include "protocols/core/command_specs.h"

#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

#include <algorithm>

namespace fieldwatch {

const CommandSpec* findSpec(const std::vector<CommandSpec>& specs, const QString& verb)
{
    const auto found = std::ranges::find(specs, verb, &CommandSpec::verb);
    return found == specs.end() ? nullptr : &*found;
}

void failUnknownVerb(const QString& verb, const std::vector<CommandSpec>& known)
{
    QStringList verbs;
    for (const CommandSpec& spec : known)
        verbs << spec.verb;
    throw UsageError(CoreText::tr("Unknown command \"%1\". Use one of: %2.").arg(verb, verbs.join(", ")));
}

QString usageOf(const CommandSpec& spec)
{
    QStringList words{spec.verb};
    for (const SettingSpec& parameter : spec.parameters) {
        QStringList choices;
        for (const SettingChoice& choice : parameter.choices)
            choices << choice.key;
        if (parameter.kind == SettingKind::Boolean)
            words << (parameter.key == u"on" ? QString("on|off") : '[' + parameter.key + ']');
        else
            words << (choices.isEmpty() ? parameter.key.toUpper() : choices.join('|'));
    }
    return words.join(' ');
}

} // namespace fieldwatch
