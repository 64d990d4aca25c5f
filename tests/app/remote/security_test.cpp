#include "app/remote/password.h"
#include "tests/app/cli/cli_process.h"
#include "tests/app/remote/broker_rig.h"

#include <QDirIterator>

namespace fieldwatch::testing {

class SecurityTest : public QObject {
    Q_OBJECT

    static QStringList stationArguments(const Broker& broker, const QTemporaryDir& data)
    {
        return {"run",    "--protocol",     "fire",      "--port", "simulator",   "--data", data.path(),
                "--mqtt", broker.address(), "--station", "north",  "--mqtt-user", "north"};
    }

    static void usePasswordFile(const QString& path, const QString& password)
    {
        writeFile(path, password.toUtf8() + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
        qputenv("FIELDWATCH_MQTT_PASSWORD_FILE", path.toUtf8());
    }

    static bool says(const BrokerSite& site, const QString& text)
    {
        if (eventually([&] { return site.session->state().contains(text); }))
            return true;
        qWarning() << site.session->state();
        return false;
    }

private slots:
    void cleanup()
    {
        qunsetenv("FIELDWATCH_MQTT_PASSWORD_FILE");
        qunsetenv("FIELDWATCH_MQTT_PASSWORD");
    }

    void theManualsBrokerCarriesAStationToItsControlRoomAndNoFileHoldsThePassword()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        const QTemporaryDir data;
        usePasswordFile(broker.path("password"), Broker::passwordOf("north"));
        CliProcess cli(stationArguments(broker, data) + QStringList{"--mqtt-ca", broker.path("broker.crt")});
        QVERIFY2(cli.says("Publishing to"), qPrintable(cli.errors));
        const BrokerSite south(broker.config("south"));
        south.note("said before the control room came");
        const BrokerPeer scada(
            [&] {
                BrokerConfig config = broker.config();
                config.user = "scada";
                return config;
            }(),
            "fieldwatch/south/summary");
        QVERIFY(eventually([&] { return scada.messages.size() >= 2; }));

        const BrokerSite room(broker.config());
        QVERIFY(eventually([&] { return room.room().stations()->size() == 2; }));
        QVERIFY(eventually([&] { return linesOf(room.journal(), "south") == linesOf(south.journal()); }));
        room.station->save(room.data.filePath("site.json"));
        QCOMPARE(loadSite(room.data.filePath("site.json"), room.protocols).broker->user, "control-room");
        QCOMPARE(cli.terminate(), 0);
        for (const QString& folder : {data.path(), room.data.path()}) {
            for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
                QVERIFY(!readFile(files.next()).contains("secret"));
        }
    }

    void theManualsRulesKeepEachUserToItsOwnTopics()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        BrokerPeer north(broker.config("north"), "fieldwatch/#");
        BrokerPeer south(broker.config("south"));
        BrokerPeer room(broker.config());
        QVERIFY(south.publish("fieldwatch/south/events", "{}"));
        QVERIFY(!south.publish("fieldwatch/north/events", "{}"));
        QVERIFY(!south.publish("fieldwatch/north/requests", "{}"));
        QVERIFY(!room.publish("fieldwatch/north/events", "{}"));
        QVERIFY(room.publish("fieldwatch/north/requests", "{}"));
        QVERIFY(eventually([&] { return !north.messages.empty(); }));
        QCOMPARE(north.messages.front().first, "fieldwatch/north/requests");
    }

