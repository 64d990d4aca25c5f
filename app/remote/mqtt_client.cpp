#include "app/remote/mqtt_client.h"

#include "app/remote/messages.h"

#include <QFileInfo>
#include <QSocketNotifier>

#include <mosquitto.h>
#include <mqtt_protocol.h>
#include <poll.h>

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr std::chrono::seconds keepAlive = 10s;
constexpr std::chrono::seconds answerLimit = 15s;
constexpr std::chrono::milliseconds firstRetry = 500ms;
constexpr std::chrono::milliseconds slowestRetry = 3s;
constexpr qsizetype congestionBytes = 128 << 10;
constexpr Duration congestionDelay = 1s;
/// Then timers get their turn, however much is waiting.
constexpr int packetsAtOnce = 200;

bool hasHungUp(int socket)
{
    pollfd state{socket, 0, 0};
    return ::poll(&state, 1, 0) > 0;
}

} // namespace

MqttClient::MqttClient(Login login, QByteArray clientId, std::optional<Will> will)
    : m_login(std::move(login)), m_clientId(std::move(clientId)), m_will(std::move(will)),
      m_session(nullptr, mosquitto_destroy), m_retryDelay(firstRetry)
{
    [[maybe_unused]] static const int initialised = mosquitto_lib_init();
    connect(&m_upkeep, &QTimer::timeout, this, [this] { serve(); });
    connect(&m_retry, &QTimer::timeout, this, &MqttClient::open);
    m_retry.setSingleShot(true);
    m_retry.start(0ms);
}

MqttClient::~MqttClient()
{
    close();
}

void MqttClient::open()
{
    const BrokerConfig& broker = m_login.broker;
    if (!broker.caFile.isEmpty() && !QFileInfo(broker.caFile).isReadable())
        return fail(tr("The certificate authority's file %1 cannot be read.").arg(broker.caFile));
    m_loggedErrors.clear();
    m_opened = std::chrono::steady_clock::now();
    m_session.reset(mosquitto_new(m_clientId.constData(), true, this));
    int result = MOSQ_ERR_NOMEM;
    if (m_session) {
        installCallbacks();
        result = applyLogin();
    }
    if (result == MOSQ_ERR_SUCCESS)
        result = mosquitto_connect_async(m_session.get(), broker.host.toUtf8().constData(), broker.port,
                                         int(keepAlive.count()));
    if (result != MOSQ_ERR_SUCCESS)
        return fail(explain(result, errno));
    m_readable = new QSocketNotifier(mosquitto_socket(m_session.get()), QSocketNotifier::Read, this);
    m_writable = new QSocketNotifier(mosquitto_socket(m_session.get()), QSocketNotifier::Write, this);
    for (const QSocketNotifier* notifier : {m_readable, m_writable})
        connect(notifier, &QSocketNotifier::activated, this, [this] { serve(); });
    m_upkeep.start(1s);
}

void MqttClient::installCallbacks()
{
    mosquitto* session = m_session.get();
    mosquitto_connect_callback_set(session, [](mosquitto*, void* self, int reason) {
        auto* client = static_cast<MqttClient*>(self);
        client->m_news.emplace_back([client, reason] { client->onAnswer(reason); });
    });
    mosquitto_message_callback_set(session, [](mosquitto*, void* self, const mosquitto_message* message) {
        auto* client = static_cast<MqttClient*>(self);
        // One byte too many is enough for the parsers to refuse it.
        const QByteArray payload(static_cast<const char*>(message->payload),
                                 std::min<qsizetype>(message->payloadlen, largestMessage + 1));
        client->m_news.emplace_back(
            [client, topic = QByteArray(message->topic), payload] { emit client->received(topic, payload); });
    });
    mosquitto_publish_v5_callback_set(
        session, [](mosquitto*, void* self, int id, int reason, const mosquitto_property*) {
            auto* client = static_cast<MqttClient*>(self);
            client->m_unconfirmed.erase(id);
            client->m_news.emplace_back(
                [client, id, reason] { emit client->confirmed(id, reason < MQTT_RC_UNSPECIFIED); });
        });
    mosquitto_log_callback_set(session, [](mosquitto*, void* self, int level, const char* text) {
        if (level == MOSQ_LOG_ERR)
            static_cast<MqttClient*>(self)->m_loggedErrors += QString::fromUtf8(text) + ' ';
    });
}

