#pragma once

#include "protocols/core/json_text.h"

#include <QJsonArray>
#include <QJsonObject>

#include <optional>

namespace fieldwatch {

/// Takes typed values out of an object. Its errors name the key; what is left over is unknown to us.
class JsonReader {
public:
    /// `path` leads to the object, as in "links[2]."
    JsonReader(QJsonObject object, QString path) : m_object(std::move(object)), m_path(std::move(path)) {}

    /// Without a fallback the key is required.
    QString text(const QString& key, const std::optional<QString>& fallback = {});
    int integer(const QString& key, int minimum, int maximum, std::optional<int> fallback = {});
    bool boolean(const QString& key, bool fallback);
    QJsonObject object(const QString& key);
    QJsonArray array(const QString& key);

    [[noreturn]] void fail(const QString& key, const QString& problem) const;
    const QJsonObject& rest() const { return m_object; }
    /// One for each key that is left.
    QStringList warnings() const;

private:
    QJsonValue take(const QString& key, bool required);

    QJsonObject m_object;
    QString m_path;
};

} // namespace fieldwatch
