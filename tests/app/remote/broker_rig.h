#pragma once

#include "app/remote/control_room.h"
#include "tests/app/support/terminal_peer.h"

#include <QProcess>

namespace fieldwatch::testing {

/// A real Mosquitto on a free loopback port. It keeps nothing across a restart.
class Broker {
public:
    enum class Setup : std::uint8_t {
        Open,
        /// As docs/control-room.md configures it: TLS, passwords and access rules. Each user's password is
        /// passwordOf() the name.
        AsInTheManual,
    };

    explicit Broker(Setup setup = Setup::Open);
    Q_DISABLE_COPY_MOVE(Broker)
    ~Broker() { kill(); }

    /// Returns once it listens.
    void start();
    void kill();
    /// A frozen broker keeps its connections and reads nothing.
    void freeze(bool frozen);

    int port() const { return m_port; }
    QString address() const { return "127.0.0.1:" + QString::number(m_port); }
    QString path(const QString& name) const { return m_folder.filePath(name); }
    static QString passwordOf(const QString& user) { return "secret of " + user; }
    /// With no name, a control room's.
    BrokerConfig config(const QString& station = {}) const;
    /// A self-signed certificate for that host, as NAME.crt and NAME.key.
    void makeCertificate(const QString& name, const QString& subjectAltName) const;

private:
    QByteArray manualConfiguration() const;

    Setup m_setup;
    QTemporaryDir m_folder;
    int m_port;
    QProcess m_process;
};

/// Any other client of the broker.
class BrokerPeer {
public:
    /// Returns once it is connected, and has the subscription if one is given.
    explicit BrokerPeer(const BrokerConfig& config, const QByteArray& filter = {});

    /// Returns whether the broker allowed it.
    bool publish(const QByteArray& topic, const QByteArray& payload);
    std::vector<QByteArray> on(const QByteArray& topic) const;

    std::vector<std::pair<QByteArray, QByteArray>> messages;

private:
    remote::MqttClient m_client;
};

/// A running site with its broker session, as either program has it, on a data folder that outlasts a
/// restart.
class BrokerSite {
public:
    explicit BrokerSite(const BrokerConfig& config, const std::vector<LinkConfig>& links = {});
    Q_DISABLE_COPY_MOVE(BrokerSite)
    ~BrokerSite() { stop(); }

    void start();
    void stop();
    /// A fire receiver with its simulator: one panel, whose storm is four fires for each transponder.
    static LinkConfig fireLink(int transponders = 10);

    remote::ControlRoom& room() const { return static_cast<remote::ControlRoom&>(*session); }
    bool connects() const;
    void note(const QString& text) const;
    void inject(const QString& fault) const;
    std::vector<Event> journal() const;
    std::vector<Alarm> alarms(Category category) const;
    std::optional<remote::StationView> viewOf(const QString& name) const;

    ProtocolRegistry protocols;
    QTemporaryDir data;
    Site site;
    QString password;
    std::unique_ptr<Station> station;
    std::unique_ptr<remote::BrokerSession> session;
};

std::vector<Event> journalIn(const QString& dataFolder);
/// What tells events apart, without their ids. With a station's name, only the copies of that station's.
QStringList linesOf(const std::vector<Event>& events, const QString& copiedFrom = {});

} // namespace fieldwatch::testing
