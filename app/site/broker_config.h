#pragma once

#include "app/site/json_reader.h"

namespace fieldwatch {

enum class BrokerRole : std::uint8_t {
    /// Publishes its own links and events.
    Station,
    /// Watches the stations.
    ControlRoom,
};

/// How a site uses an MQTT broker. The password is no part of it, so it cannot end up in a file.
struct BrokerConfig {
    static constexpr int plainPort = 1883;
    static constexpr int tlsPort = 8883;

    BrokerRole role = BrokerRole::Station;
    QString host;
    int port = plainPort;
    /// The name under which a station publishes.
    QString station;
    QString user;
    bool tls = false;
    /// The authority that signed the broker's certificate. Empty: those that the system trusts.
    QString caFile;
    QJsonObject unknownKeys;

    /// "host:1883", with an IPv6 address in brackets.
    QString address() const;
    /// Takes HOST:PORT, or HOST for the usual port. Throws a UsageError.
    void setAddress(const QString& text);
    /// Throws a UsageError if the parts do not fit together.
    void check() const;

    bool operator==(const BrokerConfig&) const = default;
};

bool isStationName(const QString& name);

/// Throws an Error that names the key.
BrokerConfig readBroker(JsonReader& reader);
QJsonObject toJson(const BrokerConfig& broker);

} // namespace fieldwatch
