#include "app/site/broker_config.h"

#include "app/app_text.h"
#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"

#include <QRegularExpression>

#include <algorithm>

namespace fieldwatch {

namespace {

constexpr EnumKeys<BrokerRole, 2> brokerRoleKeys{{"station", "control-room"}};
constexpr qsizetype longestStationName = 64;

} // namespace

QString BrokerConfig::address() const
{
    return (host.contains(':') ? '[' + host + ']' : host) + ':' + QString::number(port);
}

void BrokerConfig::setAddress(const QString& text)
{
    if (text.trimmed().isEmpty())
        throw UsageError(
            AppText::tr("The broker's address is missing. Write HOST:PORT, as in broker.example:8883."));
    static const QRegularExpression form(R"(^(?:\[([0-9A-Fa-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?$)");
    const auto match = form.match(text.trimmed());
    const int number = match.hasCaptured(3) ? match.captured(3).toInt() : tls ? tlsPort : plainPort;
    if (!match.hasMatch() || number < 1 || number > 65535)
        throw UsageError(
            AppText::tr("\"%1\" is not a broker's address. Write HOST:PORT, as in broker.example:8883.")
                .arg(text));
    host = match.captured(1) + match.captured(2);
    port = number;
}

void BrokerConfig::check() const
{
    if (role == BrokerRole::Station && !isStationName(station))
        throw UsageError(
            AppText::tr(
                "A station needs a name of 1 to %1 printable characters, with no blank at either end.")
                .arg(longestStationName));
    if (!tls && !caFile.isEmpty())
        throw UsageError(AppText::tr("A certificate authority is of use only with TLS. Switch TLS on."));
}

bool isStationName(const QString& name)
{
    return !name.isEmpty() && name.size() <= longestStationName && name == name.trimmed() &&
           std::ranges::all_of(name.toUcs4(), [](char32_t letter) { return QChar::isPrint(letter); });
}

BrokerConfig readBroker(JsonReader& reader)
{
    if (reader.rest().contains("password"))
        reader.fail("password", AppText::tr("A site holds no password. Remove it, and name a file that "
                                            "holds it in FIELDWATCH_MQTT_PASSWORD_FILE."));
    const auto role = brokerRoleKeys.find(reader.text("role", "station"));
    if (!role)
        reader.fail("role", AppText::tr("Write one of: %1.").arg("station, control-room"));
    BrokerConfig broker{.role = *role,
                        .station = reader.text("station", ""),
                        .user = reader.text("user", ""),
                        .caFile = reader.text("ca_file", "")};
    broker.tls = reader.boolean("tls", !broker.caFile.isEmpty());
    const QString address = reader.text("address");
    try {
        broker.setAddress(address);
    } catch (const Error& error) {
        reader.fail("address", error.message());
    }
    try {
        broker.check();
    } catch (const Error& error) {
        reader.fail(broker.tls || broker.caFile.isEmpty() ? "station" : "tls", error.message());
    }
    broker.unknownKeys = reader.rest();
    return broker;
}

QJsonObject toJson(const BrokerConfig& broker)
{
    QJsonObject object = broker.unknownKeys;
    object["role"] = brokerRoleKeys.key(broker.role);
    object["address"] = broker.address();
    object["tls"] = broker.tls;
    for (const auto& [key, text] : {std::pair("station", broker.station), std::pair("user", broker.user),
                                    std::pair("ca_file", broker.caFile)}) {
        if (!text.isEmpty())
            object[key] = text;
    }
    return object;
}

} // namespace fieldwatch
