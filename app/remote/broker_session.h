#pragma once

#include "app/remote/mqtt_client.h"
#include "app/station/station.h"

#include <mutex>

namespace fieldwatch::remote {

/// The source of the system alarm that stands while the broker is out of reach.
inline constexpr QStringView brokerAlarm = u"broker";

/// A running site's part on its broker, as a station or as a control room. It must go before the site does.
class BrokerSession : public QObject {
    Q_OBJECT

public:
    /// For the broker of the station's site. The station has been started.
    static std::unique_ptr<BrokerSession> open(Station& station, const QString& password);

    bool isConnected() const;
    /// What it is doing, or why it cannot.
    QString state() const;

signals:
    void stateChanged(const QString& text);

protected:
    BrokerSession(Station& station, const QString& password);

    const Login& login() const { return m_login; }
    const Clock& clock() const { return m_clock; }
    /// Raises the one alarm for the broker, or clears it if `problem` is empty. For the broker's thread.
    void report(const QString& problem);

private:
    const Login m_login;
    AlarmDesk& m_desk;
    const Clock m_clock;
    mutable std::mutex m_mutex;
    /// Nothing until the first attempt has ended.
    std::optional<QString> m_problem;
};

} // namespace fieldwatch::remote
