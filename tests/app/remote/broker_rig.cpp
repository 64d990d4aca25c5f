#include "tests/app/remote/broker_rig.h"

#include <QStandardPaths>
#include <QTcpServer>
#include <QUuid>

#include <csignal>
#include <sys/prctl.h>

namespace fieldwatch::testing {

namespace {

int freePort()
{
    QTcpServer server;
    if (!server.listen(QHostAddress::LocalHost))
        qFatal("There is no free port on loopback.");
    return server.serverPort();
}

void runTool(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(patience) || process.exitCode() != 0)
        qFatal("%s failed. Run installer/quickstart.sh test. %s", qPrintable(program),
               process.readAllStandardError().constData());
}

/// The code block of the manual whose first line is a comment with that path.
QString manualFile(const QString& path)
{
    const QString manual = QString::fromUtf8(readFile(sourcePath("docs/control-room.md")));
    const qsizetype start = manual.indexOf("```\n# " + path + '\n');
    if (start < 0)
        qFatal("The manual has no %s.", qPrintable(path));
    return manual.mid(start + 4).section("```", 0, 0);
}

} // namespace

Broker::Broker(Setup setup) : m_setup(setup), m_port(freePort())
{
    // "user" counts only for root, whose folder the broker could not read as anyone else.
    writeFile(path("mosquitto.conf"),
              "user root\n" + (setup == Setup::Open
                                   ? "set_tcp_nodelay true\nallow_anonymous true\nlistener " +
                                         QByteArray::number(m_port) + " 127.0.0.1\n"
                                   : manualConfiguration()));
    m_process.setStandardErrorFile(path("log"));
    m_process.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGKILL); });
    start();
}

QByteArray Broker::manualConfiguration() const
{
    makeCertificate("broker", "IP:127.0.0.1");
    writeFile(path("fieldwatch.acl"), manualFile("/etc/mosquitto/fieldwatch.acl").toUtf8());
    writeFile(path("fieldwatch.passwords"), {});
    for (const QString user : {"north", "south", "control-room", "scada"})
        runTool("mosquitto_passwd", {"-b", path("fieldwatch.passwords"), user, passwordOf(user)});
    return manualFile("/etc/mosquitto/conf.d/fieldwatch.conf")
        .replace("/etc/mosquitto/", m_folder.path() + '/')
        .replace("listener 8883", QString("listener %1 127.0.0.1").arg(m_port))
        .toUtf8();
}

void Broker::makeCertificate(const QString& name, const QString& subjectAltName) const
{
    runTool("openssl",
            {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-days",
             "3650", "-subj", "/CN=" + name, "-addext", "subjectAltName=" + subjectAltName, "-keyout",
             path(name + ".key"), "-out", path(name + ".crt")});
}

void Broker::start()
{
    const QString program = QStandardPaths::findExecutable("mosquitto", {"/usr/sbin", "/usr/local/sbin"});
    m_process.start(program.isEmpty() ? "mosquitto" : program, {"-c", path("mosquitto.conf")});
    if (!m_process.waitForStarted() ||
        !eventually([this] { return readFile(path("log")).contains(" running"); }))
        qFatal("Mosquitto did not start. Run installer/quickstart.sh test. %s",
               readFile(path("log")).constData());
}

void Broker::kill()
{
    m_process.kill();
    m_process.waitForFinished();
}

void Broker::freeze(bool frozen)
{
    if (m_process.processId() > 0)
        ::kill(pid_t(m_process.processId()), frozen ? SIGSTOP : SIGCONT);
}

BrokerConfig Broker::config(const QString& station) const
{
    BrokerConfig config{station.isEmpty() ? BrokerRole::ControlRoom : BrokerRole::Station, "127.0.0.1",
                        m_port, station};
    if (m_setup == Setup::AsInTheManual) {
        config.user = station.isEmpty() ? "control-room" : station;
        config.tls = true;
        config.caFile = path("broker.crt");
    }
    return config;
}

