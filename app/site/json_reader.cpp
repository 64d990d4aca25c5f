#include "app/site/json_reader.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

namespace fieldwatch {

QJsonValue JsonReader::take(const QString& key, bool required)
{
    const QJsonValue value = m_object.take(key);
    if (required && (value.isUndefined() || value.isNull()))
        fail(key, AppText::tr("This key is missing."));
    return value.isNull() ? QJsonValue::Undefined : value;
}

QString JsonReader::text(const QString& key, const std::optional<QString>& fallback)
{
    const QJsonValue value = take(key, !fallback);
    if (!value.isUndefined() && !value.isString())
        fail(key, AppText::tr("Write it as text in quotation marks."));
    return value.toString(fallback.value_or(QString()));
}

int JsonReader::integer(const QString& key, int minimum, int maximum, std::optional<int> fallback)
{
    const QJsonValue value = take(key, !fallback);
    if (value.isUndefined())
        return fallback.value_or(minimum);
    const qint64 number = value.toInteger(qint64(minimum) - 1);
    if (number < minimum || number > maximum)
        fail(key, AppText::tr("Write a whole number from %1 to %2.").arg(minimum).arg(maximum));
    return int(number);
}

bool JsonReader::boolean(const QString& key, bool fallback)
{
    const QJsonValue value = take(key, false);
    if (!value.isUndefined() && !value.isBool())
        fail(key, AppText::tr("Write true or false."));
    return value.toBool(fallback);
}

QJsonObject JsonReader::object(const QString& key)
{
    const QJsonValue value = take(key, false);
    if (!value.isUndefined() && !value.isObject())
        fail(key, AppText::tr("Write it as an object in { }."));
    return value.toObject();
}

QJsonArray JsonReader::array(const QString& key)
{
    const QJsonValue value = take(key, false);
    if (!value.isUndefined() && !value.isArray())
        fail(key, AppText::tr("Write it as a list in [ ]."));
    return value.toArray();
}

void JsonReader::fail(const QString& key, const QString& problem) const
{
    throw Error(m_path + key + ": " + problem);
}

QStringList JsonReader::warnings() const
{
    QStringList found;
    for (const QString& key : m_object.keys())
        found << AppText::tr("%1 is not known to this version. It is ignored, and kept.").arg(m_path + key);
    return found;
}

} // namespace fieldwatch
