#include "protocols/profibus/command_arguments.h"

#include "protocols/core/error.h"
#include "protocols/profibus/profibus_text.h"
#include "protocols/profibus/telegram.h"

namespace fieldwatch::profibus {

Arguments::Arguments(const Command& command, const CommandSpec& spec)
{
    QStringList given = command.arguments;
    QStringList usage{spec.verb};
    for (const SettingSpec& parameter : spec.parameters) {
        usage << parameter.key.toUpper();
        // Text comes last, and takes the rest, so that hex may be typed with blanks.
        const QString value = given.isEmpty()                       ? parameter.defaultValue
                              : parameter.kind == SettingKind::Text ? std::exchange(given, {}).join(' ')
                                                                    : given.takeFirst();
        m_values.set(parameter.key, parameter.normalised(value));
    }
    if (!given.isEmpty())
        throw UsageError(ProfibusText::tr("Too many arguments. Write: %1").arg(usage.join(' ')));
}

Bytes Arguments::bytes(const char* key) const
{
    const auto bytes = fromHex(text(key));
    if (!bytes || bytes->size() > longestData)
        throw UsageError(ProfibusText::tr("%1 must be up to %2 bytes in hex, such as \"0F 80\", not \"%3\".")
                             .arg(key, QString::number(longestData), text(key)));
    return *bytes;
}

SettingSpec addressSpec(const QString& label, const QString& defaultValue, const char* key)
{
    return {key, label, SettingKind::Integer, defaultValue, 0, deliveryAddress};
}

} // namespace fieldwatch::profibus