    void aControlRoomThatMayNotAskSaysSoAndClaimsNoQuiet()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        const BrokerSite north(broker.config("north"));
        QVERIFY(north.connects());
        BrokerConfig config = broker.config();
        config.user = "scada";
        const BrokerSite room(config);
        QVERIFY(eventually([&] { return room.viewOf("north") && !room.alarms(Category::System).empty(); }));
        QVERIFY(room.alarms(Category::System)[0].text.contains("fieldwatch/+/requests"));
        QVERIFY(!room.viewOf("north")->alarmsInStep);
    }

    void aStationUnderAnothersNameIsToldSo()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        BrokerConfig config = broker.config("south");
        config.station = "north";
        QVERIFY(says(BrokerSite(config), "does not let this user publish as station \"north\""));
    }

    void aWrongPasswordIsSaidAndSupervisionGoesOn()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        const QTemporaryDir data;
        qputenv("FIELDWATCH_MQTT_PASSWORD", "guess");
        CliProcess cli(stationArguments(broker, data) + QStringList{"--mqtt-ca", broker.path("broker.crt")});
        QVERIFY2(cli.says("refused the user \"north\". Check the user name and the password."),
                 qPrintable(cli.errors));
        QVERIFY(cli.says("is open at"));
        QCOMPARE(cli.terminate(), 0);
        QVERIFY(!cli.errors.contains("guess"));
    }

    void anUntrustedCertificateIsSaid()
    {
        const Broker broker(Broker::Setup::AsInTheManual);
        broker.makeCertificate("other", "IP:127.0.0.1");
        const QTemporaryDir data;
        qputenv("FIELDWATCH_MQTT_PASSWORD", Broker::passwordOf("north").toUtf8());
        for (const QStringList& trust :
             {QStringList{"--mqtt-ca", broker.path("other.crt")}, QStringList{"--mqtt-tls"}}) {
            CliProcess cli(stationArguments(broker, data) + trust);
            QVERIFY2(cli.says("The certificate of the broker " + broker.address() + " is not trusted."),
                     qPrintable(cli.errors));
        }
    }

    void otherFaultsOfTlsAreToldApart()
    {
        Broker broker(Broker::Setup::AsInTheManual);
        BrokerConfig config = broker.config("north");
        config.caFile = broker.path("fieldwatch.acl");
        QVERIFY(says(BrokerSite(config), "holds no certificate"));
        config.caFile.clear();
        config.tls = false;
        QVERIFY(says(BrokerSite(config), "whether that port uses TLS"));
        broker.kill();
        const BrokerSite early(broker.config("north"));
        QVERIFY(says(early, "cannot be reached"));
        broker.makeCertificate("broker", "DNS:broker.example");
        broker.start();
        QVERIFY(says(early, "is for another host"));
        QCOMPARE(early.alarms(Category::System).size(), 1);
    }

    void aPasswordFileMustBeItsOwnersAlone()
    {
        const QTemporaryDir folder;
        usePasswordFile(folder.filePath("password"), " pass word ");
        QCOMPARE(remote::passwordFromEnvironment(), " pass word ");
        QFile::setPermissions(folder.filePath("password"), QFile::ReadOwner | QFile::ReadGroup);
        QVERIFY(errorOf([] { remote::passwordFromEnvironment(); }).contains("chmod 600"));
        writeFile(folder.filePath("site.json"),
                  R"({"format": 1, "broker": {"address": "127.0.0.1", "station": "a", "password": "x"}})");
        QVERIFY(errorOf([&] {
                    loadSite(folder.filePath("site.json"), ProtocolRegistry());
                }).contains("broker.password: A site holds no password."));
    }

    void wrongUsageEndsWithTwo()
    {
        for (const QStringList& options :
             {QStringList{"--station", "a"}, QStringList{"--mqtt", "127.0.0.1:1"},
              QStringList{"--mqtt", "127.0.0.1:70000", "--station", "a"},
              QStringList{"--mqtt", "127.0.0.1:1", "--station", "a\nb"}})
            QCOMPARE(CliProcess(QStringList{"run", "--demo"} + options).finish(), 2);
    }

    void noMessageMakesAStationSendOrStopsAControlRoom()
    {
        const Broker broker;
        TerminalPeer port;
        LinkConfig listening = BrokerSite::fireLink();
        listening.setup.role = Role::Listen;
        listening.port.path = port.path();
        const BrokerSite north(broker.config("north"), {listening});
        const BrokerSite room(broker.config());
        QVERIFY(eventually([&] { return room.viewOf("north").has_value(); }));
        BrokerPeer intruder(broker.config());
        const std::vector<QByteArray> payloads{"reset",
                                               R"({"want": "command", "link": "fire", "verb": "reset"})",
                                               R"({"want": "setup", "link": "fire", "role": "master"})",
                                               R"({"want": "state", "link": "../../etc"})",
                                               R"({"want": "events", "first": 1, "last": 9007199254740992})",
                                               R"({"id": -1, "time": "never"})",
                                               QByteArray(100'000, '['),
                                               QByteArray(3, '\0')};
        for (const char* channel : {"requests", "commands", "status", "events", "history", "summary",
                                    "alarms", "setup/fire", "frames/fire"}) {
            for (const QByteArray& payload : payloads) {
                QVERIFY(intruder.publish(QByteArray("fieldwatch/north/") + channel, payload));
                QVERIFY(intruder.publish(QByteArray("fieldwatch/nobody/") + channel, payload));
            }
        }
        for (const char* topic : {"fieldwatch/north/requests", "fieldwatch/north/alarms"})
            QVERIFY(intruder.publish(topic, QByteArray(remote::largestMessage + 1000, ' ')));

        north.note("still here");
        QVERIFY(eventually([&] { return linesOf(room.journal(), "north") == linesOf(north.journal()); }));
        // Five channels are read, and the oversized message is one more.
        QVERIFY(eventually(
            [&] { return room.viewOf("north")->messagesRefused == 5 * std::ssize(payloads) + 1; }));
        QVERIFY(!room.viewOf("nobody"));
        QCOMPARE(std::ranges::count_if(room.journal(),
                                       [](const Event& event) { return event.text.contains("refused"); }),
                 1);
        QVERIFY(north.station->links()[0]->status().connected);
        QCOMPARE(port.received, Bytes());
        QVERIFY(north.station->links()[0]->commands().empty());
    }
};

FIELDWATCH_TEST(SecurityTest)

} // namespace fieldwatch::testing

#include "security_test.moc"