int MqttClient::applyLogin()
{
    mosquitto* session = m_session.get();
    const BrokerConfig& broker = m_login.broker;
    // Version 5 says when a message is not allowed. Earlier ones confirm it and throw it away.
    int result = mosquitto_int_option(session, MOSQ_OPT_PROTOCOL_VERSION, MQTT_PROTOCOL_V5);
    const auto then = [&result](int next) { result = result == MOSQ_ERR_SUCCESS ? next : result; };
    then(mosquitto_int_option(session, MOSQ_OPT_TCP_NODELAY, 1));
    if (!broker.user.isEmpty())
        then(mosquitto_username_pw_set(session, broker.user.toUtf8().constData(),
                                       m_login.password.toUtf8().constData()));
    if (broker.tls && broker.caFile.isEmpty())
        then(mosquitto_int_option(session, MOSQ_OPT_TLS_USE_OS_CERTS, 1));
    else if (broker.tls)
        then(mosquitto_tls_set(session, QFile::encodeName(broker.caFile).constData(), nullptr, nullptr,
                               nullptr, nullptr));
    if (m_will)
        then(mosquitto_will_set(session, m_will->topic.constData(), int(m_will->payload.size()),
                                m_will->payload.constData(), 1, true));
    return result;
}

void MqttClient::close()
{
    for (QSocketNotifier* notifier :
         {std::exchange(m_readable, nullptr), std::exchange(m_writable, nullptr)}) {
        if (notifier) {
            notifier->setEnabled(false);
            notifier->deleteLater();
        }
    }
    m_upkeep.stop();
    m_session.reset();
    m_connected = false;
    m_news.clear();
    m_unconfirmed.clear();
}

void MqttClient::fail(const QString& problem)
{
    // A connection that is dropped at once, as when two stations share a name, is not hurried back.
    if (m_connected && std::chrono::steady_clock::now() - m_opened > slowestRetry)
        m_retryDelay = firstRetry;
    close();
    m_retry.start(std::exchange(m_retryDelay, std::min(m_retryDelay * 2, slowestRetry)));
    emit failed(problem);
}

void MqttClient::serve(std::chrono::milliseconds wait)
{
    for (int packet = 0; m_session && packet < packetsAtOnce; ++packet) {
        const int result = mosquitto_loop(m_session.get(), packet == 0 ? int(wait.count()) : 0, 1);
        const int systemError = errno;
        const auto news = std::exchange(m_news, {});
        for (const auto& deliver : news) {
            if (m_session)
                deliver();
        }
        if (m_session && result != MOSQ_ERR_SUCCESS)
            return fail(explain(result, systemError));
        if (news.empty())
            break;
    }
    if (!m_session)
        return;
    // With TLS, libmosquitto takes a refused connection for one that is still under way.
    if (!m_connected && hasHungUp(mosquitto_socket(m_session.get())))
        return fail(explain(MOSQ_ERR_ERRNO, ECONNREFUSED));
    if (!m_connected && std::chrono::steady_clock::now() - m_opened > answerLimit)
        return fail(explain(MOSQ_ERR_KEEPALIVE, 0));
    watchWriting();
}

void MqttClient::watchWriting()
{
    m_writable->setEnabled(mosquitto_want_write(m_session.get()));
}

