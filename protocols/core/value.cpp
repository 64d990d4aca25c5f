#include "protocols/core/value.h"

#include <QJsonArray>
#include <QStringList>

namespace fieldwatch {

QJsonValue toJson(const Value& value)
{
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag;
    if (const auto* integer = std::get_if<std::int64_t>(&value))
        return qint64(*integer);
    if (const auto* real = std::get_if<double>(&value))
        return *real;
    if (const auto* text = std::get_if<QString>(&value))
        return *text;
    if (const auto* list = std::get_if<std::vector<std::int64_t>>(&value)) {
        QJsonArray array;
        for (const std::int64_t item : *list)
            array.append(qint64(item));
        return array;
    }
    return QJsonValue::Null;
}

QString toText(const Value& value)
{
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? "true" : "false";
    if (const auto* integer = std::get_if<std::int64_t>(&value))
        return QString::number(*integer);
    if (const auto* real = std::get_if<double>(&value))
        return QString::number(*real, 'g', 10);
    if (const auto* text = std::get_if<QString>(&value))
        return *text;
    QStringList items;
    if (const auto* list = std::get_if<std::vector<std::int64_t>>(&value)) {
        for (const std::int64_t item : *list)
            items << QString::number(item);
    }
    return items.join(", ");
}

std::optional<double> toNumber(const Value& value)
{
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? 1.0 : 0.0;
    if (const auto* integer = std::get_if<std::int64_t>(&value))
        return double(*integer);
    if (const auto* real = std::get_if<double>(&value))
        return *real;
    return std::nullopt;
}

} // namespace fieldwatch
