#include "app/cli/broker_options.h"

#include "app/cli/console.h"
#include "app/remote/password.h"
#include "protocols/core/error.h"

namespace fieldwatch::cli {

void applyBrokerOptions(const Request& request, Site& site)
{
    const BrokerOptions& options = request.broker;
    if (options == BrokerOptions())
        return;
    if (!site.broker && options.address.isEmpty())
        throw UsageError(CliText::tr("Name the broker with --mqtt HOST:PORT."));
    if (!site.broker && options.station.isEmpty() && !options.controlRoom)
        throw UsageError(CliText::tr("--mqtt needs --station NAME, or --control-room."));
    BrokerConfig broker = site.broker.value_or(BrokerConfig());
    if (!options.station.isEmpty()) {
        broker.role = BrokerRole::Station;
        broker.station = options.station;
    }
    if (options.controlRoom)
        broker.role = BrokerRole::ControlRoom;
    if (!options.user.isEmpty())
        broker.user = options.user;
    if (!options.caFile.isEmpty())
        broker.caFile = QFileInfo(options.caFile).absoluteFilePath();
    broker.tls = broker.tls || options.tls || !broker.caFile.isEmpty();
    if (!options.address.isEmpty())
        broker.setAddress(options.address);
    broker.check();
    site.broker = broker;
}

QString brokerPassword(const Site& site)
{
    if (!site.broker || site.broker->user.isEmpty())
        return {};
    const BrokerConfig& broker = *site.broker;
    auto password = remote::passwordFromEnvironment();
    if (!password)
        password = remote::passwordFromTerminal(
            CliText::tr("Password of \"%1\" on the broker %2:").arg(broker.user, broker.address()) + ' ');
    if (!password)
        throw Error(CliText::tr("The broker's user \"%1\" needs a password. Name a file that holds it in "
                                "FIELDWATCH_MQTT_PASSWORD_FILE.")
                        .arg(broker.user));
    if (!broker.tls)
        warn(CliText::tr("Without TLS, the password crosses the network in the clear."));
    return *password;
}

} // namespace fieldwatch::cli