void MqttClient::onAnswer(int reason)
{
    const BrokerConfig& broker = m_login.broker;
    if (reason == MQTT_RC_NOT_AUTHORIZED || reason == MQTT_RC_BAD_USERNAME_OR_PASSWORD)
        return fail(broker.user.isEmpty()
                        ? tr("The broker %1 wants a user name and a password.").arg(broker.address())
                        : tr("The broker %1 refused the user \"%2\". Check the user name and the password.")
                              .arg(broker.address(), broker.user));
    if (reason != MQTT_RC_SUCCESS)
        return fail(tr("The broker %1 refused the connection: %2.")
                        .arg(broker.address(), mosquitto_reason_string(reason)));
    m_connected = true;
    m_opened = std::chrono::steady_clock::now();
    emit connected();
}

QString MqttClient::explain(int result, int systemError) const
{
    const BrokerConfig& broker = m_login.broker;
    const QString address = broker.address();
    if (m_connected)
        return tr("The connection to the broker %1 was lost.").arg(address);
    if (m_loggedErrors.contains("host name verification"))
        return tr("The certificate of the broker %1 is for another host. Use the name that it was made for.")
            .arg(address);
    if (m_loggedErrors.contains("certificate verify failed"))
        return tr("The certificate of the broker %1 is not trusted. Name the file of the authority that signed "
                  "it, and check that it has not expired.")
            .arg(address);
    if (m_loggedErrors.contains("Unable to load CA"))
        return tr("%1 holds no certificate in PEM form.").arg(broker.caFile);
    if (result == MOSQ_ERR_EAI)
        return tr("The broker's host %1 is not known. Check its name.").arg(broker.host);
    if (result == MOSQ_ERR_KEEPALIVE)
        return tr("The broker %1 does not answer.").arg(address);
    if (result == MOSQ_ERR_ERRNO && systemError != EPROTO && systemError != ECONNRESET)
        return tr("The broker %1 cannot be reached: %2.").arg(address, qt_error_string(systemError));
    return tr("The broker %1 ended the connection. Check its port, and whether that port uses TLS.")
        .arg(address);
}

MqttClient::MessageId MqttClient::publish(const QByteArray& topic, const QByteArray& payload, Retain retain)
{
    MessageId id = 0;
    if (!m_connected || mosquitto_publish(m_session.get(), &id, topic.constData(), int(payload.size()),
                                          payload.constData(), 1, retain == Retain::Yes) != MOSQ_ERR_SUCCESS)
        return 0;
    m_unconfirmed[id] = {payload.size(), std::chrono::steady_clock::now()};
    watchWriting();
    return id;
}

void MqttClient::subscribe(const QByteArray& filter, Delivery delivery)
{
    if (!m_connected)
        return;
    mosquitto_subscribe(m_session.get(), nullptr, filter.constData(), int(delivery));
    watchWriting();
}

void MqttClient::unsubscribe(const QByteArray& filter)
{
    if (!m_connected)
        return;
    mosquitto_unsubscribe(m_session.get(), nullptr, filter.constData());
    watchWriting();
}

bool MqttClient::isCongested() const
{
    const SteadyTime overdue = std::chrono::steady_clock::now() - congestionDelay;
    qsizetype bytes = 0;
    return std::ranges::any_of(m_unconfirmed, [&](const auto& entry) {
        bytes += entry.second.bytes;
        return bytes > congestionBytes || entry.second.since < overdue;
    });
}

bool MqttClient::serveUntil(const std::function<bool()>& done, Duration limit)
{
    const SteadyTime end = std::chrono::steady_clock::now() + limit;
    while (m_connected && std::chrono::steady_clock::now() < end) {
        if (done())
            return true;
        serve(20ms);
    }
    return false;
}

void MqttClient::sayGoodbye()
{
    if (m_connected) {
        m_readable->setEnabled(false);
        m_writable->setEnabled(false);
        mosquitto_disconnect(m_session.get());
    }
    close();
}

} // namespace fieldwatch::remote
