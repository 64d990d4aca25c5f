#include "protocols/core/settings.h"

#include "protocols/core/bytes.h"
#include "protocols/core/core_text.h"
#include "protocols/core/error.h"

#include <algorithm>

namespace fieldwatch {

namespace {

QString normalisedNumber(const SettingSpec& spec, const QString& value)
{
    const bool whole = spec.kind == SettingKind::Integer;
    const auto spelt = [](double number) { return QString::number(number, 'g', 15); };
    bool ok = false;
    double number = whole ? 0 : value.toDouble(&ok);
    if (const auto integer = parseInteger(value)) {
        number = double(*integer);
        ok = true;
    }
    if (ok && number >= spec.minimum && number <= spec.maximum)
        return spelt(number);
    const QString message = whole ? CoreText::tr("%1 must be a whole number from %2 to %3, not \"%4\".")
                                  : CoreText::tr("%1 must be a number from %2 to %3, not \"%4\".");
    throw UsageError(message.arg(spec.key, spelt(spec.minimum), spelt(spec.maximum), value));
}

QString normalisedBoolean(const SettingSpec& spec, const QString& value)
{
    if (QStringList{"true", "on", "yes", "1"}.contains(value.trimmed(), Qt::CaseInsensitive))
        return "true";
    if (QStringList{"false", "off", "no", "0"}.contains(value.trimmed(), Qt::CaseInsensitive))
        return "false";
    throw UsageError(CoreText::tr("%1 must be true or false, not \"%2\".").arg(spec.key, value));
}

QString normalisedChoice(const SettingSpec& spec, const QString& value)
{
    QStringList keys;
    for (const SettingChoice& choice : spec.choices) {
        if (choice.key.compare(value.trimmed(), Qt::CaseInsensitive) == 0)
            return choice.key;
        keys << choice.key;
    }
    throw UsageError(CoreText::tr("%1 must be one of %2, not \"%3\".").arg(spec.key, keys.join(", "), value));
}

} // namespace

QString SettingSpec::normalised(const QString& value) const
{
    switch (kind) {
    case SettingKind::Integer:
    case SettingKind::Real: return normalisedNumber(*this, value);
    case SettingKind::Boolean: return normalisedBoolean(*this, value);
    case SettingKind::Choice: return normalisedChoice(*this, value);
    case SettingKind::Text:
    case SettingKind::File:
    case SettingKind::Files: break;
    }
    return value;
}

void Settings::merge(const Settings& changes)
{
    for (const auto& [key, value] : changes.m_values)
        m_values[key] = value;
    for (const auto& [key, attached] : changes.m_files)
        m_files[key] = attached;
}

Settings Settings::validated(const std::vector<SettingSpec>& specs) const
{
    Settings result = *this;
    QStringList known;
    for (const SettingSpec& spec : specs) {
        const auto given = m_values.find(spec.key);
        result.set(spec.key, spec.normalised(given == m_values.end() ? spec.defaultValue : given->second));
        known << spec.key;
    }
    for (const auto& entry : m_values) {
        if (!known.contains(entry.first))
            throw UsageError(
                CoreText::tr("Unknown setting \"%1\". Use one of: %2.").arg(entry.first, known.join(", ")));
    }
    return result;
}

QString Settings::text(const QString& key) const
{
    const auto found = m_values.find(key);
    return found == m_values.end() ? QString() : found->second;
}

std::vector<Attachment> Settings::files(const QString& key) const
{
    const auto found = m_files.find(key);
    return found == m_files.end() ? std::vector<Attachment>() : found->second;
}

std::optional<Attachment> Settings::file(const QString& key) const
{
    const auto all = files(key);
    return all.empty() ? std::nullopt : std::optional(all.front());
}

} // namespace fieldwatch
