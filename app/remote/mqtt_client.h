#pragma once

#include "app/site/broker_config.h"
#include "protocols/core/time.h"

#include <QTimer>

#include <functional>
#include <map>
#include <memory>

class QSocketNotifier;
struct mosquitto;

namespace fieldwatch::remote {

struct Login {
    /// Its `caFile` is absolute.
    BrokerConfig broker;
    QString password;
};

/// A connection to a broker, kept up for as long as the object lives, on its thread's event loop. Each
/// connection starts a clean session: what must survive an outage is for its user to send again.
class MqttClient : public QObject {
    Q_OBJECT

public:
    /// Zero is none.
    using MessageId = int;
    enum class Retain : std::uint8_t { No, Yes };
    enum class Delivery : std::uint8_t { AtMostOnce, AtLeastOnce };

    struct Will {
        QByteArray topic;
        QByteArray payload;
    };

    MqttClient(Login login, QByteArray clientId, std::optional<Will> will);
    ~MqttClient() override;

    bool isConnected() const { return m_connected; }
    /// At least once. Zero if there is no connection, or the broker takes nothing so large.
    MessageId publish(const QByteArray& topic, const QByteArray& payload, Retain retain = Retain::No);
    void subscribe(const QByteArray& filter, Delivery delivery);
    void unsubscribe(const QByteArray& filter);
    /// Gives the connection up for that reason, and tries again later.
    void fail(const QString& problem);

    /// The broker has yet to confirm much, or something old. What can wait should.
    bool isCongested() const;
    bool isUnconfirmed(MessageId id) const { return m_unconfirmed.contains(id); }
    bool hasUnconfirmed() const { return !m_unconfirmed.empty(); }
    /// Serves the connection without the event loop until `done` holds. False if time or the connection ran
    /// out.
    bool serveUntil(const std::function<bool()>& done, Duration limit);
    /// Leaves without the will being published.
    void sayGoodbye();

signals:
    void connected();
    /// After each failed attempt too. The text names the cause and the remedy.
    void failed(const QString& problem);
    void received(const QByteArray& topic, const QByteArray& payload);
    void confirmed(fieldwatch::remote::MqttClient::MessageId id, bool allowed);

private:
    using SteadyTime = std::chrono::steady_clock::time_point;

    struct Unconfirmed {
        qsizetype bytes = 0;
        SteadyTime since;
    };

    void open();
    void installCallbacks();
    int applyLogin();
    void close();
    void serve(std::chrono::milliseconds wait = {});
    void onAnswer(int reason);
    void watchWriting();
    QString explain(int result, int systemError) const;

    const Login m_login;
    const QByteArray m_clientId;
    const std::optional<Will> m_will;
    std::unique_ptr<mosquitto, void (*)(mosquitto*)> m_session;
    QSocketNotifier* m_readable = nullptr;
    QSocketNotifier* m_writable = nullptr;
    QTimer m_upkeep;
    QTimer m_retry;
    std::chrono::milliseconds m_retryDelay;
    SteadyTime m_opened;
    bool m_connected = false;
    /// What libmosquitto logged of this connection's failure, which says more than its codes.
    QString m_loggedErrors;
    /// Its callbacks leave their work here, so that none of ours runs inside the library.
    std::vector<std::function<void()>> m_news;
    std::map<MessageId, Unconfirmed> m_unconfirmed;
};

} // namespace fieldwatch::remote
