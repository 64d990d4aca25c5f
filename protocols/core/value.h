#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

class QJsonValue;

namespace fieldwatch {

/// A field's or point's value, as scripts see it. Text here is a fixed word or data, and is never translated.
using Value = std::variant<std::monostate, bool, std::int64_t, double, QString, std::vector<std::int64_t>>;

/// One named piece of a monitor's state, such as "station/8/ident".
struct Point {
    QString name;
    Value value;

    bool operator==(const Point&) const = default;
};

QJsonValue toJson(const Value& value);
QString toText(const Value& value);
/// Numbers as they are, false and true as 0 and 1.
std::optional<double> toNumber(const Value& value);

} // namespace fieldwatch