BrokerPeer::BrokerPeer(const BrokerConfig& config, const QByteArray& filter)
    : m_client({config, Broker::passwordOf(config.user)}, QUuid::createUuid().toByteArray(QUuid::Id128), {})
{
    QObject::connect(&m_client, &remote::MqttClient::received,
                     [this](const QByteArray& topic, const QByteArray& payload) {
                         messages.emplace_back(topic, payload);
                     });
    if (!eventually([this] { return m_client.isConnected(); }))
        qFatal("The broker cannot be reached.");
    if (filter.isEmpty())
        return;
    m_client.subscribe(filter, remote::MqttClient::Delivery::AtLeastOnce);
    // The broker answers in order.
    publish("ready", "ready");
}

bool BrokerPeer::publish(const QByteArray& topic, const QByteArray& payload)
{
    const auto sent = m_client.publish(topic, payload);
    std::optional<bool> answer;
    const QObject listener;
    QObject::connect(&m_client, &remote::MqttClient::confirmed, &listener,
                     [&](remote::MqttClient::MessageId id, bool allowed) {
                         if (id == sent)
                             answer = allowed;
                     });
    return sent != 0 && eventually([&answer] { return answer.has_value(); }) && *answer;
}

std::vector<QByteArray> BrokerPeer::on(const QByteArray& topic) const
{
    std::vector<QByteArray> payloads;
    for (const auto& message : messages) {
        if (message.first == topic)
            payloads.push_back(message.second);
    }
    return payloads;
}

BrokerSite::BrokerSite(const BrokerConfig& config, const std::vector<LinkConfig>& links)
    : site{.links = links, .broker = config}, password(Broker::passwordOf(config.user))
{
    start();
}

void BrokerSite::start()
{
    station = std::make_unique<Station>(protocols, site, data.path(), Attention::Background);
    station->start();
    session = remote::BrokerSession::open(*station, password);
}

void BrokerSite::stop()
{
    if (station)
        station->stop();
    session.reset();
    station.reset();
}

LinkConfig BrokerSite::fireLink(int transponders)
{
    LinkConfig link{ProtocolRegistry().get("fire").defaultSetup(Role::Master), {simulatedPort.toString()}};
    link.setup.settings = {
        {"panels", "1"}, {"transponders", QString::number(transponders)}, {"reply-timeout", "2000"}};
    return link;
}

bool BrokerSite::connects() const
{
    return eventually([this] { return session->isConnected(); });
}

void BrokerSite::note(const QString& text) const
{
    station->desk().note({.time = station->now(), .source = "test", .text = text});
}

void BrokerSite::inject(const QString& fault) const
{
    station->links().front()->submit(parseCommand(fault), "test");
}

std::vector<Event> BrokerSite::journal() const
{
    if (station)
        station->desk().flush();
    return journalIn(data.path());
}

std::vector<Alarm> BrokerSite::alarms(Category category) const
{
    std::vector<Alarm> found = *station->desk().alarms();
    std::erase_if(found, [category](const Alarm& alarm) { return alarm.key.category != category; });
    return found;
}

std::optional<remote::StationView> BrokerSite::viewOf(const QString& name) const
{
    const auto& all = *room().stations();
    const auto found = std::ranges::find(all, name, &remote::StationView::name);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

std::vector<Event> journalIn(const QString& dataFolder)
{
    std::vector<Event> events;
    Journal(dataFolder, Journal::Access::Read)
        .find({}, Journal::Order::OldestFirst, 0, [&](const Event& event) {
            events.push_back(event);
            return true;
        });
    return events;
}

QStringList linesOf(const std::vector<Event>& events, const QString& copiedFrom)
{
    const QString label = copiedFrom.isEmpty() ? QString() : '[' + copiedFrom + ']';
    QStringList lines;
    for (const Event& event : events) {
        // What the control room itself says of a station has the source "station".
        if (event.link.startsWith(label) && event.source != u"station")
            lines << QStringList{toIsoText(event.time), event.link.mid(label.size()).trimmed(),
                                 keyOf(event.category), event.source,
                                 keyOf(event.kind),     event.text}
                         .join('|');
    }
    return lines;
}

} // namespace fieldwatch::testing
